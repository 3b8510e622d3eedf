export type { Determinism } from "./determinism";
export { type Mealy, mealy, type Moore, moore } from "./mealy-and-moore";
export { type Pda, pda, type PdaOptions, type PdaTransition } from "./pda";
export type { PdaConfiguration, PdaRun } from "./pda-run";
export type { TransducerRun, TransducerTransition } from "./transducer";
export {
  turing,
  type TuringMachine,
  type TuringOptions,
  type TuringRun,
  type TuringTransition,
} from "./turing-machine";
