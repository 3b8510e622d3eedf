import type { GrammarOptions } from "../../notation/grammars/read-grammar";
import { NerodeError } from "../../theory/core/errors";
import { requireChoice, requireOptions } from "../arguments";

/** @internal */
export function requireText(what: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new NerodeError(`${what} needs text in quotes, not ${String(value)}.`);
}

/** @internal */
export function checkedOptions(options: GrammarOptions): GrammarOptions {
  requireOptions(options, "start", "symbols");
  if (options.start !== undefined) requireText("The option start", options.start);
  if (options.symbols !== undefined)
    requireChoice("symbols", options.symbols, ["words", "characters"]);
  return options;
}
