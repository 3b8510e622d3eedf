import { grammar } from "../../kernel";

describe("the working of firstFollow, row by row", () => {
  const table = grammar("A -> B C d\nB -> b | ε\nC -> c B | B").firstFollow({
    epsilonInFirst: false,
  });
  const lines = table
    .explain()
    .toText()
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim());
  const rowsOf = (title: string, count: number) => {
    const head = lines.findIndex((line) => line.startsWith(`${title} Round 0`));
    return lines.slice(head + 2, head + 2 + count);
  };

  test("B is nullable from round 1, C from round 2 and A never", () => {
    expect(rowsOf("Nullable", 8)).toEqual([
      "A → B C d no no no no",
      "B → b no no no no",
      "B → ε no yes yes yes",
      "C → c B no no no no",
      "C → B no no yes yes",
      "A no no no no",
      "B no yes yes yes",
      "C no no yes yes",
    ]);
  });

  test("each round of FIRST comes from the one before", () => {
    expect(rowsOf("First", 8)).toEqual([
      "A → B C d ∅ {d} {b, c, d} {b, c, d}",
      "B → b ∅ {b} {b} {b}",
      "B → ε ∅ ∅ ∅ ∅",
      "C → c B ∅ {c} {c} {c}",
      "C → B ∅ ∅ {b} {b}",
      "A ∅ {d} {b, c, d} {b, c, d}",
      "B ∅ {b} {b} {b}",
      "C ∅ {c} {b, c} {b, c}",
    ]);
  });

  test("FOLLOW comes from the constraints", () => {
    expect(lines.filter((line) => line.includes("⊇"))).toEqual([
      "Follow(A) ⊇ {$} as the start symbol",
      "Follow(B) ⊇ {b, c, d} by A → B C d",
      "Follow(B) ⊇ Follow(C) by C → c B",
      "Follow(B) ⊇ Follow(C) by C → B",
      "Follow(C) ⊇ {d} by A → B C d",
    ]);
    expect(lines.slice(-3)).toEqual([
      "A no {b, c, d} {$}",
      "B yes {b} {b, c, d}",
      "C yes {b, c} {d}",
    ]);
  });
});
