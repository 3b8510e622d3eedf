export type { Grammar } from "./grammar";
export type { Rule } from "./grammar-base";
