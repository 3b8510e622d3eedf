import { formatCount } from "../theory/core/limits";
import type { Annotations, Span, Text } from "./model";

export const EPSILON_SIGN = "ε";

export const terminal = (name: string): Span => ({ text: name, style: "terminal" });
export const nonterminal = (name: string): Span => ({ text: name, style: "nonterminal" });
export const state = (name: string): Span => ({ text: name, style: "state" });
export const variable = (name: string): Span => ({ text: name, style: "variable" });
export const sub = (text: Text): Span => ({ text, style: "sub" });
export const sup = (text: Text): Span => ({ text, style: "sup" });
export const strong = (text: Text): Span => ({ text, style: "strong" });
export const emphasis = (text: Text): Span => ({ text, style: "emphasis" });
export const code = (text: string): Span => ({ text, style: "code" });
export const muted = (text: Text): Span => ({ text, style: "muted" });
export const annotated = (text: Text, annotations: Annotations): Span => ({ text, ...annotations });

/** A template tag for sentences: text`${state(name)} accepts.` */
export function text(strings: TemplateStringsArray, ...values: (Text | number)[]): Text {
  const parts: Text[] = [];
  strings.forEach((literal, index) => {
    if (literal !== "") parts.push(literal);
    const value = values[index];
    if (value !== undefined) parts.push(typeof value === "number" ? String(value) : value);
  });
  return parts;
}

export function join(parts: Iterable<Text>, separator: Text): Text {
  const joined: Text[] = [];
  for (const part of parts) {
    if (joined.length > 0) joined.push(separator);
    joined.push(part);
  }
  return joined;
}

/** "a", "a and b", "a, b and c". */
export function enumerate(parts: readonly Text[], conjunction: string = "and"): Text {
  if (parts.length < 2) return parts;
  return [join(parts.slice(0, -1), ", "), ` ${conjunction} `, parts[parts.length - 1]];
}

/** `{a, b}`, or ∅. */
export function set(members: Iterable<Text>): Text {
  const all = [...members];
  return all.length === 0 ? "∅" : ["{", join(all, ", "), "}"];
}

/** Symbols with a space between them, or ε. */
export function sequence(symbols: readonly Text[]): Text {
  return symbols.length === 0 ? EPSILON_SIGN : join(symbols, " ");
}

/** A word of terminals, or ε. Single letters and digits get no spaces: `aab`, but `id + id`. */
export function word(symbols: readonly string[]): Text {
  const close = symbols.length > 0 && symbols.every((symbol) => /^[\p{L}\p{N}]$/u.test(symbol));
  return close ? symbols.map(terminal) : sequence(symbols.map(terminal));
}

/** "1 state", "2,048 states". */
export function counted(count: number | bigint, noun: string, plural: string = `${noun}s`): string {
  return `${formatCount(count)} ${Number(count) === 1 ? noun : plural}`;
}

export function isTextList(text: Text): text is readonly Text[] {
  return Array.isArray(text);
}

const MOST_LISTED = 24;
const LONGEST_WORD = 60;

/** The first few items, then an ellipsis. */
export function abridged<Item>(
  items: readonly Item[],
  show: (item: Item) => Text,
  most: number = MOST_LISTED,
): Text[] {
  const shown = items.slice(0, most).map((item) => show(item));
  return items.length > most ? [...shown, "…"] : shown;
}

/** A word, or the part of it from `from` on, cut short if it is long. */
export function shortWord(
  symbols: readonly string[],
  from: number = 0,
  most: number = LONGEST_WORD,
): Text {
  const shown = word(symbols.slice(from, from + most));
  return symbols.length - from > most ? [shown, "…"] : shown;
}
