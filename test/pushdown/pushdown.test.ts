import fc from "fast-check";
import { configure, grammar, LimitError, pda } from "../../kernel";
import { Pda, pdaOfGrammar } from "../../kernel/api/pushdown/pda";
import type { Pushdown } from "../../kernel/theory/pushdown/pushdown";
import { cfgOfPushdown } from "../../kernel/theory/pushdown/to-grammar";
import { allWords, derivedWords } from "../support/brute-force";
import { randomCfg } from "../support/random";
import { randomPda } from "../machines/arbitraries";
import { expectRunView } from "../machines/run-view";

afterEach(() => configure("defaults"));

const WORDS = allWords(["a", "b"], 3);
const DEPTH = 7;

/** By the definition, with configurations as strings: what one move leads to. */
function next(machine: Pushdown, [state, rest, stack]: string[]) {
  return machine.moves.flatMap(({ from, read, pop, push, to }) =>
    String(from) === state && rest.startsWith(read.join("")) && stack.startsWith(pop.join(""))
      ? [[String(to), rest.slice(read.length), push.join("") + stack.slice(pop.length)]]
      : [],
  );
}

function isFinal({ acceptBy, accepting }: Pushdown, state: number, rest: number, stack: number) {
  return (
    rest === 0 &&
    (acceptBy === "empty-stack" || accepting.has(state)) &&
    (acceptBy === "final-state" || stack === 0)
  );
}

/** The fewest moves that accept, if there are no more than DEPTH. */
function fewestMoves(machine: Pushdown, word: string[]) {
  const rest = word.map((symbol) => machine.alphabet.indexOf(symbol)).join("");
  let level = [[String(machine.starts[0]), rest, machine.initialStack.join("")]];
  for (let moves = 0; moves <= DEPTH; moves++) {
    if (
      level.some(([state, left, stack]) =>
        isFinal(machine, Number(state), left.length, stack.length),
      )
    )
      return moves;
    level = [
      ...new Map(
        level.flatMap((now) => next(machine, now)).map((now) => [now.join(), now]),
      ).values(),
    ];
  }
  return undefined;
}

test("a run is a legal move sequence, and a shortest one", () => {
  fc.assert(
    fc.property(randomPda(), fc.constantFrom(...WORDS), (data, word) => {
      const { accepted, moves, configurations } = new Pda({ ...data, stackTop: "left" }).run(word);
      expect(accepted && moves.length <= DEPTH ? moves.length : undefined).toBe(
        fewestMoves(data, word),
      );
      moves.forEach(({ from, read, pop, push, to }, index) => {
        const [before, after] = configurations.slice(index);
        expect([before.state, after.state]).toEqual([from, to]);
        expect(before.rest).toEqual([...read, ...after.rest]);
        expect(before.stack).toEqual([...pop, ...after.stack.slice(push.length)]);
        expect(after.stack.slice(0, push.length)).toEqual(push);
      });
      const { state, rest, stack } = configurations[moves.length];
      expect(isFinal(data, data.states.indexOf(state), rest.length, stack.length)).toBe(accepted);
    }),
  );
});

test("the grammar and both changes of acceptance keep the language", () => {
  fc.assert(
    fc.property(randomPda(), (data) => {
      const machine = new Pda(data);
      const derived = derivedWords(cfgOfPushdown(data), 3);
      const converted = [machine.toEmptyStack(), machine.toFinalState()];
      expect(converted.map((each) => each.acceptBy)).toEqual(["empty-stack", "final-state"]);
      for (const each of [machine, ...converted]) {
        expect(WORDS.filter((word) => each.accepts(word))).toEqual(
          WORDS.filter((word) => derived.has(word.join(" "))),
        );
      }
    }),
  );
});

test.each(["top-down", "bottom-up"] as const)(
  "the %s automaton accepts the grammar's language",
  (method) => {
    const words = allWords(["a", "b"], 4);
    fc.assert(
      fc.property(randomCfg, (cfg) => {
        const machine = pdaOfGrammar(cfg, method);
        const derived = derivedWords(cfg, 4);
        expect(words.filter((word) => machine.accepts(word))).toEqual(
          words.filter((word) => derived.has(word.join(" "))),
        );
        expect(derivedWords(cfgOfPushdown(machine.pda), 3)).toEqual(derivedWords(cfg, 3));
      }),
    );
  },
);

