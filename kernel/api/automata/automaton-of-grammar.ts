import { nfaOfGrammar } from "../../theory/automata/from-grammar";
import type { Cfg } from "../../theory/grammars/cfg";
import { itemsOf } from "../../theory/parsing/items";
import { fromGrammarWorking } from "../../view/automata/grammars";
import { emptyLanguageNotes } from "../../view/grammars/notes";
import { itemNfaWorking, namedItemNfa } from "../../view/lr/item-nfa";
import { addedStartName } from "../../view/parsing/items";
import { requireOptions } from "../arguments";
import { type AddedStartOptions, checkedAddedStart } from "../parsing/item";
import { Automaton } from "./automaton";

/** @internal Exact unless the grammar is self-embedding; the error then names the rules in the way. */
export function automatonOfGrammar(cfg: Cfg): Automaton {
  return new Automaton(nfaOfGrammar(cfg), {
    notes: emptyLanguageNotes(cfg),
    working: () => fromGrammarWorking(cfg),
  });
}

/** @internal */
export function characteristicAutomaton(cfg: Cfg, options: AddedStartOptions): Automaton {
  const items = itemsOf(cfg);
  const addedStart = addedStartName(cfg, checkedAddedStart(requireOptions(options, "addedStart")));
  return new Automaton(namedItemNfa(items, addedStart), {
    working: () => itemNfaWorking(items, addedStart),
  });
}
