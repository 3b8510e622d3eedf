import { printAutomaton, readAutomaton } from "../notation/automata/automaton";
import type { Nfa } from "../theory/automata/nfa";
import { sequencesOf } from "../theory/machines/sequences";
import { automatonView } from "../view/automata/diagram";
import { automatonRunView } from "../view/automata/run";
import { MACHINE_COLORS } from "./colors";
import type { Kind } from "./kind";
import { orTikz } from "./tikz";

export const automatonKind: Kind<Nfa> = {
  name: "automaton",
  noun: "finite automaton",
  className: "Automaton",
  variable: "A",
  example: ["-> q0 -> a q0 | b q0 | a q1", "   q1 -> b q2", "() q2"],
  options: {},
  colors: MACHINE_COLORS,
  read: orTikz("automaton", readAutomaton),
  print: printAutomaton,
  view: automatonView,
  run: automatonRunView,
  vocabulary: (nfa) => ({ names: sequencesOf(nfa).control.states, symbols: nfa.alphabet }),
};
