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

/** Words are strings here, as every symbol of a random grammar is one letter. */
export const spelled = (words: Iterable<readonly string[]>) =>
  [...words].map((word) => word.join("")).sort();

const isTerminalWord = (word: string) => !/[A-Z]/.test(word);

/**
 * The first k symbols of all sentential forms, by naive iteration. A nonterminal counts as a symbol
 * too, so a word of First_k or Follow_k is one of these in which no nonterminal is left.
 */
export function lookaheadsOf(cfg: Cfg, k: number) {
  const cut = (word: string) => word.slice(0, k).replace(/[A-Z].*/, "X");
  const join = (heads: Set<string>, tails: Set<string>) =>
    new Set([...heads].flatMap((head) => [...tails].map((tail) => cut(head + tail))));
  const starts = cfg.names.map((name) => new Set([cut(name)]));
  const startsOf = (symbols: readonly number[], then = new Set([""])) =>
    symbols.reduceRight((tails, symbol) => join(starts[symbol], tails), then);
  for (let size = -1, next = 0; size !== next; next = starts.reduce((n, s) => n + s.size, 0)) {
    size = next;
    for (const { lhs, rhs } of cfg.rules) for (const word of startsOf(rhs)) starts[lhs].add(word);
  }
  // Every nonterminal with each set of words that follows it at some place.
  const places = new Map([[`${cfg.start} $`, { symbol: cfg.start, after: new Set(["$"]) }]]);
  for (const { symbol: lhs, after: outer } of places.values()) {
    for (const { rhs } of cfg.rules.filter((rule) => rule.lhs === lhs)) {
      rhs.forEach((symbol, position) => {
        const after = startsOf(rhs.slice(position + 1), outer);
        const key = `${symbol} ${[...after].sort()}`;
        if (symbol < cfg.nonterminalCount && !places.has(key)) places.set(key, { symbol, after });
      });
    }
  }
  const contextsOf = (lhs: number) =>
    [...places.values()].filter(({ symbol }) => symbol === lhs).map(({ after }) => after);
  const followOf = (lhs: number) => new Set(contextsOf(lhs).flatMap((after) => [...after]));
  const visible = (words: Set<string>) => [...words].filter(isTerminalWord).sort();
  const clashes = (lhs: number, after: Set<string>) => {
    const words = cfg.rulesOf[lhs].flatMap((rule) =>
      visible(startsOf(cfg.rules[rule].rhs, after.size > 0 ? after : new Set(["X"]))),
    );
    return words.filter((word, i) => words.indexOf(word) < i).map((w) => `${cfg.names[lhs]} ${w}`);
  };
  return {
    first: (symbols: readonly number[]) => visible(startsOf(symbols)),
    follow: (lhs: number) => visible(followOf(lhs)),
    /** Each as "A word". */
    conflicts: (strong: boolean) =>
      new Set(
        [...cfg.rulesOf.keys()].flatMap((lhs) =>
          (strong || contextsOf(lhs).length === 0 ? [followOf(lhs)] : contextsOf(lhs)).flatMap(
            (after) => clashes(lhs, after),
          ),
        ),
      ),
  };
}

/** Whether each form comes from the one before by one rule. */
export function isDerivation(cfg: Cfg, forms: readonly (readonly string[])[]) {
  const rules = cfg.rules.map(
    ({ lhs, rhs }) => [cfg.names[lhs], rhs.map((s) => cfg.names[s])] as const,
  );
  return forms
    .slice(1)
    .every((form, step) =>
      forms[step].some((symbol, i) =>
        rules.some(
          ([lhs, rhs]) =>
            lhs === symbol && forms[step].toSpliced(i, 1, ...rhs).join() === form.join(),
        ),
      ),
    );
}
