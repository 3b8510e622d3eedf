import { enforceLimit } from "../../theory/core/limits";
import { Cursor } from "../core/cursor";
import { cited } from "../core/phrases";
import { quotedAt } from "../core/quoted";
import type { Source } from "../core/source";
import { anyOf, BARS, matchAt, PRIMES, QUOTES, SPACES, withPlainPrimes } from "../core/spelling";
import type { RuleText } from "./rule-lines";

/** A `word` was typed without quotes, and may yet be cut into several symbols. */
export interface Piece {
  readonly kind: "word" | "terminal" | "nonterminal";
  readonly name: string;
  /** Whether it is a sign that closely follows a quoted terminal, as in `"a"+`. */
  readonly isPostfix?: boolean;
}

export interface Alternative {
  readonly pieces: Piece[];
  /** Whether a space stands between two of its pieces. */
  spaced: boolean;
  precedenceOf?: string;
}

/** What the whole grammar tells about the text of one right side. */
export interface Surroundings {
  readonly nonterminals: ReadonlySet<string>;
  /** Whether some left side is in angle brackets, as in classic BNF. */
  readonly angled: boolean;
  /** Whether a word also stands where no comment can be. */
  readonly isSymbol: (word: string) => boolean;
}

const BAR = new RegExp(anyOf(BARS), "y");
const PLAIN = /[\p{L}\p{N}_]+/uy;
const GROUP = new RegExp(
  String.raw`(<[^<>]+>|⟨[^⟨⟩]+⟩|\[[^[\]]+\]|\{[^{}]+\}|\([^()]+\))[${PRIMES}]*`,
  "y",
);
const ANGLED_NAME = /^[<⟨]\p{L}[^|"]*[^\s|"][>⟩]$/u;
const TAKES_PRIME = /[\p{L}\p{N}\p{M}_'′’>⟩}\]\uDC00-\uDFFF]/u;

/** Cuts the right side of a rule at its bars and spaces. */
export function readAlternatives(rule: RuleText, surroundings: Surroundings): Alternative[] {
  let current: Alternative = { pieces: [], spaced: false };
  const alternatives = [current];
  for (const line of rule.right) {
    const cursor = new Cursor(line);
    for (let spaceBefore = true; ; spaceBefore = false) {
      if (cursor.take(SPACES)) spaceBefore = true;
      const from = cursor.offset;
      if (from === line.text.length) break;
      if (!(spaceBefore && cursor.sees(/\|\|(?!\S)/y)) && cursor.take(BAR)) {
        if (line.text.startsWith("||", from)) line.notes.add(DOUBLE_BAR.bars);
        current = { pieces: [], spaced: false };
        enforceLimit("rules", alternatives.push(current), "Reading the grammar");
      } else if (spaceBefore && cursor.take(/%prec(?!\S)\s*/y)) {
        if (cursor.sees(/$/y) || cursor.sees(BAR)) {
          const place = cursor.since(from);
          throw place.error("%prec has no name after it.", "Write, say, - E %prec UMINUS.");
        }
        current.precedenceOf = nextPiece(cursor, rule, surroundings).name;
      } else if (spaceBefore && current.pieces.length > 0 && isComment(line, from, surroundings)) {
        break;
      } else {
        const afterQuote = !spaceBefore && current.pieces.at(-1)?.kind === "terminal";
        const isPostfix = afterQuote && cursor.sees(/[*+?](?![^\s|])/y);
        const piece = { ...nextPiece(cursor, rule, surroundings), isPostfix };
        current.spaced ||= spaceBefore && current.pieces.length > 0;
        if (piece.name !== "" || piece.kind === "nonterminal") current.pieces.push(piece);
      }
    }
  }
  return alternatives;
}

const DOUBLE_BAR = {
  terminal: "“||” is read as one terminal. For an empty alternative, write | ε |.",
  bars: '“||” is read as two bars round an empty alternative. For the terminal, write "||".',
};

/** `//` and `#` are also terminals, so only prose after them makes a comment. */
function isComment(line: Source, at: number, { nonterminals, isSymbol }: Surroundings): boolean {
  const marker = matchAt(/\/\/|#(?=\s)/y, line.text, at);
  if (marker === undefined) return false;
  const rest = line.text.slice(at + marker.length, at + 200);
  const words = rest.match(/(?<![^\s(])\p{L}{3,}/gu) ?? [];
  if (rest.includes("|") || words.every((word) => nonterminals.has(word) || isSymbol(word)))
    return false;
  line.notes.add(
    `On line ${line.lineNumber}, ${cited(marker + rest)} is read as a comment. If ${marker} is a terminal, write "${marker}".`,
  );
  return true;
}

function nextPiece(cursor: Cursor, { arrow }: RuleText, surroundings: Surroundings): Piece {
  const { source: line, offset: from } = cursor;
  if (cursor.take(/\|\|/y)) {
    line.notes.add(DOUBLE_BAR.terminal);
    return { kind: "terminal", name: "||" };
  }
  const nonterminal = cursor.takeQuotedNonterminal();
  if (nonterminal !== undefined) return { kind: "nonterminal", name: nonterminal };
  const terminal = takeLoneQuote(cursor, surroundings) ?? cursor.takeQuoted();
  if (terminal !== undefined) return { kind: "terminal", name: terminal };
  passWord(cursor, surroundings);
  const name = withPlainPrimes(line.text.slice(from, cursor.offset));
  const holdsArrow = name.includes(arrow) && new RegExp(anyOf([arrow])).test(name);
  if (holdsArrow && !surroundings.nonterminals.has(name)) {
    const at = line.text.indexOf(arrow, from);
    const fix = `Put each rule on a line of its own. If the arrow is a terminal, write "${arrow}".`;
    throw line.slice(at, at + arrow.length).error("This rule has a second arrow.", fix);
  }
  return { kind: "word", name };
}

/** A quote that stands alone, as in `String -> " Chars "`, is itself a terminal. */
function takeLoneQuote(cursor: Cursor, { nonterminals }: Surroundings): string | undefined {
  if (!cursor.sees(/["'](?!\S)/y)) return undefined;
  const { text, notes } = cursor.source;
  const words = quotedAt(text, cursor.offset)?.name.split(" ");
  if (words?.every((word) => word !== "|" && !nonterminals.has(word))) return undefined;
  const mark = text[cursor.offset++];
  notes.add(
    `A ${mark} with a space after it is read as a terminal. To quote a name, put no space after the opening quote.`,
  );
  return mark;
}

function passWord(cursor: Cursor, { nonterminals, angled }: Surroundings): void {
  const { source, offset: from } = cursor;
  while (cursor.offset < source.text.length) {
    if (cursor.take(PLAIN)) continue;
    const at = cursor.offset;
    const [primed, group] = cursor.take(GROUP) ?? [];
    if (primed && nonterminals.has(withPlainPrimes(primed))) continue;
    cursor.offset = at;
    if (group && (nonterminals.has(group) || (angled && ANGLED_NAME.test(group))))
      cursor.offset += group.length;
    else if (at > from && (cursor.sees(SPACES) || cursor.sees(BAR) || opensQuote(source.text, at)))
      break;
    else cursor.offset++;
  }
}

/** Inside a word, `E"+"T` holds a quoted terminal, but `a"b` and `E'+T'` do not. */
function opensQuote(text: string, at: number): boolean {
  if (!QUOTES.has(text[at])) return false;
  if (
    text[at] === "'" &&
    TAKES_PRIME.test(text[at - 1]) &&
    !matchAt(/(?<=[>⟩])'[^\s'<⟨|]+'/y, text, at)
  )
    return false;
  const quoted = quotedAt(text.slice(at, at + 40), 0);
  return (
    quoted !== undefined && quoted.name !== "" && !/\s|.\|.|\|\p{L}|\p{L}\|/u.test(quoted.name)
  );
}
