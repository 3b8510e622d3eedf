import { limits, withinLimits } from "../core/limits";
import { memoized } from "../core/maps";
import type { Cfg } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";
import { endOfInput } from "../grammars/first-follow";
import { LrTable } from "../lr/table";
import { type Input, UNKNOWN_SYMBOL } from "../words/input";
import { NO_CHILDREN, NODE_SIZE } from "./tree-stack";

/** A shorter word, or a larger grammar, would not repay the table. */
const LEAST_TOKENS = 1000;
const MOST_RULES = 500;
const MOST_CELLS = 1 << 22;

// An entry of the table is a state to go to plus `SHIFT`, or -1 less a rule to reduce by, or one of these.
const [NOT_LOOKED_UP, ERROR, ACCEPT, SHIFT] = [0, 1, 2, 3];

/** The LALR(1) table if it has no conflict, with room for a row of all symbols and the end per state. */
const tableOf = memoized((cfg: Cfg) => {
  const table = withinLimits(() => new LrTable(cfg, "lalr", false));
  if (!table || table.conflicts.length > 0) return null;
  const cells = table.states.length * (cfg.names.length + 1);
  return cells <= MOST_CELLS ? { table, entries: new Int32Array(cells) } : null;
});

function lookUp(table: LrTable, state: number, symbol: number): number {
  const terminal = symbol - table.cfg.nonterminalCount;
  if (terminal < 0) return SHIFT + table.goto(state, symbol);
  const [action] = table.cell(state, terminal).actions;
  if (!action) return ERROR;
  return action.kind === "accept"
    ? ACCEPT
    : action.kind === "shift"
      ? SHIFT + action.state
      : -1 - action.rule;
}

/**
 * The one tree of a long sentence of an LALR(1) grammar, in one pass and with no forest. Gives
 * nothing for any other grammar or word, which Earley's algorithm then parses or rejects.
 */
export function deterministicTree(cfg: Cfg, { symbols }: Input): DerivationTree | undefined {
  const isWorthIt = symbols.length >= LEAST_TOKENS && cfg.rules.length <= MOST_RULES;
  const found = isWorthIt && !symbols.includes(UNKNOWN_SYMBOL) ? tableOf(cfg) : null;
  if (!found) return undefined;
  const { table, entries } = found;
  const { rules, nonterminalCount } = cfg;
  const width = cfg.names.length + 1;
  const end = endOfInput(cfg);
  const states = [0];
  const trees: DerivationTree[] = [];
  let room = limits.items / NODE_SIZE;
  for (let token = 0, top = 0; room > 0;) {
    const symbol = nonterminalCount + (token < symbols.length ? symbols[token] : end);
    const entry = (entries[states[top] * width + symbol] ||= lookUp(table, states[top], symbol));
    if (entry >= SHIFT) {
      trees[top] = { symbol, token: token++, children: NO_CHILDREN };
      states[++top] = entry - SHIFT;
    } else if (entry < NOT_LOOKED_UP) {
      const rule = -1 - entry;
      const { lhs, rhs } = rules[rule];
      top -= rhs.length;
      trees[top] = { symbol: lhs, rule, children: trees.slice(top, top + rhs.length) };
      const next = (entries[states[top] * width + lhs] ||= lookUp(table, states[top], lhs));
      states[++top] = next - SHIFT;
      room--;
    } else {
      return entry === ACCEPT ? trees[0] : undefined;
    }
  }
  return undefined;
}
