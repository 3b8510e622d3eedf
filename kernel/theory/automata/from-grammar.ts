import { NerodeError } from "../core/errors";
import type { Listener } from "../core/listener";
import { getOrAdd } from "../core/maps";
import { type Cfg, isTerminal, terminalNames } from "../grammars/cfg";
import { linearity, type Side } from "./linear-grammar";
import { EPSILON, type Move, type Nfa, NfaBuilder } from "./nfa";
import {
  analyseRecursion,
  findSelfEmbedding,
  type Recursion,
  type SelfEmbedding,
} from "./self-embedding";

/** The moves added for one rule. If there are none, the rule made its left side accepting. */
export interface GrammarStep {
  /** None for the ε-move that leaves a left recursion. */
  readonly rule?: number;
  readonly moves: readonly Move[];
}

/** Builds an NFA whose states are named after nonterminals, and reports the moves of each rule. */
class Construction {
  readonly builder: NfaBuilder;
  moves: Move[] = [];
  private readonly stems: string[] = [];

  constructor(
    private readonly cfg: Cfg,
    private readonly listen: Listener<GrammarStep> | undefined,
  ) {
    this.builder = new NfaBuilder(terminalNames(cfg));
  }

  addState(stem: string): number {
    this.stems.push(stem);
    return this.builder.addState();
  }

  /** `terminal` is a symbol of the grammar, or nothing for an ε-move. */
  addMove(from: number, terminal: number | undefined, to: number): void {
    const symbol = terminal === undefined ? EPSILON : terminal - this.cfg.nonterminalCount;
    this.builder.addMove(from, symbol, to);
    if (this.listen) this.moves.push({ from, symbol, to });
  }

  finishStep(rule?: number): void {
    this.listen?.({ rule, moves: this.moves });
    this.moves = [];
  }

  /** The first state added with a `stem` gets that name, and later ones a number too: A, A1, A2. */
  build(): Nfa {
    const { stems } = this;
    const taken = new Set(stems);
    const counts = new Map<string, number>();
    const names = stems.map((stem) => {
      let count = counts.get(stem) ?? 0;
      const numbered = (): string => (/\d$/.test(stem) ? `${stem}.${count}` : stem + count);
      while (count > 0 && taken.has(numbered())) count++;
      const name = count === 0 ? stem : numbered();
      counts.set(stem, count + 1);
      taken.add(name);
      return name;
    });
    return { ...this.builder.build((state) => names[state]), lexicon: this.cfg.lexicon };
  }
}

/**
 * An automaton for a grammar that is not self-embedding. For a linear grammar it is the textbook
 * one: its first states are the nonterminals, and it has the size of the grammar.
 */
export function nfaOfGrammar(cfg: Cfg, listen?: Listener<GrammarStep>): Nfa {
  const construction = new Construction(cfg, listen);
  const side = linearity(cfg);
  if (side) addLinearRules(cfg, side, construction);
  else {
    const recursion = analyseRecursion(cfg);
    const embedding = findSelfEmbedding(cfg, recursion);
    if (embedding) throw selfEmbeddingError(cfg, embedding);
    addNestedRules(cfg, recursion, construction);
  }
  return construction.build();
}

const unusedStem = (cfg: Cfg, choices: readonly string[]): string =>
  choices.find((name) => !cfg.names.includes(name)) ?? choices[0];

const FINAL_NAMES = ["F", "Z", "final"];

