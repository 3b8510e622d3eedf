import { enforceLimit } from "../../theory/core/limits";
import { BARS, matchAt, QUOTES, withPlainPrimes } from "../core/spelling";
import { cited } from "../core/phrases";
import { type Line } from "../core/source";
import { type Quoted, quotedAt, quotedNonterminalAt } from "../core/quoted";
import type { RuleText } from "./rule-lines";

/** A `word` was typed without quotes, and may yet be cut into several symbols. */
export interface Piece {
  readonly kind: "word" | "terminal" | "nonterminal";
  readonly name: string;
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
  readonly notes: string[];
}

const SPACE = /\s+/y;
const PLAIN = /[\p{L}\p{N}_]+/uy;
const GROUP = /(?:<[^<>]+>|⟨[^⟨⟩]+⟩|\[[^[\]]+\]|\{[^{}]+\}|\([^()]+\))['′’]*/y;
const ANGLED_NAME = /^[<⟨]\p{L}[^|"]*[^\s|"][>⟩]$/u;
const TAKES_PRIME = /[\p{L}\p{N}\p{M}_'′’>⟩}\]\uDC00-\uDFFF]/u;

/** Cuts the right side of a rule at its bars and spaces. */
export function readAlternatives(rule: RuleText, surroundings: Surroundings): Alternative[] {
  let current: Alternative = { pieces: [], spaced: false };
  const alternatives = [current];
  for (const line of rule.right) {
    const { text } = line;
    let spaceBefore = true;
    for (let at = 0; at < text.length;) {
      const space = matchAt(SPACE, text, at);
      const bar = barAt(text, at);
      if (space) {
        at += space.length;
      } else if (bar && !(spaceBefore && matchAt(/\|\|(?!\S)/y, text, at))) {
        if (text.startsWith("||", at)) surroundings.notes.push(DOUBLE_BAR.bars);
        current = { pieces: [], spaced: false };
        enforceLimit("rules", alternatives.push(current), "Reading the grammar");
        at += bar.length;
      } else if (spaceBefore && matchAt(/%prec(?!\S)/y, text, at)) {
        const from = at + matchAt(/%prec\s*/y, text, at)!.length;
        if (from === text.length || barAt(text, from)) {
          throw line.error(
            "%prec has no name after it.",
            "Write, say, - E %prec UMINUS.",
            at,
            from,
          );
        }
        const named = pieceAt(line, from, rule, surroundings);
        current.precedenceOf = named.name;
        at = named.to;
      } else if (spaceBefore && current.pieces.length > 0 && isComment(line, at, surroundings)) {
        break;
      } else {
        const { to, ...piece } = pieceAt(line, at, rule, surroundings);
        current.spaced ||= spaceBefore && current.pieces.length > 0;
        if (piece.name !== "" || piece.kind === "nonterminal") current.pieces.push(piece);
        at = to;
      }
      spaceBefore = space !== undefined;
    }
  }
  return alternatives;
}

const DOUBLE_BAR = {
  terminal: "“||” is read as one terminal. For an empty alternative, write | ε |.",
  bars: '“||” is read as two bars round an empty alternative. For the terminal, write "||".',
};

function barAt(text: string, at: number): string | undefined {
  return BARS.find((bar) => text.startsWith(bar, at));
}

/** `//` and `#` are also terminals, so only prose after them makes a comment. */
function isComment(
  line: Line,
  at: number,
  { nonterminals, isSymbol, notes }: Surroundings,
): boolean {
  const marker = matchAt(/\/\/|#(?=\s)/y, line.text, at);
  if (marker === undefined) return false;
  const rest = line.text.slice(at + marker.length, at + 200);
  const words = rest.match(/(?<![^\s(])\p{L}{3,}/gu) ?? [];
  if (rest.includes("|") || words.every((word) => nonterminals.has(word) || isSymbol(word)))
    return false;
  notes.push(
    `On line ${line.number}, ${cited(marker + rest)} is read as a comment. If ${marker} is a terminal, write "${marker}".`,
  );
  return true;
}

function pieceAt(
  line: Line,
  from: number,
  rule: RuleText,
  surroundings: Surroundings,
): Piece & Quoted {
  const { text } = line;
  if (text.startsWith("||", from)) {
    surroundings.notes.push(DOUBLE_BAR.terminal);
    return { kind: "terminal", name: "||", to: from + 2 };
  }
  const nonterminal = quotedNonterminalAt(text, from);
  if (nonterminal) return { kind: "nonterminal", ...nonterminal };
  if (QUOTES.has(text[from])) return { kind: "terminal", ...terminalAt(line, from, surroundings) };
  const to = endOfWord(text, from, surroundings);
  const name = withPlainPrimes(text.slice(from, to));
  if (
    name.includes(rule.arrow) &&
    !surroundings.nonterminals.has(name) &&
    (rule.arrow[0] !== "\\" || name === rule.arrow)
  ) {
    const at = text.indexOf(rule.arrow, from);
    throw line.error(
      "This rule has a second arrow.",
      `Put each rule on a line of its own. If the arrow is a terminal, write "${rule.arrow}".`,
      at,
      at + rule.arrow.length,
    );
  }
  return { kind: "word", name, to };
}

/** A quote that stands alone, as in `String -> " Chars "`, is itself a terminal. */
function terminalAt(line: Line, from: number, { nonterminals, notes }: Surroundings): Quoted {
  const mark = line.text[from];
  const quoted = quotedAt(line.text, from);
  const alone = /["']/.test(mark) && /^\s?$/.test(line.text.charAt(from + 1));
  const holdsRules = (name: string): boolean =>
    name.split(" ").some((word) => word === "|" || nonterminals.has(word));
  if (quoted && !(alone && holdsRules(quoted.name))) return quoted;
  if (!alone) {
    throw line.error(
      "This quote is not closed.",
      `Close it on the same line. If the quote is a terminal, write ${mark === '"' ? `'"'` : `"${mark}"`}.`,
      from,
      from + 1,
    );
  }
  notes.push(
    `A ${mark} with a space after it is read as a terminal. To quote a name, put no space after the opening quote.`,
  );
  return { name: mark, to: from + 1 };
}

function endOfWord(text: string, from: number, { nonterminals, angled }: Surroundings): number {
  let at = from;
  while (at < text.length) {
    const plain = matchAt(PLAIN, text, at);
    const primed = (plain ? undefined : matchAt(GROUP, text, at)) ?? "";
    const group = primed.replace(/['′’]+$/, "");
    if (plain) at += plain.length;
    else if (primed && nonterminals.has(withPlainPrimes(primed))) at += primed.length;
    else if (group && (nonterminals.has(group) || (angled && ANGLED_NAME.test(group))))
      at += group.length;
    else if (at > from && (/\s/.test(text[at]) || barAt(text, at) || opensQuote(text, at))) break;
    else at++;
  }
  return at;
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
