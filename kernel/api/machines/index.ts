export type { Determinism } from "./determinism";
