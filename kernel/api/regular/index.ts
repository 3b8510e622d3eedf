export type { RegexOptions } from "../../notation/regex/read-regex";
export type { RunMeasurement, RunMethod } from "../../view/automata/measurements";
export { automaton, type Automaton } from "./automaton";
export { AutomatonBuilder } from "./builder";
export type { Transition } from "./forms";
export { regex, type Regex, type RegexMethod } from "./regex";
export type { MinimizeMethod, RegularGrammarOptions, RegularLanguage } from "./regular-language";
export type { Renaming } from "./renaming";
export type {
  Closure,
  Comparison,
  Decision,
  Finiteness,
  Isomorphism,
  Pumping,
  WordCount,
} from "./results";
export type { AutomatonRun, RunComparison } from "./runs";
