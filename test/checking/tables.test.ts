import fc from "fast-check";
import {
  automaton,
  checkFirstFollow,
  checkLlTable,
  checkLrTable,
  checkSubsets,
  grammar,
  NotationError,
} from "../../kernel";
import { Grammar } from "../../kernel/api/grammars/grammar";
import { randomCfg } from "../support/random";

const places = (marking: any) => marking.mistakes.map((mistake: any) => mistake.place);

describe("First and Follow", () => {
  const G = grammar("A -> B C d\nB -> b | ε\nC -> c B | B");
  const right = `
    nullable = {B, C}
    FIRST(A) = {b,c,d}
    FIRST(B) = {b}
    FIRST(C) = {b,c}
    FOLLOW(A) = {$}
    FOLLOW(B) = {b,c,d}
    FOLLOW(C) = {d}`;
  const withoutEpsilon = G.firstFollow({ epsilonInFirst: false });

  test("the right sets pass, as equations or as a table", () => {
    expect(checkFirstFollow(right, withoutEpsilon).ok).toBe(true);
    const table = `
      |   | nullable | First     | Follow |
      |---|----------|-----------|--------|
      | A | no       | b c d     | $      |
      | B | yes      | b, eps    | b,c,d  |
      | C | yes      | {b, c, ε} | d      |`;
    expect(checkFirstFollow(table, G).mistakes).toEqual([]);
  });

  test("a missing member comes with its derivation, and a hint does not name it", () => {
    const wrong = right.replace("FOLLOW(B) = {b,c,d}", "FOLLOW(B) = {b,d}");
    const [mistake, ...others] = checkFirstFollow(wrong, withoutEpsilon).mistakes;
    expect([mistake.place, others]).toEqual(["Follow(B)", []]);
    expect(mistake.reason).toMatch(/^c is missing.*⇒ B c B d/);
    const hinted = checkFirstFollow(wrong, withoutEpsilon, { hint: true });
    expect(hinted.mistakes[0].reason).not.toMatch(/\bc\b/);
    expect(hinted.toText() + hinted.explain().toText()).not.toContain("⇒");
  });

  test("the other convention for ε is pointed out", () => {
    const { mistakes } = checkFirstFollow(right, G);
    expect(places({ mistakes })).toEqual(["First(B)", "First(C)"]);
    expect(mistakes[0].reason).toContain("epsilonInFirst");
  });

  test("entries may be left out only on request", () => {
    expect(places(checkFirstFollow("Follow(C) = {d}", G))).toEqual(["Follow(A)", "Follow(B)"]);
    expect(checkFirstFollow("First(B C) = {b, c, ε}", G, { partial: true }).ok).toBe(true);
  });

  test("punctuation can be a member", () => {
    const list = grammar("L -> x | L , x | L ; x | { L } | L = x");
    expect(checkFirstFollow("Follow(L) = {,, ;, }, =, $}", list).mistakes).toEqual([]);
    expect(checkFirstFollow(`Follow(L) = {";", ',', "}", =, $}`, list).mistakes).toEqual([]);
  });

  test.each([
    "FIRST(S) = FIRST(A) = {a, ε}",
    "First(S) = {a, ε}, First(A)={ε,a}.",
    "First(S) = {a, ε}   Follow(S)={$}; Follow(A) = {$}\nFirst(A) = {a} ∪ {ε}",
    "First(S) = First(A) ∪ {ε} = {a, ε}\nFirst(A) = \\{a, \\epsilon\\}",
    "X\tFirst\tFollow\nS\ta, ε\t$\nA\ta, ε\t$",
    "   First    Follow\nS  {a, ε}   {$}\nA  {a, ε}   {$}",
  ])("%j is read as books print it", (answer) => {
    expect(checkFirstFollow(answer, grammar("S -> A\nA -> a | ε")).mistakes).toEqual([]);
  });

  test.each(["First(A) = First(B)", "Follow(A) = {#}"])("%j is refused, not marked", (answer) => {
    expect(() => checkFirstFollow(answer, G)).toThrow(/is neither a terminal/);
  });

  test("look-aheads of two symbols", () => {
    const sets = grammar`S -> a S b | ε`.firstFollow({ k: 2 });
    expect(checkFirstFollow("First2(S) = {ε, aa, a b}\nFollow2(S) = {$, b$, bb}", sets).ok).toBe(
      true,
    );
  });

  test("text that cannot be read is an error with its place", () => {
    expect(() => checkFirstFollow("First(A) = {b}\nFirst(X) = {b}", G)).toThrow(/line 2, column 7/);
    expect(() => checkFirstFollow("", G)).toThrow(NotationError);
  });
});

describe("a subset table", () => {
  const N = automaton`
    -> s0 -> a s1 | eps s1
       s1 -> b s2 | eps s2
       s2 -> c s3 | eps s3
    () s3 -> eps s2`;
  const right = `
    state                   | a   | b       | c
    -> * s′0 = {s0,s1,s2,s3} | s'1 | s′2     | s′2
    * s′1 = {s1,s2,s3}       | -   | {s2,s3} | s′2
    * s′2 = {s2,s3}          |     | ∅       | s′2`;

  test("the right table passes", () => expect(checkSubsets(right, N).mistakes).toEqual([]));

  test("so does one with two headings a row, and space between its columns", () => {
    const table = `
      NFA states      DFA state   a   b   c
      {s0,s1,s2,s3}   A           B   C   C
      {s1, s2, s3}    B           -   C   C
      {s2,s3}         C           -   -   C`;
    expect(checkSubsets(table, N).mistakes).toEqual([]);
  });

  test("a forgotten ε-closure is marked and named", () => {
    const wrong = right.replace("| {s2,s3} |", "| {s2} |");
    expect(places(checkSubsets(wrong, N))).toEqual(["move({s1, s2, s3}, b)"]);
    const [{ reason }] = checkSubsets(wrong, N, { hint: true }).mistakes;
    expect(reason).toBe("The moves are right, but the ε-closure is not finished.");
  });

  test("so are the start, the accepting marks and a missing row", () => {
    expect(places(checkSubsets(right.replace("* s′1", "s′1"), N))).toEqual(["{s1, s2, s3}"]);
    const begun = checkSubsets("move({s1}, b) = ε-closure({s2}) = {s2,s3} = X", N);
    expect(places(begun)).toEqual(["The start", "The table"]);
  });
});

