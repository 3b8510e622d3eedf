import { stronglyConnectedComponents } from "../core/components";
import { reachableFrom } from "../core/graph";
import { type Cfg, isTerminal } from "../grammars/cfg";
import { usefulRules } from "../grammars/reachable";

/** A ⇒* u A v with neither u nor v empty, by a rule that does both or by one rule for each side. */
export interface SelfEmbedding {
  readonly nonterminal: number;
  readonly rules: readonly number[];
}

/** Mutually recursive nonterminals, and the first rule with symbols on each side of a recursion. */
export interface RecursionGroup {
  readonly members: readonly number[];
  addsLeft?: number;
  addsRight?: number;
  addsBoth?: number;
}

export interface Recursion {
  /** Per nonterminal, its useful rules, without the symbols that derive nothing but ε. */
  readonly rulesOf: readonly (readonly { rule: number; rhs: readonly number[] }[])[];
  /** Per nonterminal. */
  readonly groupOf: readonly RecursionGroup[];
}

/** Finds the recursive groups, and on which sides each adds symbols (Nederhof, 2000). Linear. */
export function analyseRecursion(cfg: Cfg): Recursion {
  const useful = usefulRules(cfg);
  const solid = solidSymbols(cfg, useful);
  const rulesOf = cfg.rulesOf.map((rules) =>
    rules
      .filter((rule) => useful[rule])
      .map((rule) => ({ rule, rhs: cfg.rules[rule].rhs.filter((symbol) => solid.has(symbol)) })),
  );
  const uses = rulesOf.map((rules) =>
    rules.flatMap(({ rhs }) => rhs.filter((s) => !isTerminal(cfg, s))),
  );
  const groupOf = new Array<RecursionGroup>(cfg.nonterminalCount);
  for (const members of stronglyConnectedComponents(uses)) {
    const group: RecursionGroup = { members: members.sort((a, b) => a - b) };
    for (const member of members) groupOf[member] = group;
    for (const { rule, rhs } of members.flatMap((member) => rulesOf[member])) {
      const addsLeft = rhs.slice(1).some((symbol) => groupOf[symbol] === group);
      const addsRight = rhs.slice(0, -1).some((symbol) => groupOf[symbol] === group);
      if (addsLeft) group.addsLeft ??= rule;
      if (addsRight) group.addsRight ??= rule;
      if (addsLeft && addsRight) group.addsBoth ??= rule;
    }
  }
  return { rulesOf, groupOf };
}

/** The symbols that derive some word other than ε. */
function solidSymbols(cfg: Cfg, useful: Uint8Array): Set<number> {
  const usedBy = cfg.names.map((): number[] => []);
  cfg.rules.forEach(({ lhs, rhs }, rule) => {
    if (useful[rule]) for (const symbol of rhs) usedBy[symbol].push(lhs);
  });
  const terminals = [...cfg.names.keys()].slice(cfg.nonterminalCount);
  return reachableFrom(terminals, (symbol) => usedBy[symbol]);
}

/** Useless rules do not count. A grammar without self-embedding has a regular language. */
export function findSelfEmbedding(
  cfg: Cfg,
  { groupOf }: Recursion = analyseRecursion(cfg),
): SelfEmbedding | undefined {
  for (const { addsLeft, addsRight, addsBoth } of groupOf) {
    if (addsLeft === undefined || addsRight === undefined) continue;
    const rules = addsBoth === undefined ? [addsLeft, addsRight] : [addsBoth];
    return { nonterminal: cfg.rules[rules[0]].lhs, rules };
  }
  return undefined;
}
