import type { Control } from "../../theory/machines/control";
import { EPSILONS } from "../spelling";

const PLAIN = String.raw`[\p{L}\p{N}\p{Extended_Pictographic}_+.!?$%&@^~]`;
const PLAIN_NAME = new RegExp(String.raw`^(?![↔])${PLAIN}(?:${PLAIN}|['\p{M}])*$`, "u");
const BRACKETED_NAME = new RegExp(String.raw`^[({[](?:${PLAIN}|[({[\]}),'∅])*[\]})]$`, "u");

function quote(name: string): string {
  const escaped = name
    .replace(/["\\]/g, "\\$&")
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, (each) => `\\u{${each.codePointAt(0)!.toString(16)}}`);
  return `"${escaped}"`;
}

/** Whether the first bracket closes at the very end, so that a reader finds the whole name. */
function isOneBracket(name: string): boolean {
  let open = 0;
  return [...name].every((character, index, all) => {
    open += "([{".includes(character) ? 1 : ")]}".includes(character) ? -1 : 0;
    return index === all.length - 1 ? open === 0 : open > 0;
  });
}

export function printState(name: string): string {
  const bracketed = BRACKETED_NAME.test(name) && isOneBracket(name) && !/^\(\)|,'/.test(name);
  return (PLAIN_NAME.test(name) && !/^(δ|delta)$/.test(name)) || bracketed ? name : quote(name);
}

export function printSymbol(name: string): string {
  const plain = PLAIN_NAME.test(name) || /^[#*()[\]=<⊥□⊔]$/.test(name);
  return plain && !EPSILONS.includes(name) ? name : quote(name);
}

/** Symbols with spaces between them, or ε. */
export function printSymbols(alphabet: readonly string[], symbols: readonly number[]): string {
  return symbols.map((symbol) => printSymbol(alphabet[symbol])).join(" ") || "ε";
}

/** A `name:` line, unless the reader finds the same alphabet from the symbols as they are `used`. */
export function alphabetLine(
  name: string,
  alphabet: readonly string[],
  used: Iterable<number>,
): string[] {
  const order = [...new Set(used)].filter((symbol) => symbol >= 0);
  const implied = order.length === alphabet.length && order.every((symbol, i) => symbol === i);
  return implied ? [] : [`${name}: ${alphabet.map(printSymbol).join(", ")}`];
}

/** One row for each state, in order. `head` is a state's name, and `moves` what follows its arrow. */
export function printRows(
  control: Control,
  moves: (state: number, names: readonly string[]) => string[],
  layout: { head?: (state: number) => string; oneMoveALine?: boolean } = {},
): string[] {
  const names = control.states.map(printState);
  const { starts, accepting, positions } = control;
  const inOrder = starts.length > 0 && starts.every((state, i) => i === 0 || starts[i - 1] < state);
  const marked = new Set(inOrder ? starts : []);
  const marks = names.map((_, i) => (marked.has(i) ? "->" : "") + (accepting.has(i) ? "()" : ""));
  const heads = names.map((name, state) => name + (layout.head?.(state) ?? ""));
  const widest = (texts: string[]): number => texts.reduce((a, b) => Math.max(a, b.length), 0);
  const markWidth = widest(marks);
  const headWidth = Math.min(widest(heads), 24);
  const rows = heads.map((head, state) => {
    const lead =
      (markWidth > 0 ? `${marks[state].padStart(markWidth)} ` : "") + head.padEnd(headWidth);
    const own = moves(state, names);
    const bar = layout.oneMoveALine ? `\n${" ".repeat(lead.length)}  | ` : " | ";
    return own.length > 0 ? `${lead} -> ${own.join(bar)}` : lead.trimEnd();
  });
  const placed = [...(positions ?? [])]
    .sort(([a], [b]) => a - b)
    .map(([state, [x, y]]) => `${names[state]} (${x}, ${y})`);
  return [
    ...(inOrder ? [] : [`start: ${starts.map((state) => names[state]).join(", ")}`.trimEnd()]),
    ...rows,
    ...(placed.length > 0 ? [`positions: ${placed.join(", ")}`] : []),
  ];
}
