import fc from "fast-check";
import { configure, LimitError, turing } from "../../kernel";
import { TuringMachine } from "../../kernel/api/turing/turing-machine";
import type { Turing } from "../../kernel/theory/turing/turing";
import { allWords } from "../support/brute-force";
import { randomTuring } from "../machines/arbitraries";
import { expectRunView } from "../machines/run-view";

afterEach(() => configure("defaults"));

const DEPTH = 5;

/** By the definition, on tapes wide enough: the first step at which a branch accepts, or all have halted. */
function byDefinition(machine: Turing, word: string[]) {
  const margin = new Array(DEPTH + 4).fill(0);
  const tape = (symbols: number[]) => ({
    head: margin.length,
    cells: [...margin, ...symbols, ...margin],
  });
  const first = word.map((name) => machine.tapeAlphabet.indexOf(name));
  let level = [
    {
      state: machine.starts[0],
      tapes: Array.from({ length: machine.tapes }, (_, i) => tape(i === 0 ? first : [])),
    },
  ];
  for (let steps = 0; steps <= DEPTH; steps++) {
    if (level.some(({ state }) => machine.accepting.has(state))) return { accepted: true, steps };
    if (level.length === 0) return { accepted: false };
    level = level.flatMap(({ state, tapes }) =>
      machine.moves
        .filter(
          ({ from, read }) =>
            from === state && tapes.every(({ head, cells }, i) => cells[head] === read[i]),
        )
        .map(({ to, write, shift }) => ({
          state: to,
          tapes: tapes.map(({ head, cells }, i) => ({
            head: head + shift[i],
            cells: cells.map((old, cell) => (cell === head ? write[i] : old)),
          })),
        })),
    );
  }
  return undefined;
}

test("runs agree with the definition, on one tape or two and with choices", () => {
  fc.assert(
    fc.property(randomTuring(), (data) => {
      for (const word of allWords(["a", "b"], 2)) {
        const run = new TuringMachine(data).run(word, { steps: 1500 });
        const expected = byDefinition(data, word);
        if (expected) expect(run).toMatchObject(expected);
        else expect(run.accepted === true && run.steps <= DEPTH).toBe(false);
      }
    }),
  );
});

// Radó's four-state busy beaver, after Brady (1983): 107 steps and 13 ones.
const beaver = turing`
  blank: 0
        0          1
  → A  (B, 1, R)  (B, 1, L)
    B  (A, 1, L)  (C, 0, L)
    C  (H, 1, R)  (D, 1, L)
    D  (D, 1, R)  (A, 0, R)
  * H  -          -`;

test("the four-state busy beaver takes 107 steps and leaves 13 ones", () => {
  const run = beaver.run("");
  expect(run).toMatchObject({ outcome: "accepted", steps: 107, state: "H" });
  expect(run.tapes[0].filter((symbol) => symbol === "1")).toHaveLength(13);
  expect(beaver.run("", { steps: 107 }).accepted).toBe(true);
  expect(beaver.run("", { steps: 106 }).accepted).toBeUndefined();
  expectRunView(beaver, beaver.run("", { steps: 3 }), [0, 1, 0, 1]);
});

test.each(["-> p -_ / a, R-> p", "-> p -_ / a, R | _ / b, R-> p"])(
  "%j is still running, and that is no rejection",
  (text) => {
    configure({ limits: { steps: 500 } });
    const run = turing(text).run("");
    expect([run.outcome, run.accepted]).toEqual(["running", undefined]);
    expect(run.toText()).toContain("still running after 500 steps");
    expect(() => turing(text).accepts("")).toThrow(LimitError);
    expect(() => turing(text).accepts("")).toThrow("still running after 500 steps");
  },
);

test("a repeated configuration proves that the machine never halts", () => {
  const machine = turing("-> p -a / b, R-> p -_ / _, L-> q -b / b, R-> p");
  expect(machine.run("aaa").outcome).toBe("looping");
  expect(machine.run("aaa").toText()).toContain("never halts");
  expect(machine.accepts("aaa")).toBe(false);
});

test("a branch that runs for ever does not hide one that accepts", () => {
  const machine = turing("-> p -_ / a, R-> p -_ / _, L-> q -a / a, L-> r -a / a, L-> () s");
  expect(machine.run("")).toMatchObject({ accepted: true, steps: 5 });
  expect(machine.determinism().witness?.map(({ to }) => to)).toEqual(["p", "q"]);
});

test("two tapes copy a word, and the run reads as configurations", () => {
  const copy = turing(
    "-> p -- a / a, R ; _ / a, R | b / b, R ; _ / b, R --> p -- _, _ / _, _, S, L --> () q",
  );
  expect(copy.run("ab").tapes).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
  expect(
    copy
      .run("a")
      .toText()
      .replace(/[^\S\n]+/g, " "),
  ).toContain("(p a, p □) ⊢ (a p □, a p □) ⊢ (a q □, q a)");
});

test("only a declared input alphabet keeps symbols off the tape", () => {
  const text = "-> p -a / a, R-> () q";
  expect(turing(text).run("az").tapes).toEqual([["a", "z"]]);
  expect(turing(text).run("za").toText()).toContain("halts in p, which has no move on z");
  expect(turing(`alphabet: a\n${text}`).run("az").toText()).toContain(
    "At column 2, z is not in the input alphabet",
  );
});

describe("a name for other symbols", () => {
  test("works in a table, and on each branch of a choice", () => {
    const T = turing`
      other symbols: x
             a          x
      -> p   (f, a, S)  {(p, x, R), (p, b, L)}
      () f   -          -`;
    expect(T.tapeAlphabet).toEqual(["□", "a", "b"]);
    expect(T.run("xya")).toMatchObject({ accepted: true, tapes: [["x", "y", "a"]] });
  });

  test.each([
    ["other symbols: x y\n-> p", "One name"],
    ["other symbols: _\n-> p", "is a tape symbol"],
    ["other symbols: a\nalphabet: a\n-> p", "is a tape symbol"],
    ["other symbols: x\n-> p -- a / x, R --> p", "only where it is read"],
    ["other symbols: x\n-> p -- a / a, R ; x / x, R --> p", "only the first tape"],
  ])("is refused in %j", (text, cause) => expect(() => turing(text)).toThrow(cause));
});
