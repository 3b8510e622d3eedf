import { type Cfg, isTerminal } from "../grammars/cfg";

export type EbnfExpression =
  /** `bare` tells that a terminal was typed without quotes. */
  | { readonly kind: "terminal" | "nonterminal"; readonly name: string; readonly bare?: boolean }
  /** An empty sequence is ε and an empty choice is ∅. `commas` marks ISO's way to type a sequence. */
  | {
      readonly kind: "sequence" | "choice";
      readonly parts: readonly EbnfExpression[];
      readonly commas?: boolean;
    }
  /** `[x]` or `x?`, `{x}` or `x*`, and `x+`. `postfix` tells how it was typed. */
  | {
      readonly kind: "option" | "star" | "plus";
      readonly body: EbnfExpression;
      readonly postfix: boolean;
    }
  /** Parentheses, kept so that a rule displays as typed, or a `shorthand` such as `[0-9]`. */
  | { readonly kind: "group"; readonly body: EbnfExpression; readonly shorthand?: string };

export interface EbnfRule {
  readonly name: string;
  readonly body: EbnfExpression;
  /** What was typed after the name, such as `=`, and after the body: `.`, `;` or nothing. */
  readonly sign: string;
  readonly end: string;
}

/** Every nonterminal has at least one rule. */
export interface Ebnf {
  readonly start: string;
  readonly rules: readonly EbnfRule[];
}

/** The top-level alternatives, flattened: `(a | (b | c))` gives a, b and c. */
export function alternativesOf(expression: EbnfExpression): readonly EbnfExpression[] {
  if (expression.kind === "group") return alternativesOf(expression.body);
  return expression.kind === "choice" ? expression.parts.flatMap(alternativesOf) : [expression];
}

export type EbnfSymbol = Extract<EbnfExpression, { name: string }>;

/** The symbols of an expression, from left to right. */
export function symbolsIn(whole: EbnfExpression): EbnfSymbol[] {
  const symbols: EbnfSymbol[] = [];
  const visit = (expression: EbnfExpression): void => {
    if ("name" in expression) symbols.push(expression);
    else if ("body" in expression) visit(expression.body);
    else expression.parts.forEach(visit);
  };
  visit(whole);
  return symbols;
}

export function mapSymbols(
  expression: EbnfExpression,
  change: (symbol: EbnfSymbol) => EbnfExpression,
): EbnfExpression {
  if ("name" in expression) return change(expression);
  if ("body" in expression) return { ...expression, body: mapSymbols(expression.body, change) };
  return { ...expression, parts: expression.parts.map((part) => mapSymbols(part, change)) };
}

/** A plain grammar as EBNF, with one rule for each nonterminal. */
export function cfgToEbnf(cfg: Cfg): Ebnf {
  const symbol = (each: number): EbnfExpression => ({
    kind: isTerminal(cfg, each) ? "terminal" : "nonterminal",
    name: cfg.names[each],
  });
  const rules = cfg.rulesOf.map((own, lhs): EbnfRule => {
    const parts = own.map((rule): EbnfExpression => ({
      kind: "sequence",
      parts: cfg.rules[rule].rhs.map(symbol),
    }));
    return { name: cfg.names[lhs], body: { kind: "choice", parts }, sign: "=", end: "." };
  });
  return { start: cfg.names[cfg.start], rules };
}
