import { freshName } from "../../theory/core/names";
import type { Cfg } from "../../theory/grammars/cfg";
import { type Items, leftSide, rightSide } from "../../theory/parsing/items";
import type { Text } from "../model";
import { symbolText } from "../grammars/symbols";
import { nonterminal, sequence } from "../text";

/** Symbols that are shown on each side of a dot. */
const REACH = 30;

/** The left side of the added start rule: `wanted` or S′, kept apart from the grammar's symbols. */
export function addedStartName(cfg: Cfg, wanted: string = `${cfg.names[cfg.start]}'`): string {
  return freshName(wanted, (name) => cfg.names.includes(name));
}

/** `A → α • β`, for the items of the added rule too. A very long rule is cut short round the dot. */
export function dottedText(items: Items, addedStart: string, item: number): Text {
  const { cfg } = items;
  const lhs = leftSide(items, item);
  const left = lhs < 0 ? nonterminal(addedStart) : symbolText(cfg, lhs);
  return [left, " → ", aroundDot(cfg, rightSide(items, item), items.dot[item])];
}

/** Symbols with a dot after the first `dot` of them, as far as they are near it. */
export function aroundDot(cfg: Cfg, symbols: readonly number[], dot: number): Text {
  const spell = (from: number, to: number): Text[] =>
    symbols.slice(Math.max(0, from), to).map((symbol) => symbolText(cfg, symbol));
  return sequence([
    ...(dot > REACH ? ["…"] : []),
    ...spell(dot - REACH, dot),
    "•",
    ...spell(dot, dot + REACH),
    ...(dot + REACH < symbols.length ? ["…"] : []),
  ]);
}
