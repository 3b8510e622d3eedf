import { readFileSync } from "node:fs";
import fc from "fast-check";
import { load } from "../../kernel";
import { readYacc } from "../../kernel/notation/yacc/read-yacc";
import { bisonFigures } from "../support/bison";
import { corpusPath, describeCorpus, smallGrammars } from "../support/corpus";
import { cfgOf } from "../support/random";
import { describeWith } from "../support/tools";
import { type Grammar, grammarOf, randomGrammar } from "../parsing/support";

const yacc = (text: string) => grammarOf(readYacc(text).value);

/** As Bison reports a grammar with no useless rules: it adds a state for shifting the end marker. */
function figures({ states, conflicts }: ReturnType<Grammar["lr"]>) {
  const count = (kind: string) => conflicts.filter((conflict) => conflict.kind === kind).length;
  return {
    states: states.length + 1,
    shift_reduce: count("shift/reduce"),
    reduce_reduce: count("reduce/reduce"),
  };
}

describeCorpus("the teaching grammars", () => {
  test("have Grammophone's classes and state counts", () => {
    const classified = smallGrammars().filter(({ expected }) => expected.states);
    expect(classified.length).toBeGreaterThan(50);
    for (const { name, rules, expected } of classified) {
      const G = grammarOf(cfgOf(rules));
      const { ll1, lr0, slr, lalr, lr1 } = G.classify({ maxK: 1 });
      const size = (method: "lr0" | "lalr" | "lr1") => G.lr(method).states.length;
      const states = { lr0: size("lr0"), lalr1: size("lalr"), lr1: size("lr1") };
      expect({ name, ...expected }).toMatchObject({
        name,
        ll1,
        lr0,
        slr1: slr,
        lalr1: lalr,
        lr1,
        states,
      });
    }
  });

  test("have Bison's states and conflicts once their useless rules are removed", () => {
    for (const { name, rules, expected } of smallGrammars()) {
      if (expected.bison.lalr1.error) continue;
      const G = grammarOf(cfgOf(rules)).removeUseless();
      const found = { lalr1: figures(G.lr("lalr")), lr1: figures(G.lr("lr1")) };
      expect({ name, ...expected.bison }).toMatchObject({ name, ...found });
    }
  });
});

describeCorpus("the yacc grammars", () => {
  test.each(["awk.y", "c11-gnu.y", "jq.y", "postgres.y"])("%s has Bison's figures", (file) => {
    const all = JSON.parse(readFileSync(corpusPath("yacc", "expected.json"), "utf8"));
    const expected = all.grammars[file];
    const G = load(corpusPath("yacc", file)) as Grammar;
    const lalr = G.lr("lalr");
    expect({ ...expected, states: expected.lalr_states }).toMatchObject(figures(lalr));
    expect(JSON.stringify(lalr.toMimeBundle()).length).toBeLessThan(50_000);
    if (!expected.canonical_lr1) return;
    expect(expected.canonical_lr1).toMatchObject(figures(G.lr("lr1")));
    const unpruned = G.lr("lr1", { precedence: false }).states.length + 1;
    expect(unpruned).toBe(expected.canonical_lr1.states_keep_unreachable);
  });

  test("each conflict of C11 is shown to be an ambiguity", () => {
    const G = load(corpusPath("yacc", "c11-gnu.y")) as Grammar;
    const counts = G.lr().conflicts.map(({ examples }) => G.parse(examples[0].tree.word).count > 1);
    expect(counts).toEqual([true, true, true]);
  });
});

describeWith("bison")("Bison itself", () => {
  const associativity = fc.constantFrom("left", "right", "nonassoc", "precedence");
  const levels = fc.constantFrom([], ["a"], ["a b"], ["a", "b"], ["b", "a"]);

  test("has one state more than lr() of the grammar without its useless rules", () => {
    const compare = (
      typed: Grammar,
      names: readonly string[],
      kinds: string[],
      method: "lalr" | "lr1",
    ) => {
      fc.pre(typed.removeUseless().rules.length > 2);
      const text = [
        `%token a b\n%nterm ${typed.nonterminals.join(" ")}\n%start ${typed.start}`,
        ...names.map((level, index) => `%${kinds[index]} ${level}`),
        "%%",
        ...typed.rules.map(({ lhs, rhs }) => `${lhs}: ${rhs.join(" ") || "%empty"};`),
      ].join("\n");
      const type = `-Dlr.type=${method === "lalr" ? "lalr" : "canonical-lr"}`;
      expect(bisonFigures(text, type)).toMatchObject(
        figures(yacc(text).removeUseless().lr(method)),
      );
    };
    const kinds = fc.tuple(associativity, associativity);
    fc.assert(fc.property(randomGrammar, levels, kinds, fc.constantFrom("lalr", "lr1"), compare), {
      numRuns: Number(process.env.NERODE_RUNS ?? 15),
    });
  });

  test("can have fewer states than lr(), which keeps useless rules", () => {
    const text = "%left '+' %left P %% e : e '+' e %prec P | 'n' | 'x' u ; u : 'y' u ;";
    const G = yacc(text);
    expect(bisonFigures(text)!.states).toBeLessThan(G.lr().states.length);
    expect(bisonFigures(text)).toMatchObject(figures(G.removeUseless().lr()));
  });

  test("leaves out the states that precedence makes unreachable, as lr() does", () => {
    const text = "%left 'a' %% s : t 'a' | 'a' 'b' ; t : %empty %prec 'a' ;";
    const [pruned, whole] = [true, false].map((precedence) =>
      figures(yacc(text).lr("lalr", { precedence })),
    );
    expect(pruned.states).toBeLessThan(whole.states);
    expect(bisonFigures(text)).toMatchObject(pruned);
    expect(bisonFigures(text, "-Dlr.keep-unreachable-state")!.states).toBe(whole.states);
  });
});
