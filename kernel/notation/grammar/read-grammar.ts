import { NotationError } from "../../theory/core/errors";
import { type Cfg, CfgBuilder } from "../../theory/grammars/cfg";
import type { Reading } from "../reading";

/** How the text of a grammar is read. */
export interface GrammarOptions {
  /** The start symbol, if it is not the first left side. */
  start?: string;
}

export function readGrammar(source: string, options: GrammarOptions = {}): Reading<Cfg> {
  const builder = new CfgBuilder();
  const rules: { lhs: number; words: string[] }[] = [];
  for (const line of source.matchAll(/\S.*/g)) {
    const words = line[0].match(/"(?:\\.|[^"])+"|\S+/g)!;
    if (words[1] === "->")
      rules.push({ lhs: builder.nonterminal(words[0]), words: words.slice(2) });
    else if (words[0] === "|" && rules.length > 0) rules.at(-1)!.words.push(...words);
    else {
      const range = { from: line.index, to: line.index + 1 };
      throw new NotationError(source, range, "This line has no arrow.", "Write S -> a S | b.");
    }
  }
  for (const { lhs, words } of rules) {
    let rhs: number[] = [];
    for (const word of [...words, "|"]) {
      if (word === "|") {
        builder.addRule(lhs, rhs);
        rhs = [];
      } else if (/^".+"$/.test(word)) rhs.push(builder.terminal(JSON.parse(word) as string));
      else if (word !== "ε") rhs.push(builder.nonterminals.find(word) ?? builder.terminal(word));
    }
  }
  const start = options.start === undefined ? 0 : builder.nonterminal(options.start);
  return { value: builder.build(start), notes: [] };
}
