import type { BitSet } from "../core/bit-set";
import { enforceLimit } from "../core/limits";
import { getOrAdd } from "../core/maps";
import { reportProgress } from "../core/progress";
import { type Cfg, isTerminal } from "./cfg";
import { type FirstFollowSets, firstFollowSets, type Occurrence } from "./first-follow";
import { updateUntilStable } from "./fixed-point";
import { productiveSymbols } from "./nullable";
import { WordPacker } from "./packed-words";
import { reachableSymbols } from "./reachable";

/** Words of up to k symbols, each packed into a string by {@link WordPacker}. */
export type Words = ReadonlySet<string>;

/** Ends a word that cannot go on, as an unproductive symbol comes next. Such words are never shown. */
export const STUCK = "\uffff";

const JOINS_PER_ITEM = 2;

/** What one occurrence of a nonterminal contributes to its Follow set. */
export interface FollowSource extends Occurrence {
  /** The words in First_k of the rest of the rule that need no continuation (see `isClosed`). */
  readonly closed: Words;
  /** The other words of that set. Each is continued by the Follow set of the rule's left side. */
  readonly open: readonly string[];
}

/**
 * First_k and Follow_k over sentential forms, like `firstFollowSets`, whose bit sets serve for
 * k = 1. A word in a Follow set that reaches the end of the input ends with {@link end}. Sets are
 * computed on first use, and can hold |terminals|ᵏ words.
 */
export class Lookaheads {
  readonly packer: WordPacker;
  readonly end: string;
  private readonly activity: string;
  private readonly bits: FirstFollowSets | undefined;
  private firsts: Words[] | undefined;
  private follows: Words[] | undefined;
  private readonly prefixes = new WeakMap<Words, Map<number, { from: number; words: Words }>>();
  private held = 0;
  /** All the work so far, in the unit of the limit on items. */
  work = 0;

  constructor(
    readonly cfg: Cfg,
    readonly k: number,
  ) {
    this.packer = new WordPacker(cfg);
    this.end = this.packer.letter(cfg.names.length);
    this.activity = `Computing look-ahead sets for k = ${k}`;
    this.bits = k === 1 ? firstFollowSets(cfg) : undefined;
  }

  first(symbol: number): Words {
    this.firsts ??= this.bits ? [] : this.solveFirst();
    return (this.firsts[symbol] ??= this.firstFromBits(symbol));
  }

  follow(nonterminal: number): Words {
    this.follows ??= this.bits ? [] : this.solveFollow();
    return (this.follows[nonterminal] ??= this.fromBits(this.bits!.follow[nonterminal]));
  }

  /** First_k of a string of symbols, followed by one of the words `then`. */
  firstOf(symbols: readonly number[], then?: Words): Set<string> {
    const sets = symbols.map((symbol) => this.first(symbol));
    return this.concatenate(then ? [...sets, then] : sets);
  }

  /**
   * The k-concatenation. A word that is long enough stays, even if a later set is empty. The same
   * words can come up again and again, so the work is limited too, over all calls that share `spent`.
   */
  concatenate(sets: Iterable<Words>, spent = { joins: 0 }): Set<string> {
    const words = new Set<string>();
    const joinsBefore = spent.joins;
    let open = new Set([""]);
    for (const set of sets) {
      const longer = new Set<string>();
      for (const head of open) {
        for (const tail of this.cut(set, this.k - head.length)) {
          const word = head + tail;
          spent.joins += 1 + (word.length >> 4);
          (this.isClosed(word) ? words : longer).add(word);
        }
        enforceLimit("lookaheads", words.size + longer.size, this.activity);
        enforceLimit("items", spent.joins / JOINS_PER_ITEM, this.activity);
      }
      open = longer;
      if (open.size === 0) break;
    }
    for (const word of open) words.add(word);
    this.work += (spent.joins - joinsBefore) / JOINS_PER_ITEM;
    return words;
  }

  /** Whether nothing can be appended: it has k symbols, or ends in the end marker or `STUCK`. */
  isClosed(word: string): boolean {
    return word.length >= this.k || word.endsWith(this.end) || word.endsWith(STUCK);
  }

  /** The words that are shown, in alphabetical order, with the end marker and then ε last. */
  sorted(words: Iterable<string>): string[] {
    const shown = [...words].filter((word) => !word.endsWith(STUCK)).sort();
    return shown[0] === "" ? [...shown.slice(1), ""] : shown;
  }

