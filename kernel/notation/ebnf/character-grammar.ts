import {
  type Ebnf,
  type EbnfExpression,
  type EbnfSymbol,
  mapSymbols,
  symbolsIn,
} from "../../theory/ebnf/ebnf";
import { expansionOf, spellsSpace } from "../../theory/ebnf/expansion";
import { RegularParts } from "../../theory/ebnf/regular-parts";
import { ebnfToCfg } from "../../theory/ebnf/to-bnf";
import type { Obstacle } from "../../theory/ebnf/token-rules";
import { mergeLexicons } from "../../theory/words/lexer";
import { cited, citedList } from "../core/phrases";
import type { Source } from "../core/source";
import type { Declarations } from "../grammars/declarations";
import { inexactException } from "./parse-body";
import type { EbnfGrammar } from "./read-ebnf";
import { spelled } from "./spell-expression";

/** The grammar for rules that describe characters, with notes on what it cannot say exactly. */
export function characterGrammar(
  typed: Ebnf,
  declarations: Declarations,
  notes: Set<string>,
): EbnfGrammar {
  const { expansion, inexact, obstacle } = expansionOf(typed);
  const { precedence, lexicon: declared } = declarations.extras();
  const lexicon = mergeLexicons(expansion.lexicon, declared ?? { classes: [], skip: [] });
  const cfg = ebnfToCfg(expansion.ebnf, { precedence, lexicon });
  for (const exception of inexact) {
    notes.add(
      `The exception ${cited(spelled(exception))} is read as its left side alone, so too much may be accepted. It is exact only if both sides come down to characters, with no recursion.`,
    );
  }
  if (obstacle) {
    notes.add(
      `The token rules are read character by character, as ${obstacleText(obstacle)}. Space may stand between tokens, but a token need not be the longest, so too much may be accepted and a text may have more trees.`,
    );
  } else if (expansion.byCharacters && typed.dialect !== "abnf" && lacksSpace(typed)) {
    notes.add(
      "No rule has a space of its own, so a text with spaces between its words is rejected. To have space passed over, put the rules for tokens last, after a line <?TOKENS?>.",
    );
  }
  return { ebnf: { ...typed, expansion }, cfg };
}

/** The same for our own EBNF, where a - that is no exact exception is more likely a slip, and is refused. */
export function ownCharacterGrammar(
  { start, rules: typed }: Ebnf,
  declarations: Declarations,
  exceptions: ReadonlyMap<EbnfExpression, Source>,
  notes: Set<string>,
): EbnfGrammar {
  const tokens = new Set(declarations.extras().lexicon?.classes.map(({ name }) => name));
  const special = new Set<string>();
  const marked = (symbol: EbnfSymbol): EbnfSymbol => {
    if (symbol.kind === "terminal" && tokens.has(symbol.name)) return { ...symbol, opaque: true };
    if (!symbol.opaque) return symbol;
    special.add(`? ${symbol.name} ?`);
    return { ...symbol, typed: `? ${symbol.name} ?` };
  };
  const rules = typed.map((rule) => ({ ...rule, body: mapSymbols(rule.body, marked) }));
  const regular = new RegularParts(rules);
  for (const [exception, place] of exceptions) {
    const hasBareName = symbolsIn(exception).some(({ bare }) => bare);
    if (hasBareName || !regular.of(mapSymbols(exception, marked))) throw inexactException(place);
  }
  if (special.size > 0)
    notes.add(
      `Prose cannot be read, so no text matches ${citedList([...special])}. Put rules in its place.`,
    );
  return characterGrammar({ start, rules }, declarations, notes);
}

/** Keywords are a sign that the author had a scanner in mind. */
function lacksSpace(ebnf: Ebnf): boolean {
  const hasKeyword = (body: EbnfExpression): boolean =>
    symbolsIn(body).some(({ kind, name }) => kind === "terminal" && /^\p{L}{2,}$/u.test(name));
  const { rules } = ebnf;
  return (
    rules.every(({ role }) => role !== "token") &&
    rules.some(({ body }) => hasKeyword(body)) &&
    !spellsSpace(ebnf)
  );
}

function obstacleText(obstacle: Obstacle): string {
  const name = cited(obstacle.name);
  if (obstacle.cause === "hidden") return `${name} and ${cited(obstacle.by)} match the same text`;
  if (obstacle.cause === "empty") return `${name} can be empty`;
  if (obstacle.cause === "explicit") return `the rule for ${name} goes by characters`;
  return `${name} needs recursion, a look-ahead or a rule that is missing`;
}
