export {
  turing,
  type TuringMachine,
  type TuringOptions,
  type TuringRun,
  type TuringTransition,
} from "./turing-machine";
