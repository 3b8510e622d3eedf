import { ebnfToCfg } from "../../theory/ebnf/to-bnf";
import { cited, citedList } from "../core/phrases";
import type { Reading } from "../core/reading";
import type { EbnfGrammar } from "../ebnf/read-ebnf";
import { startSymbol } from "../grammars/assemble";
import { likelyStart } from "./end-of-input";
import { LexerRules } from "./lexer-rules";
import { type Linked, type Neighbours, withLinked } from "./link";
import { notesOnLexer, notesOnParser } from "./notes";
import { ParserRules } from "./parser-rules";
import { isTokenName, namesIn } from "./syntax";
import { tokenSources, typeUnder } from "./token-sources";
import { Vocabulary } from "./vocabulary";

/** Reads an ANTLR 4 grammar: its parser rules as EBNF, and its lexer rules as the tokens. */
export function readAntlr(
  text: string,
  options: { start?: string } = {},
  neighbours: Neighbours = () => undefined,
): Reading<EbnfGrammar> {
  return withLinked(text, neighbours, (linked) => grammarOf(linked, options.start));
}

function grammarOf(linked: Linked, chosenStart: string | undefined): Reading<EbnfGrammar> {
  const { main, parserRules, lexerRules } = linked;
  if (parserRules.length === 0) {
    throw main.type === "lexer"
      ? main.name.error(
          "This is a lexer grammar, which has tokens and no parser rules.",
          `Load the grammar that names ${main.name.text} in tokenVocab or import: it takes its tokens from this file.`,
        )
      : main.name.error(
          "This grammar has no parser rules.",
          "Add a rule whose name starts with a small letter, such as list : ID* EOF ;",
        );
  }
  const names = new Set(parserRules.map(({ name }) => name));
  const start = startSymbol(names, chosenStart ?? likelyStart(parserRules));
  const shapes = new LexerRules(lexerRules, linked.inAnyCase, linked.missing);
  const sources = tokenSources(linked, shapes);
  const vocabulary = new Vocabulary(sources);

  const made = lexerRules
    .filter(({ role }) => role === "token")
    .flatMap(({ name, commands }) => commands.map((each) => typeUnder(each, name)));
  const named = parserRules.flatMap(namesIn).filter((name) => isTokenName(name) && name !== "EOF");
  const allTypes = new Set([...sources.map(({ type }) => type), ...made, ...named]);
  const parser = new ParserRules(
    linked,
    vocabulary,
    [...allTypes].filter((type) => type !== undefined),
  );
  const rules = parserRules.map((rule) => parser.rule(rule));
  const used = new Set(parser.used);

  const lastNotes: string[] = [];
  const blockers = vocabulary.blockers(used);
  if (blockers.length > 0) {
    rules.push(parser.ruleOfTokens("unusedToken", blockers));
    lastNotes.push(
      `No parser rule uses ${citedList(blockers)}, but the lexer can still cut such a token, and the text is then rejected. The added rule ${cited(rules.at(-1)!.name)} keeps that so.`,
    );
  }
  const ebnf = { start, rules };
  // With no lexer, a word is written as for any other grammar: by the names of its terminals.
  const lexicon = lexerRules.length > 0 ? vocabulary.lexicon(parser.used) : undefined;
  const cfg = ebnfToCfg(ebnf, { lexicon });
  const startNote = `The start symbol is taken to be ${cited(start)}, as it has EOF and no rule uses it. For another, pass the option { start }.`;
  const notes = [
    ...(chosenStart === undefined && start !== rules[0].name ? [startNote] : []),
    ...notesOnLexer(linked, vocabulary, shapes.unrolled, used),
    ...notesOnParser(linked, start),
    ...lastNotes,
  ];
  return { value: { ebnf, cfg }, notes };
}
