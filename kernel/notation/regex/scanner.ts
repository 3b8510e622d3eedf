import type { TextRange } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import { Cursor } from "../core/cursor";
import { type Quoting, unescaped } from "../core/quoted";
import { span } from "../core/ranges";
import type { Source } from "../core/source";
import {
  anyWhole,
  BARS,
  EMPTY_SET_SIGNS,
  EPSILONS,
  isEpsilonSign,
  matchAt,
  SIGMAS,
  SPACES,
} from "../core/spelling";
import { COUNT, WordSets } from "./word-sets";

export type Token = TextRange &
  (
    | { readonly kind: "open" | "close" | "bar" | "plus" | "dot" | "epsilon" | "empty" | "end" }
    | { readonly kind: "repeat"; readonly min: number; readonly max: number }
    /** With `negated`, every symbol of the alphabet but these. */
    | { readonly kind: "symbols"; readonly names: readonly string[]; readonly negated?: boolean }
  );

export type Unplaced<Each> = Each extends unknown ? Omit<Each, keyof TextRange> : never;

const SPELLINGS: readonly (readonly [readonly string[], Unplaced<Token>])[] = [
  [["("], { kind: "open" }],
  [[")"], { kind: "close" }],
  [[...BARS, "∪"], { kind: "bar" }],
  [["+"], { kind: "plus" }],
  [["·", "⋅", "∘"], { kind: "dot" }],
  [EPSILONS.filter(isEpsilonSign), { kind: "epsilon" }],
  [[...EMPTY_SET_SIGNS, "\\varphi", "\\phi", "\\Phi", "{}"], { kind: "empty" }],
  [["*", "∗"], { kind: "repeat", min: 0, max: Infinity }],
  [["^{+}", "^+", "⁺"], { kind: "repeat", min: 1, max: Infinity }],
  [["?"], { kind: "repeat", min: 0, max: 1 }],
  [SIGMAS, { kind: "symbols", names: [], negated: true }],
];
const SIGNS = new Map(SPELLINGS.flatMap(([signs, token]) => signs.map((sign) => [sign, token])));
const SIGN = new RegExp(anyWhole([...SIGNS.keys()]), "y");

const WORD = /[\p{L}\p{Nd}_][\p{L}\p{M}\p{Nd}_]*/uy;
/** What books call their classes of characters. */
export const CLASS_NAME: RegExp = /^(?:letter_?|digits?)$/i;
const CHARACTER = /\P{M}\p{M}*|\p{M}/uy;
/** A backslash escapes any sign. Before a letter it is an error, but for these few. */
const ESCAPE =
  /\\(?:[uU](?<hex>\{(?:\p{AHex}{1,5}|10\p{AHex}{4})\}|\p{AHex}{4})|[nrt]|(?![a-zA-Z])(?:\P{M}\p{M}*|\p{M}))/uy;
/** A mistyped range can hold a million characters, so each counts this much towards the limit. */
const RANGE_WEIGHT = 20;
const DIGITS = span("0", "9");
const SHORTHANDS = new Map([
  ["\\d", DIGITS],
  ["\\w", [...DIGITS, ...span("A", "Z"), "_", ...span("a", "z")]],
  ["\\s", ["\t", "\n", "\r", " "]],
]);

/** Cuts a regular expression into tokens. */
export class Scanner extends Cursor {
  /** Runs of several letters that spaces set apart or that name a class, which may have been meant as one symbol. */
  readonly spacedWords: string[] = [];
  private readonly sets: WordSets;
  private afterOperand = false;
  private endOfWord = 0;
  private spanned = 0;
  private readonly quoting: Quoting = { escape: ESCAPE, refuse: (at) => this.refuseEscape(at) };

  constructor(
    source: Source,
    /** In LaTeX, `\{` may open a set. */
    latex: boolean,
    private readonly wholeWords: boolean,
  ) {
    super(source);
    this.sets = new WordSets(this, latex);
  }

  all(): Token[] {
    const tokens: Token[] = [];
    while (tokens.at(-1)?.kind !== "end") {
      this.take(SPACES);
      const from = this.source.from + this.offset;
      const token = this.sets.takeSign(tokens.at(-1)) ?? this.next();
      tokens.push({ ...token, from, to: this.source.from + this.offset });
      this.afterOperand = !["open", "bar", "dot"].includes(token.kind);
      enforceLimit("expressionSize", tokens.length / 3, "Reading the expression");
    }
    return tokens;
  }

