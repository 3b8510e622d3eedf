import type { Cursor } from "../core/cursor";
import { matchAt } from "../core/spelling";
import type { Token, Unplaced } from "./scanner";

/** Braces hold a count, as in `a{3}`, or a set of words, as in `{0,1}*{00}`. This tells which. */

export const COUNT: RegExp = /\^(\d+)|\^\{(\d+)\}|([⁰¹²³⁴⁵⁶⁷⁸⁹]+)|\{ *(\d+) *(?:(,) *(\d*) *)?\}/y;
const BRACED = /\{(?:[^{}]|(?<=\^)\{\d+\})+\}/y;
const ESCAPED = /\\\{(?:[^{}]|(?<=\^)\{\d+\})*\\\}/y;
const LIST = /^\{[^,|]+(?:,\s*[^\s,|][^,|]*)+\}$/;
const STAR = /\s*[*∗]/y;
/** What may follow a set, but not a name such as lex's `{digit}`. */
const SET_OPERATOR = /\s*(?:[∘·⋅∪]|\^)/y;
/** Under a star, a count from 0 or 1 would say nothing. */
const IDLE_COUNT = /\{ *[01] *(?:, *\d+ *)?\}\s*[*∗]/y;
const COUNT_BY_LETTER = /^\{ *(?:(?:\d+|[k-n]) *, *)?[k-n] *\}$/;
/** Nobody writes these as a count. */
const UNLIKE_COUNT = /^\{ *(?:[01]|0\d+) *\}$|[{, ]0\d/;

export class WordSets {
  /** Where the closing brace of the open set starts. */
  private closing: number | undefined;
  /** The texts of the sets so far, and the characters in them. */
  private readonly texts = new Set<string>();
  private readonly characters = new Set<string>();

  constructor(
    private readonly cursor: Cursor,
    /** In LaTeX, `\{` may open a set. */
    private readonly latex: boolean,
  ) {}

  /** Passes over a brace or a comma of a set, as the bracket or bar of a choice. */
  takeSign(previous: Token | undefined): Unplaced<Token> | undefined {
    const { cursor } = this;
    if (this.closing !== undefined) {
      if (cursor.take(/,/y)) return { kind: "bar" };
      if (cursor.offset < this.closing || !cursor.take(/\\?\}/y)) return undefined;
      this.closing = undefined;
      return { kind: "close" };
    }
    const [source, from] = [cursor.source.text, cursor.offset];
    if (this.latex && cursor.take(/\\\{\s*\\\}/y)) return { kind: "empty" };
    const escaped = this.latex ? matchAt(ESCAPED, source, from) : undefined;
    const text = escaped ?? matchAt(BRACED, source, from);
    if (text === undefined || !(escaped ? isWordList(escaped) : this.isSet(text, previous)))
      return undefined;
    this.texts.add(text);
    for (const character of text) this.characters.add(character);
    this.closing = from + text.length - 2;
    cursor.offset += escaped ? 2 : 1;
    return { kind: "open" };
  }

  /** Whether the plain braces that come next are a set. */
  private isSet(text: string, previous: Token | undefined): boolean {
    const { cursor, texts } = this;
    const { notes } = cursor.source;
    const follows = (pattern: RegExp): boolean =>
      matchAt(pattern, cursor.source.text, cursor.offset + text.length) !== undefined;
    const afterOperand = previous !== undefined && !["open", "bar", "dot"].includes(previous.kind);
    const isList = LIST.test(text);
    if (afterOperand && cursor.sees(COUNT)) {
      const starred = isList || follows(STAR);
      if (starred && texts.has(text)) return true;
      if (cursor.sees(IDLE_COUNT)) {
        notes.add(`${text} is read as a set of symbols. For a count, bracket it: (a${text})*.`);
        return true;
      }
      return this.isSetOfDigits(text, previous);
    }
    if (afterOperand && COUNT_BY_LETTER.test(text) && !texts.has(text)) return false;
    if (isList) return true;
    // In LaTeX, plain braces are a group.
    if (this.latex && /^\{\s*\([^,]*\)\s*\}$/.test(text)) return true;
    if (/[,|]/.test(text)) return false;
    if (!follows(STAR))
      return texts.size > 0 || follows(SET_OPERATOR) || follows(/\s*\{[^{}]*(?:,|\}\s*[*∗])/y);
    if (this.latex && /^\{\w{2,}\}$/.test(text))
      notes.add(
        `The star is read as that of all of ${text}, although LaTeX would print no braces. To say so, write (…)*.`,
      );
    return true;
  }

  /** Digits in braces after an expression are a count, unless that would be an odd one. */
  private isSetOfDigits(text: string, previous: Token): boolean {
    const { notes } = this.cursor.source;
    const afterStar = previous.kind === "repeat" && previous.max === Infinity;
    const afterSets = this.texts.size > 0;
    const ownDigits = afterSets && text.match(/\d/g)!.every((digit) => this.characters.has(digit));
    const isOdd = UNLIKE_COUNT.test(text);
    if ((afterSets && isOdd) || (afterStar && (ownDigits || isOdd))) {
      if (!/0\d|,/.test(text))
        notes.add(`${text} is read as a set of words. For a count, write ^${text}.`);
      return true;
    }
    if (ownDigits && !text.includes(","))
      notes.add(`${text} is read as a count. For the word, leave out the braces.`);
    return false;
  }
}

/** `\{ w | … \}` describes its words, and does not list them. */
const isWordList = (text: string): boolean => !/[|∣:]|\\mid|^\\\{\s*,|,\s*\\\}$/.test(text);
