import { freshName } from "../../theory/core/names";
import type { Cfg } from "../../theory/grammars/cfg";
import { ADDED_RULE, type Items } from "../../theory/parsing/items";
import type { Text } from "../model";
import { itemText, symbolText } from "../symbols";
import { nonterminal } from "../text";

/** The left side of the added start rule: `wanted` or S′, kept apart from the grammar's symbols. */
export function addedStartName(cfg: Cfg, wanted: string = `${cfg.names[cfg.start]}'`): string {
  return freshName(wanted, (name) => cfg.names.includes(name));
}

/** `A → α • β`, for the items of the added rule too. */
export function dottedText(items: Items, addedStart: string, item: number): Text {
  const { cfg, rule, dot } = items;
  if (rule[item] !== ADDED_RULE) return itemText(cfg, rule[item], dot[item]);
  const start = symbolText(cfg, cfg.start);
  return [nonterminal(addedStart), " → ", dot[item] === 0 ? ["• ", start] : [start, " •"]];
}
