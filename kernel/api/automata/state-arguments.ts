import { cited, citedList } from "../../notation/core/phrases";
import { didYouMean } from "../../notation/core/near-names";
import { NerodeError } from "../../theory/core/errors";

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
