import { freshName } from "../../theory/core/names";
import { type Cfg, CfgBuilder } from "../../theory/grammars/cfg";
import { didYouMean } from "../core/near-names";
import { cited, citedList } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { startSymbol } from "../grammars/assemble";
import { contentOf, keyOf, quotedContentOf } from "./literals";
import { notesOnSymbols } from "./notes";
import { YaccFile } from "./parse";
import type { Token } from "./scan";

/** Gives the same text for all spellings of a token. Of two aliases that compete, the first holds. */
function identities(file: YaccFile): (token: Token) => string {
  const names = new Map<string, string>();
  const withAlias = new Set<string>();
  for (const [name, alias] of file.aliases.map((pair) => pair.map(keyOf))) {
    if (names.has(alias) || withAlias.has(name)) continue;
    names.set(alias, name);
    withAlias.add(name);
  }
  return (token) => {
    const key = names.get(keyOf(token)) ?? keyOf(token);
    return key === "YYerror" ? "error" : key;
  };
}

/**
 * Reads a yacc or Bison file, in time linear in its length. The rules are Bison's, in its order and
 * without its added start rule. The terminals are those that the rules use, each named as the rules
 * first spell it; `error` is one like any other.
 */
export function readYacc(text: string, options: { start?: string } = {}): Reading<Cfg> {
  const source: Source = Source.of(text);
  const file = new YaccFile(source);
  const notes: string[] = [];
  const identityOf = identities(file);
  const declared = new Set(["error", ...file.tokens.map(identityOf)]);

  const builder = new CfgBuilder();
  for (const lhs of [...file.rules.map((rule) => rule.lhs), ...file.nonterminals]) {
    if (declared.has(lhs.text) || lhs.kind !== "name") {
      source.fail(
        lhs,
        `${cited(lhs.text)} is a token, and a token cannot have a rule.`,
        "Rename the nonterminal, or take the name out of its declaration.",
      );
    }
    builder.nonterminal(lhs.text);
  }

  const names = new Map<string, string>();
  const taken = new Set([""]);
  const terminalName = (token: Token): string => {
    const identity = identityOf(token);
    let name = names.get(identity);
    if (name !== undefined) return name;
    name = token.kind === "name" ? token.text : contentOf(token);
    if (token.kind === "literal" && (taken.has(name) || (declared.has(name) && name !== identity)))
      name = quotedContentOf(token);
    while (taken.has(name)) name += "'";
    names.set(identity, name);
    taken.add(name);
    return name;
  };
  // Bison needs no declaration for its own tokens, nor for a name after %prec.
  const implied = new Set([
    ...["YYerror", "YYUNDEF", ...(file.end ? [] : ["YYEOF"])],
    ...file.rules.map((rule) => rule.precedenceOf?.text),
  ]);
  const undeclared = new Set<string>();
  const symbolOf = (token: Token): number => {
    const nonterminal = token.kind === "name" ? builder.nonterminals.find(token.text) : undefined;
    if (nonterminal !== undefined) return nonterminal;
    if (token.kind === "name" && !declared.has(token.text) && !implied.has(token.text))
      undeclared.add(token.text);
    return builder.terminal(terminalName(token));
  };
  const sides = file.rules.map(({ rhs }) => rhs.map(symbolOf));
  const ranked = new Set(file.levels.flatMap(({ symbols }) => symbols.map(identityOf)));
  const precedenceNames = file.rules.map(
    (rule) => rule.precedenceOf && terminalName(rule.precedenceOf),
  );
  const precedence = file.levels.map(({ associativity, symbols }) => ({
    associativity,
    names: symbols.map(terminalName),
  }));
  const isNonterminal = (name: string): boolean => builder.nonterminals.find(name) !== undefined;
  const noLevel = freshName("NONE", (name) => taken.has(name) || isNonterminal(name));
  file.rules.forEach(({ lhs, rhs }, rule) => {
    const losesLevel =
      !file.defaultPrecedence && rhs.some((token) => ranked.has(identityOf(token)));
    builder.addRule(
      builder.nonterminal(lhs.text),
      sides[rule],
      precedenceNames[rule] ?? (losesLevel ? noLevel : undefined),
    );
  });
  if (!file.defaultPrecedence) {
    notes.push(
      `Under %no-default-prec, a rule takes no precedence from its terminals. Where it could, it is given %prec ${noLevel}, which has none.`,
    );
  }

  const typedStart = file.starts[0] ?? file.firstHead!;
  const startName = startSymbol(
    new Set(builder.nonterminals.names),
    options.start ?? { name: typedStart.text, place: source.part(typedStart) },
  );
  const starts = [...new Set(file.starts.map((token) => token.text))];
  if (starts.length > 1) {
    notes.push(
      `Of several start symbols, ${cited(startName)} is taken; Bison builds one table for ${citedList(starts)} together. For another, pass the option { start }.`,
    );
  }
  notes.push(...notesOnSymbols(file, identityOf));
  if (undeclared.size > 0) {
    const [first] = undeclared;
    notes.push(
      `What has neither a rule nor a %token line is read as a terminal, though Bison would refuse it: ${citedList([...undeclared])}.${didYouMean(first, builder.nonterminals.names)}`,
    );
  }
  if (file.rules.some(({ lhs }) => lhs.text === "$@1")) {
    notes.push(
      "An action in the middle of a rule is an empty nonterminal, named $@1, $@2 and so on, as in Bison.",
    );
  }
  const extras = { precedence: precedence.length > 0 ? precedence : undefined };
  return source.reading(builder.build(builder.nonterminal(startName), extras), notes);
}
