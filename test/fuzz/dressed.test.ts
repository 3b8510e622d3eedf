import fc from "fast-check";
import { NerodeError } from "../../kernel";
import { kindNamed } from "../../kernel/kinds/table";
import { choices, CLEAR, DOUBTFUL, type Dress, picker } from "./dresses";

const oneOf = (names: string) => fc.constantFrom(...names.split(" "));
const some = <Item>(item: fc.Arbitrary<Item>, maxLength: number) =>
  fc.array(item, { minLength: 1, maxLength });
const joined = (item: fc.Arbitrary<string>, most: number, separator: string) =>
  some(item, most).map((items) => items.join(separator));

const STATES = ["q0", "q1", "fin"];
const state = fc.constantFrom(...STATES);
const symbol = oneOf("a b 0");

const { expression } = fc.letrec<{ expression: string }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    oneOf("a b 0 ε"),
    joined(tie("expression"), 3, " "),
    joined(tie("expression"), 3, " | ").map((inner) => `(${inner})`),
    joined(tie("expression"), 2, " | ").map((inner) => `(${inner})*`),
  ),
}));

const rules = (right: fc.Arbitrary<string>) =>
  fc.tuple(right, right).map(([first, second]) => `S -> ${first} | a A\nA -> ${second} | fin`);
const alternative = fc.oneof(joined(oneOf("a b 0 S A"), 3, " "), fc.constant("ε"));

/** A machine as edges or as equations. A move is what it reads and what else it does. */
function machine(read: fc.Arbitrary<string>, does?: fc.Arbitrary<string>, settings = "") {
  const move = fc.tuple(state, read, does ?? fc.constant(""), state);
  return fc.tuple(some(move, 4), fc.boolean()).map(([moves, asEdges]) => {
    const lines = STATES.flatMap((from, row) =>
      moves.slice(row % moves.length, row + 2).map(([, reads, rest, to]) => {
        if (asEdges) return `${from} -- ${reads}${rest && ` / ${rest}`} --> ${to}`;
        return `δ(${from}, ${reads}) = ${rest ? `(${to}, ${rest})` : to}`;
      }),
    );
    return `start: q0\n${settings}${lines.join("\n")}`;
  });
}

const perState = <Item>(item: fc.Arbitrary<Item>) => fc.array(item, { minLength: 3, maxLength: 3 });
const MARKS = ["-> ", "", "* "];

const rows = (outputs: string) =>
  perState(
    joined(
      fc.tuple(symbol, state).map((move) => move.join(" ")),
      2,
      " | ",
    ),
  ).map((all) =>
    all.map((moves, row) => `${MARKS[row]}${STATES[row]}${outputs} -> ${moves}`).join("\n"),
  );

const table = fc
  .tuple(oneOf("δ Zustand État "), perState(fc.tuple(state, fc.oneof(state, oneOf("∅ {q0,q1}")))))
  .map(([corner, entries]) =>
    [
      `| ${corner} | a | b |`,
      "|---|---|---|",
      ...entries.map((row, at) => `| ${MARKS[at]}${STATES[at]} | ${row.join(" | ")} |`),
    ].join("\n"),
  );

const pair = (first: fc.Arbitrary<string>, second: fc.Arbitrary<string>) =>
  fc.tuple(first, second).map((both) => both.join(", "));

const TEXTS: Record<string, fc.Arbitrary<string>> = {
  grammar: rules(joined(alternative, 2, " | ")),
  ebnf: rules(expression),
  regex: expression,
  automaton: fc.oneof(machine(oneOf("a b ε"), undefined, "accept: fin\n"), rows(""), table),
  mealy: machine(symbol, oneOf("x y ε")),
  moore: rows(" / x"),
  pda: machine(pair(oneOf("a b ε"), oneOf("Z A")), fc.constantFrom("ε", "A Z", "A"), "stack: Z\n"),
  turing: machine(oneOf("a b □"), pair(oneOf("a x □"), oneOf("L R")), "accept: fin\n"),
};

/** What a text means, and its notes. EBNF prints the arrows that were typed, so its plain rules count. */
function reading(name: string, text: string) {
  const kind = kindNamed(name)!;
  const { value, notes } = kind.read(text, {});
  const meaning = kind.print(name === "ebnf" ? { cfg: (value as { cfg: unknown }).cfg } : value);
  return { meaning, notes };
}

function dressed(name: string, dress: Dress, check: (plain: string, text: string) => void) {
  fc.assert(
    fc.property(TEXTS[name], choices, (plain, numbers) =>
      check(plain, dress(plain, picker(numbers))),
    ),
    { numRuns: fc.readConfigureGlobal().numRuns! / 5 },
  );
}

describe.each(Object.keys(TEXTS))("%s", (name) => {
  test.each(Object.entries(CLEAR))("reads the same in %s", (_, dress) => {
    dressed(name, dress, (plain, text) => {
      expect([text, reading(name, text).meaning]).toEqual([text, reading(name, plain).meaning]);
    });
  });

  test.each(Object.entries(DOUBTFUL))("reads the same with %s, or says so", (_, dress) => {
    dressed(name, dress, (plain, text) => {
      const expected = reading(name, plain);
      let found;
      try {
        found = reading(name, text);
      } catch (error) {
        if (error instanceof NerodeError) return;
        throw error;
      }
      if (found.notes.some((note) => !expected.notes.includes(note))) return;
      expect([text, found.meaning]).toEqual([text, expected.meaning]);
    });
  });
});
