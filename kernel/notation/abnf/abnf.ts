import { type EbnfRule, mapSymbols, symbolsIn } from "../../theory/ebnf/ebnf";
import { citedList } from "../core/phrases";
import { Source } from "../core/source";
import { spelled } from "../ebnf/spell-expression";
import { type Dialect, readDialect } from "../ebnf/dialect-reader";
import type { EbnfGrammar } from "../ebnf/read-ebnf";
import type { GrammarOptions } from "../grammars/read-grammar";
import type { Reading } from "../core/reading";
import { AbnfParser } from "./parse";
import { scanAbnf } from "./scan";

/** The core rules of RFC 5234. None uses another, since a grammar may give those names its own rules. */
const CORE_RULES = `
ALPHA = %x41-5A / %x61-7A
BIT = "0" / "1"
CHAR = %x01-7F
CR = %x0D
CRLF = %x0D.0A
CTL = %x00-1F / %x7F
DIGIT = %x30-39
DQUOTE = %x22
HEXDIG = %x30-39 / %x41-46 / %x61-66
HTAB = %x09
LF = %x0A
LWSP = *( [ %x0D.0A ] ( %x20 / %x09 ) )
OCTET = %x00-FF
SP = %x20
VCHAR = %x21-7E
WSP = %x20 / %x09`;

const keyOf = (name: string): string => name.toLowerCase();

export const ABNF: Dialect = {
  name: "abnf",
  example: "number = 1*DIGIT",
  keyOf,
  describesCharacters: () => true,
  rulesIn(source, earlier) {
    const parser = new AbnfParser();
    const added = scanAbnf(source).map((tokens) => parser.rule(tokens));
    const typed = withoutRepeats(
      [...earlier.filter(({ role }) => role !== "core"), ...added],
      source.notes,
    );
    const all = [...typed, ...coreRulesFor(typed)];
    const defined = new Set(all.filter(({ sign }) => sign === "=").map(({ name }) => keyOf(name)));
    const unfounded = new Set(
      added.map(({ name }) => name).filter((name) => !defined.has(keyOf(name))),
    );
    if (unfounded.size > 0) {
      source.notes.add(
        `=/ adds to ${citedList([...unfounded])}, for which there is no rule with =. Only the added alternatives are known.`,
      );
    }
    // RFC 5234 lets angle brackets set off the name of a rule.
    const isName = (prose: string): boolean => defined.has(keyOf(prose.slice(1, -1)));
    const prose = [...new Set(parser.prose)].filter((each) => !isName(each));
    if (prose.length > 0) {
      source.notes.add(
        `Prose cannot be read, so no text matches ${citedList(prose)}. Put rules in its place.`,
      );
    }
    if (seemsBytes(typed))
      source.notes.add(
        "Values past %x7F are read as characters of Unicode, not as bytes of UTF-8.",
      );
    return all.map((rule) => ({
      ...rule,
      body: mapSymbols(rule.body, (symbol) => {
        const name = symbol.name.slice(1, -1);
        const refers =
          symbol.opaque && !symbol.bare && isName(symbol.name) && keyOf(name) !== keyOf(rule.name);
        return refers ? { kind: "nonterminal", name } : symbol;
      }),
    }));
  },
};

export function readAbnf(text: string, options: GrammarOptions): Reading<EbnfGrammar> {
  return readDialect(ABNF, text, options);
}

/** An RFC often states a rule in its text, and once more in an appendix. */
function withoutRepeats(rules: readonly EbnfRule[], notes: Set<string>): EbnfRule[] {
  const [stated, defined, twice] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const kept = rules.filter(({ name, sign, body }) => {
    const whole = `${keyOf(name)} ${sign} ${spelled(body)}`;
    if (stated.has(whole)) return false;
    stated.add(whole);
    if (sign === "=" && defined.has(keyOf(name))) twice.add(name);
    if (sign === "=") defined.add(keyOf(name));
    return true;
  });
  if (twice.size > 0) {
    notes.add(
      `There is more than one rule with = for ${citedList([...twice])}, and they are read as alternatives. Names are the same in either case. To add alternatives, write =/.`,
    );
  }
  return kept;
}

/** Those that the rules use or add to, and do not define. */
function coreRulesFor(rules: readonly EbnfRule[]): EbnfRule[] {
  const wanted = new Set(
    rules.flatMap(({ name, body }) => [
      keyOf(name),
      ...symbolsIn(body).flatMap((symbol) => (symbol.typed ? [] : [keyOf(symbol.name)])),
    ]),
  );
  for (const { name, sign } of rules) if (sign === "=") wanted.delete(keyOf(name));
  const parser = new AbnfParser();
  return scanAbnf(Source.of(CORE_RULES))
    .filter(([head]) => wanted.has(keyOf(head.text)))
    .map((tokens) => ({ ...parser.rule(tokens), role: "core" }));
}

function seemsBytes(rules: readonly EbnfRule[]): boolean {
  const highest = rules
    .flatMap(({ body }) => symbolsIn(body))
    .flatMap(({ typed, characters = [] }) =>
      /^%[xdb]/i.test(typed ?? "") ? characters.flat() : [],
    )
    .reduce((most, [, last]) => Math.max(most, last), 0);
  return highest > 0x7f && highest <= 0xff;
}
