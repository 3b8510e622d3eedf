import { analyseRecursion } from "../automata/self-embedding";
import { stronglyConnectedComponents } from "../core/components";
import { traceBack } from "../core/graph";
import { type Cfg, isTerminal } from "./cfg";
import type { Occurrence } from "./first-follow";
import { sidesOf } from "./partial-trees";
import { usefulRules } from "./reachable";
import { shortestContexts, shortestWord, shortestYields } from "./shortest";

/** S ⇒* u A y, A ⇒⁺ v A x and A ⇒* w, with v x not empty: every u vⁿ w xⁿ y is a sentence. */
export interface Pump {
  readonly nonterminal: number;
  readonly u: readonly number[];
  readonly v: readonly number[];
  readonly w: readonly number[];
  readonly x: readonly number[];
  readonly y: readonly number[];
}

/** A language is infinite if a useful nonterminal has A ⇒⁺ u A v with u v a non-empty word. Linear. */
export function isLanguageFinite(cfg: Cfg): boolean {
  return analyseRecursion(cfg).groupOf.every(
    (group) => (group.addsLeft ?? group.addsRight) === undefined,
  );
}

/**
 * For a finite language: the useful nonterminals, each after those that it uses, with the length of
 * its longest word. Nonterminals that derive one another have the same words.
 */
export function longestLengths(cfg: Cfg): Map<number, number> {
  const useful = usefulRules(cfg);
  const sides = cfg.rulesOf.map((rules) =>
    rules.filter((rule) => useful[rule]).map((rule) => cfg.rules[rule].rhs),
  );
  const longest = new Map<number, number>();
  const lengthOf = (rhs: readonly number[]): number =>
    rhs.reduce(
      (sum, symbol) => sum + (isTerminal(cfg, symbol) ? 1 : (longest.get(symbol) ?? 0)),
      0,
    );
  const uses = sides.map((all) => all.flat().filter((symbol) => !isTerminal(cfg, symbol)));
  for (const members of stronglyConnectedComponents(uses)) {
    const all = members.flatMap((member) => sides[member]);
    const length = all.reduce((most, rhs) => Math.max(most, lengthOf(rhs)), 0);
    if (all.length > 0) for (const member of members) longest.set(member, length);
  }
  return longest;
}

/** The pumping lemma's u v w x y, if the language is infinite. Short, but not always shortest. */
export function findPump(cfg: Cfg): Pump | undefined {
  const { groupOf, rulesOf } = analyseRecursion(cfg);
  const rule = groupOf
    .map((group) => group.addsLeft ?? group.addsRight)
    .find((each) => each !== undefined);
  if (rule === undefined) return undefined;
  const { lhs, rhs } = cfg.rules[rule];
  const yields = shortestYields(cfg);
  const pathTo = (from: number, to: number): Occurrence[] => {
    const { parent } = shortestContexts({ ...cfg, start: from }, yields);
    return traceBack(parent[to], ({ rule }) => parent[cfg.rules[rule].lhs]);
  };
  // Of the symbols that derive more than ε, one derives `lhs` again, and another a terminal.
  const solid = rulesOf[lhs].find((each) => each.rule === rule)!.rhs;
  const position = rhs.findIndex(
    (symbol) => groupOf[symbol] === groupOf[lhs] && solid.includes(symbol),
  );
  const filler = rhs.findIndex((symbol, index) => index !== position && solid.includes(symbol));
  const filled = (from: number, to: number): number[] =>
    rhs
      .slice(from, to)
      .flatMap((symbol, index) =>
        from + index === filler && yields.length[symbol] === 0
          ? nonEmptyWord(symbol)
          : shortestWord(yields, [symbol]),
      );
  const nonEmptyWord = (symbol: number): number[] => {
    const { length } = shortestContexts({ ...cfg, start: symbol }, yields);
    const useful = usefulRules({ ...cfg, start: symbol });
    const [nearest] = [...cfg.rules.keys()]
      .filter((each) => useful[each] && cfg.rules[each].rhs.some((s) => isTerminal(cfg, s)))
      .sort((a, b) => length[cfg.rules[a].lhs] - length[cfg.rules[b].lhs]);
    const { left, right } = sidesOf(cfg, pathTo(symbol, cfg.rules[nearest].lhs));
    return shortestWord(yields, [...left, ...cfg.rules[nearest].rhs, ...right]);
  };
  const outer = sidesOf(cfg, pathTo(cfg.start, lhs));
  const back = sidesOf(cfg, pathTo(rhs[position], lhs));
  return {
    nonterminal: lhs,
    u: shortestWord(yields, outer.left),
    v: [...filled(0, position), ...shortestWord(yields, back.left)],
    w: shortestWord(yields, [lhs]),
    x: [...shortestWord(yields, back.right), ...filled(position + 1, rhs.length)],
    y: shortestWord(yields, outer.right),
  };
}
