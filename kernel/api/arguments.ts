import { NerodeError } from "../theory/core/errors";

// Validates arguments at run time, for JavaScript callers.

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

/** The objects that `requireOptions` has seen. */
const validated = new WeakSet<object>();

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
  validated.add(options);
  return options;
}

const hasOptions = (value: unknown): value is object =>
  Object.prototype.toString.call(value) === "[object Object]" &&
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null &&
  Object.keys(value as object).length > 0;

/**
 * Wraps a function so that it refuses options which it did not pass to `requireOptions`. Other
 * surplus arguments are let through, as `words.map(G.parse, G)` passes an index and an array.
 */
function refusingUnusedOptions<Call extends (...values: never[]) => unknown>(call: Call): Call {
  return new Proxy(call, {
    apply(_, self, values: never[]) {
      const last: unknown = values.at(-1);
      if (values.length <= call.length || !hasOptions(last)) return call.apply(self, values);
      validated.delete(last);
      const result = call.apply(self, values);
      if (validated.has(last)) return result;
      const names = Object.keys(last).join(", ");
      throw new NerodeError(`${call.name} takes no options here; leave out ${names}.`);
    },
  });
}

const guarded = new WeakSet<object>();

/** Applies `refusingUnusedOptions` to each method of an object's classes, once for each class. */
export function guardMethods(instance: object): void {
  let owner = Object.getPrototypeOf(instance);
  for (; owner !== Object.prototype && !guarded.has(owner); owner = Object.getPrototypeOf(owner)) {
    guarded.add(owner);
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (name !== "constructor" && typeof value === "function")
        owner[name] = refusingUnusedOptions(value);
    }
  }
}

/**
 * The options of a call whose main choice may stand first or among them: `lr("slr", options)` and
 * `lr({ method: "slr", ...options })` give the same object.
 */
export function withChoice<Options extends object>(
  name: keyof Options & string,
  [first, options = {}]: readonly [first: unknown, options?: object],
  ...names: (keyof Options & string)[]
): Options {
  if (typeof first !== "object" || first === null || Array.isArray(first)) {
    return { ...requireOptions(options as Options, ...names), [name]: first };
  }
  if (Object.keys(options).length > 0) throw new NerodeError("Give all options in one object.");
  return requireOptions(first as Options, name, ...names);
}

export function requireMaxLength(bound: number | { maxLength: number }): number {
  return requireInteger(
    "maxLength",
    withChoice<{ maxLength: number }>("maxLength", [bound]).maxLength,
  );
}

export function requireText(what: string, value: unknown): string {
  if (typeof value === "string") return value;
  throw new NerodeError(`${what} needs text in quotes, not ${String(value)}.`);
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

/** The names of some symbols, as a word that cannot be changed. */
export function named(names: readonly string[], symbols: readonly number[]): readonly string[] {
  return Object.freeze(symbols.map((symbol) => names[symbol]));
}
