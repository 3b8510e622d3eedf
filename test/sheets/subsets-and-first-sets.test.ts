import { automaton, check, grammar, regex } from "../../kernel";
import { shown, spelled } from "../automata/support";

describe("task 1: the subset construction", () => {
  const D = automaton`
    -> s0 -> a s1 | eps s1
       s1 -> b s2 | eps s2
       s2 -> c s3 | eps s3
    () s3 -> eps s2`.toDfa();

  test("has three states, all accepting", () => {
    expect(D.states).toEqual(["{s0,s1,s2,s3}", "{s1,s2,s3}", "{s2,s3}"]);
    expect(D.accepting).toEqual(D.states);
  });

  test("has the moves of the sheet, and is minimal", () => {
    const moves = D.rename((_, index) => `${index}`).transitions.map(
      ({ from, read, to }) => from + read[0] + to,
    );
    expect(moves).toEqual(["0a1", "0b2", "0c2", "1b2", "1c2", "2c2"]);
    expect([D.minimality().ok, D.minimize().size]).toEqual([true, 3]);
  });

  test("is written as on the sheet", () => {
    expect(shown(D.explain())).toContain("move(s′0, a) = ε-closure({s1}) = {s1, s2, s3} = s′1");
  });
});

describe("task 2: nullable, FIRST and FOLLOW", () => {
  const sets = grammar`
    A -> B C d
    B -> b | ε
    C -> c B | B`.firstFollow({ epsilonInFirst: false });
  const members = (words: Iterable<readonly string[]>) => spelled(words).sort().join("");

  test("the sets", () => {
    expect(["A", "B", "C"].map((name) => members(sets.first(name)))).toEqual(["bcd", "b", "bc"]);
    expect(["A", "B", "C"].map((name) => members(sets.follow(name)))).toEqual(["$", "bcd", "d"]);
  });

  test("B is nullable from round 1, C from round 2, and A never", () => {
    expect(shown(sets.explain())).toMatch(
      /^A +no +no +no +no\nB +no +yes +yes +yes\nC +no +no +yes +yes$/m,
    );
  });
});

describe("task 3: minimisation by groups", () => {
  const D = automaton`
    -> s1 -> a s2 | b s3 | c s4
       s2 -> a s3 | b s1 | c s5
       s3 -> a s1 | b s2 | c s6
    () s4 -> a s5
    () s5 -> a s6
    () s6 -> a s4`;

  test("both groups are consistent at once", () => {
    const working = shown(D.minimize().explain());
    expect(working).toContain("G1 = {s4, s5, s6} and the others, G2 = {s1, s2, s3}");
    expect(working).toMatch(/Round 1\..*every group is consistent/);
    expect(working).toMatch(/s5 +G1 +– +–/);
    expect(working).toMatch(/s2 +G2 +G2 +G1/);
  });

  test("two states are left, for (a|b)*ca*", () => {
    expect(D.minimize().states).toEqual(["{s1,s2,s3}", "{s4,s5,s6}"]);
    expect(String(D.minimize().toRegex())).toBe("(a|b)*ca*");
    expect(check(regex`(a|b)*c`, D).witness).toEqual(["c", "a"]);
  });
});
