export type { RunMeasurement, RunMethod } from "../../view/automata/measurements";
export { automaton, type Automaton } from "./automaton";
export { AutomatonBuilder } from "./builder";
export type { Transition } from "./forms";
export type { MinimizeMethod, RegularGrammarOptions, RegularLanguage } from "./regular-language";
export type { Renaming } from "./renaming";
export type { Closure, Comparison, Finiteness, Isomorphism, Pumping, WordCount } from "./results";
export type { AutomatonRun, RunComparison } from "./runs";
