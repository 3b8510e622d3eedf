import fc from "fast-check";
import { configure, grammar, LimitError } from "../../kernel";
import { bracketed, type Grammar, METHODS, randomGrammar, rules } from "../parsing/support";

afterEach(() => configure("defaults"));

type Parser = ReturnType<Grammar["lr"]>;

function rowOf(lr: Parser, state: number, terminals: string[], nonterminals: string[] = []) {
  const short = (terminal: string) =>
    lr
      .action(state, terminal)
      .map((a) =>
        a.kind === "shift" ? `s${a.state}` : a.kind === "reduce" ? `r${a.ruleNumber}` : "acc",
      )
      .join("/");
  const cells = [...terminals.map(short), ...nonterminals.map((each) => lr.goto(state, each))];
  return cells.map((cell) => cell || ".").join(" ");
}

const EXPRESSIONS = rules("E -> E + T | T ; T -> T * F | F ; F -> ( E ) | id");

describe("the tables of the Dragon book, with its numbers", () => {
  test("SLR for expressions", () => {
    const lr = EXPRESSIONS.lr("slr");
    const columns = ["id", "+", "*", "(", ")", "$"];
    expect(lr.states.map(({ number }) => rowOf(lr, number, columns, ["E", "T", "F"]))).toEqual([
      "s5 . . s4 . . 1 2 3",
      ". s6 . . . acc . . .",
      ". r2 s7 . r2 r2 . . .",
      ". r4 r4 . r4 r4 . . .",
      "s5 . . s4 . . 8 2 3",
      ". r6 r6 . r6 r6 . . .",
      "s5 . . s4 . . . 9 3",
      "s5 . . s4 . . . . 10",
      ". s6 . . s11 . . . .",
      ". r1 s7 . r1 r1 . . .",
      ". r3 r3 . r3 r3 . . .",
      ". r5 r5 . r5 r5 . . .",
    ]);
    const moves = lr.run("id * id + id").actions;
    const reductions = moves.flatMap((each) => (each.kind === "reduce" ? each.ruleNumber : []));
    expect([moves.length, reductions]).toEqual([14, [6, 4, 6, 3, 2, 6, 4, 1]]);
  });

  test("canonical LR(1), and the states that LALR merges", () => {
    const lr = rules("S -> C C ; C -> c C | d").lr("lr1");
    expect(lr.states.map(({ number }) => rowOf(lr, number, ["c", "d", "$"], ["S", "C"]))).toEqual([
      "s3 s4 . 1 2",
      ". . acc . .",
      "s6 s7 . . 5",
      "s3 s4 . . 8",
      "r3 r3 . . .",
      ". . r1 . .",
      "s6 s7 . . 9",
      ". . r3 . .",
      "r2 r2 . . .",
      ". . r2 . .",
    ]);
    expect(lr.merges().groups.map(({ merged }) => merged.join(""))).toEqual(["36", "47", "89"]);
  });

  test("assignments are LALR but not SLR", () => {
    const G = rules("S -> L = R | R ; L -> * R | id ; R -> L");
    expect(METHODS.map((method) => G.lr(method).ok)).toEqual([false, false, true, true]);
    expect(G.lr("slr").conflicts).toMatchObject([{ state: 2, lookahead: "=", cause: "lookahead" }]);
  });
});

