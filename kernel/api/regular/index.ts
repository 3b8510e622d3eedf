export { automaton, type Automaton } from "./automaton";
