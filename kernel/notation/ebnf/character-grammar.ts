import { type Ebnf, type EbnfExpression, symbolsIn } from "../../theory/ebnf/ebnf";
import { expansionOf, spellsSpace } from "../../theory/ebnf/expansion";
import { ebnfToCfg } from "../../theory/ebnf/to-bnf";
import type { Obstacle } from "../../theory/ebnf/token-rules";
import { mergeLexicons } from "../../theory/words/lexer";
import { cited } from "../core/phrases";
import type { Declarations } from "../grammars/declarations";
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
