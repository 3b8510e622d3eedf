import { cited } from "../core/phrases";

/** Notes on what a file says about Bison's parser, for which a grammar has no place. */

const TABLE_TYPES: ReadonlyMap<string, string | undefined> = new Map([
  ["lalr", undefined],
  ["canonical-lr", 'canonical LR(1) tables. lr() builds LALR(1) ones: use lr("lr1")'],
  [
    "ielr",
    'IELR(1) tables, which are not built here. lr("lr1") accepts the same words, but may have more states',
  ],
  ["lr(0)", 'LR(0) tables. lr() builds LALR(1) ones: use lr("lr0")'],
]);

export const GLR_NOTE =
  "This file asks for a GLR parser, which follows every action of a conflict. The parser of lr() does not; parse() finds all trees, without regard to precedence, %dprec or %merge.";

export const PREDICATE_NOTE =
  "A predicate %?{…} is not run, so the grammar may have words that Bison's parser refuses.";

/** The note for `%define variable value`, if that changes Bison's tables. */
export function noteOnDefine(variable: string, value: string): string | undefined {
  // Older versions spelled these with underscores, and in the plural.
  switch (variable.replaceAll("_", "-").replace(/s$/, "")) {
    case "lr.type": {
      if (!TABLE_TYPES.has(value))
        return `Bison has no lr.type ${cited(value)}, so this %define was passed over.`;
      const wanted = TABLE_TYPES.get(value);
      return wanted && `With %define lr.type, this file asks for ${wanted}.`;
    }
    case "lr.keep-unreachable-state":
      return value === "false"
        ? undefined
        : `With %define ${variable}, Bison keeps the states that precedence makes unreachable. lr() leaves them out.`;
    case "lr.default-reduction":
      return value === "accepting"
        ? undefined
        : `%define ${variable} was passed over: the tables of lr() have no default reductions.`;
    default:
      return undefined;
  }
}