  /** The symbols of an alphabet line: each is quoted, or ends at a comma, a brace or a space. */
  listedSymbols(): string[] {
    const names: string[] = [];
    while (this.take(/[\s,{}]*/y) && !this.sees(/$/y))
      names.push(this.takeQuoted(this.quoting) ?? this.take(/[^\s,{}]+/y)![0]);
    return names;
  }

  private next(): Unplaced<Token> {
    const from = this.offset;
    if (from >= this.source.text.length) return { kind: "end" };
    const sign = this.take(SIGN);
    if (sign) return SIGNS.get(sign[0])!;
    const count = this.take(COUNT);
    if (count) return this.count(count, from);
    if (this.take(/\[/y)) return this.symbolClass(this.since(from));
    const name = this.takeQuoted(this.quoting);
    if (name === "") return { kind: "epsilon" };
    if (name !== undefined) return { kind: "symbols", names: [name] };
    if (this.take(/[\]{}^]/y)) throw this.straySign(this.since(from));
    return this.word() ?? { kind: "symbols", names: this.characters() };
  }

  private straySign(sign: Source): Error {
    if (sign.text === "^" && !this.afterOperand) {
      const fix =
        'An expression describes whole words, so leave out ^ and $. Write ε for the empty word, or "^" for the symbol.';
      return sign.error("There are no anchors.", fix);
    }
    if (sign.text === "^" && this.sees(/\{? *ω/y))
      return sign.error(
        "An expression describes finite words, and has no ω.",
        "For any number of times, write *.",
      );
    const [reason, fix] =
      sign.text === "]"
        ? ["This ] closes no class.", "Open the class with ["]
        : [
            "A count is expected here.",
            "Write a count as in a^3, a{3} or a{2,5}, a choice as (a|b)",
          ];
    return sign.error(reason, `${fix}, or "${sign.text}" for the symbol.`);
  }

  private word(): Unplaced<Token> | undefined {
    const from = this.offset;
    const word = from >= this.endOfWord ? this.take(WORD)?.[0] : undefined;
    if (word === undefined) return undefined;
    if (EPSILONS.includes(word)) return { kind: "epsilon" };
    if (this.wholeWords) return { kind: "symbols", names: [word] };
    const around = this.source.text.slice(Math.max(0, from - 2), this.offset + 2);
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
    if (max < min)
      throw this.since(from).error("This count runs backwards.", `Write {${max},${min}}.`);
    return { kind: "repeat", min, max };
  }

  /** One character, or those of `\d`, `\w` or `\s`. */
  private characters(): readonly string[] {
    const shorthand = SHORTHANDS.get(this.source.text.slice(this.offset, this.offset + 2));
    if (shorthand) this.offset += 2;
    return shorthand ?? [this.character()];
  }

  private character(): string {
    if (!this.sees(/\\/y)) return this.take(CHARACTER)![0];
    return unescaped(this.take(ESCAPE) ?? this.refuseEscape(this.offset));
  }

  private refuseEscape(from: number): never {
    const escape = matchAt(/\\(?:[a-z]\p{M}*[a-z]*)?/iuy, this.source.text, from)!;
    const fix = String.raw`The escapes are \d, \w, \s, \n, \r, \t, \u{e4}, and \ before a sign. Write \\ for a backslash.`;
    const asMacro =
      escape.length > 2
        ? " For a LaTeX macro, write what it prints, or add its \\newcommand line."
        : "";
    throw this.source
      .slice(from, from + escape.length)
      .error(`${escape} is not an escape.`, fix + asMacro);
  }

  private symbolClass(opening: Source): Unplaced<Token> {
    const negated = this.take(/\^/y) !== undefined;
    const names = new Set<string>();
    while (!this.take(/\]/y)) {
      if (this.sees(/[\r\n]|$/y))
        throw opening.error(
          "This class is not closed.",
          'Close it with ], or write "[" for the symbol.',
        );
      const start = this.offset;
      let members = this.characters();
      if (members.length === 1 && this.take(/-(?=[^\]\r\n])/y)) {
        const [first, last] = [members[0], this.character()];
        if (last.codePointAt(0)! < first.codePointAt(0)!) {
          const fix = `Write ${last}-${first}, or \\- for the symbol -.`;
          throw this.since(start).error("This range runs backwards.", fix);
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
