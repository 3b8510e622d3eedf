export { type Pda, pda, type PdaOptions, type PdaTransition } from "./pda";
export type { PdaConfiguration, PdaRun } from "./pda-run";
