export type EbnfExpression =
  | { readonly kind: "terminal" | "nonterminal"; readonly name: string }
  /** An empty sequence is ε. */
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly EbnfExpression[] }
  /** `[x]` or `x?`, `{x}` or `x*`, and `x+`. `postfix` tells how it was typed. */
  | {
      readonly kind: "option" | "star" | "plus";
      readonly body: EbnfExpression;
      readonly postfix: boolean;
    }
  /** Parentheses, kept so that a rule displays as typed. */
  | { readonly kind: "group"; readonly body: EbnfExpression };

export interface Ebnf {
  readonly start: string;
  readonly rules: readonly { readonly name: string; readonly body: EbnfExpression }[];
}
