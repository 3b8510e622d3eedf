import type { Cfg } from "./cfg";
import { transformed } from "./transform/draft";
import { makeChomsky } from "./transform/normal-forms";

/** The grammar in Chomsky normal form. It has S → ε if ε is in the language. */
export function toChomsky(cfg: Cfg): Cfg {
  return transformed(cfg, makeChomsky);
}
