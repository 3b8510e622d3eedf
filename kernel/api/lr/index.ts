export type { LrMethod, LrOptions, LrParser } from "./lr-parser";
export type { LrAction, LrConflict, LrExample, LrItem, LrMerges, LrState } from "./lr-parts";
export type { LrRun } from "./lr-run";
