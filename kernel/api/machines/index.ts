export type { Determinism } from "./machine";
