import { isAllSpace, setOfCharacters, sizeOf } from "../words/characters";
import {
  type Ebnf,
  type EbnfExpression,
  type EbnfRule,
  type EbnfSymbol,
  type Expansion,
  symbolsIn,
} from "./ebnf";
import { Expander, sequenceOf } from "./expand";
import { charactersOf, RegularParts } from "./regular-parts";
import { isTokenRule, type Obstacle, type Scanner, scannerOf } from "./token-rules";

export interface Expanded {
  readonly expansion: Expansion;
  /** The exceptions of which only the left side could be kept. */
  readonly inexact: ReadonlySet<EbnfExpression>;
  /** Why the token rules did not become a scanner. */
  readonly obstacle?: Obstacle;
}

/** A larger class among the syntax rules would take the text of every token. */
const LARGEST_CLASS_AMONG_TOKENS = 64;
const SPACE = [setOfCharacters(" \t\r\n")];

/**
 * Plain EBNF and a lexicon for a grammar that describes characters. Its token rules, if it has any,
 * become token classes. Otherwise each character of a text is one terminal: the grammar's classes
 * overlap, so they are cut into disjoint blocks, and each class is a choice of those.
 */
export function expansionOf(ebnf: Ebnf): Expanded {
  if (!ebnf.rules.some(isTokenRule)) return byCharacters(ebnf, new RegularParts(ebnf.rules));
  const space: EbnfExpression = { kind: "terminal", name: "space", characters: SPACE };
  const regular = new RegularParts([...ebnf.rules, { name: "", sign: "", end: "", body: space }]);
  const scanner = wideClassIn(ebnf) ?? scannerOf(ebnf, regular);
  if ("lexicon" in scanner) return byTokens(ebnf, regular, scanner);
  if (scanner.cause === "space") return byCharacters(ebnf, regular);
  const skipped = ebnf.rules
    .filter(({ spacing }) => spacing === "definition")
    .map(({ name }): EbnfExpression => ({ kind: "nonterminal", name }));
  const gap = skipped.length > 0 ? skipped : [space];
  const expanded = byCharacters(ebnf, regular, gap);
  return scanner.cause === "start" ? expanded : { ...expanded, obstacle: scanner };
}

function wideClassIn({ rules }: Ebnf): Obstacle | undefined {
  const isWide = ({ characters = [] }: EbnfSymbol): boolean =>
    characters.some((set) => sizeOf(set) > LARGEST_CLASS_AMONG_TOKENS);
  const rule = rules.find((each) => !isTokenRule(each) && symbolsIn(each.body).some(isWide));
  return rule && { cause: "explicit", name: rule.name };
}

function byTokens(ebnf: Ebnf, regular: RegularParts, { lexicon, empty }: Scanner): Expanded {
  const expander = new Expander(regular);
  const tokens = new Set(lexicon.classes.map(({ name }) => name));
  const leaf = (symbol: EbnfSymbol): EbnfExpression => {
    const { kind, name, characters } = symbol;
    if (kind === "terminal") return characters ? expander.byCharacters(symbol) : symbol;
    if (empty.has(name)) return sequenceOf([]);
    return tokens.has(name) ? { kind: "terminal", name, bare: true } : symbol;
  };
  const rules = ebnf.rules
    .filter((rule) => !isTokenRule(rule))
    .map((rule) => ({ ...rule, body: expander.expand(rule.body, leaf) }));
  const classes = [...lexicon.classes, ...expander.classes];
  return {
    expansion: { ebnf: { start: ebnf.start, rules }, lexicon: { ...lexicon, classes } },
    inexact: expander.inexact,
  };
}

/** Any run of the expressions in `gap` may stand before each token, and after the last. */
function byCharacters(
  ebnf: Ebnf,
  regular: RegularParts,
  gap: readonly EbnfExpression[] = [],
): Expanded {
  const expander = new Expander(regular);
  const plain = (symbol: EbnfSymbol): EbnfExpression => expander.byCharacters(symbol);
  const isClosed = (rule: EbnfRule): boolean =>
    gap.length === 0 || isTokenRule(rule) || rule.spacing === "explicit";
  const open = new Set(ebnf.rules.filter((rule) => !isClosed(rule)).map(({ name }) => name));
  const newGap = (): EbnfExpression =>
    expander.expand({ kind: "star", body: { kind: "choice", parts: gap }, postfix: false }, plain);
  const spaced = (symbol: EbnfSymbol): EbnfExpression =>
    symbol.kind === "nonterminal" && open.has(symbol.name)
      ? symbol
      : sequenceOf([newGap(), plain(symbol)]);
  const rules = ebnf.rules.map((rule) => {
    const body = expander.expand(rule.body, isClosed(rule) ? plain : spaced);
    const isWhole = rule.name === ebnf.start && !isClosed(rule);
    return { ...rule, body: isWhole ? sequenceOf([{ kind: "group", body }, newGap()]) : body };
  });
  const lexicon = { classes: expander.classes, skip: [], exact: true };
  return {
    expansion: { ebnf: { start: ebnf.start, rules }, lexicon, byCharacters: true },
    inexact: expander.inexact,
  };
}

/** Whether some terminal is space and nothing else, so that the grammar says where space may stand. */
export function spellsSpace({ rules }: Pick<Ebnf, "rules">): boolean {
  return rules.some(({ body }) =>
    symbolsIn(body).some((symbol) => {
      const sets = charactersOf(symbol) ?? [];
      return sets.length > 0 && sets.every(isAllSpace);
    }),
  );
}
