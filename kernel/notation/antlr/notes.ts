import { cited, citedList } from "../core/phrases";
import { rulesWithInnerEnd } from "./end-of-input";
import type { Linked } from "./link";
import { DEFAULT_MODE, type Element, elementsIn, type Rule } from "./syntax";
import { literalOf, typeUnder } from "./token-sources";
import type { Vocabulary } from "./vocabulary";

const BY_NAME = "To use such a token, give the word as an array of terminals.";

/** One note for all the names, or none if there are no names. */
function noteOn(names: Iterable<string>, word: (list: string) => string): string[] {
  const all = [...new Set(names)];
  return all.length === 0 ? [] : [word(citedList(all))];
}

const namesOf = (rules: readonly Rule[], test: (rule: Rule) => boolean): string[] =>
  rules.filter(test).map(({ name }) => name);

/** Whether a rule has operators on both sides, so that only ANTLR's precedence makes its tree unique. */
function needsPrecedence({ name, alternatives }: Rule): boolean {
  const isSelf = (element?: Element): boolean => element?.kind === "name" && element.text === name;
  const longer = alternatives.filter(({ length }) => length > 1);
  return longer.some((each) => isSelf(each[0])) && longer.some((each) => isSelf(each.at(-1)));
}

const takesAll = (element: Element): boolean =>
  element.kind === "repeat" &&
  element.greedy &&
  element.sign !== "?" &&
  element.body.kind === "any";

export function notesOnParser({ parserRules, lexerRules }: Linked, start: string): string[] {
  const hasAssoc = parserRules.some((rule) => rule.passed.has("assoc") && needsPrecedence(rule));
  return [
    ...noteOn(
      namesOf([...parserRules, ...lexerRules], ({ passed }) => passed.has("predicate")),
      (list) =>
        `The predicates {…}? in ${list} are code, and are taken as true. So a text may get another verdict than from ANTLR.`,
    ),
    ...noteOn(
      namesOf(parserRules, needsPrecedence),
      (list) =>
        `ANTLR ranks the operators of ${list} by the order of the alternatives${hasAssoc ? " and by <assoc>" : ""}. Here all alternatives are equal: the sentences are the same, but one may have several trees.`,
    ),
    ...noteOn(
      rulesWithInnerEnd(parserRules, start),
      (list) =>
        `EOF is read as ε, so in ${list} it also matches before the end of the text. The grammar may accept more than ANTLR does.`,
    ),
  ];
}

export function notesOnLexer(
  { lexerRules, lexerBase, missing }: Linked,
  vocabulary: Vocabulary,
  unrolled: ReadonlyMap<string, number>,
  used: ReadonlySet<string>,
): string[] {
  const tokens = lexerRules.filter(({ role }) => role === "token");
  const made = new Set(
    tokens.flatMap(({ name, commands }) => commands.map((each) => typeUnder(each, name))),
  );
  const ruled = new Set(lexerRules.map(({ name }) => name));
  const unmade = [...used].filter((type) => !made.has(type) && !literalOf(type));
  const levels = [...unrolled.values()].reduce((a, b) => Math.min(a, b), Infinity);
  const shadowed = [...vocabulary.shadowed].filter(([name]) => used.has(name));
  return [
    ...noteOn(
      missing,
      (list) => `This file takes rules or tokens from ${list}, which is not beside it.`,
    ),
    ...noteOn(
      tokens.map(({ mode }) => mode).filter((mode) => mode !== DEFAULT_MODE),
      (list) =>
        `Text is cut in the lexer's default mode only, so a text that enters ${list} is not cut as by ANTLR. The tokens of other modes have no pattern. ${BY_NAME}`,
    ),
    ...noteOn(
      namesOf(
        tokens,
        ({ mode, commands }) => mode === DEFAULT_MODE && commands.some((each) => each.has("more")),
      ),
      (list) => `The command more has no equal here, so what ends with it in ${list} is left out.`,
    ),
    ...noteOn(
      unmade.filter((type) => !ruled.has(type)),
      (list) => `No lexer rule makes ${list}, so no text stands for it. ${BY_NAME}`,
    ),
    ...noteOn(
      unmade.filter((type) => ruled.has(type)),
      (list) =>
        `The parser rules use ${list}, but never get it: the lexer has it as a fragment, skips it or gives it another type.`,
    ),
    ...noteOn(
      shadowed.map(([name]) => name),
      (list) =>
        `As in ANTLR, no text is cut as ${list}, since an earlier rule matches the same text. Put ${cited(shadowed[0][0])} before ${cited(shadowed[0][1])}.`,
    ),
    ...noteOn(
      namesOf(lexerRules, ({ passed }) => passed.has("action")),
      (list) =>
        `The actions in the lexer rules ${list} are code, and are passed over. If they change or add tokens, text is cut otherwise than by ANTLR.`,
    ),
    ...noteOn(
      lexerBase ? [lexerBase] : [],
      (name) =>
        `The lexer extends ${name}, whose code is not run. If that changes or adds tokens, text is cut otherwise than by ANTLR.`,
    ),
    ...noteOn(
      namesOf(lexerRules, (rule) => elementsIn(rule).some(takesAll)),
      (list) =>
        `As in ANTLR 4, the loop over . in ${list} takes as much text as it can. To stop at the first end, as ANTLR 3 did, write .*?`,
    ),
    ...noteOn(
      unrolled.keys(),
      (list) =>
        `A pattern cannot use itself, so the recursion in the lexer rules ${list} is followed to depth ${levels} only. A token that nests deeper is not cut as by ANTLR.`,
    ),
    ...noteOn(
      vocabulary.inexact,
      (list) =>
        `The exact pattern for ${list} would be too large. It may match otherwise than in ANTLR, where it has a non-greedy loop or ties with an earlier rule.`,
    ),
  ];
}
