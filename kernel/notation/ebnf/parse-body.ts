import { enforceLimit } from "../../theory/core/limits";
import type { EbnfExpression } from "../../theory/ebnf/ebnf";
import { cited } from "../core/phrases";
import { isEllipsis, plainRange } from "../core/ranges";
import type { Source } from "../core/source";
import { EPSILONS, isEpsilonSign } from "../core/spelling";
import { classes } from "./on-demand";
import type { Token } from "./scan";

const BRACKETS: ReadonlyMap<string, { closer: string; kind: "group" | "option" | "star" }> =
  new Map([
    ["(", { closer: ")", kind: "group" }],
    ["[", { closer: "]", kind: "option" }],
    ["{", { closer: "}", kind: "star" }],
  ]);
const POSTFIX: ReadonlyMap<string, "option" | "star" | "plus"> = new Map([
  ["?", "option"],
  ["*", "star"],
  ["+", "plus"],
]);
const MEANINGS = { option: "optional", star: "any number of times", plus: "once or more" };
const EMPTY: EbnfExpression = { kind: "sequence", parts: [] };
const ACTIVITY = "Reading the EBNF";

const quotedTerminal = (name: string): EbnfExpression => ({ kind: "terminal", name });

export function inexactException(sign: Source): Error {
  return sign.error(
    "This exception with - cannot be read: both sides must come down to quoted text and classes, with no recursion.",
    'List what is allowed instead. For the terminal, write "-". If this is the W3C\'s EBNF, add the line %notation w3c.',
  );
}

/** Parses the right sides of one grammar, and gathers notes on them. */
export class BodyParser {
  /** Whether some sequence is typed with commas, and whether some is typed without. */
  readonly sequences = { withCommas: false, without: false };
  /** Each exception, with the place of its sign. */
  readonly exceptions = new Map<EbnfExpression, Source>();
  private tokens: readonly Token[] = [];
  private at = 0;
  private size = 0;

  constructor(
    private readonly nonterminals: ReadonlySet<string>,
    /** Whether the grammar quotes terminals, so that a bare sign is more likely an operator. */
    private readonly quotes: boolean,
    private readonly notes: Set<string>,
  ) {}

  parse(tokens: readonly Token[]): EbnfExpression {
    [this.tokens, this.at] = [tokens, 0];
    if (tokens.length === 1 && this.sign() === "∅") return { kind: "choice", parts: [] };
    const body = this.choice(0);
    const stray = tokens[this.at];
    if (stray)
      throw stray.place.error(
        `This ${cited(stray.text)} closes no bracket.`,
        `Remove it, or write "${stray.text}" for the terminal.`,
      );
    return body;
  }

  private sign(ahead: number = 0): string {
    const token = this.tokens[this.at + ahead];
    return token?.kind === "sign" ? token.text : "";
  }

