import { groupBy } from "../../theory/core/maps";
import { type LexerRules, literalShape } from "./lexer-rules";
import type { Linked } from "./link";
import type { Shape } from "./shape";
import { DEFAULT_MODE, elementsIn, type Rule } from "./syntax";

/** One way in which the lexer makes a token. */
export interface TokenSource {
  /** The name of its rule, or the literal in quotes. */
  readonly name: string;
  /** The token that the parser gets, named in the same way. There is none if the text is skipped. */
  readonly type: string | undefined;
  readonly shape: Shape;
}

/** Gives the token that a literal in a parser rule stands for: `PLUS`, if there is a `PLUS : '+' ;`. */
export function literalTypes(lexerRules: readonly Rule[]): (literal: string) => string {
  const named = new Map<string, string>();
  for (const { name, role, alternatives } of lexerRules) {
    const [only, other] = alternatives.length === 1 ? alternatives[0] : [];
    if (role === "token" && only?.kind === "literal" && !other && !named.has(only.text))
      named.set(only.text, name);
  }
  return (literal) => named.get(literal) ?? `'${literal}'`;
}

/** The text of a token that has no rule, but is a literal in a parser rule. */
export const literalOf = (type: string): string | undefined =>
  type.startsWith("'") ? type.slice(1, -1) : undefined;

/** The token that a rule gives the parser, after its commands. */
export function typeUnder(commands: ReadonlyMap<string, string>, name: string): string | undefined {
  const isHidden = !/^(?:0|DEFAULT_TOKEN_CHANNEL)$/.test(commands.get("channel") ?? "0");
  return commands.has("skip") || isHidden ? undefined : (commands.get("type") ?? name);
}

/** Those of the default mode, in ANTLR's order: the parser's own literals, and then the rules. */
export function tokenSources(linked: Linked, shapes: LexerRules): TokenSource[] {
  const typeOf = literalTypes(linked.lexerRules);
  const literals = linked.parserRules
    .flatMap(elementsIn)
    .flatMap((element) => (element.kind === "literal" ? [typeOf(element.text)] : []));
  const implicit = [...new Set(literals)].filter(literalOf).map((type) => ({
    name: type,
    type,
    shape: literalShape(literalOf(type)!, linked.inAnyCase),
  }));
  const ofRules = linked.lexerRules
    .filter(({ role, mode }) => role === "token" && mode === DEFAULT_MODE)
    .flatMap((rule) => {
      const { name, alternatives, commands } = rule;
      const complete = [...commands.keys()].filter((index) => !commands[index].has("more"));
      const byType = groupBy(complete, (index) => typeUnder(commands[index], name));
      return [...byType].map(([type, indices]) => {
        const own = indices.map((index) => alternatives[index]);
        const shape = shapes.shapeOf(rule, own.length < alternatives.length ? own : undefined);
        return { name, type, shape };
      });
    });
  return [...implicit, ...ofRules];
}
