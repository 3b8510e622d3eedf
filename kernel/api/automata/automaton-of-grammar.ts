import { nfaOfGrammar } from "../../theory/automata/from-grammar";
import type { Cfg } from "../../theory/grammars/cfg";
import { fromGrammarWorking } from "../../view/automata/grammars";
import { emptyLanguageNotes } from "../../view/grammars/notes";
import { Automaton } from "./automaton";

/** @internal Exact unless the grammar is self-embedding; the error then names the rules in the way. */
export function automatonOfGrammar(cfg: Cfg): Automaton {
  return new Automaton(nfaOfGrammar(cfg), {
    notes: emptyLanguageNotes(cfg),
    working: () => fromGrammarWorking(cfg),
  });
}
