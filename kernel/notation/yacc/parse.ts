import { enforceLimit } from "../../theory/core/limits";
import type { PrecedenceLevel } from "../../theory/grammars/cfg";
import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { GLR_NOTE, noteOnDefine, PREDICATE_NOTE } from "./parser-settings";
import { scanYacc, type Token } from "./scan";

export interface YaccRule {
  readonly lhs: Token;
  readonly rhs: Token[];
  precedenceOf?: Token;
}

const ASSOCIATIVITIES: ReadonlyMap<string, PrecedenceLevel["associativity"]> = new Map([
  ["%left", "left"],
  ["%right", "right"],
  ["%nonassoc", "nonassoc"],
  ["%binary", "nonassoc"],
  ["%precedence", "precedence"],
]);

/** What may stand inside an alternative, each with one argument that has no bearing on the grammar. */
const HINTS: ReadonlySet<string> = new Set(["%dprec", "%merge", "%expect", "%expect-rr"]);

/** Bison's other directives. They steer the generated code and leave the grammar as it is. */
const IGNORED: ReadonlySet<string> = new Set(
  `code debug defines destructor error-verbose expect expect-rr file-prefix fixed-output-files header
  ident initial-action language lex-param locations name-prefix no-lines output param parse-param
  printer pure-parser require token-table type union verbose yacc`.split(/\s+/),
);

const isSymbol = (token: Token | undefined): boolean =>
  token?.kind === "name" || token?.kind === "literal";

const isZero = (token: Token | undefined): boolean =>
  token?.kind === "number" && Number(token.text) === 0;

/** Older versions spelled directives with underscores. */
const nameOf = (directive: Token): string => directive.text.replaceAll("_", "-");

/** The declarations and rules of a yacc file, with its symbols still as typed. */
export class YaccFile {
  /** What the `%start` lines name. Bison 3.8 makes a parser for each. */
  readonly starts: Token[] = [];
  /** The left side of the first rule as typed, which starts if no `%start` says otherwise. */
  firstHead?: Token;
  /** The token with the number 0, which is the end of the input. */
  end?: Token;
  /** Whether a rule without `%prec` has the precedence of its last terminal. */
  defaultPrecedence = true;
  readonly tokens: Token[] = [];
  readonly nonterminals: Token[] = [];
  readonly aliases: [name: Token, alias: Token][] = [];
  readonly levels: { associativity: PrecedenceLevel["associativity"]; symbols: Token[] }[] = [];
  /** A mid-rule action is an empty rule, `$@1`, which comes before the rule that holds it. */
  readonly rules: YaccRule[] = [];
  private readonly input: readonly Token[];
  private at = 0;
  private midRuleActions = 0;

  constructor(private readonly source: Source) {
    this.input = scanYacc(source);
    // Books print the rules alone, with no %% before them.
    const hasSeparator = this.input.some(({ text }) => text === "%%");
    while (this.next && (hasSeparator ? this.next.text !== "%%" : !this.headLength())) {
      const token = this.next;
      if (token.text === ";") this.at++;
      else if (token.kind === "directive") this.declaration();
      else if (!hasSeparator) this.ruleGroup();
      else
        this.source.fail(
          token,
          "A declaration should start here.",
          "Before %%, each part starts with %, as %token does, and C code goes between %{ and %}.",
        );
    }
    const separator = hasSeparator ? this.input[this.at++] : { from: 0, to: 0 };
    while (this.next) {
      const { kind, text } = this.input[this.at];
      if (text === ";") this.at++;
      else if (kind === "directive") this.declaration();
      else this.ruleGroup();
    }
    if (this.rules.length === 0)
      this.source.fail(
        separator,
        hasSeparator ? "There are no rules after %%." : "This yacc file has no rules.",
        "Write at least one, such as list : item | list item ;",
      );
  }

  private get next(): Token | undefined {
    return this.input[this.at];
  }

  /** The length of `name :` or `name[reference] :`, if one stands here, and else 0. */
  private headLength(): number {
    if (this.next?.kind !== "name") return 0;
    const colon = this.input[this.at + 1]?.kind === "reference" ? 2 : 1;
    return this.input[this.at + colon]?.text === ":" ? colon + 1 : 0;
  }

