import { GrammarAnalyses } from "./grammar-analyses";

/** A context-free grammar. Make one with `grammar`, `ebnf` or `load`. */
export class Grammar extends GrammarAnalyses {}
