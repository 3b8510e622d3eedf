import type { Cfg } from "../../theory/grammars/cfg";
import type { Text } from "../model";
import { symbolText } from "./symbols";
import { abridged, enumerate, isTextList, join, muted, sequence, terminal } from "../text";

const MOST_LISTED = 12;
const MOST_SYMBOLS = 40;
const DEEPEST_BRACKET = 4;

/** The user's nonterminal: `symbol` itself, or the one in whose rule this EBNF bracket stands. */
export function ownerOf(cfg: Cfg, symbol: number): number {
  return cfg.helpers?.get(symbol) ?? symbol;
}

/** A symbol by its name, and a helper for an EBNF bracket as that bracket. */
export function symbolSpelling(cfg: Cfg, symbol: number, depth: number = 0): Text {
  if (!cfg.helpers?.has(symbol)) return symbolText(cfg, symbol);
  if (depth === DEEPEST_BRACKET) return "…";
  const all = cfg.rulesOf[symbol].map((rule) => cfg.rules[rule].rhs);
  const filled = all.filter((rhs) => rhs.length > 0);
  const optional = filled.length > 0 && filled.length < all.length;
  const repeats = optional && filled.every((rhs) => rhs.at(-1) === symbol);
  const bodies = (optional ? filled : all).map((rhs) => (repeats ? rhs.slice(0, -1) : rhs));
  const inside = abridged(bodies, (rhs) => symbolsSpelling(cfg, rhs, depth + 1), MOST_LISTED);
  const [open, close] = repeats ? "{}" : optional ? "[]" : "()";
  return [muted(`${open} `), join(inside, muted(" | ")), muted(` ${close}`)];
}

/** In an EBNF rule, a terminal that is itself a bracket or a bar stands in quotes. */
export function ruleSymbolSpelling(cfg: Cfg, symbol: number, depth: number = 0): Text {
  const spelled = symbolSpelling(cfg, symbol, depth);
  const misleads = cfg.helpers?.size ? /^[()[\]{}|]$/ : /^ε$/;
  return misleads.test(cfg.names[symbol]) ? quoted(spelled) : spelled;
}

export function symbolsSpelling(cfg: Cfg, symbols: readonly number[], depth: number = 0): Text {
  return sequence(
    abridged(symbols, (symbol) => ruleSymbolSpelling(cfg, symbol, depth), MOST_SYMBOLS),
  );
}

export function ruleSpelling(cfg: Cfg, rule: number): Text {
  const { lhs, rhs } = cfg.rules[rule];
  return [symbolSpelling(cfg, lhs), " → ", symbolsSpelling(cfg, rhs)];
}

const quoted = (inner: Text): Text => [muted("‘"), inner, muted("’")];

/** A terminal in a set, in quotes if it could be taken for ε or for the set's own punctuation. */
export function memberText(name: string): Text {
  return /^[,{}ε]?$|\s/.test(name) ? quoted(terminal(name)) : terminal(name);
}

/** Symbols inside a sentence, in quotes if a sign among them would mingle with its punctuation. */
export function inProse(names: readonly string[], spelled: Text): Text {
  return names.some((name) => /^[.,:;!?ε]?$/.test(name)) ? quoted(spelled) : spelled;
}

/** "A, B and C", or "A, B, … and 30 more". */
export function listed<Item>(items: readonly Item[], spell: (item: Item) => Text): Text {
  const shown = items.slice(0, MOST_LISTED).map((item) => spell(item));
  const others = items.length - shown.length;
  return enumerate(others > 0 ? [...shown, `${others} more`] : shown);
}

/** The number of characters in a text. */
export function widthOf(text: Text): number {
  if (typeof text === "string") return text.length;
  return isTextList(text) ? text.reduce((sum, part) => sum + widthOf(part), 0) : widthOf(text.text);
}
