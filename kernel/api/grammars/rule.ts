import type { Cfg } from "../../theory/grammars/cfg";
import { frozen } from "../arguments";

/** One alternative of a nonterminal, by names. An ε-rule has `rhs: []`. */
export interface Rule {
  readonly lhs: string;
  readonly rhs: readonly string[];
}

/** @internal */
export function namedRule({ names, rules }: Cfg, rule: number): Rule {
  const { lhs, rhs } = rules[rule];
  return Object.freeze({ lhs: names[lhs], rhs: frozen(rhs.map((symbol) => names[symbol])) });
}
