import type { Listener } from "../core/listener";
import { getOrAdd } from "../core/maps";
import { type Cfg, CfgBuilder } from "../grammars/cfg";
import { alternativesOf, type Ebnf, type EbnfExpression, symbolsIn } from "./ebnf";
import { type HelperKind, helperNamer } from "./helper-names";

/** A bracket has become a nonterminal. For `x+`, that stands for the repeats after the first. */
export interface HelperStep {
  readonly helper: number;
  readonly owner: number;
  readonly kind: HelperKind;
  readonly expression: EbnfExpression;
}

/**
 * The BNF form, in which `[x]` is H → x | ε, `{x}` is H → x H | ε, `x+` is `x {x}` and a choice in
 * parentheses is H → x | y. Derivations correspond one to one with the ways to match the EBNF, so
 * no ambiguity is added; nor is left recursion, unless what is repeated can be empty.
 *
 * The user's nonterminals come first and the terminals keep the order typed. Equal brackets of one
 * nonterminal share a helper. The work is the size of the rules times the depth of their brackets.
 */
export function ebnfToCfg(
  ebnf: Ebnf,
  extras: Pick<Cfg, "precedence" | "lexicon"> = {},
  listen?: Listener<HelperStep>,
): Cfg {
  const builder = new CfgBuilder();
  for (const { name } of ebnf.rules) builder.nonterminal(name);
  for (const { body } of ebnf.rules)
    for (const { kind, name } of symbolsIn(body)) builder[kind](name);
  const nameFor = helperNamer(ebnf);
  const helpers = new Map<number, number>();
  const shared = new Map<string, number>();

  for (const { name, body } of ebnf.rules) {
    const owner = builder.nonterminal(name);
    const helperRules: [lhs: number, rhs: number[]][] = [];
    const sidesOf = (expression: EbnfExpression): number[][] =>
      alternativesOf(expression).map(symbolsOf);

    const helperFor = (
      kind: HelperKind,
      expression: EbnfExpression & { body: EbnfExpression },
      sides: number[][],
    ): number =>
      getOrAdd(shared, JSON.stringify([owner, kind, sides]), () => {
        const helper = builder.nonterminal(nameFor(kind, expression.body, name));
        helpers.set(helper, owner);
        for (const side of sides)
          helperRules.push([helper, kind === "star" ? [...side, helper] : side]);
        if (kind !== "group") helperRules.push([helper, []]);
        listen?.({ helper, owner, kind, expression });
        return helper;
      });

    const once = (body: EbnfExpression): number[] => {
      const sides = sidesOf(body);
      if (sides.length === 1) return sides[0];
      const filled = sides.filter((side) => side.length > 0);
      const optional = filled.length === sides.length - 1;
      const group = { kind: "group", body } as const;
      return [optional ? helperFor("option", group, filled) : helperFor("group", group, sides)];
    };

    function symbolsOf(expression: EbnfExpression): number[] {
      switch (expression.kind) {
        case "terminal":
        case "nonterminal":
          return [builder[expression.kind](expression.name)];
        case "sequence":
          return expression.parts.flatMap(symbolsOf);
        case "choice":
          return once(expression);
        case "group":
          return once(expression.body);
        case "option":
        case "star":
          return [helperFor(expression.kind, expression, sidesOf(expression.body))];
        case "plus": {
          const first = once(expression.body);
          return [...first, helperFor("star", expression, [first])];
        }
        default:
          throw new Error("Counts and exceptions must be expanded first.");
      }
    }

    for (const side of sidesOf(body)) builder.addRule(owner, side);
    for (const [lhs, rhs] of helperRules) builder.addRule(lhs, rhs);
  }
  return builder.build(builder.nonterminal(ebnf.start), { ...extras, helpers });
}

/** The same rules in the same order, with the helpers as ordinary nonterminals beside their owners. */
export function withPlainHelpers(cfg: Cfg): Cfg {
  const builder = new CfgBuilder();
  for (const { lhs } of cfg.rules) builder.symbolOf(cfg, lhs);
  for (const lhs of cfg.rulesOf.keys()) builder.symbolOf(cfg, lhs);
  for (const { lhs, rhs } of cfg.rules) {
    builder.addRule(
      builder.symbolOf(cfg, lhs),
      rhs.map((symbol) => builder.symbolOf(cfg, symbol)),
    );
  }
  return builder.build(builder.symbolOf(cfg, cfg.start), {
    precedence: cfg.precedence,
    lexicon: cfg.lexicon,
  });
}
