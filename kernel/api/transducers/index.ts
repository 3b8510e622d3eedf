export { type Mealy, mealy, type Moore, moore } from "./mealy-and-moore";
export type { TransducerRun, TransducerTransition } from "./transducer";
