import { NotationError, type TextRange } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import { BARS, EPSILONS, matchAt, QUOTES, spellingAt } from "../core/spelling";

export type Token = TextRange &
  (
    | { readonly kind: "open" | "close" | "bar" | "plus" | "dot" | "epsilon" | "empty" | "end" }
    | { readonly kind: "repeat"; readonly min: number; readonly max: number }
    /** With `negated`, every symbol of the alphabet but these. */
    | { readonly kind: "symbols"; readonly names: readonly string[]; readonly negated?: boolean }
  );

type Unplaced<Each> = Each extends unknown ? Omit<Each, keyof TextRange> : never;

const STAR = { kind: "repeat", min: 0, max: Infinity } as const;

const SIGNS: readonly (readonly [readonly string[], Unplaced<Token>])[] = [
  [["\\left(", "("], { kind: "open" }],
  [["\\right)", ")"], { kind: "close" }],
  [[...BARS, "\\cup", "∪"], { kind: "bar" }],
  [["+"], { kind: "plus" }],
  [["\\cdot", "\\circ", "·", "⋅", "∘"], { kind: "dot" }],
  [EPSILONS.filter((spelling) => !/^[a-z]/i.test(spelling)), { kind: "epsilon" }],
  [
    ["\\emptyset", "\\varnothing", "\\varphi", "\\phi", "\\Phi", "∅", "Ø", "⌀", "{}"],
    { kind: "empty" },
  ],
  [["^{\\ast}", "^\\ast", "\\ast", "^{*}", "^*", "*", "∗"], STAR],
  [["^{+}", "^+", "⁺"], { kind: "repeat", min: 1, max: Infinity }],
  [["?"], { kind: "repeat", min: 0, max: 1 }],
  [["\\Sigma", "Σ", "∑"], { kind: "symbols", names: [], negated: true }],
];

