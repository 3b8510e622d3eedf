import { enforceLimit } from "../../theory/core/limits";
import type { EbnfExpression, EbnfRule } from "../../theory/ebnf/ebnf";
import { didYouMean } from "../core/near-names";
import { cited } from "../core/phrases";
import type { Linked } from "./link";
import { type Element, isTokenName, type Rule } from "./syntax";
import { literalTypes } from "./token-sources";
import type { Vocabulary } from "./vocabulary";

const REPEATS = { "?": "option", "*": "star", "+": "plus" } as const;

const choiceOf = (parts: readonly EbnfExpression[]): EbnfExpression =>
  parts.length === 1 ? parts[0] : { kind: "choice", parts };

/** Turns parser rules into EBNF, with `EOF` left out. */
export class ParserRules {
  /** The tokens that the rules so far use. */
  readonly used = new Set<string>();
  private readonly names: ReadonlySet<string>;
  private readonly typeOfLiteral: (literal: string) => string;
  private listed = 0;

  /** `allTypes` is what `.` stands for. */
  constructor(
    private readonly linked: Linked,
    private readonly vocabulary: Vocabulary,
    private readonly allTypes: readonly string[],
  ) {
    this.names = new Set(linked.parserRules.map(({ name }) => name));
    this.typeOfLiteral = literalTypes(linked.lexerRules);
  }

  rule({ name, alternatives }: Rule): EbnfRule {
    return { name, body: this.alternatives(alternatives), sign: "=", end: "." };
  }

  /** A rule for a choice of tokens, under a name that no other rule has. */
  ruleOfTokens(wanted: string, types: readonly string[]): EbnfRule {
    let name = wanted;
    while (this.names.has(name)) name += "_";
    return { name, body: this.anyOf(types), sign: "=", end: "." };
  }

  private alternatives(alternatives: Rule["alternatives"]): EbnfExpression {
    return choiceOf(
      alternatives.map((elements) => {
        const parts = elements.flatMap((element) => this.element(element) ?? []);
        return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
      }),
    );
  }

  private terminal(type: string): EbnfExpression {
    const { vocabulary } = this;
    this.used.add(type);
    return {
      kind: "terminal",
      name: vocabulary.terminalOf(type),
      bare: !vocabulary.isLiteral(type),
    };
  }

  private anyOf(types: readonly string[]): EbnfExpression {
    enforceLimit("rules", (this.listed += types.length), "Listing the tokens for . and ~");
    return choiceOf(types.map((type) => this.terminal(type)));
  }

  private typesIn(element: Element): string[] {
    if (element.kind === "literal") return [this.typeOfLiteral(element.text)];
    if (element.kind === "name" && isTokenName(element.text)) return [element.text];
    if (element.kind === "block" && element.alternatives.every(({ length }) => length === 1))
      return element.alternatives.flatMap(([only]) => this.typesIn(only));
    throw element.place.error("~ needs a token, or a choice of tokens.", "Write ~(ID | ';').");
  }

  private element(element: Element): EbnfExpression | undefined {
    switch (element.kind) {
      case "literal":
        return this.terminal(this.typeOfLiteral(element.text));
      case "name": {
        const name = element.text;
        if (isTokenName(name)) return name === "EOF" ? undefined : this.terminal(name);
        if (this.names.has(name)) return { kind: "nonterminal", name };
        const [missing] = this.linked.missing;
        throw element.place.error(
          `${cited(name)} has no rule.`,
          missing
            ? `If it is in ${missing}, put that file beside this one.`
            : `Add one, or check the spelling. If another grammar imports this one, load that.${didYouMean(name, this.names)}`,
        );
      }
      case "block":
        return { kind: "group", body: this.alternatives(element.alternatives) };
      case "repeat": {
        const body = this.element(element.body);
        return body && { kind: REPEATS[element.sign], body, postfix: true };
      }
      case "any":
      case "not": {
        const excluded = new Set(element.kind === "not" ? this.typesIn(element.body) : []);
        const types = this.allTypes.filter((type) => !excluded.has(type));
        return { kind: "group", body: this.anyOf(types) };
      }
      case "set":
      case "range":
        throw element.place.error(
          "A range cannot stand in a parser rule.",
          "Move it to a rule whose name starts with a capital, as in Digit : '0'..'9' ;",
        );
    }
  }
}
