import {
  lettersToPart,
  type Piece,
  piecesOf,
  printPower,
  printRegex,
} from "../../notation/regex/print-regex";
import type { Conventions } from "../../theory/core/conventions";
import { limits } from "../../theory/core/limits";
import {
  type Expression,
  type RegexTree,
  type Repeat,
  symbolsIn,
} from "../../theory/regex/expression";
import { advice } from "../audience";
import { note, paragraph } from "../blocks";
import { memberText } from "../grammars/spelling";
import type { Text, View } from "../model";
import { abridged, code, counted, set, sub, sup, terminal, text } from "../text";

const PIECES_IN_A_SENTENCE = 80;
const PIECES_PER_ROW = 10;

export type Plus = Conventions["plus"];

export interface ExpressionStyle {
  readonly plus: Plus;
  /** How many symbols and signs are shown before an ellipsis. */
  readonly most?: number;
  /** Whether each symbol gets its position as a subscript. */
  readonly numbered?: boolean;
}

function powerText(power: Repeat, plus: Plus, next: Piece | undefined): Text {
  const { min, max } = power;
  const notation = printPower(power, plus);
  if (notation === "*" || notation === "?") return notation;
  if (notation === "+") return sup("+");
  if (min !== max) return { ...sup(notation.replace("^", "")), plain: notation };
  // In plain text, a digit that follows would run into the count.
  const beforeDigit = next?.kind === "leaf" && /^\d/.test(next.text);
  return { ...sup(String(min)), ...(beforeDigit && { plain: `^${min} ` }) };
}

/** A symbol that could be taken for a sign of the notation keeps its quotes. In plain text, a word does too. */
function leafText({ names, text: notation }: Piece & { kind: "leaf" }, spaced: boolean): Text {
  if (names.length === 1 && isWord(names[0])) return { ...terminal(names[0]), plain: notation };
  // Between spaces, a bare U is read as union.
  return { ...terminal(notation), ...(spaced && notation === "U" && { plain: '"U"' }) };
}

/** The subscript of a position. Among digit symbols, plain text writes it as 0₁, not 01. */
export function positionMark(position: number, amongDigits: boolean): Text {
  const digits = String(position);
  const lowered = digits.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return { ...sub(digits), ...(amongDigits && { plain: lowered }) };
}

export const isDigit = (name: string): boolean => /^\d$/.test(name);

const isWord = (name: string): boolean => /^[\p{L}\p{N}_]{2,}$/u.test(name);

/**
 * An expression as a textbook sets it. Where symbols are words, all factors are spaced. As plain
 * text it reads back, under the same meaning of `+`.
 */
export function expressionText(
  node: Expression,
  { plus, most = PIECES_IN_A_SENTENCE, numbered }: ExpressionStyle,
): Text {
  const pieces = piecesOf(node, most + 1);
  const names = pieces.flatMap((piece) => (piece.kind === "leaf" ? piece.names : []));
  const [spaced, amongDigits] = [names.some(isWord), names.some(isDigit)];
  const parted = lettersToPart(spaced || numbered ? [] : pieces);
  let [position, depth] = [0, 0];
  return pieces.map((piece, index): Text => {
    if (index === most) return "…";
    if (piece.kind === "power")
      return powerText(piece.of, plus, spaced ? undefined : pieces[index + 1]);
    if (piece.kind === "bar") return plus === "union" ? " + " : spaced || depth === 0 ? " | " : "|";
    if (piece.kind === "sign") depth += piece.text === "(" ? 1 : piece.text === ")" ? -1 : 0;
    const before = pieces[index - 1];
    const opens =
      before === undefined ||
      before.kind === "bar" ||
      (before.kind === "sign" && before.text === "(");
    const gap = spaced && !opens && !(piece.kind === "sign" && piece.text === ")") ? [" "] : [];
    if (piece.kind !== "leaf") return [...gap, piece.text];
    return [
      ...(parted.has(index) ? ["·"] : gap),
      leafText(piece, spaced),
      ...(numbered ? [positionMark(++position, amongDigits)] : []),
    ];
  });
}

export function regexView(regex: RegexTree, plus: Plus, notes: readonly Text[] = []): View {
  const { root, alphabet } = regex;
  const most = limits.tableRows * PIECES_PER_ROW;
  const body = [paragraph(expressionText(root, { plus, most }))];
  const remarks = notes.map(note);
  if (symbolsIn(root).length < alphabet.length)
    remarks.unshift(note(text`The alphabet is ${set(abridged(alphabet, memberText))}.`));
  if (piecesOf(root, most + 1).length > most) {
    const size = counted(root.size, "symbol or operator", "symbols and operators");
    return [
      ...body,
      note(
        text`The expression has ${size}.${advice(text` ${code("String(…)")} gives all of it.`)}`,
      ),
      ...remarks,
    ];
  }
  return [
    { kind: "playground", notation: "regex", source: printRegex(regex, "union"), body },
    ...remarks,
  ];
}
