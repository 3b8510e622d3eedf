import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { automaton, grammar, load, mealy, pda, regex, turing } from "../../kernel";
import { expectArrangement, movesOf, notesOf, positionsOf, tags } from "./support";

const folder = mkdtempSync(join(tmpdir(), "nerode-"));
afterAll(() => rmSync(folder, { recursive: true }));

const pool = (plain: string, odd: string[]) =>
  fc.oneof(
    fc.uniqueArray(fc.constantFrom(...plain.split(" ")), { minLength: 1, maxLength: 4 }),
    fc.uniqueArray(fc.constantFrom(...plain.split(" "), ...odd), { minLength: 1, maxLength: 4 }),
  );
const SIGNS = [..."#$()[]{},/;:|%&_^~\\\"'<>-+*.= ä→α⊥eRL", "id", "a b", "ab", "10", "0-9"];
const STATES = pool("q0 q1 q2 p s' even 1 {p,q}", [
  "q_0",
  "q_a",
  "a b",
  "x/y",
  "∅",
  "<b>",
  "ä",
  "50%",
  "a.b",
]);
const INPUTS = pool("a b 0 1", SIGNS);
const OTHERS = pool("A B Z0 Z a 0", [...SIGNS, "Expr", "E'", "X_1", "x", "S"]);

const quoted = (name: string) => JSON.stringify(name).replace('"\\""', '"\\u0022"');
const listed = (names: string[]) => names.map(quoted).join(", ");
const stringOver = (symbols: string[], minLength: number, joiner: string) =>
  fc
    .array(fc.constantFrom(...symbols), { minLength, maxLength: 2 })
    .map((word) => word.map(quoted).join(joiner) || "ε");

/** The settings and the labels of a kind of machine, in its notation. */
function partsOf(kind: string, inputs: string[], others: string[]) {
  const read = stringOver(inputs, /mealy|moore/.test(kind) ? 1 : 0, "·");
  const stack = stringOver(others, 0, " ");
  const alphabet = `alphabet: ${listed(inputs)}`;
  const join = (separator: string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((all) => all.join(separator));
  if (kind === "pda") {
    const settings = join(
      "\n",
      fc.constant(`${alphabet}\nstack alphabet: ${listed(others)}`),
      stack.map((string) => `stack: ${string}`),
      fc.constantFrom("", "accept by: empty stack", "accept by: final state", "accept by: both"),
      fc.constantFrom("", "top: right"),
    );
    return [settings, join(" / ", join(", ", read, stack), stack)];
  }
  if (kind === "turing") {
    const symbol = fc.constantFrom(...[...inputs, ...others].map(quoted));
    const action = join(", ", join(" / ", symbol, symbol), fc.constantFrom("L", "R", "S"));
    const label = inputs.length === 2 ? join(" ; ", action, action) : action;
    return [fc.constantFrom("", alphabet, `blank: ${quoted(others[0])}`), label];
  }
  const label = kind === "mealy" ? join("/", read, stringOver(others, 0, "·")) : read;
  return [fc.constantFrom("", alphabet), label];
}

const machines = (kind: string) =>
  fc.tuple(STATES, INPUTS, OTHERS).chain(([states, inputs, others]) => {
    const state = fc.constantFrom(...states.map(quoted));
    const [settings, label] = partsOf(kind, inputs, others);
    const length = { minLength: states.length, maxLength: states.length };
    return fc
      .record({
        settings,
        start: state,
        accepting: fc.subarray(states),
        moves: fc.array(fc.tuple(state, label, state), { maxLength: 6 }),
        outputs: fc.array(stringOver(others, 0, "·"), length),
        cells: fc.uniqueArray(fc.nat(15), length),
      })
      .map(({ settings, start, accepting, moves, outputs, cells }) => {
        const places = cells.map((cell) => `(${(cell % 4) * 150}, ${Math.floor(cell / 4) * 150})`);
        return [
          `states: ${listed(states)}\nstart: ${start}\naccept: ${listed(accepting)}\n${settings}`,
          ...(kind === "moore" ? states.map((name, at) => `${quoted(name)} / ${outputs[at]}`) : []),
          ...moves.map(([from, label, to]) => `${from} -- ${label} --> ${to}`),
          `positions: ${states.map((name, at) => `${quoted(name)} ${places[at]}`).join(", ")}`,
        ].join("\n");
      });
  });

/** All that makes a machine, but for the order of its symbols and moves. */
function essence(machine: any) {
  const ordered = "start starts accepting initialStack acceptBy stackTop blank tapeCount";
  const unordered = "states alphabet stackAlphabet outputAlphabet tapeAlphabet";
  return {
    kind: machine.kind.name,
    moves: movesOf(machine),
    ...Object.fromEntries(ordered.split(" ").map((name) => [name, machine[name]])),
    ...Object.fromEntries(unordered.split(" ").map((name) => [name, machine[name]?.toSorted()])),
  };
}

test.each(["automaton", "mealy", "moore", "pda", "turing"])("a random %s reads back", (kind) => {
  fc.assert(
    fc.property(machines(kind), (text) => {
      const machine = tags[kind](text);
      const path = join(folder, "machine.tex");
      const tikz = machine.toTikz({ standalone: text.length % 2 === 0 });
      writeFileSync(path, tikz);
      for (const back of [tags[kind](tikz), load(path)]) {
        expect(essence(back)).toEqual(essence(machine));
        const [actual, expected] = [back, machine].map((each) => Object.values(positionsOf(each)));
        if (expected.length > 1) expectArrangement(actual, expected);
      }
    }),
  );
});

test("a machine with nothing unusual gets no comment, and reads back with no note", () => {
  for (const machine of [
    automaton("-> q0 -> a q0 | b q0 | a q1 \n q1 -> b q2 \n () q2"),
    mealy("-> even -> 0/0 even | 1/1 odd \n odd -> 0/1 odd | 1/0 even"),
    pda("-> p -> a, ε / A A p | ε, ε / ε q \n () q -> b, A / ε q"),
    turing("-> p -> 0 / 1, R p | _ / _, L q \n () q"),
  ]) {
    expect(machine.toTikz()).not.toContain("nerode");
    const back = tags[(machine as any).kind.name](machine.toTikz());
    expect([String(back).replace(/\npositions.*/, ""), notesOf(back)]).toEqual([
      String(machine),
      [],
    ]);
  }
});

test("a letter for any stack symbol, and an edge that only counts its moves, read back", () => {
  const many = [..."abcdefghijkl"];
  for (const machine of [
    pda("stack: Z \n -> p -> a, Z / A Z p | a, A / A A p | a, B / A B p | b, A / B p"),
    grammar("E -> E + T | T \n T -> T * F | F \n F -> ( E ) | id | num | - F").toPda(),
    mealy(`-> p -> z/0 q | ${many.map((letter) => `${letter}/1 p`).join(" | ")} \n q`),
    turing(`-> p -> ${many.map((letter) => `${letter} / x, R p`).join(" | ")}`),
    automaton(`-> p -> ${many.join(", ")} p`),
  ])
    expect(essence(tags[(machine as any).kind.name](machine.toTikz()))).toEqual(essence(machine));
});

test("a picture that is wider than a page is scaled to the line, and still reads back", () => {
  const wide = regex`abababababab`.minimize().rename();
  expect(regex`ab`.minimize().toTikz()).not.toContain("nerodefit");
  expect(wide.toTikz()).toMatch(
    /\\providecommand\{\\nerodefit\}[^]*\\nerodefit\{%\n\\begin\{tikzpicture\}/,
  );
  expect(automaton(wide.toTikz()).words(12).toText()).toContain("abababababab");
});