/** A → w B is a path from A to B, and A → B w one from B to A. A → w uses an added state for B. */
function addLinearRules(cfg: Cfg, side: Side, construction: Construction): void {
  const { builder } = construction;
  const isRight = side === "right";
  const markOuter = (state: number): void =>
    isRight ? builder.markAccepting(state) : builder.markStart(state);
  for (const name of cfg.names.slice(0, cfg.nonterminalCount)) construction.addState(name);
  if (isRight) builder.markStart(cfg.start);
  else builder.markAccepting(cfg.start);
  let added: number | undefined;
  const outer = (): number => {
    if (added !== undefined) return added;
    added = construction.addState(unusedStem(cfg, isRight ? FINAL_NAMES : ["I", "start"]));
    markOuter(added);
    return added;
  };
  if (!isRight) outer();
  cfg.rules.forEach(({ lhs, rhs }, rule) => {
    if (isRight && rhs.length === 0) markOuter(lhs);
    else {
      const other = rhs.find((symbol) => !isTerminal(cfg, symbol)) ?? outer();
      const terminals = rhs.filter((symbol) => isTerminal(cfg, symbol));
      let from = isRight ? lhs : other;
      for (const terminal of terminals.slice(0, -1)) {
        construction.addMove(from, terminal, (from = construction.addState(cfg.names[lhs])));
      }
      construction.addMove(from, terminals.at(-1), isRight ? other : lhs);
    }
    construction.finishStep(rule);
  });
}

/**
 * Nederhof's construction (2000). Each pair of a nonterminal and the state that comes after it gets
 * a state, so a nonterminal is copied once for each context. That can be exponential.
 */
function addNestedRules(
  cfg: Cfg,
  { rulesOf, groupOf }: Recursion,
  construction: Construction,
): void {
  const entries = new Map<number, number>();
  const pending: { nonterminal: number; entry: number; exit: number }[] = [];
  const entryOf = (nonterminal: number, exit: number, given?: number): number =>
    getOrAdd(entries, exit * cfg.nonterminalCount + nonterminal, () => {
      const entry = given ?? construction.addState(cfg.names[nonterminal]);
      pending.push({ nonterminal, entry, exit });
      return entry;
    });
  const addPath = (from: number, symbols: readonly number[], to: number, rule: number): void => {
    let next = to;
    for (let i = symbols.length - 1; i >= 0; i--) {
      const symbol = symbols[i];
      if (!isTerminal(cfg, symbol)) next = entryOf(symbol, next);
      else if (i > 0) {
        const state = construction.addState(cfg.names[cfg.rules[rule].lhs]);
        construction.addMove(state, symbol, next);
        next = state;
      }
    }
    construction.addMove(from, isTerminal(cfg, symbols[0] ?? 0) ? symbols[0] : undefined, next);
    construction.finishStep(rule);
  };

  const start = construction.addState(cfg.names[cfg.start]);
  const final = construction.addState(unusedStem(cfg, FINAL_NAMES));
  construction.builder.markStart(entryOf(cfg.start, final, start));
  construction.builder.markAccepting(final);
  for (const { nonterminal, entry, exit } of pending) {
    const { members, addsRight } = groupOf[nonterminal];
    if (addsRight === undefined) {
      for (const { rule, rhs } of rulesOf[nonterminal]) addPath(entry, rhs, exit, rule);
      continue;
    }
    // Left recursion: each member gets a state that is reached once a word of it has been read.
    const after = new Map(
      members.map((member) => [member, construction.addState(`${cfg.names[member]}'`)]),
    );
    construction.addMove(after.get(nonterminal)!, undefined, exit);
    construction.finishStep();
    for (const [member, to] of after) {
      for (const { rule, rhs } of rulesOf[member]) {
        const from = after.get(rhs[0]);
        addPath(from ?? entry, from === undefined ? rhs : rhs.slice(1), to, rule);
      }
    }
  }
}

function selfEmbeddingError(cfg: Cfg, { nonterminal, rules }: SelfEmbedding): NerodeError {
  const [first, second] = rules.map((rule) => {
    const { lhs, rhs } = cfg.rules[rule];
    return `${cfg.names[lhs]} → ${rhs.map((symbol) => cfg.names[symbol]).join(" ")}`;
  });
  const name = cfg.names[cfg.helpers?.get(nonterminal) ?? nonterminal];
  const cause = second
    ? `the rule ${first} adds symbols on its left, and ${second} on its right`
    : `the rule ${first} adds symbols on both sides of it`;
  return new NerodeError(
    `This grammar is self-embedding, so its language need not be regular: ${name} derives itself, ` +
      `and ${cause}.\nRewrite it to recurse on one side only, or use toPda() for a pushdown automaton.`,
  );
}
