import { declaredLexicon, type Ebnf, type EbnfRule, mapSymbols } from "../../theory/ebnf/ebnf";
import { ebnfToCfg } from "../../theory/ebnf/to-bnf";
import { terminalNames } from "../../theory/grammars/cfg";
import { didYouMean } from "../core/near-names";
import { cited, citedList } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { noRules, requireTokenClasses, startSymbol } from "../grammars/assemble";
import { Declarations, declare } from "../grammars/declarations";
import type { GrammarOptions } from "../grammars/read-grammar";
import { characterGrammar } from "./character-grammar";
import type { EbnfGrammar } from "./read-ebnf";

/** What the readers of ABNF and of the W3C's EBNF do differently. */
export interface Dialect {
  readonly name: NonNullable<Ebnf["dialect"]>;
  readonly example: string;
  /** The `earlier` rules and those of the text. Every name in them is still a nonterminal. */
  rulesIn(source: Source, earlier: readonly EbnfRule[]): EbnfRule[];
  /** Names with the same key are one name. */
  keyOf(name: string): string;
  describesCharacters(rules: readonly EbnfRule[]): boolean;
}

const DECLARATION =
  /^[ \t]*%(?:start|left|right|nonassoc|precedence|token|skip|exact|notation)(?!\S).*/gm;
const FENCE = /^[ \t]*(?:```|~~~).*/gm;

/** The text with spaces for our own `%` lines and for Markdown's fences. */
export function withoutDeclarations(source: Source): Source {
  const blank = ([line]: RegExpExecArray): string => " ".repeat(line.length);
  return source
    .replace(DECLARATION, blank)
    .replace(FENCE, blank)
    .replace(/^\uFEFF/g, " ");
}

/** Nothing is cleaned up as LaTeX, since every character between quotes is meant as it stands. */
export function readDialect(
  dialect: Dialect,
  text: string,
  options: GrammarOptions = {},
  base?: EbnfGrammar,
): Reading<EbnfGrammar> {
  const source = Source.of(text);
  const declarations = new Declarations(
    base && { ...base.cfg, lexicon: declaredLexicon(base.cfg, base.ebnf) },
    true,
  );
  for (const { 0: line, index } of text.matchAll(DECLARATION))
    declare(declarations, source.slice(index, index + line.length).trim());
  const unresolved = dialect.rulesIn(withoutDeclarations(source), base?.ebnf.rules ?? []);
  if (unresolved.length === 0) throw noRules(source, dialect.example);

  const defined = new Map(unresolved.toReversed().map(({ name }) => [dialect.keyOf(name), name]));
  const spelling = (name: string): string => defined.get(dialect.keyOf(name)) ?? name;
  const missing = new Map<string, string>();
  const rules = unresolved.map((rule) => ({
    ...rule,
    name: spelling(rule.name),
    body: mapSymbols(rule.body, (symbol) => {
      // An opaque terminal that was a name in the base may now have a rule.
      if (symbol.kind === "terminal" && !(symbol.opaque && symbol.bare)) return symbol;
      const key = dialect.keyOf(symbol.name);
      if (defined.has(key)) return { kind: "nonterminal", name: spelling(symbol.name) };
      if (!missing.has(key)) missing.set(key, symbol.name);
      return { kind: "terminal", name: missing.get(key)!, bare: true, opaque: true };
    }),
  }));
  const names = new Set(defined.values());
  const wanted = options.start ?? declarations.start ?? base?.ebnf.start ?? rules[0].name;
  const start = startSymbol(
    names,
    typeof wanted === "string" ? spelling(wanted) : { ...wanted, name: spelling(wanted.name) },
  );
  const ebnf: Ebnf = { start, rules, dialect: dialect.name };
  const grammar = dialect.describesCharacters(rules)
    ? characterGrammar(ebnf, declarations, source.notes)
    : { ebnf, cfg: ebnfToCfg(ebnf, declarations.extras()) };
  requireTokenClasses(declarations, terminalNames(grammar.cfg));

  const tokens = new Set(declarations.extras().lexicon?.classes.map(({ name }) => name));
  const undeclared = [...missing.values()].filter((name) => !tokens.has(name));
  const reading = source.reading(grammar);
  if (undeclared.length === 0) return reading;
  const matchesText = !grammar.ebnf.expansion?.byCharacters;
  return { ...reading, notes: [noteOnMissing(undeclared, names, matchesText), ...reading.notes] };
}

function noteOnMissing(missing: string[], names: Set<string>, matchesText: boolean): string {
  const subject = missing.length === 1 ? `${cited(missing[0])} has` : `${citedList(missing)} have`;
  const each = missing.length === 1 ? "it" : "each";
  const hint = missing.length === 1 ? didYouMean(missing[0], names) : "";
  if (matchesText) return `${subject} no rule, so ${each} is read as a terminal.${hint}`;
  return `${subject} no rule, so ${each} is a terminal that matches no text.${hint || " Add what is missing to the rules, or with extend."}`;
}
