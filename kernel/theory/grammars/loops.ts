import { stronglyConnectedComponents } from "../core/components";
import { type Cfg, isTerminal } from "./cfg";
import type { Occurrence } from "./first-follow";
import { nullableSymbols } from "./nullable";

/** Mutually recursive nonterminals, with the occurrences in rules through which they recurse. */
export interface Loop {
  readonly members: readonly number[];
  readonly occurrences: readonly Occurrence[];
}

/** The groups with A ⇒⁺ A β. An occurrence past position 0 is hidden behind nullable symbols. */
export function leftRecursiveLoops(cfg: Cfg): Loop[] {
  const nullable = nullableSymbols(cfg);
  return loopsAlong(cfg, (rhs) => {
    const solid = rhs.findIndex((symbol) => !nullable[symbol]);
    return [0, solid < 0 ? rhs.length : solid + 1];
  });
}

/** The groups with A ⇒⁺ A. */
export function cyclicLoops(cfg: Cfg): Loop[] {
  const nullable = nullableSymbols(cfg);
  return loopsAlong(cfg, (rhs) => {
    const solid = rhs.findIndex((symbol) => !nullable[symbol]);
    if (solid < 0) return [0, rhs.length];
    return solid === rhs.findLastIndex((symbol) => !nullable[symbol]) ? [solid, solid + 1] : [0, 0];
  });
}

/** The groups with A ⇒⁺ α A β. */
export function recursiveLoops(cfg: Cfg): Loop[] {
  return loopsAlong(cfg, (rhs) => [0, rhs.length]);
}

/** Recursion through the given positions of each rule, in the order typed. Linear, but for sorting. */
function loopsAlong(
  cfg: Cfg,
  positionsOf: (rhs: readonly number[]) => readonly [from: number, to: number],
): Loop[] {
  const edges = cfg.rulesOf.map((): Occurrence[] => []);
  cfg.rules.forEach(({ lhs, rhs }, rule) => {
    const [from, to] = positionsOf(rhs);
    for (let position = from; position < to; position++) {
      if (!isTerminal(cfg, rhs[position])) edges[lhs].push({ rule, position });
    }
  });
  const target = ({ rule, position }: Occurrence): number => cfg.rules[rule].rhs[position];
  return stronglyConnectedComponents(edges.map((own) => own.map(target)))
    .map((members) => {
      const inside = new Set(members.sort((a, b) => a - b));
      const leaving = members.flatMap((member) => edges[member]);
      return { members, occurrences: leaving.filter((edge) => inside.has(target(edge))) };
    })
    .filter((loop) => loop.occurrences.length > 0)
    .sort((a, b) => a.members[0] - b.members[0]);
}