test("an automaton is deterministic unless some configuration has two moves", () => {
  const strings = allWords(["0", "1"], 2).map((word) => word.join(""));
  fc.assert(
    fc.property(randomPda(), fc.nat(4), (whole, count) => {
      const data = { ...whole, moves: whole.moves.slice(0, count) };
      const hasChoice = data.states.some((_, state) =>
        strings.some((rest) =>
          strings.some((stack) => next(data, [String(state), rest, stack]).length > 1),
        ),
      );
      const { ok, witness } = new Pda(data).determinism();
      expect([ok, witness === undefined]).toEqual([!hasChoice, !hasChoice]);
    }),
  );
});

test("an ε-loop that grows the stack is decided both ways", () => {
  const machine = pda`
    stack: Z
    -> p -- ε, ε → A --> p -- ε, ε → ε --> q
    q -- a, A A → ε --> q -- b, Z → ε --> r`;
  expect(["b", "aaab", "aaa", "ba"].map((word) => machine.accepts(word))).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(machine.run("aaab").moves).toHaveLength(6 + 1 + 3 + 1);
});

test("a search that is cut off is an error, not a rejection", () => {
  const machine = pdaOfGrammar(grammar`S -> S S | a`.cfg, "top-down");
  configure({ limits: { items: 200 } });
  expect(() => machine.accepts("a".repeat(50))).toThrow(LimitError);
});

test("a word whose shortest run has 2^40 moves is still decided and displayed", () => {
  const rules = Array.from({ length: 39 }, (_, i) => `A${i} -> A${i + 1} A${i + 1}`);
  const run = pdaOfGrammar(
    grammar(["S -> A0", ...rules, "A39 -> ε"].join("\n")).cfg,
    "top-down",
  ).run("");
  expect(run.toText()).toContain("accepted by empty stack in 1,099,511,627,776 moves");
  expect(() => run.moves).toThrow(LimitError);
});

const balanced = pda`
  start: p
  accept: f
  stack: Z
  p -- a, Z / A Z | a, A / A A --> p
  p -- b, A / ε --> q
  q -- b, A / ε --> q
  q -- ε, Z / Z --> f`;

test("a long word needs no deep recursion, and its display stays small", () => {
  const run = balanced.run("a".repeat(20_000) + "b".repeat(20_000));
  expect(run.moves).toHaveLength(40_001);
  expect(run.toText()).toContain("(f, ε, Z)");
  expect(run.toText().length).toBeLessThan(40_000);
});

test("a run reads as a sequence of configurations, and lights up the diagram", () => {
  expect(
    balanced
      .run("ab")
      .toText()
      .match(/\(.*\)/g),
  ).toEqual(["(p, ab, Z)", "(p, b, AZ)", "(q, ε, Z)", "(f, ε, Z)"]);
  expectRunView(balanced, balanced.run("ab"), [0, 0, 1, 2]);
});

test.each([
  ["aab", "No move sequence that reads all of it ends in an accepting state"],
  ["aba", "At column 3, a does not fit"],
  ["acb", "At column 2, c is not in the alphabet"],
])("%s is rejected with its reason", (word, reason) =>
  expect(balanced.run(word).toText()).toContain(reason),
);

test("the triple construction gives the textbook's rules", () => {
  const machine = pda("stack: Z\n-> q -i, Z / Z Z | e, Z / ε-> q");
  expect(machine.toGrammar().rules.map(({ lhs, rhs }) => `${lhs} → ${rhs.join(" ")}`)).toEqual([
    "S → [q,Z,q]",
    "[q,Z,q] → i [q,Z,q] [q,Z,q]",
    "[q,Z,q] → e",
  ]);
});

test("the user's $, and a terminal spelled like a nonterminal, stay apart on the stack", () => {
  for (const method of ["top-down", "bottom-up"] as const) {
    const machine = pda(String(pdaOfGrammar(grammar`S -> "S" S | $`.cfg, method)));
    expect(["S S $", "S", "$ $", ""].map((word) => machine.accepts(word))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  }
});

test("every construction explains itself in steps", () => {
  fc.assert(
    fc.property(randomPda(), (data) => {
      const machine = new Pda(data);
      for (const result of [
        machine.toEmptyStack(),
        machine.toFinalState(),
        machine.toGrammar(),
        machine.determinism(),
        machine.run("ab"),
      ]) {
        expect(result.explain().toText()).toMatch(/^[01]\. /m);
        expect(result.explain().toText()).not.toContain("undefined");
      }
    }),
    { numRuns: 20 },
  );
});
