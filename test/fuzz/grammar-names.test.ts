import fc from "fast-check";
import { ebnf } from "../../kernel";
import { printGrammar } from "../../kernel/notation/grammars/print-grammar";
import { quote, quoteNonterminal } from "../../kernel/notation/core/quoted";
import { readGrammar } from "../../kernel/notation/grammars/read-grammar";
import { CfgBuilder } from "../../kernel/theory/grammars/cfg";
import { oddName } from "./support";

const names = fc.uniqueArray(oddName, { minLength: 1, maxLength: 4 });
const rule = fc.tuple(fc.nat(3), fc.array(fc.integer({ min: -4, max: 3 }), { maxLength: 4 }));
const rules = fc.array(rule, { maxLength: 5 });

test("any grammar prints so that it reads back equal, whatever its names and their order", () => {
  const level = fc.record({ associativity: fc.constantFrom("left", "nonassoc" as const), names });
  fc.assert(
    fc.property(
      names,
      names,
      rules,
      fc.nat(3),
      fc.option(level),
      (nonterminals, terminals, rules, start, level) => {
        const builder = new CfgBuilder();
        nonterminals.forEach((name) => builder.nonterminal(name));
        terminals.forEach((name) => builder.terminal(name));
        const symbol = (n: number) => (n < 0 ? ~(~n % terminals.length) : n % nonterminals.length);
        rules.forEach(([lhs, rhs], index) =>
          builder.addRule(symbol(lhs), rhs.map(symbol), level?.names[index]),
        );
        const lexicon = {
          classes: [{ name: terminals[0], source: "\\/|\\\\", flags: "i" }],
          skip: [],
        };
        const cfg = builder.build(symbol(start), level ? { precedence: [level], lexicon } : {});
        expect(readGrammar(printGrammar(cfg)).value).toEqual(cfg);
      },
    ),
  );
});

test("so does any EBNF grammar", () => {
  fc.assert(
    fc.property(names, oddName, (nonterminals, terminal) => {
      const [first, ...others] = nonterminals.map(quoteNonterminal);
      const text = [
        ...others.map((name) => `${name} = ${quote(terminal)}.`),
        `${first} = [${others.join(" ")}] {${quote(terminal)}}.`,
      ];
      const g: any = ebnf(text.join("\n"), { start: nonterminals[0] });
      expect([g.start, g.terminals]).toEqual([nonterminals[0], [terminal]]);
      expect((ebnf(String(g)) as any).cfg).toEqual(g.cfg);
    }),
  );
});
