import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { append, getOrAdd } from "../core/maps";
import { freshName } from "../core/names";
import { type Cfg, CfgBuilder } from "../grammars/cfg";
import type { Pushdown } from "./pushdown";
import { withSinglePops } from "./single-pops";

/** With more choices of intermediate states than this, a pushed string gets one nonterminal. */
const MOST_CHOICES = 8;
/** What a symbol in a triple counts against the limit on items. */
const SYMBOL_WEIGHT = 40;

export type TripleStep =
  /** The automaton that the rules are read from. */
  | { readonly kind: "normalize"; readonly pda: Pushdown }
  /** A rule, by index, and the move it stands for. Start rules and those of long pushes have none. */
  | { readonly kind: "rule"; readonly rule: number; readonly move?: number };

interface Triple {
  readonly from: number;
  readonly symbols: readonly number[];
  readonly to: number;
}

/** The states in which the automaton can be when it has just cleared `symbols` off the stack. */
type Exits = (from: number, symbols: readonly number[]) => ReadonlySet<number>;

function findExits(pda: Pushdown): Exits {
  const width = pda.stackAlphabet.length;
  const single = new Map<number, Set<number>>();
  const exits: Exits = (from, symbols) => {
    let states = new Set([from]);
    for (const symbol of symbols) {
      states = new Set(
        [...states].flatMap((state) => [...(single.get(state * width + symbol) ?? [])]),
      );
    }
    return states;
  };
  const pushers = pda.stackAlphabet.map((): number[] => []);
  pda.moves.forEach((move, index) => move.push.forEach((symbol) => pushers[symbol].push(index)));
  const pending = new Set(pda.moves.keys());
  for (const index of pending) {
    pending.delete(index);
    const { from, pop, to, push } = pda.moves[index];
    const known = getOrAdd(single, from * width + pop[0], () => new Set<number>());
    const before = known.size;
    for (const state of exits(to, push)) known.add(state);
    if (known.size > before) for (const pusher of pushers[pop[0]]) pending.add(pusher);
  }
  return exits;
}

/** For each i, the states that a run from `from` to `to` can be in with i symbols removed. */
function statesOnTheWay(exits: Exits, { from, symbols, to }: Triple): Set<number>[] {
  const layers = [new Set([from])];
  for (const [index, symbol] of symbols.entries()) {
    layers.push(new Set([...layers[index]].flatMap((state) => [...exits(state, [symbol])])));
  }
  layers[symbols.length] = new Set(layers[symbols.length].has(to) ? [to] : []);
  for (let index = symbols.length - 1; index >= 0; index--) {
    const goesOn = (state: number): boolean =>
      [...exits(state, [symbols[index]])].some((next) => layers[index + 1].has(next));
    layers[index] = new Set([...layers[index]].filter(goesOn));
  }
  return layers;
}

/** The ways to split a triple into one per symbol; or, if there are too many, the triple itself. */
function waysToClear(exits: Exits, whole: Triple): Triple[][] {
  const { from, symbols } = whole;
  const layers = statesOnTheWay(exits, whole);
  if (layers[0].size === 0) return [];
  let ways: Triple[][] = [[]];
  for (const [index, symbol] of symbols.entries()) {
    ways = ways.flatMap((way) => {
      const state = way.at(-1)?.to ?? from;
      return [...exits(state, [symbol])]
        .filter((next) => layers[index + 1].has(next))
        .sort((a, b) => a - b)
        .map((next, _, choices) => {
          const longer = choices.length === 1 ? way : [...way];
          longer.push({ from: state, symbols: [symbol], to: next });
          return longer;
        });
    });
    if (ways.length > MOST_CHOICES && symbols.length > 2) return [[whole]];
  }
  return ways;
}

/**
 * A grammar for the automaton's language, by the triple construction: `[p,X,q]` derives the words
 * that take p to q and clear X off the stack. Only useful triples are made, and the size is
 * polynomial however much a move pushes. Terminal `t` is symbol `t` of the automaton's alphabet.
 */
export function cfgOfPushdown(original: Pushdown, listen?: Listener<TripleStep>): Cfg {
  const pda = withSinglePops(original);
  listen?.({ kind: "normalize", pda });
  const exits = findExits(pda);
  const builder = new CfgBuilder();
  const terminals = pda.alphabet.map((name) => builder.terminal(name));
  const isTaken = (name: string): boolean =>
    (builder.nonterminals.find(name) ?? builder.terminals.find(name)) !== undefined;
  const start = builder.nonterminal(freshName("S", isTaken));
  const numbers = new Map<string, number>();
  const triples: (Triple & { lhs: number })[] = [];
  let named = 0;
  const numberOf = (triple: Triple): number => {
    const { from, symbols, to } = triple;
    return getOrAdd(numbers, `${from} ${symbols} ${to}`, () => {
      enforceLimit("items", SYMBOL_WEIGHT * (named += symbols.length), "The triple construction");
      const parts = [
        pda.states[from],
        ...symbols.map((each) => pda.stackAlphabet[each]),
        pda.states[to],
      ];
      const lhs = builder.nonterminal(freshName(`[${parts}]`, isTaken));
      triples.push({ ...triple, lhs });
      return lhs;
    });
  };
  let ruleCount = 0;
  const addRule = (lhs: number, way: readonly Triple[], move?: number): void => {
    const read = move === undefined ? [] : pda.moves[move].read.map((symbol) => terminals[symbol]);
    builder.addRule(lhs, [...read, ...way.map(numberOf)]);
    listen?.({ kind: "rule", rule: ruleCount, move });
    ruleCount++;
  };
  for (const to of pda.states.keys()) {
    const whole = { from: pda.starts[0], symbols: pda.initialStack, to };
    for (const way of waysToClear(exits, whole)) addRule(start, way);
  }
  const popping = new Map<string, number[]>();
  pda.moves.forEach(({ from, pop }, move) => append(popping, `${from} ${pop}`, move));
  for (const { lhs, from, symbols, to } of triples) {
    const [top, ...rest] = symbols;
    for (const next of rest.length > 0 ? exits(from, [top]) : []) {
      if (!exits(next, rest).has(to)) continue;
      addRule(lhs, [
        { from, symbols: [top], to: next },
        { from: next, symbols: rest, to },
      ]);
    }
    for (const move of popping.get(`${from} ${symbols}`) ?? []) {
      const whole = { from: pda.moves[move].to, symbols: pda.moves[move].push, to };
      for (const way of waysToClear(exits, whole)) addRule(lhs, way, move);
    }
  }
  return builder.build(start, { lexicon: pda.lexicon });
}
