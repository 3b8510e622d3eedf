import type { Cfg } from "../../kernel/theory/grammars/cfg";

/** The notions of the textbook, computed as naively as they are defined. */

export function saturate<Item>(items: Set<Item>, more: () => Iterable<Item>) {
  for (let size = -1; size !== items.size;) {
    size = items.size;
    for (const item of [...more()]) items.add(item);
  }
  return items;
}

function deriving(cfg: Cfg, marked: Set<number>) {
  return saturate(marked, () =>
    cfg.rules.filter(({ rhs }) => rhs.every((s) => marked.has(s))).map(({ lhs }) => lhs),
  );
}

export const nullableOf = (cfg: Cfg) => deriving(cfg, new Set());

export const productiveOf = (cfg: Cfg) =>
  deriving(cfg, new Set([...cfg.names.keys()].slice(cfg.nonterminalCount)));

export function reachableOf(cfg: Cfg, rules = cfg.rules) {
  const reached = new Set([cfg.start]);
  return saturate(reached, () => rules.flatMap(({ lhs, rhs }) => (reached.has(lhs) ? rhs : [])));
}

export function usefulNames(cfg: Cfg) {
  const productive = productiveOf(cfg);
  const rules = cfg.rules.filter(({ rhs }) => rhs.every((s) => productive.has(s)));
  const useful = [...reachableOf(cfg, rules)].filter((s) => productive.has(s));
  return new Set(useful.map((s) => cfg.names[s]));
}

export function isLeftRecursive(cfg: Cfg) {
  const nullable = nullableOf(cfg);
  const corners = cfg.rulesOf.map((rules) => [
    ...new Set(
      rules.flatMap((rule) =>
        cfg.rules[rule].rhs.filter((_, i, rhs) => rhs.slice(0, i).every((s) => nullable.has(s))),
      ),
    ),
  ]);
  return corners.some((own, lhs) => {
    const reached = new Set(own);
    for (const symbol of reached) for (const next of corners[symbol] ?? []) reached.add(next);
    return reached.has(lhs);
  });
}
