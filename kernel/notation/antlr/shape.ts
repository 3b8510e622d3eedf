import { enforceLimit } from "../../theory/core/limits";
import { memoized } from "../../theory/core/maps";
import { type Characters, unionOf } from "./characters";

export interface CharacterSet {
  readonly kind: "set";
  readonly characters: Characters;
  /** A short way to write it in a pattern, such as `\p{L}`. */
  readonly spelled?: string;
}

/** The texts of a token, as a regular expression with its fragments written out. */
export type Shape = { readonly size: number; readonly depth: number } & (
  | CharacterSet
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Shape[] }
  | {
      readonly kind: "repeat";
      readonly body: Shape;
      readonly sign: "?" | "*" | "+";
      readonly greedy: boolean;
    }
);

export const ACTIVITY = "Writing out the pattern of a token";

export function set(characters: Characters, spelled?: string): Shape {
  return { kind: "set", characters, spelled, size: spelled ? 1 : characters.length, depth: 0 };
}

/** Matches no text. */
export const NOTHING = set([]);
export const EMPTY: Shape = { kind: "sequence", parts: [], size: 1, depth: 0 };

export const isNothing = (shape: Shape): boolean =>
  shape.kind === "set" && shape.characters.length === 0;

/** Fragments are shared, so a short file can stand for a pattern of exponential size. */
function measure(parts: readonly Shape[]): { size: number; depth: number } {
  const size = parts.reduce((sum, part) => sum + part.size, 1);
  const depth = parts.reduce((most, part) => Math.max(most, part.depth), 0) + 1;
  enforceLimit("expressionSize", size, ACTIVITY);
  enforceLimit("nesting", depth, ACTIVITY);
  return { size, depth };
}

export function sequence(given: readonly Shape[]): Shape {
  if (given.some(isNothing)) return NOTHING;
  if (given.length === 1) return given[0];
  measure(given);
  const parts = given.flatMap((part) => (part.kind === "sequence" ? part.parts : [part]));
  if (parts.length < 2) return parts[0] ?? EMPTY;
  return { kind: "sequence", parts, ...measure(parts) };
}

/** Keeps the order, on which a non-greedy loop depends. Sets that are neighbours become one. */
export function choice(given: readonly Shape[]): Shape {
  if (given.length === 1) return given[0];
  measure(given);
  const runs: Shape[][] = [];
  const isPlainSet = (part?: Shape): boolean => part?.kind === "set" && !part.spelled;
  for (const part of given.flatMap((each) => (each.kind === "choice" ? each.parts : [each]))) {
    if (isNothing(part)) continue;
    if (isPlainSet(part) && isPlainSet(runs.at(-1)?.[0])) runs.at(-1)!.push(part);
    else runs.push([part]);
  }
  const parts = runs.map((run) => (run.length > 1 ? set(unionOf(run.map(firstOf))) : run[0]));
  if (parts.length < 2) return parts[0] ?? NOTHING;
  return { kind: "choice", parts, ...measure(parts) };
}

export function repeat(body: Shape, sign: "?" | "*" | "+", greedy: boolean = true): Shape {
  if (body === EMPTY) return EMPTY;
  if (isNothing(body)) return sign === "+" ? NOTHING : EMPTY;
  return { kind: "repeat", body, sign, greedy, ...measure([body]) };
}

export const partsOf = (shape: Shape): readonly Shape[] =>
  shape.kind === "set" ? [] : shape.kind === "repeat" ? [shape.body] : shape.parts;

export const isGreedy: (shape: Shape) => boolean = memoized(
  (shape) => (shape.kind !== "repeat" || shape.greedy) && partsOf(shape).every(isGreedy),
);

const isNullable: (shape: Shape) => boolean = memoized((shape) =>
  shape.kind === "sequence"
    ? shape.parts.every(isNullable)
    : (shape.kind === "repeat" && shape.sign !== "+") || partsOf(shape).some(isNullable),
);

/** The characters with which a text of this shape can start. */
export const firstOf: (shape: Shape) => Characters = memoized((shape) => {
  if (shape.kind === "set") return shape.characters;
  const parts = partsOf(shape);
  const solid = shape.kind === "sequence" ? parts.findIndex((part) => !isNullable(part)) : -1;
  return unionOf((solid < 0 ? parts : parts.slice(0, solid + 1)).map(firstOf));
});
