import { type Control, type Move, movesByState } from "../../theory/machines/control";
import { looksLeftOver } from "../core/leftovers";
import { countsUp } from "../core/order";
import { printLexicon } from "../core/patterns";
import { quote } from "../core/quoted";
import { EMPTY_SETS, EPSILONS, LIKE_EPSILON } from "../core/spelling";
import { doubtfulSymbols, twinsAmong } from "./doubtful-symbols";

const PLAIN = String.raw`[\p{L}\p{N}\p{Extended_Pictographic}_+.!?$&@^~]`;
const PLAIN_NAME = new RegExp(String.raw`^(?![↔])${PLAIN}(?:${PLAIN}|['\p{M}])*$`, "u");
const BRACKETED_NAME = new RegExp(String.raw`^[({[](?:${PLAIN}|[({[\]}),'∅])*[\]})]$`, "u");

/** Whether the first bracket closes at the very end, so that a reader finds the whole name. */
function isOneBracket(name: string): boolean {
  let open = 0;
  return [...name].every((character, index, all) => {
    open += "([{".includes(character) ? 1 : ")]}".includes(character) ? -1 : 0;
    return index === all.length - 1 ? open === 0 : open > 0;
  });
}

/** Two names such as `$a` and `b$` on one line would make a formula. */
const looksLikeMarkup = (name: string): boolean => looksLeftOver(name) || /.\$|\$./.test(name);

export function printState(name: string): string {
  if (looksLikeMarkup(name)) return quote(name);
  const bracketed = BRACKETED_NAME.test(name) && isOneBracket(name) && !/^\(\)|,'/.test(name);
  const misleads = /^(?:δ|delta)$|\.$/.test(name) || EMPTY_SETS.includes(name);
  return (PLAIN_NAME.test(name) && !misleads) || bracketed ? name : quote(name);
}

export function printSymbol(name: string): string {
  if (looksLikeMarkup(name)) return quote(name);
  const plain = (PLAIN_NAME.test(name) && !/.\.$/.test(name)) || /^[#*()[\]=<⊥□⊔]$/.test(name);
  return plain && ![...EPSILONS, ...LIKE_EPSILON, "Σ", "Γ"].includes(name) ? name : quote(name);
}

/** A string of symbols, or ε. */
export function printSymbols(
  alphabet: readonly string[],
  symbols: readonly number[],
  separator: " " | "·" = "·",
): string {
  return symbols.map((symbol) => printSymbol(alphabet[symbol])).join(separator) || "ε";
}

/** A `name:` line, unless the reader finds the same alphabet from the symbols as they are `used`. */
export function alphabetLine(
  name: string,
  alphabet: readonly string[],
  used: Iterable<number>,
): string[] {
  if (countsUp(used, 0, alphabet.length)) return [];
  return [`${name}: ${alphabet.map(printSymbol).join(", ")}`.trimEnd()];
}

/** Whether a symbol would get a note, unless a line declares it. */
export function isDoubtful(alphabet: readonly string[]): boolean {
  return [...doubtfulSymbols(alphabet).keys()].some((name) => printSymbol(name) === name);
}

/** The `alphabet:` line if it is needed, and the token classes. */
export function inputLines(
  machine: Pick<Control, "lexicon"> & { readonly alphabet: readonly string[] },
  moves: readonly { readonly read: readonly number[] }[],
): string[] {
  const used = isDoubtful(machine.alphabet) ? [] : moves.flatMap((move) => move.read);
  return [
    ...alphabetLine("alphabet", machine.alphabet, used),
    ...printLexicon(machine.lexicon, machine.alphabet),
  ];
}

/** One row for each state, in order. `suffix` is what follows a state's name at the head of its row. */
export function printRows<Kind extends Move>(
  control: Control,
  moves: readonly Kind[],
  label: (move: Kind) => string,
  suffix: (state: number) => string = () => "",
): string[] {
  const names = control.states.map(printState);
  const { starts, accepting } = control;
  const inOrder = starts.length > 0 && starts.every((state, i) => i === 0 || starts[i - 1] < state);
  const marked = new Set(inOrder ? starts : []);
  const marks = names.map((_, i) => (marked.has(i) ? "->" : "") + (accepting.has(i) ? "()" : ""));
  const heads = names.map((name, state) => name + suffix(state));
  const markWidth = widthOf(marks);
  const headWidth = widthOf(heads);
  const rows = movesByState(control, moves).map((own, state) => {
    const mark = markWidth > 0 ? `${marks[state].padStart(markWidth)} ` : "";
    const alternatives = own.map((move) => `${label(moves[move])} ${names[moves[move].to]}`);
    if (own.length === 0) return mark + heads[state];
    return `${mark}${heads[state].padEnd(headWidth)} -> ${alternatives.join(" | ")}`;
  });
  return [
    ...(inOrder ? [] : [stateLine("start", control, starts)]),
    ...rows,
    ...positionLine(control),
  ];
}

/** One edge for each move, which suits long labels. `settings` follow the lines about the states. */
export function printEdges<Kind extends Move>(
  control: Control,
  settings: readonly string[],
  moves: readonly Kind[],
  label: (move: Kind) => string,
): string[] {
  const names = control.states.map(printState);
  const width = widthOf(names);
  const mentioned = [...moves.map((move) => move.from), ...moves.map((move) => move.to)];
  const accepting = [...control.accepting].sort((a, b) => a - b);
  return [
    ...(countsUp(mentioned, 0, names.length) && !twinsAmong(control.states)
      ? []
      : [stateLine("states", control, [...names.keys()])]),
    stateLine("start", control, control.starts),
    ...(accepting.length > 0 ? [stateLine("accept", control, accepting)] : []),
    ...settings,
    ...moves.map(
      (move) => `${names[move.from].padEnd(width)} -- ${label(move)} --> ${names[move.to]}`,
    ),
    ...positionLine(control),
  ];
}

function widthOf(column: readonly string[]): number {
  return column.reduce((width, text) => Math.max(width, Math.min(text.length, 24)), 0);
}

function stateLine(setting: string, control: Control, states: readonly number[]): string {
  const names = states.map((state) => control.states[state]);
  const looksLikeSet = names.length === 1 && names[0].startsWith("{");
  return `${setting}: ${names.map(looksLikeSet ? quote : printState).join(", ")}`.trimEnd();
}

function positionLine({ states, positions }: Control): string[] {
  const placed = [...(positions ?? [])]
    .filter(([state]) => state < states.length)
    .sort(([a], [b]) => a - b)
    .map(([state, [x, y]]) => `${printState(states[state])} (${x}, ${y})`);
  return placed.length > 0 ? [`positions: ${placed.join(", ")}`] : [];
}
