import { enforceLimit } from "../../theory/core/limits";
import type { EbnfExpression, EbnfRule, EbnfSymbol } from "../../theory/ebnf/ebnf";
import { ANY_CHARACTER } from "../../theory/words/characters";
import { cited } from "../core/phrases";
import { spelled } from "./spell-expression";
import { readClass, terminalOfSet } from "./classes";
import type { W3cToken } from "./w3c-scan";

const ACTIVITY = "Reading the EBNF";
const POSTFIX = { "?": "option", "*": "star", "+": "plus" } as const;
const EMPTY: EbnfExpression = { kind: "sequence", parts: [] };

/** Parses the notation of XML 1.0, section 6, with what REx and the railroad generators add. */
export class W3cParser {
  /** The names that have REx's mark for a token, as in `Name^Token`. */
  readonly markedAsTokens = new Set<EbnfSymbol>();
  private at = 0;
  private alternatives = 0;
  /** Whether `.` has a rule, which then says what any character is. */
  private readonly definesDot: boolean;

  constructor(
    private readonly tokens: readonly W3cToken[],
    private readonly notes: Set<string>,
  ) {
    this.definesDot = tokens.some(({ text }, at) => text === "." && tokens[at + 1]?.text === "::=");
  }

  rules(): EbnfRule[] {
    const rules: EbnfRule[] = [];
    let role: EbnfRule["role"];
    while (this.at < this.tokens.length) {
      if (this.take("section")) role = "token";
      else if (this.startsDirective()) this.skipDirective();
      else rules.push({ ...this.rule(), ...(role && { role }) });
    }
    return rules;
  }

  private text(ahead: number = 0): string {
    return this.tokens[this.at + ahead]?.text ?? "";
  }

  private take(kind: W3cToken["kind"], pattern: RegExp = /^/): W3cToken | undefined {
    const token = this.tokens[this.at];
    if (token?.kind !== kind || !pattern.test(token.text)) return undefined;
    this.at++;
    return token;
  }

  private startsRule(): boolean {
    const kind = this.tokens[this.at]?.kind;
    if (kind === "label" || this.text() === "@pass") return true;
    if (kind !== "name" && this.text() !== ".") return false;
    return this.text(this.text(1) === "?" ? 2 : 1) === "::=";
  }

  /** REx's `A << B`, `A \\ B` and `[a-z] == [A-Z]`. */
  private startsDirective(): boolean {
    return /^(?:<<|>>|\\\\|==)$/.test(this.text(this.text(1)[0] === "^" ? 2 : 1));
  }

  private endsRule(): boolean {
    const kind = this.tokens[this.at]?.kind ?? "section";
    return kind === "section" || kind === "spacing" || this.startsRule() || this.startsDirective();
  }

  private skipDirective(): void {
    do this.at++;
    while (!this.endsRule() || this.text()[0] === "^");
    this.notes.add(
      "The lines with <<, >>, \\\\ or ==, which steer REx's scanner, are left out, so some texts may be judged differently.",
    );
  }

  private rule(): EbnfRule {
    if (!this.startsRule()) throw this.stray("A rule should start here, with a name and ::=.");
    const label = this.take("label")?.text;
    const name = this.tokens[this.at++].text;
    if (this.take("sign", /^\?$/))
      this.notes.add(`${cited(`${name}?`)} asks for the shortest match, which is not enforced.`);
    this.take("sign", /^::=$/);
    const body = this.choice(0);
    this.take("sign", /^;$/);
    if (this.text() === ")") throw this.stray("This “)” closes no bracket.");
    let spacing: EbnfRule["spacing"] = name === "@pass" ? "definition" : undefined;
    for (let option; (option = this.take("spacing"));)
      spacing ??= option.text.includes("explicit") ? "explicit" : "definition";
    return { name, sign: "::=", end: "", body, label, spacing };
  }

  private stray(reason: string): Error {
    const { place, text } = this.tokens[this.at];
    const fix = /^[{}]$/.test(text)
      ? "Write a repetition as ( … )*, and the terminal in quotes."
      : "Write a rule as List ::= Item ( ',' Item )*, with its terminals in quotes.";
    return place.error(reason, fix);
  }

