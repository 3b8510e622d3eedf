import { enforceLimit } from "../../theory/core/limits";
import type { EbnfExpression, EbnfRule, EbnfSymbol } from "../../theory/ebnf/ebnf";
import { type CharacterSet, isVisible, setOfCharacters } from "../../theory/words/characters";
import { cited } from "../core/phrases";
import { codePointOf, rangeOf, terminalOfSet } from "../ebnf/classes";
import type { AbnfToken } from "./scan";

const ACTIVITY = "Reading the ABNF";
const BASES: Readonly<Record<string, readonly [radix: number, digits: RegExp]>> = {
  x: [16, /^[\da-f]+$/i],
  d: [10, /^\d+$/],
  b: [2, /^[01]+$/],
};

/** Parses rules by RFC 5234, with the strings of RFC 7405. */
export class AbnfParser {
  /** The prose values that a text could reach. */
  readonly prose: string[] = [];
  private tokens: readonly AbnfToken[] = [];
  private at = 0;
  private alternatives = 0;

  rule(tokens: readonly AbnfToken[]): EbnfRule {
    [this.tokens, this.at] = [tokens, 2];
    const [head, sign] = tokens;
    const body = this.choice(0);
    const stray = tokens[this.at];
    if (stray)
      throw stray.place.error(
        `This ${cited(stray.text)} closes no bracket.`,
        "Remove it, or put it in quotes.",
      );
    return { name: head.text.replace(/^<|>$/g, ""), sign: sign.text, body, end: "" };
  }

  private sees(signs: RegExp): boolean {
    const token = this.tokens[this.at];
    return token?.kind === "sign" && signs.test(token.text);
  }

  private endsSequence(): boolean {
    return this.at >= this.tokens.length || this.sees(/^[/)\]]$/);
  }

  private choice(depth: number): EbnfExpression {
    enforceLimit("nesting", depth, ACTIVITY);
    const parts = [this.sequence(depth)];
    while (this.sees(/^\/$/)) {
      this.at++;
      parts.push(this.sequence(depth));
    }
    return parts.length === 1 ? parts[0] : { kind: "choice", parts, slashes: true };
  }

  private sequence(depth: number): EbnfExpression {
    enforceLimit("rules", ++this.alternatives, ACTIVITY);
    const parts = [this.repetition(depth)];
    while (!this.endsSequence()) parts.push(this.repetition(depth));
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  private repetition(depth: number): EbnfExpression {
    const count = this.tokens[this.at];
    if (count?.kind !== "count") return this.element(depth);
    this.at++;
    const [least, most = least] = count.text.split("*");
    const [min, max] = [Number(least), most === "" ? Infinity : Number(most)];
    if (min > max)
      throw count.place.error(
        `${cited(count.text)} counts downwards.`,
        "Put the lower number first.",
      );
    enforceLimit("expressionSize", most === "" ? min : max, ACTIVITY);
    const proseBefore = this.prose.length;
    // A count is one more level to walk through, besides its brackets.
    const body = this.element(depth + 1);
    if (max === 0) this.prose.length = proseBefore;
    return { kind: "repeat", body, min, max, typed: count.text };
  }

  private element(depth: number): EbnfExpression {
    if (this.endsSequence() || this.tokens[this.at].kind === "count") {
      const { kind, text, place } = this.tokens[this.at - 1];
      throw place.error(
        `A name, a string or a bracket should follow this ${cited(text)}.`,
        kind === "count"
          ? "In ABNF a count stands before what it repeats, as in *DIGIT."
          : 'For the empty word, write "".',
      );
    }
    const token = this.tokens[this.at++];
    const { kind, text, place } = token;
    if (kind === "name") return { kind: "nonterminal", name: text };
    if (kind === "string") return stringOf(text);
    if (kind === "number") return numberOf(token);
    if (kind === "prose") {
      this.prose.push(text);
      return { kind: "terminal", name: text, typed: text, opaque: true };
    }
    if (text[0] === "=")
      throw place.error("This rule has a second “=”.", "Start each rule on a line of its own.");
    const body = this.choice(depth + 1);
    const closer = text === "(" ? ")" : "]";
    if (this.tokens[this.at++]?.text !== closer)
      throw place.error(
        `This ${cited(text)} is not closed.`,
        `Add ${closer}, or put the bracket in quotes.`,
      );
    return text === "(" ? { kind: "group", body } : { kind: "option", body, postfix: false };
  }
}

/** Only the letters of ASCII match in either case. */
function stringOf(typed: string): EbnfSymbol {
  const name = typed.slice(typed.indexOf('"') + 1, -1);
  const folds = !/^%s/i.test(typed);
  const characters = [...name].map((each) =>
    setOfCharacters(
      folds && /[a-zA-Z]/.test(each) ? each.toLowerCase() + each.toUpperCase() : each,
    ),
  );
  return { kind: "terminal", name, typed, characters };
}

function numberOf({ text, place }: AbnfToken): EbnfSymbol {
  const [radix, digits] = BASES[text[1].toLowerCase()] ?? [];
  const isRange = text.includes("-");
  const numbers = text.slice(2).split(isRange ? "-" : ".");
  if (!digits || !numbers.every((each) => digits.test(each)) || (isRange && numbers.length > 2)) {
    throw place.error(
      `${cited(text)} is not a value of ABNF.`,
      "Write a character as %x41, %d65 or %b1000001, a range as %x41-5A and a sequence as %x0D.0A.",
    );
  }
  const codes = numbers.map((each) => codePointOf(each, radix, place));
  if (isRange) return terminalOfSet(text, [rangeOf(codes[0], codes[1], place)]);
  const spelling = codes.map((code) => String.fromCodePoint(code));
  return {
    kind: "terminal",
    name: spelling.every(isVisible) ? spelling.join("") : text,
    typed: text,
    characters: codes.map((code): CharacterSet => [[code, code]]),
  };
}
