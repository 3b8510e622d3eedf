import { check, ebnf, grammar, mealy, moore, pda } from "../../kernel";

test("2b: both transducers turn bzzb into cddc", () => {
  const byMoves = mealy`
    -> B -> b/c R
       R -> b/c R | z/d R`;
  const byStates = moore`
    -> B/ε -> b C
       C/c -> b C | z D
       D/d -> b C | z D`;
  for (const machine of [byMoves, byStates, byMoves.toMoore(), byStates.toMealy()]) {
    expect(machine.translate("bzzb")).toEqual(["c", "d", "d", "c"]);
  }
});

describe("4: pushdown automata for constant definitions", () => {
  const G = grammar`
    ConstDef     -> const Type ident Init IdList ;
    IdList       -> , ident Init IdList | ε
    Type         -> bool | int
    Init         -> = BoolOrNumber
    BoolOrNumber -> false | true | OptSign number
    OptSign      -> + | - | ε
  `.withTokens({ ident: /[a-z]+/, number: /[0-9]+/ });
  const topDown = G.toPda("top-down", { stackTop: "right" });
  const bottomUp = G.toPda("bottom-up", { stackTop: "right" });
  const TEXT = "const int max = 100;";

  test("a: the EBNF, and its conversion, have the language of the BNF", () => {
    const E = ebnf`
      ConstDef = 'const' Type ident Init { ',' ident Init } ';' .
      Type     = 'bool' | 'int' .
      Init     = '=' ( false | true | [ '+' | '-' ] number ) .`;
    expect(check(E.toBnf(), G)).toMatchObject({ ok: true });
  });

  test("b: 12 expansions and 12 matches", () => {
    const loop = { from: "Z", to: "Z" };
    expect(topDown).toMatchObject({
      states: ["Z"],
      initialStack: ["ConstDef"],
      acceptBy: "empty-stack",
    });
    expect(topDown.transitions).toEqual([
      ...G.rules.map(({ lhs, rhs }) => ({
        ...loop,
        read: [],
        pop: [lhs],
        push: [...rhs].reverse(),
      })),
      ...G.terminals.map((a) => ({ ...loop, read: [a], pop: [a], push: [] })),
    ]);
    expect(topDown.transitions).toHaveLength(12 + 12);
  });

  test("b: without the move for ident, nothing is accepted", () => {
    const forgetful = pda(String(topDown).replace(/^.*ident, ident \/.*\n/m, ""));
    expect(forgetful.transitions).toHaveLength(23);
    const { ok, witness } = check(forgetful, G);
    expect(ok).toBe(false);
    expect([G.accepts(witness!), forgetful.accepts(witness!)]).toEqual([true, false]);
  });

  test("c: 12 reductions, 12 × 19 shifts shown as 12 lines, and the last move", () => {
    const loop = { from: "Z", to: "Z" };
    const tops = [...G.nonterminals, ...G.terminals, "$"];
    expect(bottomUp).toMatchObject({ states: ["Z", "R"], accepting: ["R"], initialStack: ["$"] });
    expect(bottomUp.transitions).toEqual([
      ...G.rules.map(({ lhs, rhs }) => ({ ...loop, read: [], pop: rhs, push: [lhs] })),
      ...G.terminals.flatMap((a) =>
        tops.map((x) => ({ ...loop, read: [a], pop: [x], push: [x, a] })),
      ),
      { from: "Z", read: [], pop: ["$", "ConstDef"], push: [], to: "R" },
    ]);
    expect(bottomUp.transitions).toHaveLength(12 + 12 * 19 + 1);
    expect(bottomUp.toText().match(/^δ/gm)).toHaveLength(12 + 12 + 1);
    expect(bottomUp.toText()).toMatch(/δ\(Z, const, x\) += \(Z, x const\)/);
  });

  test("d: 12 moves top-down", () => {
    const run = topDown.run(TEXT);
    expect(run.moves).toHaveLength(12);
    expect(run.moves.filter((move) => move.read.length === 0)).toHaveLength(6);
    expect(run.toText()).toContain("12 moves (6 expansions, 6 matches)");
    expect(run.toText()).toContain("⊢ (Z, ; IdList Init ident Type . int ident = number ;)");
  });

  test("d: 13 moves bottom-up", () => {
    const run = bottomUp.run(TEXT);
    expect(run.moves).toHaveLength(13);
    expect(run.moves.filter((move) => move.read.length === 1)).toHaveLength(6);
    expect(run.toText()).toContain("13 moves (6 shifts, 6 reductions, the last move)");
    expect(run.toText()).toContain("⊢ (Z, $ const Type ident = OptSign . number ;)");
    expect(run.configurations[13]).toEqual({ state: "R", rest: [], stack: [] });
  });

  test("d: a rejection comes back, although ε-rules can be reduced without end", () => {
    for (const machine of [topDown, bottomUp, pda(String(bottomUp))]) {
      expect([machine.accepts(TEXT), machine.accepts("const int max = ;")]).toEqual([true, false]);
    }
  });
});
