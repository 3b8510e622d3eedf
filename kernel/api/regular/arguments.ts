import { cited, citedList } from "../../notation/grammar/line";
import { didYouMean } from "../../notation/grammar/near-names";
import { NerodeError } from "../../theory/core/errors";
import { requireChoice } from "../arguments";

/** @internal Refuses what is not an object of these options, so that a slip is never ignored. */
export function requireOptions<Options extends object>(
  options: Options,
  ...names: (keyof Options & string)[]
): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new NerodeError(
      `Options go in braces, as in { ${names[0]}: … }, not ${String(options)}.`,
    );
  }
  for (const name of Object.keys(options)) requireChoice("An option", name, names);
  return options;
}

/** @internal A copy of a list of names, none of them empty. */
export function requireNames(what: string, names: unknown): string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === "string" && name !== ""))
    return [...names];
  throw new NerodeError(`${what} must be an array of names in quotes, such as ["a", "b"].`);
}

/** @internal The numbers of some of `states`. */
export function stateNumbers(states: readonly string[], names: readonly string[]): number[] {
  const numbers = new Map(states.map((name, state) => [name, state]));
  return names.map((name) => {
    const state = numbers.get(name);
    if (state !== undefined) return state;
    const hint = didYouMean(String(name), states) || ` The states are ${citedList(states)}.`;
    throw new NerodeError(`${cited(String(name))} is not a state of this automaton.${hint}`);
  });
}
