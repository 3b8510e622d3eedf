export type { Derivation } from "./derivation";
export type { EarleyChart, EarleyItem } from "./earley-chart";
export type { AddedStartOptions, Item } from "./item";
export type { Parse, SyntaxTrees } from "./parse";
export type { SyntaxTree } from "./syntax-tree";
export type { ParseRejection } from "./word-result";
