export type { Derivation } from "./derivation";
export type { EarleyChart, EarleyItem } from "./earley-chart";
export type { AddedStartOptions, Item } from "./item";
export type { Parse, SyntaxTrees } from "./parse";
export type { SyntaxTree } from "./syntax-tree";
export type { ParseRejection } from "./word-result";
export type { LrMethod, LrOptions, LrParser } from "./lr-parser";
export type { LrAction, LrConflict, LrExample, LrItem, LrMerges, LrState } from "./lr-parts";
export type { LrRun } from "./lr-run";
