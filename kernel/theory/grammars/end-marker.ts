import { freshName } from "../core/names";
import type { Cfg } from "./cfg";

/**
 * How the end of the input is written for this grammar: as `wanted`, unless the grammar has a symbol
 * of that name. `"ε"` stays, as it stands for no symbol at all.
 */
export function endMarkerName(cfg: Cfg, wanted: string): string {
  const isTaken = (name: string): boolean => cfg.names.includes(name);
  if (wanted === "ε") return wanted;
  return [wanted, "#", "$", "⊣"].find((name) => !isTaken(name)) ?? freshName(wanted, isTaken);
}
