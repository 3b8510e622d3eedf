import { type Cfg, CfgBuilder, isTerminal } from "../grammars/cfg";
import { findParseFailure } from "../parsing/earley";

/** One way to see a step as the replacement of a single nonterminal. */
export interface Replacement {
  readonly position: number;
  readonly by: readonly number[];
  /** Whether the grammar has that rule. */
  readonly isRule: boolean;
}

/** Makes a function that gives every such reading of a step, from left to right. */
export function replacementFinder(
  cfg: Cfg,
): (before: readonly number[], after: readonly number[]) => Replacement[] {
  const isRightSide = rightSideTest(cfg);
  return (before, after) => {
    const agree = (from: (form: readonly number[], offset: number) => number): number => {
      let count = 0;
      const most = Math.min(before.length, after.length);
      while (count < most && from(before, count) === from(after, count)) count++;
      return count;
    };
    const sameStart = agree((form, offset) => form[offset]);
    const sameEnd = agree((form, offset) => form[form.length - 1 - offset]);
    return before.flatMap((symbol, position) => {
      const behind = before.length - position - 1;
      const fits = position <= sameStart && behind <= sameEnd && position + behind <= after.length;
      if (!fits || isTerminal(cfg, symbol)) return [];
      const by = after.slice(position, after.length - behind);
      return [{ position, by, isRule: isRightSide(symbol, by) }];
    });
  };
}

/** In EBNF a right side is a language of its own, so the test is a parse with only the brackets open. */
function rightSideTest(cfg: Cfg): (lhs: number, symbols: readonly number[]) => boolean {
  const builder = new CfgBuilder();
  cfg.rulesOf.forEach((_, symbol) => builder.nonterminal(String(symbol)));
  const letters = cfg.names.map((_, symbol) => builder.terminal(String(symbol)));
  for (const { lhs, rhs } of cfg.rules) {
    builder.addRule(
      lhs,
      rhs.map((symbol) => (cfg.helpers?.has(symbol) ? symbol : letters[symbol])),
    );
  }
  const built = builder.build(0);
  const grammars = cfg.rulesOf.map((_, start) => ({ ...built, start }));
  return (lhs, symbols) =>
    !findParseFailure(grammars[lhs], {
      symbols: Int32Array.from(symbols),
      texts: symbols.map(String),
    });
}
