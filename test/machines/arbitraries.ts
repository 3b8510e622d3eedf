import fc from "fast-check";
import { type Pushdown, tidyPushdown } from "../../kernel/theory/pushdown/pushdown";
import { tidyTransducer, type Transducer } from "../../kernel/theory/transducers/transducer";
import { tidyTuring, type Turing } from "../../kernel/theory/turing/turing";

const AWKWARD = [
  ...`__proto__ constructor node <b> a"b \\N #x $x$ ä 😀 ε eps λ -> | , / ; · - * ( ) () {a} {q0,q1}`.split(
    " ",
  ),
  ...`A+R+S (p,q) [ ] { } _ □ L R δ delta start: // # % %skip ' E′ q' ∅ --> ↔ Z0 AZ A Z = < : state`.split(
    " ",
  ),
  "a b",
  " ",
  "\n",
  "\u200b",
];

export const awkwardName = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...AWKWARD) },
  fc
    .array(fc.constantFrom(...AWKWARD), { minLength: 2, maxLength: 3 })
    .map((parts) => parts.join("")),
  fc.string({ unit: "binary", minLength: 1, maxLength: 3 }),
);

const anyNames = (count: number) =>
  fc.uniqueArray(awkwardName, { minLength: count, maxLength: count });
const naming = (awkward: boolean, plain: string[]) =>
  awkward ? anyNames(plain.length) : fc.constant(plain);
const symbols = (maxLength: number, minLength = 0) => fc.array(fc.nat(1), { minLength, maxLength });

function control(count: number, awkward: boolean) {
  const state = fc.nat(count - 1);
  const point = fc.tuple(
    fc.integer({ min: 0, max: 900 }),
    fc.nat(900).map((y) => y / 4),
  );
  return fc.record({
    states: naming(awkward, ["p", "q", "r"].slice(0, count)),
    starts: state.map((start) => [start]),
    accepting: fc.uniqueArray(state).map((states) => new Set(states)),
    positions: fc
      .array(fc.tuple(state, point))
      .map((all) => (all.length ? new Map(all) : undefined)),
  });
}

function machines<Label, Rest>(
  awkward: boolean,
  label: fc.Arbitrary<Label>,
  rest: (count: number) => fc.Arbitrary<Rest>,
) {
  return fc.integer({ min: 1, max: 3 }).chain((count) => {
    const state = fc.nat(count - 1);
    const move = fc.tuple(state, label, state).map(([from, own, to]) => ({ from, ...own, to }));
    return fc
      .tuple(
        control(count, awkward),
        fc.array(move, { maxLength: 4 * count, size: "max" }),
        rest(count),
      )
      .map(([shared, moves, own]) => ({ ...shared, moves, ...own }));
  });
}

export const randomSequences = (awkward = false) =>
  machines(awkward, fc.record({ read: symbols(2) }), (count) =>
    fc.record({ alphabet: naming(awkward, ["a", "b"]), starts: fc.uniqueArray(fc.nat(count - 1)) }),
  );

/** With ε-loops, moves that pop nothing or two symbols, and every way to accept. */
export const randomPda = (awkward = false): fc.Arbitrary<Pushdown> =>
  machines(
    awkward,
    fc.record({
      read: fc.oneof(symbols(1), symbols(1), symbols(2)),
      pop: symbols(2),
      push: symbols(3),
    }),
    () =>
      fc.record({
        alphabet: naming(awkward, ["a", "b"]),
        stackAlphabet: naming(awkward, ["Z", "A"]),
        initialStack: symbols(2),
        acceptBy: fc.constantFrom("final-state", "empty-stack", "both"),
        stackTop: fc.constantFrom("left", "right"),
      }),
  ).map(tidyPushdown);

export const randomTransducer = (
  kind: "mealy" | "moore",
  awkward = false,
): fc.Arbitrary<Transducer> =>
  machines(
    awkward,
    fc.record({ read: symbols(1, 1), output: symbols(kind === "mealy" ? 2 : 0) }),
    (count) =>
      fc.record({
        alphabet: naming(awkward, ["a", "b"]),
        outputAlphabet: naming(awkward, ["x", "y"]),
        stateOutputs:
          kind === "moore"
            ? fc.array(symbols(2), { minLength: count, maxLength: count })
            : fc.constant(undefined),
      }),
  ).map(tidyTransducer);

export const randomTuring = (awkward = false): fc.Arbitrary<Turing> =>
  fc.constantFrom(1, 1, 2).chain((tapes) => {
    const perTape = <Item>(item: fc.Arbitrary<Item>) =>
      fc.array(item, { minLength: tapes, maxLength: tapes });
    const label = fc.record({
      read: perTape(fc.nat(2)),
      write: perTape(fc.nat(2)),
      shift: perTape(fc.constantFrom(-1, 0, 1)),
    });
    return machines(awkward, label, () =>
      fc.record({
        tapes: fc.constant(tapes),
        tapeAlphabet: naming(awkward, ["□", "a", "b"]),
        inputSymbols: awkward
          ? fc.option(fc.uniqueArray(fc.nat(2)), { nil: undefined })
          : fc.constant(undefined),
      }),
    ).map(tidyTuring);
  });
