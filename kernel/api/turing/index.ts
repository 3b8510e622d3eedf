export {
  turing,
  type TuringMachine,
  type TuringOptions,
  type TuringTransition,
} from "./turing-machine";
export type { TuringRun } from "./turing-run";