const COUNT = /\^(\d+)|\^\{(\d+)\}|([⁰¹²³⁴⁵⁶⁷⁸⁹]+)|\{ *(\d+) *(?:(,) *(\d*) *)?\}/y;
const STAR_SIGN = String.raw`\s*(?:[*∗]|\^\{?(?:\*|\\ast))`;
/** `{a, b}`; or `{a}` under a star, as otherwise it may be a count, or EBNF's repetition. */
const SET = new RegExp(
  String.raw`\\?\{(?=[^{},|]+(?:,\s*[^\s{},|][^{},|]*)+\}|[^{},|]+\}${STAR_SIGN})`,
  "y",
);
/** Under a star, a count from 0 or 1 would say nothing. */
const IDLE_COUNT = new RegExp(String.raw`\{ *[01] *(?:, *\d+ *)?\}${STAR_SIGN}`, "y");
const COUNT_BY_LETTER = /^\{ *(?:(?:\d+|[k-n]) *, *)?[k-n] *\}$/;
const LATEX =
  /\\(?:cup|cdot|circ|mid|left|ast|Sigma|(?:var)?epsilon|lambda|emptyset)|^\s*\$.*\$\s*$|\^[*{]/s;
const LATEX_SPACE = /\\[,;:! ]|\\q?quad|~/y;
const WORD = /[\p{L}\p{Nd}_][\p{L}\p{M}\p{Nd}_]*/uy;
/** What books call their classes of characters. */
export const CLASS_NAME: RegExp = /^(?:letter_?|digits?)$/i;
const CHARACTER = /\P{M}\p{M}*|\p{M}/uy;
const CODE_POINT = /\\u(?:\{([\da-f]{1,5}|10[\da-f]{4})\}|([\da-f]{4}))/iy;
const CONTROLS = new Map(Object.entries({ n: "\n", r: "\r", t: "\t" }));
/** A slip in a range makes a huge alphabet from a few keys, so ranges meet the limit sooner. */
const RANGE_WEIGHT = 20;
const DIGITS = span("0", "9");
const SHORTHANDS = new Map([
  ["\\d", DIGITS],
  ["\\w", [...DIGITS, ...span("A", "Z"), "_", ...span("a", "z")]],
  ["\\s", ["\t", "\n", "\r", " "]],
]);

function span(first: string, last: string): string[] {
  const [from, to] = [first.codePointAt(0)!, last.codePointAt(0)!];

  return Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
}

/** Cuts a regular expression into tokens. */
export class Scanner {
  /** Runs of several letters that spaces set apart or that name a class, which may have been meant as one symbol. */
  readonly spacedWords: string[] = [];
  readonly notes = new Set<string>();
  private readonly latex: boolean;
  private readonly surelyLatex: boolean;
  private inSet = false;
  /** The texts of the sets so far. */
  private readonly sets = new Set<string>();
  private afterOperand = false;
  private endOfWord = 0;
  private spanned = 0;

  constructor(
    private readonly typed: string,
    /** The text without what wraps it, at the same offsets. */
    readonly source: string,
    private offset: number,
    private readonly wholeWords: boolean,
  ) {
    this.surelyLatex = /^\s*\$|\\[a-z]{3}/i.test(typed);
    this.latex = LATEX.test(typed.replace(/"(?:\\.|[^"\\])*"|\[(?:\\.|[^[\]\\])*\]/g, ""));
  }

  fail(range: TextRange, reason: string, fix: string): never {
    throw new NotationError(this.typed, range, reason, fix);
  }

  all(): Token[] {
    const tokens: Token[] = [];
    while (tokens.at(-1)?.kind !== "end") {
      this.skipSpace();
      const from = this.offset;
      const token = this.signOfSet() ?? this.next();
      tokens.push({ ...token, from, to: this.offset });
      this.afterOperand = !["open", "bar", "dot"].includes(token.kind);
      enforceLimit("expressionSize", tokens.length / 3, "Reading the expression");
    }
    return tokens;
  }

  /** A quoted symbol, or the text up to the next comma or space; nothing at the end of the line. */
  listedSymbol(): string | undefined {
    this.take(/(?:[^\S\r\n]|[,{}])*/y);
    return QUOTES.has(this.source[this.offset]) ? this.quoted() : this.take(/[^\s,{}]+/y)?.[0];
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.source) ?? undefined;
    if (match) this.offset = pattern.lastIndex;
    return match;
  }

  private skipSpace(): void {
    this.take(/[\s\u200B]*/y);
    for (let space; this.latex && (space = this.take(LATEX_SPACE)?.[0]); this.take(/\s*/y)) {
      if (!this.surelyLatex)
        this.notes.add(
          `${space} is read as LaTeX's space. For the symbol, write "${space.at(-1)}".`,
        );
    }
  }

  /** The braces and commas of a set such as `{a, b}`, as the brackets and bars of a choice. */
  private signOfSet(): Unplaced<Token> | undefined {
    const { source, offset: from } = this;
    if (this.inSet) {
      if (this.take(/,/y)) return { kind: "bar" };
      this.inSet = !this.take(/\\?\}/y);
      return this.inSet ? undefined : { kind: "close" };
    }
    const opening = matchAt(SET, source, from);
    if (opening === undefined || (opening !== "{" && !this.latex)) return undefined;
    const text = source.slice(from, source.indexOf("}", from) + 1);
    if (opening === "{" && this.afterOperand && !this.sets.has(text)) {
      const isCount = matchAt(COUNT, source, from) && !matchAt(IDLE_COUNT, source, from);
      if (isCount || COUNT_BY_LETTER.test(text)) return undefined;
      if (matchAt(COUNT, source, from))
        this.notes.add(
          `${text} is read as a set of symbols. For a count, bracket it: (a${text})*.`,
        );
    }
    this.sets.add(text);
    this.inSet = true;
    this.offset += opening.length;
    return { kind: "open" };
  }

  private next(): Unplaced<Token> {
    const { source, offset: from } = this;
    if (from >= source.length) return { kind: "end" };
    for (const [spellings, token] of /\w/.test(source[from]) ? [] : SIGNS) {
      const spelling = spellingAt(spellings, source, from);
      if (spelling === undefined) continue;
      this.offset += spelling.length;
      return token;
    }
    const count = this.take(COUNT);
    if (count) return this.count(count, from);
    if (source[from] === "[") return this.symbolClass();
    if (QUOTES.has(source[from])) {
      const name = this.quoted();
      return name === "" ? { kind: "epsilon" } : { kind: "symbols", names: [name] };
    }
    if (source[from] === "^" && !this.afterOperand) {
      const fix =
        'An expression describes whole words, so leave out ^ and $. Write ε for the empty word, or "^" for the symbol.';
      this.fail({ from, to: from + 1 }, "There are no anchors.", fix);
    }
    if ("]{}^".includes(source[from])) {
      const [reason, fix] =
        source[from] === "]"
          ? ["This ] closes no class.", "Open the class with ["]
          : [
              "A count is expected here.",
              "Write a count as in a^3, a{3} or a{2,5}, a choice as (a|b)",
            ];
      this.fail({ from, to: from + 1 }, reason, `${fix}, or "${source[from]}" for the symbol.`);
    }
    return this.word() ?? { kind: "symbols", names: this.characters() };
  }

  private word(): Unplaced<Token> | undefined {
    const from = this.offset;
    const word = from >= this.endOfWord ? this.take(WORD)?.[0] : undefined;
    if (word === undefined) return undefined;
    if (EPSILONS.includes(word)) return { kind: "epsilon" };
    if (this.wholeWords) return { kind: "symbols", names: [word] };
    const around = this.source.slice(Math.max(0, from - 2), this.offset + 2);
    if (/^\p{L}{2}/u.test(word) && (/\p{L} \p{L}/u.test(around) || CLASS_NAME.test(word)))
      this.spacedWords.push(word);
    this.endOfWord = this.offset;
    this.offset = from;
    return undefined;
  }

  private count(
    [, bare, braced, raised, least, comma, most]: string[],
    from: number,
  ): Unplaced<Token> {
    const lowered = raised?.replace(/./g, (digit) => String("⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(digit)));
    const min = Number(bare ?? braced ?? lowered ?? least);
    const max = !comma ? min : most ? Number(most) : Infinity;
    enforceLimit("expressionSize", most ? Math.max(min, max) : min, "Reading the count");
    if (max < min) {
      this.fail({ from, to: this.offset }, "This count runs backwards.", `Write {${max},${min}}.`);
    }
    return { kind: "repeat", min, max };
  }

  /** One character, or those of `\d`, `\w` or `\s`. */
  private characters(): readonly string[] {
    const shorthand = SHORTHANDS.get(this.source.slice(this.offset, this.offset + 2));
    if (shorthand) this.offset += 2;
    return shorthand ?? [this.character()];
  }

  private character(): string {
    const from = this.offset;
    const code = this.take(CODE_POINT);
    if (code) return String.fromCodePoint(parseInt(code[1] ?? code[2], 16));
    if (!this.take(/\\/y)) return this.take(CHARACTER)![0];
    const escaped = this.take(CHARACTER)?.[0];
    if (escaped !== undefined && !/^[a-z]/i.test(escaped)) return escaped;
    const control = CONTROLS.get(escaped ?? "");
    if (control !== undefined) return control;
    this.take(/[a-z]*/iy);
    return this.fail(
      { from, to: this.offset },
      `${this.source.slice(from, this.offset)} is not an escape.`,
      String.raw`The escapes are \d, \w, \s, \n, \r, \t, \u{e4}, and \ before a sign. Write \\ for a backslash.`,
    );
  }

  private quoted(): string {
    const from = this.offset;
    const closers = QUOTES.get(this.source[this.offset++])!;
    let name = "";
    while (!closers.includes(this.source[this.offset] ?? "\n")) {
      if (/[\r\n]/.test(this.source[this.offset] ?? "\n")) {
        const fix = `Close it with ${closers[0]}, or write \\${this.source[from]} for the sign itself.`;
        this.fail({ from, to: from + 1 }, "This quote is not closed.", fix);
      }
      name += this.take(/[^\\]/uy)?.[0] ?? this.character();
    }
    this.offset++;
    return name;
  }

  private symbolClass(): Unplaced<Token> {
    const from = this.offset++;
    const negated = this.take(/\^/y) !== undefined;
    const names = new Set<string>();
    while (!this.take(/\]/y)) {
      if (/[\r\n]/.test(this.source[this.offset] ?? "\n")) {
        const fix = 'Close it with ], or write "[" for the symbol.';
        this.fail({ from, to: from + 1 }, "This class is not closed.", fix);
      }
      const start = this.offset;
      let members = this.characters();
      if (members.length === 1 && this.take(/-(?=[^\]\r\n])/y)) {
        const [first, last] = [members[0], this.character()];
        if (last.codePointAt(0)! < first.codePointAt(0)!) {
          const fix = `Write ${last}-${first}, or \\- for the symbol -.`;
          this.fail({ from: start, to: this.offset }, "This range runs backwards.", fix);
        }
        this.spanned += RANGE_WEIGHT * (last.codePointAt(0)! - first.codePointAt(0)!);
        enforceLimit(
          "expressionSize",
          this.spanned,
          `Making a symbol of each character from ${first} to ${last}`,
        );
        members = span(first, last);
      }
      for (const name of members) names.add(name);
    }
    return { kind: "symbols", names: [...names], negated };
  }
}