describe("an LL(1) table", () => {
  const G = grammar("E -> F C\nC -> + F C | ε\nF -> ( E ) | a");
  const right = `
      | (          | a | +     | ) | $
    E | E -> F C   | 1
    C |            |   | + F C | ε | C → eps
    F | F -> ( E ) | a`;

  test("the right table passes", () => expect(checkLlTable(right, G).mistakes).toEqual([]));

  test("a wrong and a missing entry are explained by First and Follow", () => {
    const { mistakes } = checkLlTable(right.replace("| ε | C → eps", "| ε") + "\nM[C, a] = ε", G);
    expect(places({ mistakes })).toEqual(["M[C, a]", "M[C, $]"]);
    expect(mistakes[0].reason).toContain("a is not in Follow(C)");
    expect(mistakes[1].reason).toContain("$ ∈ Follow(C)");
  });

  test("a conflict needs both its rules", () => {
    const twice = grammar`S -> a , b | a ; b`;
    expect(checkLlTable("M[S, a] = a , b / S -> a ; b", twice).mistakes).toEqual([]);
    expect(places(checkLlTable("M[S, a] = a , b", twice))).toEqual(["M[S, a]"]);
  });
});

describe("an LR table", () => {
  const slr = grammar`E -> E E "+" | E E "-" | "a"`.lr("slr");
  const right = `
      | a  | +  | -  | $   | E
    0 | s7 |    |    |     | 3
    7 | r3 | r3 | r3 | r3
    3 | s7 |    |    | acc | 1
    1 | s7 | s2 | s9 |     | 1
    2 | r1 | r1 | r1 | reduce E -> E E +
    9 | r2 | r2 | r2 | r2`;

  test("passes under any numbering", () => expect(checkLrTable(right, slr).mistakes).toEqual([]));

  test("one wrong target is one mistake, in the student's numbers", () => {
    const { mistakes } = checkLrTable(right.replace("0 | s7", "0 | s9"), slr);
    expect(places({ mistakes })).toEqual(["action(0, a)"]);
    expect(mistakes[0].reason).toContain("[E → a •], which is state 7");
  });

  test("a missing reduction names its item", () => {
    const { mistakes } = checkLrTable(right.replace("7 | r3", "7 | "), slr);
    expect(mistakes).toEqual([
      {
        place: "action(7, a)",
        reason: expect.stringContaining("[E → a •], and a is in Follow(E)"),
      },
    ]);
  });

  test("for random grammars, a renumbered table passes and fails without any one entry", () => {
    const method = fc.constantFrom("lr0", "slr", "lalr", "lr1" as const);
    fc.assert(
      fc.property(randomCfg, method, fc.nat(), (cfg, kind: any, pick) => {
        const G = new Grammar(cfg);
        const lr = G.lr(kind);
        const renumber = (state: number) => (state === 0 ? 0 : 1000 - state);
        const spell = (action: any) =>
          action.kind === "shift" ? `s${renumber(action.state)}` : `r${action.ruleNumber ?? 0}`;
        const lines = lr.states.flatMap((_, state) => [
          ...[...G.terminals, "$"].flatMap((terminal) =>
            lr
              .action(state, terminal)
              .map((each) => `action(${renumber(state)}, ${terminal}) = ${spell(each)}`),
          ),
          ...G.nonterminals
            .filter((name) => lr.goto(state, name) !== undefined)
            .map(
              (name) => `goto(${renumber(state)}, ${name}) = ${renumber(lr.goto(state, name)!)}`,
            ),
        ]);
        expect(checkLrTable(lines.join("\n"), lr).mistakes).toEqual([]);
        expect(checkLrTable(lines.toSpliced(pick % lines.length, 1).join("\n"), lr).ok).toBe(false);
      }),
    );
  });
});

test("any text gives a marking or a notation error", () => {
  const G = grammar`S -> a S | ε`;
  const N = automaton`-> () S -> a S`;
  const word = fc.constantFrom(
    ...'Sa$|(){}[],=0 \n"/ε',
    "First",
    "M",
    "->",
    "s1",
    "r1",
    "nullable",
  );
  const checks = [
    (text: string) => checkFirstFollow(text, G),
    (text: string) => checkLlTable(text, G),
    (text: string) => checkLrTable(text, G.lr("slr")),
    (text: string) => checkSubsets(text, N),
  ];
  fc.assert(
    fc.property(fc.array(word, { maxLength: 16, size: "max" }), (words) => {
      for (const run of checks) {
        try {
          run(words.join("")).explain().toText();
        } catch (error) {
          expect(error).toBeInstanceOf(NotationError);
        }
      }
    }),
    { numRuns: 500 },
  );
});