  private choice(depth: number): EbnfExpression {
    enforceLimit("nesting", depth, ACTIVITY);
    const parts = [this.sequence(depth)];
    for (let bar; (bar = this.take("sign", /^[|/]$/));) {
      if (bar.text === "/")
        this.notes.add("The ordered choice / is read as |, so no alternative is preferred.");
      parts.push(this.sequence(depth));
    }
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  private endsSequence(): boolean {
    return /^[|/);]$/.test(this.text()) || this.endsRule();
  }

  private sequence(depth: number): EbnfExpression {
    enforceLimit("rules", ++this.alternatives, ACTIVITY);
    const parts: EbnfExpression[] = [];
    while (!this.endsSequence()) parts.push(this.difference(depth));
    return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
  }

  private difference(depth: number): EbnfExpression {
    let left = this.item(depth);
    for (let sign; (sign = this.take("sign", /^(?:-|\*\*|\+\+)$/));) {
      enforceLimit("nesting", (depth += 2), ACTIVITY);
      const right = this.operand(sign, depth);
      if (sign.text === "-") left = { kind: "except", parts: [left, right] };
      else if (/^(?:\*\*|\+\+)$/.test(this.text()) || !("name" in left))
        throw sign.place.error(
          `${sign.text} needs a single symbol on its left.`,
          "Give what is repeated a rule of its own.",
        );
      else left = separatedList(left, right, sign.text === "**");
    }
    return left;
  }

  private operand(sign: W3cToken, depth: number): EbnfExpression {
    if (!this.endsSequence()) return this.item(depth);
    const fix = `Add it. For the terminal, write '${sign.text}'.`;
    throw sign.place.error(`Something should follow this ${cited(sign.text)}.`, fix);
  }

  private item(depth: number): EbnfExpression {
    let body = this.primary(depth);
    for (let sign, count = 0; (sign = this.take("sign", /^[?*+]$/)); count++) {
      if (count > 0) {
        const fix = "Put parentheses round what the second applies to.";
        throw sign.place.error("Two of the signs * + ? stand in a row.", fix);
      }
      body = { kind: POSTFIX[sign.text as keyof typeof POSTFIX], body, postfix: true };
    }
    return body;
  }

  private primary(depth: number): EbnfExpression {
    const token = this.tokens[this.at];
    const { kind, text, place } = token;
    if (kind === "sign" && !/^[(.$&]$/.test(text))
      throw this.stray(`${cited(text)} cannot stand here in the W3C's EBNF.`);
    this.at++;
    if (/^\[https?:\/\//.test(text)) {
      this.notes.add(
        `${cited(text)} refers to another document, so no text matches it. Put rules in its place.`,
      );
      return { kind: "terminal", name: text, typed: text, opaque: true };
    }
    if (kind === "class") return readClass(place, false);
    if (kind !== "sign") {
      const context = this.take("sign", /^\^./);
      if (text === "ε" || (text.length === 2 && kind === "string")) return EMPTY;
      if (kind === "name") {
        const reference: EbnfSymbol = { kind: "nonterminal", name: text };
        if (context) this.markedAsTokens.add(reference);
        return reference;
      }
      return { kind: "terminal", name: text.slice(1, -1), typed: text };
    }
    if (text === ".")
      return this.definesDot
        ? { kind: "nonterminal", name: "." }
        : terminalOfSet(".", ANY_CHARACTER);
    if (text === "$") return { kind: "terminal", name: "$", typed: "$", characters: [] };
    if (text === "&") {
      enforceLimit("nesting", depth + 1, ACTIVITY);
      const typed = `&${spelled(this.operand(token, depth + 1))}`;
      this.notes.add("A look-ahead after & is not tested, so too much may be accepted.");
      return { kind: "terminal", name: typed, typed, characters: [], lookahead: true };
    }
    const body = this.choice(depth + 1);
    if (this.take("sign", /^\)$/)) return { kind: "group", body };
    throw place.error("This “(” is not closed.", "Add ). For the terminal, write '('.");
  }
}

/** The railroad generator's `x ++ ','` and `x ** ','`. */
function separatedList(
  item: EbnfExpression,
  separator: EbnfExpression,
  mayBeEmpty: boolean,
): EbnfExpression {
  const grouped = (...parts: EbnfExpression[]): EbnfExpression => ({
    kind: "group",
    body: { kind: "sequence", parts },
  });
  const list = grouped(item, { kind: "star", body: grouped(separator, item), postfix: true });
  return mayBeEmpty ? { kind: "option", body: list, postfix: true } : list;
}
