import { printEbnf } from "../notation/ebnf/print-ebnf";
import { readEbnf } from "../notation/ebnf/read-ebnf";
import { printGrammar } from "../notation/grammars/print-grammar";
import { type GrammarOptions, readGrammar } from "../notation/grammars/read-grammar";
import { terminalNames } from "../theory/grammars/cfg";
import { type GrammarData, grammarView } from "../view/grammars/display";
import { grammarRunView } from "../view/parsing/run";
import { COMMENT, DIRECTIVE, QUOTED, SETTING } from "./colors";
import type { Kind } from "./kind";
import { refuseTikz } from "./tikz";

const print = ({ cfg, ebnf }: GrammarData): string =>
  ebnf ? printEbnf({ ebnf, cfg }) : printGrammar(cfg);

export const grammarKind: Kind<GrammarData, GrammarOptions> = {
  name: "grammar",
  noun: "grammar",
  className: "Grammar",
  variable: "G",
  example: ["E -> F C", "C -> + F C | ε", "F -> ( E ) | a"],
  options: { start: "text", symbols: ["words", "characters"] },
  colors: [COMMENT, QUOTED, SETTING, DIRECTIVE],
  read(text, options) {
    refuseTikz(text, "a grammar", "toGrammar()");
    const { value: cfg, notes } = readGrammar(text, options);
    return { value: { cfg }, notes };
  },
  print,
  view: (data, notes) => grammarView(data, () => print(data), notes),
  run: ({ cfg }, word) => grammarRunView(cfg, word),
  vocabulary: ({ cfg }) => ({
    names: cfg.names.slice(0, cfg.nonterminalCount),
    symbols: terminalNames(cfg),
  }),
};

export const ebnfKind: Kind<GrammarData, GrammarOptions> = {
  ...grammarKind,
  name: "ebnf",
  noun: "EBNF grammar",
  example: ['List = "[" [ Item { "," Item } ] "]" .', 'Item = "a" | List .'],
  colors: [
    COMMENT,
    ["comment", /\(\*[^]*?\*\)/y],
    QUOTED,
    DIRECTIVE,
    ["operator", /=(?!>)|[()[\]{}*+?.;,]/y],
  ],
  read(text, options) {
    refuseTikz(text, "a grammar", "toGrammar()");
    return readEbnf(text, options);
  },
};
