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

/** Refuses what is not an object of these options, so that a slip is never ignored. */
export function requireOptions<Options extends object>(
  options: Options,
  ...names: (keyof Options & string)[]
): Options {
  if (names.length === 0 && Object.keys(options ?? {}).length > 0) {
    throw new NerodeError(`This takes no options; leave out ${Object.keys(options).join(", ")}.`);
  }
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new NerodeError(
      `Options go in braces, as in { ${names[0]}: … }, not ${String(options)}.`,
    );
  }
  for (const name of Object.keys(options)) requireChoice("An option", name, names);
  return options;
}

/** A copy of a list of names, none of them empty. */
export function requireNames(what: string, names: unknown): string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === "string" && name !== ""))
    return [...names];
  throw new NerodeError(`${what} must be an array of names in quotes, such as ["a", "b"].`);
}

/** A copy that callers cannot change, since values are immutable. */
export function frozen<Item>(items: Iterable<Item>): readonly Item[] {
  return Object.freeze([...items]);
}
