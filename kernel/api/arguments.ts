import { NerodeError } from "../theory/core/errors";

/** Checks for callers whom no type checker stops. */

function shown(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

export function requireInteger(name: string, value: unknown, least: number = 0): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least) return value;
  throw new NerodeError(`${name} must be a whole number from ${least} up, not ${shown(value)}.`);
}

export function requireChoice<Choice extends string | boolean>(
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const allowed = choices.map(shown).join(", ");
  throw new NerodeError(`${name} must be one of ${allowed}, not ${shown(value)}.`);
}

/** A copy that callers cannot change, since values are immutable. */
export function frozen<Item>(items: Iterable<Item>): readonly Item[] {
  return Object.freeze([...items]);
}