  /** Per symbol, what its First set holds before any rule is looked at. */
  seeds(): Set<string>[] {
    const productive = productiveSymbols(this.cfg);
    return this.cfg.names.map((_, symbol) => {
      if (isTerminal(this.cfg, symbol)) return new Set([this.packer.letter(symbol)]);
      return new Set(productive[symbol] ? [] : [STUCK]);
    });
  }

  /** One for each nonterminal on the right side of a reachable rule, in the order typed. */
  followSources(): FollowSource[] {
    const { cfg } = this;
    const reachable = reachableSymbols(cfg);
    const spent = { joins: 0 };
    let held = 0;
    return cfg.rules.flatMap(({ lhs, rhs }, rule) => {
      const sources: FollowSource[] = [];
      let rest: Words = new Set([""]);
      const leftmost = reachable[lhs] ? rhs.findIndex((symbol) => !isTerminal(cfg, symbol)) : -1;
      for (let position = rhs.length - 1; leftmost >= 0 && position >= leftmost; position--) {
        if (!isTerminal(cfg, rhs[position])) {
          const closed = new Set([...rest].filter((word) => this.isClosed(word)));
          const open = [...rest].filter((word) => !closed.has(word));
          enforceLimit("lookaheads", (held += rest.size), this.activity);
          sources.push({ rule, position, closed, open });
        }
        if (position > leftmost) rest = this.concatenate([this.first(rhs[position]), rest], spent);
      }
      return sources.reverse();
    });
  }

  private solveFirst(): Words[] {
    const sets = this.seeds();
    this.held = 0;
    const spent = { joins: 0 };
    updateUntilStable(this.cfg, (rule) => {
      const { lhs, rhs } = this.cfg.rules[rule];
      const before = sets[lhs].size;
      const factors = rhs.map((symbol) => sets[symbol]);
      for (const word of this.concatenate(factors, spent)) this.add(sets[lhs], word);
      return sets[lhs].size > before;
    });
    return sets;
  }

  /** Propagates only the words that are new, so each word crosses each inclusion once. */
  private solveFollow(): Words[] {
    const { cfg } = this;
    const sources = this.followSources();
    this.held = 0;
    const sets = cfg.rulesOf.map(() => new Set<string>());
    const heirs = cfg.rulesOf.map(() => new Map<number, Set<string>>());
    const fresh = new Map<number, Set<string>>();
    const add = (symbol: number, word: string): void => {
      if (this.add(sets[symbol], word)) getOrAdd(fresh, symbol, () => new Set()).add(word);
    };
    add(cfg.start, this.end);
    for (const { rule, position, closed, open } of sources) {
      const { lhs, rhs } = cfg.rules[rule];
      for (const word of closed) add(rhs[position], word);
      for (const word of open) getOrAdd(heirs[lhs], rhs[position], () => new Set()).add(word);
    }
    for (const [symbol, words] of fresh) {
      fresh.delete(symbol);
      for (const [heir, open] of heirs[symbol]) {
        for (const word of this.concatenate([open, words])) add(heir, word);
      }
    }
    return sets;
  }

  private add(set: Set<string>, word: string): boolean {
    if (set.has(word)) return false;
    set.add(word);
    // A very long word counts as several, since the limit stands for memory.
    enforceLimit("lookaheads", (this.held += 1 + (word.length >> 3)), this.activity);
    if (set.size % 8192 === 0) reportProgress(this.activity, this.held, "words");
    return true;
  }

  /** The distinct prefixes of a length. Sets only grow, so their size tells if the cache is stale. */
  private cut(words: Words, length: number): Words {
    if (length === this.k) return words;
    if (!this.prefixes.has(words)) this.prefixes.set(words, new Map());
    const cache = this.prefixes.get(words)!;
    if (cache.get(length)?.from !== words.size) {
      const cutWords = new Set<string>();
      for (const word of words) cutWords.add(word.slice(0, length));
      cache.set(length, { from: words.size, words: cutWords });
    }
    return cache.get(length)!.words;
  }

  private firstFromBits(symbol: number): Words {
    if (isTerminal(this.cfg, symbol)) return new Set([this.packer.letter(symbol)]);
    const words = this.fromBits(this.bits!.first[symbol]);
    return this.bits!.nullable[symbol] ? words.add("") : words;
  }

  /** A bit set of look-aheads, as words. */
  fromBits(bits: BitSet): Set<string> {
    const words = new Set<string>();
    for (const bit of bits) this.add(words, this.packer.letter(this.cfg.nonterminalCount + bit));
    return words;
  }
}
