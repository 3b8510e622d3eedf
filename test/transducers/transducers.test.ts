import fc from "fast-check";
import { mealy, moore, NerodeError } from "../../kernel";
import { Mealy, Moore } from "../../kernel/api/transducers/mealy-and-moore";
import type { Transducer } from "../../kernel/theory/transducers/transducer";
import { allWords } from "../support/brute-force";
import { randomTransducer } from "../machines/arbitraries";
import { expectRunView } from "../machines/run-view";

const WORDS = allWords(["a", "b"], 4);

const deterministic = (kind: "mealy" | "moore") =>
  randomTransducer(kind).map((data) => ({
    ...data,
    moves: [...new Map(data.moves.map((move) => [`${move.from} ${move.read}`, move])).values()],
  }));

/** By the definition: what the moves write, after what the start state writes. */
function written(
  { moves, starts, stateOutputs, alphabet, outputAlphabet }: Transducer,
  word: string[],
) {
  let [state] = starts;
  const parts = [stateOutputs?.[state] ?? []];
  for (const symbol of word) {
    const move = moves.find(({ from, read }) => from === state && alphabet[read[0]] === symbol);
    if (!move) return undefined;
    state = move.to;
    parts.push(stateOutputs?.[state] ?? move.output);
  }
  return parts.map((part) => part.map((symbol) => outputAlphabet[symbol]));
}

const outputs = (machine: Mealy | Moore) =>
  WORDS.map((word) => (machine.run(word).ok ? machine.translate(word) : undefined));

test("a Mealy machine and its Moore machine translate by the definition", () => {
  fc.assert(
    fc.property(deterministic("mealy"), (data) => {
      const expected = WORDS.map((word) => written(data, word)?.flat());
      expect(outputs(new Mealy(data))).toEqual(expected);
      expect(outputs(moore(String(new Mealy(data).toMoore())))).toEqual(expected);
    }),
  );
});

test("a Moore machine's Mealy machine lacks only what the start state writes, and says so", () => {
  fc.assert(
    fc.property(deterministic("moore"), (data) => {
      const machine = new Moore(data);
      expect(outputs(machine)).toEqual(WORDS.map((word) => written(data, word)?.flat()));
      expect(outputs(machine.toMealy())).toEqual(
        WORDS.map((word) => written(data, word)?.slice(1).flat()),
      );
      expect(machine.toMealy().toText().includes("lack that beginning")).toBe(
        machine.translate("").length > 0,
      );
    }),
  );
});

const parity = mealy`
  -> even -> 0/0 even | 1/1 odd
     odd  -> 0/1 odd | 1/0 even`;

test("a run is a trace that lights up the diagram", () => {
  expect(parity.run("101")).toMatchObject({
    ok: true,
    output: ["1", "1", "0"],
    states: ["even", "odd", "odd", "even"],
  });
  expect(parity.run("101").toText()).toContain("101 is translated to 110.");
  expectRunView(parity, parity.run("101"), [0, 1, 1, 0]);
});

test("both conversions explain themselves", () => {
  expect(parity.toMoore().explain().toText()).toContain("splits into [even,ε] and [even,0]");
  expect(parity.toMoore().toMealy().explain().toText()).toContain(
    "odd writes 1, so each move into it now does",
  );
});

test.each([
  ["-> p -> a/x p", "aac", "At column 3, c is not in the alphabet"],
  ["-> p -> a/x q\nq -> b/x p", "aa", "At column 2, there is no move from q on a"],
  ["-> p -> a/x p | a/y p", "a", "there are 2 moves from p on a"],
])("%j cannot translate %s", (text, word, reason) => {
  expect(() => mealy(text).translate(word)).toThrow(NerodeError);
  expect(() => mealy(text).translate(word)).toThrow(reason);
  expect(mealy(text).run(word).toText()).toContain(reason);
});

test("a long word is translated, and its trace stays small", () => {
  const run = parity.run("1".repeat(200_000));
  expect(run.output).toHaveLength(200_000);
  expect(run.toText().length).toBeLessThan(40_000);
});

test("input symbols may stand for classes of texts", () => {
  const masking = mealy`-> p -> number/N p | +/+ p`.withTokens({ number: /[0-9]+/ });
  expect(mealy(String(masking)).translate("12 + 345")).toEqual(["N", "+", "N"]);
  expect(masking.toMoore().translate("7")).toEqual(["N"]);
});
