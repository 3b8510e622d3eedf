import fc from "fast-check";

/** Names that look like notation, markup or JavaScript's own. */
export const oddName = fc.oneof(
  fc.constantFrom(
    ..."a b S A E' E′ ab aS AB 0 1 id eps ε λ ∅ | || -> → ::= # #x // % %left %prec $ $x$ & \\ \\\\ \\N \\to \\mid ... … --- G(S): <b> <S> [a] {a} ( ) , ; . : = + * ? / _ ' \" a\"b “ __proto__ constructor ä 😀 (1) start: L R □".split(
      " ",
    ),
    " ",
    "a b",
    "<a b>",
    "\n",
    "\u200B",
  ),
  fc.string({ unit: fc.constantFrom(..."aS'\"\\ <>|-&#%/.,:(){}[]$"), minLength: 1, maxLength: 4 }),
  fc.string({ unit: "binary", minLength: 1, maxLength: 2 }),
);

const PIECES = /\s+|\w+|->|[^]/gu;

/** The samples with a few pieces removed, repeated, swapped for others or cut off; and sheer noise. */
export function textsLike(samples: readonly string[]) {
  const vocabulary = [...new Set(samples.flatMap((sample) => sample.match(PIECES)!))];
  const piece = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...vocabulary) },
    { weight: 1, arbitrary: oddName },
  );
  const edit = fc.tuple(
    fc.nat(10_000),
    fc.constantFrom(0, 0, 1, 1, 1, 2, 5, 1000),
    fc.array(piece, { maxLength: 3 }),
  );
  const mutated = fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 4 }))
    .map(([sample, edits]) => {
      const pieces = [...sample.match(PIECES)!];
      for (const [at, removed, inserted] of edits)
        pieces.splice(at % (pieces.length + 1), removed, ...inserted);
      return pieces.join("");
    });
  const noise = fc.array(piece, { maxLength: 12 }).map((pieces) => pieces.join(""));
  return fc.oneof({ weight: 6, arbitrary: mutated }, { weight: 1, arbitrary: noise });
}
