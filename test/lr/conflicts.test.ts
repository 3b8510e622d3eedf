import fc from "fast-check";
import { grammar } from "../../kernel";
import { bracketed, followsRules, METHODS, randomGrammar, rules } from "../parsing/support";

const spelled = ({ read, rest }: { read: readonly string[]; rest: readonly string[] }) =>
  [...read, "•", ...rest].join(" ");

test("the dangling else is an ambiguity, with one input and two trees", () => {
  const [conflict] = grammar`S -> if c then S | if c then S else S | x`.lr().conflicts;
  expect(conflict).toMatchObject({ kind: "shift/reduce", lookahead: "else", cause: "ambiguity" });
  expect(conflict.examples.map(spelled)).toEqual(Array(2).fill("if c then if c then x • else x"));
  expect(conflict.examples.map(({ tree }) => bracketed(tree))).toEqual([
    "S(if c then S(if c then S(x) else S(x)))",
    "S(if c then S(if c then S(x)) else S(x))",
  ]);
});

test("a conflict that only LALR has comes from merged states", () => {
  const G = rules("S -> a A d | b B d | a B e | b A e ; A -> c ; B -> c");
  const { conflicts } = G.lr("lalr");
  expect(conflicts.map(({ cause }) => cause)).toEqual(["merged-states", "merged-states"]);
  expect(conflicts[0].examples.map(spelled)).toEqual(["a c • d", "b c • d"]);
  expect(G.lr().merges().groups).toMatchObject([{ state: conflicts[0].state, addsConflict: true }]);
});

test("an LR(2) grammar has too little look-ahead, and only a finished search rules ambiguity out", () => {
  const [conflict] = rules("S -> A x y | B x z ; A -> a ; B -> a").lr("lr1").conflicts;
  expect(conflict.cause).toBe("lookahead");
  expect(conflict.examples.map(spelled)).toEqual(["a • x y", "a • x z"]);
  expect(conflict.toText()).toContain("hides no ambiguity");
  const palindromes = grammar`S -> a S a | b S b | ε`.lr().conflicts[0];
  expect(palindromes.toText()).toContain("does not rule one out");
});

test("the cell of a conflict opens its example", () => {
  const view = JSON.stringify(grammar`E -> E + E | a`.lr().table().view());
  expect(view).toMatch(/"mark":"conflict","detail":.*ambiguity/);
});

test("each example is a sentence whose parse takes its action at the conflict", () => {
  fc.assert(
    fc.property(randomGrammar, fc.constantFrom(...METHODS), fc.nat(), (typed, method, pick) => {
      const G = typed.removeUseless();
      const lr = G.lr(method);
      fc.pre(!lr.ok);
      const conflict = lr.conflicts[pick % lr.conflicts.length];
      const { examples, actions, cause, lookahead } = conflict;
      examples.forEach(({ stack, read, rest, tree }, side) => {
        expect([tree.word, followsRules(G, tree)]).toEqual([[...read, ...rest], true]);
        const reached = stack.reduce(
          (state, symbol) =>
            G.nonterminals.includes(symbol)
              ? lr.goto(state, symbol)!
              : (lr.action(state, symbol)[0] as { state: number }).state,
          0,
        );
        expect(reached).toBe(conflict.state);
        if (method === "lalr" || method === "lr1") expect(rest[0] ?? "$").toBe(lookahead);

        // Replay the tree from the bottom up, and note each configuration with its action.
        const symbols: string[] = [];
        let position = 0;
        const moves: string[] = [];
        tree.fold<void>((node, below) => {
          const rule = `${node.symbol} ${node.children.map((child) => child.symbol)}`;
          moves.push(`${symbols} ${position} ${node.isTerminal ? "shift" : rule}`);
          symbols.splice(symbols.length - below.length, below.length, node.symbol);
          position += Number(node.isTerminal);
        });
        moves.push(`${symbols} ${position} accept`);
        const action = actions[side];
        const taken =
          action.kind === "reduce" ? `${action.rule.lhs} ${action.rule.rhs}` : action.kind;
        expect(moves).toContain(`${stack} ${read.length} ${taken}`);
      });
      if (cause === "ambiguity") {
        expect(spelled(examples[0])).toBe(spelled(examples[1]));
        expect(bracketed(examples[0].tree)).not.toBe(bracketed(examples[1].tree));
      }
      if (method === "lr1") expect(examples[0].stack).toEqual(examples[1].stack);
    }),
  );
});

test("every display and working can be shown for any grammar, and each working has steps", () => {
  fc.assert(
    fc.property(randomGrammar, fc.constantFrom(...METHODS), (G, method) => {
      const lr = G.lr(method);
      const [word = ["a"]] = [...G.sentences(3)].slice(-1);
      const parsers = [G.parse(word), G.earley(word), G.cyk(word), lr.run(word)];
      const tests = [G.llStar(), G.classify({ maxK: 2 }), G.ambiguity({ maxLength: 4 })];
      for (const result of [lr, ...lr.conflicts.slice(0, 1), ...parsers, ...tests]) {
        expect(result.toText()).not.toMatch(/undefined|NaN/);
        expect(result.explain().toText()).not.toMatch(/undefined|NaN/);
        expect(
          result
            .explain()
            .view()
            .map(({ kind }) => kind),
        ).toContain("steps");
      }
      const parts = [lr.list(), lr.itemSets(), lr.diagram(), lr.merges(), lr.conflictTable()];
      for (const part of [...parts, ...lr.states.slice(0, 3)]) {
        expect(part.toText()).not.toMatch(/undefined|NaN/);
      }
    }),
    { numRuns: Number(process.env.NERODE_RUNS ?? 15) },
  );
});
