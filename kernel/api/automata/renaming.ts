import { cited } from "../../notation/core/phrases";
import { NerodeError } from "../../theory/core/errors";
import { stateNumbers } from "./state-arguments";

/** New names for states: by old name, where those left out stay; or by a function. */
export type Renaming =
  | Readonly<Record<string, string>>
  | ReadonlyMap<string, string>
  | ((name: string, index: number) => string);

/** @internal The new name of each state, checked to be a name and to be its own. */
export function namesAfter(states: readonly string[], renaming: Renaming): string[] {
  const names =
    typeof renaming === "function"
      ? states.map((name, i) => renaming(name, i))
      : lookedUp(states, renaming);
  const owners = new Map<string, string>();
  names.forEach((name, state) => {
    if (typeof name !== "string" || name === "") {
      throw new NerodeError(`The new name of ${cited(states[state])} must be text, and not empty.`);
    }
    const owner = owners.get(name);
    if (owner !== undefined) {
      throw new NerodeError(
        `${cited(owner)} and ${cited(states[state])} would both be named ${cited(name)}. Give each state its own name.`,
      );
    }
    owners.set(name, states[state]);
  });
  return names;
}

function lookedUp(states: readonly string[], table: object): string[] {
  if (typeof table !== "object" || table === null || Array.isArray(table)) {
    throw new NerodeError('Give the new names by the old ones, as in rename({ q0: "even" }).');
  }
  const entries =
    Symbol.iterator in table ? (table as Iterable<[string, string]>) : Object.entries(table);
  const names = new Map<string, string>(entries);
  stateNumbers(states, [...names.keys()]);
  return states.map((name) => names.get(name) ?? name);
}