  private declaration(): void {
    const directive = this.input[this.at++];
    const name = nameOf(directive);
    const parts: Token[] = [];
    while (
      this.next &&
      this.next.kind !== "directive" &&
      !/^(?:%%|;)$/.test(this.next.text) &&
      !this.headLength()
    ) {
      parts.push(this.input[this.at++]);
    }
    const symbols = parts.filter(isSymbol);
    const associativity = ASSOCIATIVITIES.get(name);
    if (associativity || name === "%token" || name === "%term") {
      for (const symbol of symbols) this.tokens.push(symbol);
      this.end ??= parts.find((part, index) => isSymbol(part) && isZero(parts[index + 1]));
      if (associativity) this.levels.push({ associativity, symbols });
      else this.findAliases(symbols);
    } else if (name === "%nterm") {
      for (const symbol of symbols) this.nonterminals.push(symbol);
    } else if (name === "%start") {
      if (symbols.length === 0)
        this.source.fail(directive, "%start has no name after it.", "Name the start symbol.");
      for (const symbol of symbols) this.starts.push(symbol);
    } else if (name === "%default-prec" || name === "%no-default-prec") {
      this.defaultPrecedence = name === "%default-prec";
    } else if (name === "%define") {
      const note = noteOnDefine(this.argumentOf(parts[0]), this.argumentOf(parts[1]));
      if (note) this.source.notes.add(note);
    } else if (name === "%glr-parser" || name === "%nondeterministic-parser") {
      this.source.notes.add(GLR_NOTE);
    } else if (name === "%skeleton") {
      if (parts.some((part) => /\bglr/.test(part.text))) this.source.notes.add(GLR_NOTE);
    } else if (name === "%prec" || name === "%empty") {
      this.source.fail(
        directive,
        `${name} belongs inside an alternative.`,
        "Move it before the ; that ends its rule.",
      );
    } else if (!IGNORED.has(name.slice(1))) {
      this.source.notes.add(
        `The directive ${cited(directive.text)} is not followed here, and was passed over.`,
      );
    }
  }

  /** A word of a `%define`, which may be bare, in quotes or in braces. */
  private argumentOf(token: Token | undefined): string {
    if (!token) return "";
    const typed = this.source.part(token).text;
    return token.kind === "literal" || token.kind === "code" ? typed.slice(1, -1).trim() : typed;
  }

  private findAliases(symbols: readonly Token[]): void {
    const isString = (token: Token): boolean => token.kind === "literal" && token.text[0] !== "'";
    symbols.forEach((symbol, index) => {
      if (index > 0 && isString(symbol) && !isString(symbols[index - 1]))
        this.aliases.push([symbols[index - 1], symbol]);
    });
  }

  private ruleGroup(): void {
    const lhs = this.next!;
    if (this.headLength() === 0)
      this.source.fail(
        lhs,
        "A rule should start here, with a name and a colon.",
        "Write a rule as list : item | list item ;",
      );
    this.firstHead ??= lhs;
    this.at += this.headLength() - 1;
    do {
      this.at++;
      this.alternative(lhs);
      while (this.next?.text === ";") this.at++;
    } while (this.next?.text === "|");
  }

  private alternative(lhs: Token): void {
    const rule: YaccRule = { lhs, rhs: [] };
    let action: Token | undefined;
    let empty: Token | undefined;
    for (
      let token;
      (token = this.next) && token.text !== "|" && token.text !== ";" && !this.headLength();
      this.at++
    ) {
      if (isSymbol(token) || token.kind === "code") {
        if (action) rule.rhs.push(this.midRuleAction(action));
        action = isSymbol(token) ? undefined : token;
        if (!action) rule.rhs.push(token);
        if (this.source.text.startsWith("%?", token.from)) this.source.notes.add(PREDICATE_NOTE);
      } else if (token.text === "%prec") {
        const named = this.input[++this.at];
        if (!isSymbol(named))
          this.source.fail(token, "%prec has no token after it.", "Write, say, %prec UMINUS.");
        if (rule.precedenceOf)
          this.source.notes.add(
            `A rule for ${cited(lhs.text)} has more than one %prec, which Bison would refuse. The last is taken.`,
          );
        rule.precedenceOf = named;
      } else if (token.text === "%empty") {
        empty = token;
      } else if (HINTS.has(nameOf(token))) {
        this.at++;
      } else if (token.kind === "directive") {
        break;
      } else if (
        token.kind !== "reference" &&
        !((token.kind === "tag" || token.text === "=") && this.input[this.at + 1]?.kind === "code")
      ) {
        this.source.fail(
          token,
          "This cannot stand in a rule.",
          "A sign or a digit that is a terminal goes in single quotes, as in '='.",
        );
      }
    }
    if (empty && rule.rhs.length > 0)
      this.source.fail(
        empty,
        "%empty stands in an alternative that is not empty.",
        "Remove it, or put a bar beside it.",
      );
    enforceLimit("rules", this.rules.push(rule), "Reading the yacc file");
  }

  private midRuleAction(action: Token): Token {
    const lhs: Token = { ...action, kind: "name", text: `$@${++this.midRuleActions}` };
    this.rules.push({ lhs, rhs: [] });
    return lhs;
  }
}
