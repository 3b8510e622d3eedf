import fc from "fast-check";
import { turing } from "../../kernel";
import { TuringMachine } from "../../kernel/api/turing/turing-machine";
import { printJflap } from "../../kernel/notation/jflap/print-jflap";
import { readJflap } from "../../kernel/notation/jflap/read-jflap";
import type { Turing } from "../../kernel/theory/turing/turing";
import { allWords } from "../support/brute-force";

/** The states are 0, 1 and 2, of which 0 starts and 2 accepts. */
type Move = readonly [from: number, read: string, write: string, move: string, to: number];

const STATES = '<state id="0"><initial/></state><state id="1"/><state id="2"><final/></state>';
const file = (moves: readonly Move[]) =>
  `<structure><type>turing</type>${STATES}${moves
    .map(
      ([from, read, write, move, to]) =>
        `<transition><from>${from}</from><to>${to}</to><read>${read}</read><write>${write}</write><move>${move}</move></transition>`,
    )
    .join("")}</structure>`;

function open(text: string) {
  const { value, notes } = readJflap(text);
  return new TuringMachine(value.value as Turing, { notes });
}
const saved = (machine: TuringMachine) => printJflap({ kind: "turing", value: machine.turing });

test("a bare ! reads all but the blank", () => {
  const T = open(
    file([
      [0, "!", "x", "R", 0],
      [0, "", "", "S", 2],
    ]),
  );
  expect(T.run("ab!")).toMatchObject({ accepted: true, tapes: [["x", "x", "x"]] });
  expect(T.isDeterministic()).toBe(true);
  expect(T.toText()).toContain("“!” means “not blank”");
  expect(saved(T)).toContain("<read>!</read>");
});

describe("!a on a symbol that the file never names", () => {
  const T = open(
    file([
      [0, "!a", "~", "R", 0],
      [0, "a", "b", "S", 2],
    ]),
  );

  test("moves, and ~ writes that symbol back", () => {
    expect(T.run("xya")).toMatchObject({ accepted: true, tapes: [["x", "y", "b"]] });
    expect(T.run("xya").explain().toText()).toMatch(/leave x and[^]*leave y and/);
  });

  test("has a name, which is in no alphabet and is no keyword of the input", () => {
    expect([T.alphabet, T.tapeAlphabet]).toEqual([
      ["a", "b"],
      ["□", "a", "b"],
    ]);
    expect(T.transitions).toContainEqual(
      expect.objectContaining({ read: ["other"], write: ["other"] }),
    );
    for (const shown of [T, T.table(), T.tuple()])
      expect(shown.toText()).toContain("other stands for any symbol outside {□, a, b}");
    expect(T.run("othera").tapes).toEqual([[..."otherb"]]);
  });
});

test("with several tapes, ~ passes over such a symbol", () => {
  const fields = ["read", "write"].map(
    (name) => `<${name} tape="1">~</${name}><${name} tape="2">~</${name}>`,
  );
  const T = open(
    `<structure><type>turing</type><tapes>2</tapes>${STATES}<transition><from>0</from><to>2</to>${fields.join("")}<move tape="1">R</move><move tape="2">S</move></transition></structure>`,
  );
  for (const each of [T, open(saved(T)), turing(String(T))])
    expect(each.run("x")).toMatchObject({ accepted: true, tapes: [["x"], []] });
});

/** Whether some branch accepts within `steps`, by the meaning of the labels as they stand in the file. */
function accepts(
  moves: readonly Move[],
  cells: Record<number, string>,
  steps: number,
  state = 0,
  head = 0,
): boolean {
  if (state === 2 || steps === 0) return state === 2;
  const under = cells[head] ?? "";
  return moves.some(([from, read, write, move, to]) => {
    const fits = read === "~" || (read[0] === "!" ? under !== read.slice(1) : under === read);
    const after = { ...cells, [head]: write === "~" ? under : write };
    return (
      from === state && fits && accepts(moves, after, steps - 1, to, head + "LSR".indexOf(move) - 1)
    );
  });
}

test("machines with wildcards run as their labels say, also once saved or printed", () => {
  const move = fc.tuple(
    fc.nat(1),
    fc.constantFrom("", "a", "b", "~", "!", "!a", "!b"),
    fc.constantFrom("", "a", "~", "~"),
    fc.constantFrom(..."LSRR"),
    fc.nat(2),
  );
  fc.assert(
    fc.property(fc.array(move, { maxLength: 5 }), (moves) => {
      const T = open(file(moves));
      const printed = turing(String(T));
      expect(String(printed)).toBe(String(T));
      for (const machine of [T, printed, open(saved(T))]) {
        for (const word of allWords(["a", "b", "x"], 2)) {
          // Three steps on every branch are at most 5 + 25 + 125 in all.
          const { accepted, steps } = machine.run(word, { steps: 155 });
          expect(accepted === true && steps <= 3).toBe(accepts(moves, { ...word }, 3));
        }
      }
    }),
  );
});