  private endsSequence(ahead: number = 0): boolean {
    return this.at + ahead >= this.tokens.length || /^[|)\]}]$/.test(this.sign(ahead));
  }

  private choice(depth: number): EbnfExpression {
    enforceLimit("nesting", depth, ACTIVITY);
    const parts = [this.sequence(depth)];
    while (this.sign() === "|") {
      this.at++;
      if (isEllipsis(this.sign()) && this.sign(1) === "|") {
        for (const name of this.range(parts[parts.length - 1], 2)) parts.push(quotedTerminal(name));
        this.at += 2;
      }
      parts.push(this.sequence(depth));
    }
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  /** The characters between `first` and the token `ahead` of the dots. */
  private range(first: EbnfExpression, ahead: number): string[] {
    const name = first.kind === "terminal" ? first.name : "";
    return plainRange(name, this.tokens[this.at + ahead]?.text)?.slice(1, -1) ?? this.strayDots();
  }

  private strayDots(): never {
    const dots = this.tokens[this.at];
    throw dots.place.error(
      "Dots stand for a range only between two digits or two letters.",
      `Write "0" | … | "9" or "a" … "z". For the terminal, write "${dots.text}".`,
    );
  }

  private sequence(depth: number): EbnfExpression {
    const parts: EbnfExpression[] = [];
    let commas = false;
    let exceptions = 0;
    while (!this.endsSequence()) {
      if (this.sign() === ",") {
        if (parts.length === 0 || this.endsSequence(1) || this.sign(1) === ",") {
          throw this.tokens[this.at].place.error(
            "A comma joins two things, and one of them is missing here.",
            'For the terminal, write ",".',
          );
        }
        this.at++;
        this.sequences.withCommas = commas = true;
      } else if (parts.length > 0) {
        if (this.sign() === "-" && this.quotes) {
          parts.push(this.exception(parts.pop()!, depth + ++exceptions));
          continue;
        }
        this.sequences.without = true;
      }
      parts.push(this.factor(depth));
    }
    if (
      commas &&
      parts.length > 2 &&
      parts.every((part) => part.kind === "terminal" && /^[\p{L}\p{N}]$/u.test(part.name))
    ) {
      const typed = parts.map((part) => (part as { name: string }).name).join(", ");
      this.notes.add(
        `${cited(typed)} is read as one after the other, as commas are in ISO's EBNF. For a choice, put bars between them.`,
      );
    }
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts, ...(commas && { commas }) };
  }

  /** ISO's `x - y`. */
  private exception(kept: EbnfExpression, depth: number): EbnfExpression {
    enforceLimit("nesting", depth, ACTIVITY);
    const { place } = this.tokens[this.at++];
    if (this.endsSequence() || this.sign() === ",") throw inexactException(place);
    const exception: EbnfExpression = { kind: "except", parts: [kept, this.factor(depth)] };
    this.exceptions.set(exception, place);
    return exception;
  }

  /** Whether the sign here is set like an infix operator, as in `E + T` or `E+T`. */
  private looksInfix(): boolean {
    const [sign, next] = [this.tokens[this.at], this.tokens[this.at + 1]];
    return (
      !this.endsSequence(1) &&
      !/^[,*+?]$/.test(this.sign(1)) &&
      sign.spaceBefore === next.spaceBefore
    );
  }

  /** Whether the sign here is set as in ABNF's `a *b`. */
  private looksPrefix(): boolean {
    const [sign, next] = [this.tokens[this.at], this.tokens[this.at + 1]];
    return !this.endsSequence(1) && this.sign(1) !== "," && sign.spaceBefore && !next.spaceBefore;
  }

  private factor(depth: number): EbnfExpression {
    const first = this.tokens[this.at];
    let body = this.primary(depth);
    if (
      this.quotes &&
      first.kind === "name" &&
      body.kind === "terminal" &&
      /^\d+$/.test(first.text) &&
      this.sign() === "*" &&
      this.looksInfix()
    ) {
      return this.repeated(Number(first.text), depth);
    }
    const afterBraces =
      /^[*+]$/.test(this.sign()) || (this.sign() === "-" && !this.tokens[this.at].spaceBefore);
    let signed = body.kind === "star" && afterBraces;
    if (body.kind === "star" && signed) {
      const { text } = this.tokens[this.at++];
      if (text !== "*") this.notes.add(`“{ … }${text}” is read as once or more.`);
      body = { ...body, kind: text === "*" ? "star" : "plus" };
    }
    for (let kind; (kind = POSTFIX.get(this.sign())); this.at++) {
      if (signed) {
        throw this.tokens[this.at].place.error(
          "Two of the signs * + ? stand in a row.",
          `Put parentheses round what the second applies to, or write "${this.sign()}" for the terminal.`,
        );
      }
      if (this.looksInfix() && (!this.quotes || this.tokens[this.at].spaceBefore)) {
        this.notes.add(
          `A ${this.sign()} between two symbols is read as “${MEANINGS[kind]}” for what is before it. For the terminal, write "${this.sign()}".`,
        );
      }
      if (kind === "star" && this.looksPrefix()) {
        this.notes.add(
          "A * is read as repeating what is before it, though it is set against what follows. For ABNF, add the line %notation abnf.",
        );
      }
      body = { kind, body, postfix: true };
      signed = true;
    }
    return body;
  }

  /** ISO's `3 * x`. */
  private repeated(times: number, depth: number): EbnfExpression {
    this.at++;
    enforceLimit("nesting", depth + 1, ACTIVITY);
    const before = this.size;
    const body = this.factor(depth + 1);
    this.size = before + (this.size - before) * Math.max(1, times);
    enforceLimit("expressionSize", this.size, ACTIVITY);
    this.notes.add(`“${times} * …” is read as ${times} times in a row, as in ISO's EBNF.`);
    return {
      kind: "group",
      counted: true,
      body: { kind: "sequence", parts: Array<EbnfExpression>(times).fill(body) },
    };
  }

  private primary(depth: number): EbnfExpression {
    const bracket = BRACKETS.get(this.sign());
    if (isEllipsis(this.sign())) this.strayDots();
    const token = this.tokens[this.at++];
    const { kind, text } = token;
    this.size++;
    if (bracket) {
      const body = this.choice(depth + 1);
      if (this.sign() !== bracket.closer) {
        const instead =
          this.sign() === "" ? "the rule ends first" : `${cited(this.sign())} comes first`;
        throw token.place.error(
          `This ${cited(text)} is not closed: ${instead}.`,
          `Add ${bracket.closer}. A bracket, full stop or semicolon that is a terminal needs quotes, as in "${text}".`,
        );
      }
      this.at++;
      return bracket.kind === "group"
        ? { kind: "group", body }
        : { kind: bracket.kind, body, postfix: false };
    }
    if (kind === "class") return this.characterClass(token);
    if (kind === "characters") return classes().readClass(token.place, true);
    if (kind === "exact" && !this.nonterminals.has(text)) {
      throw token.place.error(
        `The nonterminal ${cited(text)} has no rule.`,
        "Give it one; if it is to derive nothing, its right side is ∅.",
      );
    }
    if (
      kind === "exact" ||
      (kind === "name" && this.nonterminals.has(text) && !isEpsilonSign(text))
    )
      return { kind: "nonterminal", name: text };
    if (kind === "quoted" ? text === "" : EPSILONS.includes(text)) return EMPTY;
    const terminal: EbnfExpression = {
      kind: "terminal",
      name: text,
      ...(kind !== "quoted" && { bare: true }),
      ...(kind === "quoted" && token.place.text[0] === "?" && { opaque: true }),
    };
    if (!isEllipsis(this.sign())) return terminal;
    const between = this.range(terminal, 1);
    const last = this.tokens[this.at + 1].text;
    this.at += 2;
    return this.oneOf([text, ...between, last], `"${text}" … "${last}"`);
  }

  private characterClass(token: Token): EbnfExpression {
    const members = [...token.text.slice(1, -1).matchAll(/(\w)-(\w)|./gu)].flatMap(
      ([whole, first, last]) => {
        const characters = first === undefined ? [whole] : plainRange(first, last);
        if (characters) return characters;
        const fix = "A range runs upwards between two digits or two letters of one case.";
        throw token.place.error(`${cited(whole)} is not a range.`, fix);
      },
    );
    this.notes.add(
      `Square brackets as in ${cited(token.text)} are read as one of those characters. For an option, put quotes round the terminals.`,
    );
    return this.oneOf([...new Set(members)], token.text);
  }

  private oneOf(names: readonly string[], shorthand: string): EbnfExpression {
    this.size += names.length;
    return { kind: "group", body: { kind: "choice", parts: names.map(quotedTerminal) }, shorthand };
  }
}
