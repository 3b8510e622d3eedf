import type { Listener } from "../core/listener";
import { type Cfg, CfgBuilder } from "../grammars/cfg";
import type { Side } from "./linear-grammar";
import { allStates, type Move, movesFrom, type Nfa } from "./nfa";
import { reversed, withNewStart, withoutEpsilon } from "./operations";
import { hasEpsilonMoves } from "./properties";
import { trim } from "./trim";

export interface GrammarShape {
  readonly side: Side;
  /** True: an accepting state gets A → ε. False: a move into an accepting state gives A → a. */
  readonly epsilonRules: boolean;
}

/** A rule that was added for a move of `source` or, without `move`, because `from` accepts. */
export interface RuleStep {
  readonly rule: number;
  readonly from: number;
  readonly move?: Move;
}

export interface GrammarOfNfa {
  readonly cfg: Cfg;
  /** The rules' automaton: ε-free, trimmed, with one start, and reversed if `side` is left. */
  readonly source: Nfa;
  readonly addsStart: boolean;
}

/**
 * A regular grammar with a nonterminal for each state. Without `epsilonRules`, only a start symbol
 * that is on no right side derives ε. Linear, once the ε-moves are gone.
 */
export function grammarOfNfa(
  nfa: Nfa,
  { side, epsilonRules }: GrammarShape,
  listen?: Listener<RuleStep>,
): GrammarOfNfa {
  const plain = (each: Nfa): Nfa => trim(hasEpsilonMoves(each) ? withoutEpsilon(each) : each);
  let source = side === "right" ? plain(nfa) : trim(reversed(plain(nfa)));
  const reentered =
    source.accepting[source.starts[0]] === 1 && source.moveTarget.includes(source.starts[0]);
  const addsStart = source.starts.length > 1 || (reentered && !epsilonRules);
  if (addsStart) {
    source = plain(withNewStart(source, source.starts, "S"));
  }
  const [start] = source.starts;
  const builder = new CfgBuilder();
  const continues = (state: number): boolean =>
    epsilonRules || source.firstMove[state] < source.firstMove[state + 1];
  const states = [
    start,
    ...allStates(source).filter((state) => state !== start && continues(state)),
  ];
  const symbolOf = new Map(
    states.map((state) => [state, builder.nonterminal(source.stateName(state))]),
  );
  let rule = 0;
  const add = (from: number, rhs: number[], move?: Move): void => {
    builder.addRule(symbolOf.get(from)!, side === "right" ? rhs : rhs.reverse());
    listen?.({ rule: rule++, from, move });
  };
  for (const from of states) {
    const moves = movesFrom(source, from);
    const terminalOf = (move: Move): number => builder.terminal(source.alphabet[move.symbol]);
    for (const move of moves) {
      if (continues(move.to)) add(from, [terminalOf(move), symbolOf.get(move.to)!], move);
    }
    const lastSymbols = new Set<number>();
    for (const move of epsilonRules ? [] : moves) {
      if (!source.accepting[move.to] || lastSymbols.has(move.symbol)) continue;
      lastSymbols.add(move.symbol);
      add(from, [terminalOf(move)], move);
    }
    if (source.accepting[from] && (epsilonRules || from === start)) add(from, []);
  }
  const classes = nfa.lexicon?.classes.filter(
    ({ name }) => builder.terminals.find(name) !== undefined,
  );
  const lexicon = nfa.lexicon && classes && { ...nfa.lexicon, classes };
  return { cfg: builder.build(0, { lexicon }), source, addsStart };
}