/** Knuth's construction word for word, on items "rule dot look-ahead". Rule 0 is the added one. */
function canonicalByDefinition(G: Grammar) {
  const all = [{ lhs: "S'", rhs: [G.start] }, ...G.rules];
  const first = (symbols: readonly string[]): string[] => {
    if (!G.nonterminals.includes(symbols[0])) return [symbols[0]];
    return [...G.first(symbols[0])].flatMap((w) => (w.length > 0 ? w : first(symbols.slice(1))));
  };
  const parts = (item: string) => {
    const [rule, dot, next] = item.split(" ");
    return {
      rule: Number(rule),
      dot: Number(dot),
      next,
      rest: all[Number(rule)].rhs.slice(Number(dot)),
    };
  };
  const close = (kernel: string[]) => {
    const items = new Set(kernel);
    for (const item of items) {
      const { rest, next } = parts(item);
      all.forEach(({ lhs }, rule) => {
        if (lhs === rest[0])
          for (const a of first([...rest.slice(1), next])) items.add(`${rule} 0 ${a}`);
      });
    }
    return [...items].sort().join(",");
  };
  const states = new Set([close(["0 0 $"])]);
  for (const state of states) {
    const items = state.split(",").map(parts);
    for (const symbol of new Set(items.flatMap(({ rest }) => rest.slice(0, 1)))) {
      const moved = items.filter(({ rest }) => rest[0] === symbol);
      states.add(close(moved.map(({ rule, dot, next }) => `${rule} ${dot + 1} ${next}`)));
    }
  }
  const spell = (item: string) => {
    const { rule, dot, next } = parts(item);
    return `${all[rule].lhs}→${all[rule].rhs.join("")} ${dot} ${next}`;
  };
  return [...states].map((state) => state.split(",").map(spell));
}

test("LR(1) is Knuth's collection, and LALR(1) is that with equal cores merged", () => {
  const itemsOf = (lr: Parser) =>
    lr.states.map(({ items }) =>
      items.flatMap(({ lhs, rhs, dot, lookaheads }) =>
        lookaheads!.map((next) => `${lhs}→${rhs.join("")} ${dot} ${next}`),
      ),
    );
  const sorted = (states: Iterable<Iterable<string>>) =>
    Array.from(states, (state) => [...new Set(state)].sort().join()).sort();
  fc.assert(
    fc.property(randomGrammar, (typed) => {
      const G = typed.removeUseless();
      fc.pre(G.rules.length > 0);
      const canonical = canonicalByDefinition(G);
      expect(sorted(itemsOf(G.lr("lr1")))).toEqual(sorted(canonical));
      const merged = new Map<string, string[]>();
      for (const state of canonical) {
        const [core] = sorted([state.map((item) => item.replace(/\S+$/, ""))]);
        merged.set(core, [...(merged.get(core) ?? []), ...state]);
      }
      expect(sorted(itemsOf(G.lr("lalr")))).toEqual(sorted(merged.values()));
      expect(G.characteristicAutomaton().toDfa().states).toHaveLength(merged.size);
    }),
  );
});

test("aⁿbⁿ against aⁿb²ⁿ has a shift/reduce conflict on b in LALR and in LR(1)", () => {
  const G = rules("S -> A a | B b ; A -> a A b | a b ; B -> a B b b | a b b");
  for (const [method, states] of [
    ["lalr", 14],
    ["lr1", 18],
  ] as const) {
    const lr = G.lr(method);
    expect(lr.states).toHaveLength(states);
    expect(lr.conflicts).toMatchObject([
      { kind: "shift/reduce", lookahead: "b", cause: "lookahead" },
    ]);
  }
});

test("without look-ahead, accepting collides with a shift, and two reductions collide once", () => {
  expect(grammar`A -> A b | c`.lr("lr0").conflicts).toMatchObject([{ lookahead: "b" }]);
  expect(rules("S -> A a | B b ; A -> c ; B -> c").lr("lr0").conflicts).toMatchObject([
    { kind: "reduce/reduce", lookahead: undefined },
  ]);
  expect(grammar`S -> ( S ) | a`.lr("lr0").run("a)").accepted).toBe(false);
});

