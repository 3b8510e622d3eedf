import { type Piece, piecesOf, printRegex } from "../../notation/regex/print-regex";
import type { Conventions } from "../../theory/core/conventions";
import { limits } from "../../theory/core/limits";
import {
  type Expression,
  type RegexTree,
  type Repeat,
  symbolsIn,
} from "../../theory/regex/expression";
import { thompson } from "../../theory/regex/thompson";
import type { WordInput } from "../../theory/words/input";
import { advice } from "../audience";
import { automatonRunView } from "../automata/run";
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

function powerText({ min, max }: Repeat): Text {
  if (max === Infinity) return min === 0 ? "*" : sup(min === 1 ? "+" : `{${min},}`);
  return min === 0 && max === 1 ? "?" : sup(min === max ? String(min) : `{${min},${max}}`);
}

/** A symbol that could be taken for a sign of the notation keeps its quotes. */
function leafText({ names, text: notation }: Piece & { kind: "leaf" }): Text {
  return terminal(names.length === 1 && isWord(names[0]) ? names[0] : notation);
}

const isWord = (name: string): boolean => /^[\p{L}\p{N}_]{2,}$/u.test(name);

/** An expression as a textbook sets it. Where symbols are words, all factors are spaced. */
export function expressionText(
  node: Expression,
  { plus, most = PIECES_IN_A_SENTENCE, numbered }: ExpressionStyle,
): Text {
  const pieces = piecesOf(node, most + 1);
  const spaced = pieces.some((piece) => piece.kind === "leaf" && piece.names.some(isWord));
  let [position, depth] = [0, 0];
  return pieces.map((piece, index): Text => {
    if (index === most) return "…";
    if (piece.kind === "power") return powerText(piece.of);
    if (piece.kind === "bar") return plus === "union" ? " + " : spaced || depth === 0 ? " | " : "|";
    if (piece.kind === "sign") depth += piece.text === "(" ? 1 : piece.text === ")" ? -1 : 0;
    const before = pieces[index - 1];
    const opens =
      before === undefined ||
      before.kind === "bar" ||
      (before.kind === "sign" && before.text === "(");
    const gap = spaced && !opens && !(piece.kind === "sign" && piece.text === ")") ? [" "] : [];
    if (piece.kind !== "leaf") return [...gap, piece.text];
    return [...gap, leafText(piece), ...(numbered ? [sub(String(++position))] : [])];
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

/** The run of the expression's Thompson automaton. */
export function regexRunView(regex: RegexTree, word: WordInput): View {
  return automatonRunView(thompson(regex), word);
}
