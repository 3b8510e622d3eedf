import { type Conventions, conventions } from "../../theory/core/conventions";
import { consecutiveRuns, isCharacter } from "../../theory/regex/classes";
import {
  type Expression,
  type RegexTree,
  type Repeat,
  symbolsIn,
} from "../../theory/regex/expression";
import { EPSILONS, TYPESET_LETTER } from "../core/spelling";
import { isForeign, looksLikeGroup, notesOnCompany } from "./foreign-signs";
import { CLASS_NAME } from "./scanner";

const SHORTEST_RANGE = 4;
const ALPHANUMERIC = /^(?![εϵλΣØ])[\p{L}\p{Nd}]$/u;
const BARE = /^[-_,;=@#$%&!/<>~\p{Extended_Pictographic}]$/u;
const UNPRINTABLE = /[\p{C}\p{M}\p{Zl}\p{Zp}]|[^\S ]/gu;

/** A part of an expression in print. `leaf` is a symbol or a class, and `text` its notation. */
export type Piece =
  | { readonly kind: "sign" | "bar"; readonly text: string }
  | { readonly kind: "leaf"; readonly text: string; readonly names: readonly string[] }
  | { readonly kind: "power"; readonly of: Repeat };

/** The first `most` pieces of an expression, with no more brackets than it needs. */
export function piecesOf(root: Expression, most: number = Infinity): Piece[] {
  const pieces: Piece[] = [];
  const sign = (text: string): number => pieces.push({ kind: "sign", text });
  const leaf = (names: readonly string[]): number =>
    pieces.push({
      kind: "leaf",
      names,
      text: names.length > 1 ? printClass(names) : printSymbol(names[0]),
    });
  const write = (node: Expression, within: Expression["kind"]): void => {
    if (node.kind === "symbols" && (node.names.length === 1 || node.names.every(isCharacter))) {
      leaf(node.names);
    } else if (node.kind === "repeat") {
      const bracketed = node.body.kind === "repeat";
      if (bracketed) sign("(");
      write(node.body, "repeat");
      if (bracketed) sign(")");
      pieces.push({ kind: "power", of: node });
    } else {
      const parts = node.kind === "symbols" ? node.names : node.parts;
      const isUnion = node.kind !== "concat";
      if (parts.length === 0) return void sign(isUnion ? "∅" : "ε");
      const bracketed = within === "repeat" || (within === "concat" && isUnion);
      if (bracketed) sign("(");
      for (let i = 0; i < parts.length && pieces.length < most; i++) {
        const part = parts[i];
        if (i > 0 && isUnion) pieces.push({ kind: "bar", text: "|" });
        if (typeof part === "string") leaf([part]);
        else write(part, isUnion ? "union" : "concat");
      }
      if (bracketed) sign(")");
    }
  };
  write(root, "union");
  return pieces.slice(0, most);
}

const codeOf = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;

const escaped = (text: string, signs: RegExp): string =>
  text.replace(signs, "\\$&").replace(UNPRINTABLE, codeOf);

function printSymbol(name: string): string {
  const isSign = isForeign(name) || EPSILONS.includes(name);
  const bare = (ALPHANUMERIC.test(name) || BARE.test(name)) && !isSign;
  return bare ? name : `"${escaped(name, /["\\]/g)}"`;
}

function printClass(names: readonly string[]): string {
  const member = (name: string): string =>
    escaped(name, /[\][\\^-]/g).replace(TYPESET_LETTER, codeOf);
  const runs = consecutiveRuns(names).map((run) =>
    run.length < SHORTEST_RANGE
      ? run.map(member).join("")
      : `${member(run[0])}-${member(run[run.length - 1])}`,
  );
  const text = `[${runs.join("")}]`;
  return looksLikeGroup(text) ? text.replace(/[|+,∪(]/g, "\\$&") : text;
}

export function printPower({ min, max }: Repeat, plus: Conventions["plus"]): string {
  if (max === Infinity) return ["*", plus === "union" ? "^+" : "+"][min] ?? `{${min},}`;
  return min === 0 && max === 1 ? "?" : min === max ? `{${min}}` : `{${min},${max}}`;
}

/** The places of the letters that need a `·` before them, as their run would spell "eps" or "digit". */
export function lettersToPart(pieces: readonly Piece[]): Set<number> {
  const places = new Set<number>();
  let letters = "";
  for (let start = 0, end = 0; end <= pieces.length; end++) {
    const piece: Piece | undefined = pieces[end];
    if (piece?.kind === "leaf" && ALPHANUMERIC.test(piece.text)) {
      letters += piece.text;
      continue;
    }
    if (EPSILONS.includes(letters) || CLASS_NAME.test(letters))
      for (let place = start + 1; place < end; place++) places.add(place);
    [letters, start] = ["", end + 1];
  }
  return places;
}

/** Union is always `|`. With `plus` as "union", the text reads back under either convention. */
export function printExpression(
  root: Expression,
  plus: Conventions["plus"] = conventions.plus,
): string {
  const pieces = piecesOf(root);
  const parted = lettersToPart(pieces);
  return pieces
    .map((piece, place) =>
      piece.kind === "power"
        ? printPower(piece.of, plus)
        : (parted.has(place) ? "·" : "") + piece.text,
    )
    .join("");
}

/** The expression, after a line for the alphabet if that holds symbols which are not used, or are doubtful. */
export function printRegex({ root, alphabet }: RegexTree, plus?: Conventions["plus"]): string {
  const expression = printExpression(root, plus);
  if (
    symbolsIn(root).length === alphabet.length &&
    notesOnCompany(expression, alphabet).length === 0
  )
    return expression;
  const listed = alphabet.map(printSymbol);
  return `alphabet: ${listed.join(", ")}\n${expression}`;
}