describe("precedence", () => {
  const G = rules(
    "%nonassoc < ; %left + - ; %left * ; %right ^ ; %precedence NEG ; " +
      "E -> E < E | E + E | E - E | E * E | E ^ E | - E %prec NEG | x",
  );
  const grouped = (word: string) =>
    bracketed(G.lr().run(word).tree()).replaceAll("E(x)", "x").replace(/E| /g, "");

  test("settles the conflicts as yacc does", () => {
    expect(METHODS.slice(1).map((method) => G.lr(method).ok)).toEqual([true, true, true]);
    expect(grouped("x-x-x*x")).toBe("((x-x)-(x*x))");
    expect(grouped("x^x^x")).toBe("(x^(x^x))");
    expect(grouped("-x*x<x")).toBe("(((-x)*x)<x)");
  });

  test("makes a chain of non-associative operators an error, and says why the word is lost", () => {
    const run = G.lr().run("x<x<x");
    expect(run.rejection).toMatchObject({ position: 3, found: "<" });
    expect(run.toText()).toContain("The grammar does derive this word: it is precedence");
  });

  test("leaves two reductions in conflict beside a non-associative rule, as Bison 3.8 does", () => {
    const { conflicts } = rules("%nonassoc a ; S -> S A | ε ; A -> S | ε | a S").lr();
    expect(conflicts.filter(({ kind }) => kind === "reduce/reduce")).toHaveLength(9);
  });

  test("can be ignored, and never counts as membership of a class", () => {
    expect(G.lr("lalr", { precedence: false }).conflicts).toHaveLength(30);
    expect(G.lr().toText()).not.toContain("The grammar is LALR");
    expect([G.classify().lalr, G.ambiguity().ambiguous]).toEqual([false, true]);
  });
});

describe("a run", () => {
  test("chooses as yacc does at a conflict, and says so", () => {
    const run = grammar`S -> i S | i S e S | a`.lr().run("iiaea");
    expect(bracketed(run.tree())).toBe("S(i S(i S(a) e S(a)))");
    expect(run.toText()).toContain("met a conflict once");
  });

  test.each([
    ["S -> A S | b ; A -> ε", "lr0", ""],
    ["%start S ; E -> E | b ; S -> E", "lalr", "b"],
  ] as const)("stops where the table of %s would reduce for ever", (text, method, word) => {
    const run = rules(text).lr(method).run(word);
    expect(run.accepted).toBe(false);
    expect(run.toText()).toContain("would reduce for ever");
  });

  test("expects what the grammar allows, not only what the last state does", () => {
    expect(EXPRESSIONS.lr().run("id )").rejection).toMatchObject({ expected: ["+", "*"] });
  });

  test("takes a long word, and shows its start", () => {
    const run = EXPRESSIONS.lr().run(`${"(".repeat(20_000)}id${")".repeat(20_000)}`);
    expect(run.accepted).toBe(true);
    expect(run.toText()).toContain("The first 200 of 100,005 steps");
  });
});

test("bad arguments are named", () => {
  const lr = EXPRESSIONS.lr();
  expect(() => EXPRESSIONS.lr("LALR" as never)).toThrow('"lr0", "slr", "lalr", "lr1"');
  expect(() => EXPRESSIONS.lr("slr", { precedance: false } as never)).toThrow("precedance");
  expect(() => lr.action(12, "+")).toThrow("from 0 to 11");
  expect(() => lr.action(0, "E")).toThrow("use goto");
  expect(() => lr.goto(0, "+")).toThrow("not a nonterminal");
  expect(EXPRESSIONS.lr("slr", { endMarker: "#" }).action(1, "#")).toEqual([{ kind: "accept" }]);
});

test("an automaton that outgrows the limit is refused", () => {
  const G = rules("S -> C C ; C -> c C | d");
  configure({ limits: { states: 8 } });
  expect(G.lr("lalr").ok).toBe(true);
  expect(() => G.lr("lr1")).toThrow(LimitError);
  expect(G.classify().toText()).toContain('past the limit "states"');
});

test("displays stay small for a very long rule and for very many entries in one state", () => {
  const long = grammar(`S -> ${"a ".repeat(3000)}| b S | b S S`);
  const wide = grammar(`S -> ${Array.from({ length: 3000 }, (_, n) => `t${n}`).join(" | ")}`);
  const shown = [
    long.lr(),
    long.lr().itemSets(),
    long.earley("aaa"),
    long.llStar(),
    wide.lr().list(),
  ];
  for (const each of shown) expect(each.toText().length).toBeLessThan(50_000);
});
