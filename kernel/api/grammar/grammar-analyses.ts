import { GrammarParsers } from "../parsers/grammar-parsers";

/** What can be found out about a grammar without a word to parse. */
export abstract class GrammarAnalyses extends GrammarParsers {}
