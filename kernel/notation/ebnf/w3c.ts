import { groupBy } from "../../theory/core/maps";
import {
  type EbnfRule,
  type EbnfSymbol,
  mapSymbols,
  needsCharacters,
} from "../../theory/ebnf/ebnf";
import { spellsSpace } from "../../theory/ebnf/expansion";
import { isTokenRule } from "../../theory/ebnf/token-rules";
import { cited } from "../core/phrases";
import { spelled } from "./spell-expression";
import type { Dialect } from "./dialect-reader";
import { holdsRule } from "./scan";
import { W3cParser } from "./w3c-parse";
import { scanW3c, type W3cToken } from "./w3c-scan";

export const W3C: Dialect = {
  name: "w3c",
  example: "Number ::= [0-9]+",
  keyOf: (name) => name,
  rulesIn(source, earlier) {
    const tokens = scanW3c(source);
    const parser = new W3cParser(tokens, source.notes);
    const rules = withTokensApart(withoutRestatements(parser.rules()), parser.markedAsTokens);
    const option = optionAmong(tokens);
    if (option) {
      source.notes.add(
        `${cited(option.text)} is read as one of those characters, as square brackets are in the W3C's EBNF. For an option, write ( … )?.`,
      );
    }
    const escape = escapeAmong(tokens);
    if (escape) {
      source.notes.add(
        `The backslash in ${cited(escape.text)} is read as itself, as the W3C's EBNF has no escapes. Write a line break as #xA and a tab as #x9.`,
      );
    }
    // What is added to a token is a token rule too.
    const roles = new Map(earlier.map(({ name, role }) => [name, role]));
    return [
      ...earlier,
      ...rules.map((rule) => ({
        ...rule,
        role: roles.has(rule.name) ? roles.get(rule.name) : rule.role,
      })),
    ];
  },
  describesCharacters: (rules) =>
    spellsSpace({ rules }) || rules.some((rule) => isTokenRule(rule) || needsCharacters(rule.body)),
};

/** A class that reads like an option: it holds the name of a rule, a quoted word or spaced words. */
export function optionAmong(tokens: readonly W3cToken[]): W3cToken | undefined {
  const names = new Set(
    tokens.filter((_, at) => tokens[at + 1]?.text === "::=").map(({ text }) => text),
  );
  return tokens.find(
    ({ kind, text }) =>
      kind === "class" &&
      !text.includes("#x") &&
      (holdsRule(text, names) ||
        /^\[\s*(["'])[^"']+\1|^\[ .* \]$|^\[\p{L}+ \p{L}+[ \]]/u.test(text)),
  );
}

/** A backslash that is likely meant as an escape, in a grammar that never gives a character's number. */
export function escapeAmong(tokens: readonly W3cToken[]): W3cToken | undefined {
  if (tokens.some(({ kind, text }) => kind === "class" && text.includes("#x"))) return undefined;
  return tokens.find(
    ({ kind, text }) =>
      (kind === "class" && /\\[nrtdsw]|\\[xu][\da-fA-F]{2}/.test(text)) ||
      (kind === "string" && /^.(?:\\[nrt\\])+.$/.test(text)),
  );
}

/** REx lets a token have a syntax rule of the same name, which repeats it or just refers to it. */
function withoutRestatements(rules: readonly EbnfRule[]): EbnfRule[] {
  const rulesOf = groupBy(rules, ({ name }) => name);
  return rules.flatMap((rule) => {
    const own = rulesOf.get(rule.name)!;
    const [syntax, token] = own;
    const isRestated =
      own.length === 2 &&
      syntax.role !== token.role &&
      [rule.name, spelled(token.body)].includes(spelled(syntax.body));
    if (!isRestated) return [rule];
    return rule === syntax ? [] : [{ ...rule, spacing: syntax.spacing ?? rule.spacing }];
  });
}

/** Where a syntax rule and a token rule of one name differ, the token is renamed. */
function withTokensApart(rules: readonly EbnfRule[], marked: ReadonlySet<EbnfSymbol>): EbnfRule[] {
  const syntax = new Set(rules.filter(({ role }) => !role).map(({ name }) => name));
  const shared = new Set(
    rules.filter(({ role, name }) => role && syntax.has(name)).map(({ name }) => name),
  );
  const renamed = (name: string): string =>
    shared.has(name) ? name.replace(/>?$/, "_token$&") : name;
  return rules.map((rule) => ({
    ...rule,
    name: rule.role ? renamed(rule.name) : rule.name,
    body: mapSymbols(rule.body, (symbol) =>
      symbol.kind === "nonterminal" && (rule.role || marked.has(symbol))
        ? { ...symbol, name: renamed(symbol.name) }
        : symbol,
    ),
  }));
}
