import { enforceLimit } from "../../core/limits";
import type { Listener } from "../../core/listener";
import { getOrAdd } from "../../core/maps";
import { type Cfg, CfgBuilder } from "../cfg";
import type { Change, Reason } from "./change";

export type Rhs = readonly number[];

export const keyOf = (rhs: Rhs): string => rhs.join();

export function distinct(alternatives: Iterable<Rhs>): Rhs[] {
  const byKey = new Map<string, Rhs>();
  for (const rhs of alternatives) if (!byKey.has(keyOf(rhs))) byKey.set(keyOf(rhs), rhs);
  return [...byKey.values()];
}

const ANGLED = /^([<⟨])(.+)([>⟩])$/;

/** A name made from another. In classic BNF the new part goes inside the brackets: `<expr'>`. */
export function suffixed(name: string, suffix: string): string {
  const parts = ANGLED.exec(name);
  return parts ? parts[1] + parts[2] + suffix + parts[3] : name + suffix;
}

export const withoutAngles = (name: string): string => ANGLED.exec(name)?.[2] ?? name;

const sizeOf = (alternatives: readonly Rhs[]): number =>
  alternatives.reduce((sum, rhs) => sum + rhs.length + 1, 0);

/** Rewriting the same rules again and again costs time without adding size, so that is bounded too. */
const WRITTEN_PER_BUDGET = 20;
const WRITTEN_PER_ITEM = 2;

/** Ends a trial that exceeds its budget. {@link Draft.fits} always catches it. */
class OverBudget extends Error {}

/** The draft as a `Cfg`, with the draft's number for each of its symbols. */
export interface Snapshot {
  readonly cfg: Cfg;
  readonly symbols: readonly number[];
}

/**
 * A grammar under transformation. The symbols of the source keep their numbers, and new
 * nonterminals follow them, so that a number means the same in every step.
 */
export class Draft {
  start: number;
  names: string[];
  /** Symbols in all the rules, left sides included. */
  size = 0;
  private rules = new Map<number, readonly Rhs[]>();
  private ruleCount = 0;
  private taken: Set<string>;
  /** Per new nonterminal, the nonterminal of the source below which it is listed. */
  private families = new Map<number, number>();
  private lastNumbers = new Map<string, number>();
  private uncommitted = new Map<number, readonly Rhs[]>();
  private budget = Infinity;
  private written = 0;

  constructor(
    readonly source: Cfg,
    private readonly listen?: Listener<Change>,
  ) {
    this.start = source.start;
    this.names = [...source.names];
    this.taken = new Set(source.names);
    source.rulesOf.forEach((own, lhs) =>
      this.set(
        lhs,
        own.map((rule) => source.rules[rule].rhs),
      ),
    );
    this.uncommitted.clear();
  }

  /** An independent copy, without the listener. */
  fork(): Draft {
    return Object.assign(Object.create(Draft.prototype) as Draft, this, {
      listen: undefined,
      names: [...this.names],
      rules: new Map(this.rules),
      taken: new Set(this.taken),
      families: new Map(this.families),
      lastNumbers: new Map(this.lastNumbers),
      uncommitted: new Map(),
    });
  }

  /** Whether `work`, tried on a copy, keeps the size within `budget` all along. */
  fits(budget: number, work: (trial: Draft) => void): boolean {
    const trial = this.fork();
    trial.budget = budget;
    trial.written = 0;
    try {
      work(trial);
      return true;
    } catch (error) {
      if (error instanceof OverBudget) return false;
      throw error;
    }
  }

  isTerminal(symbol: number): boolean {
    return symbol >= this.source.nonterminalCount && !this.isNew(symbol);
  }

  isNew(symbol: number): boolean {
    return symbol >= this.source.names.length;
  }

  /** The start symbol first, and each new nonterminal below the one it came from. */
  nonterminals(): number[] {
    const rank = (symbol: number): number => (symbol === this.start ? -1 : this.familyOf(symbol));
    return [...this.rules.keys()].sort((a, b) => rank(a) - rank(b) || a - b);
  }

  has(lhs: number): boolean {
    return this.rules.has(lhs);
  }

  alternatives(lhs: number): readonly Rhs[] {
    return this.rules.get(lhs) ?? [];
  }

  /** Whether `symbol` occurs in an alternative of `lhs`. */
  uses(lhs: number, symbol: number): boolean {
    return this.alternatives(lhs).some((rhs) => rhs.includes(symbol));
  }

  /** Replaces the alternatives of a nonterminal. Repeats are dropped. */
  set(lhs: number, alternatives: Iterable<Rhs>): void {
    const before = this.alternatives(lhs);
    const after = distinct(alternatives);
    if (!this.uncommitted.has(lhs)) this.uncommitted.set(lhs, before);
    this.rules.set(lhs, after);
    this.ruleCount += after.length - before.length;
    this.size += sizeOf(after) - sizeOf(before);
    this.written += sizeOf(after);
    if (this.written > WRITTEN_PER_BUDGET * this.budget) throw new OverBudget();
    enforceLimit("items", this.written / WRITTEN_PER_ITEM, "Transforming the grammar");
    this.expectGrowth(0, 0);
  }

  /** Replaces each alternative of `lhs` by what `change` makes of it. */
  map(lhs: number, change: (rhs: Rhs) => Rhs): void {
    this.set(lhs, this.alternatives(lhs).map(change));
  }

  /** Throws if this many more rules and symbols would exceed a limit. Call it before making them. */
  expectGrowth(rules: number, symbols: number): void {
    if (this.size + symbols > this.budget) throw new OverBudget();
    enforceLimit("rules", this.ruleCount + rules, "Transforming the grammar");
    enforceLimit("items", this.size + symbols, "Transforming the grammar");
  }

  remove(lhs: number): void {
    this.set(lhs, []);
    this.rules.delete(lhs);
  }

  /** A new nonterminal named after `parent`: A', A'', and then A1, A2 and so on. */
  addPrimed(parent: number): number {
    const choices = ["'", "''"].map((primes) => suffixed(this.stemOf(parent), primes));
    const name = choices.find((each) => !this.taken.has(each));
    return name === undefined ? this.addNumbered(parent) : this.addNamed(name, parent);
  }

  /** A new nonterminal named after `parent`: A1, A2 and so on. */
  addNumbered(parent: number): number {
    return this.addNamed(this.numbered(this.stemOf(parent)), parent);
  }

  /** A new nonterminal, listed below `parent` or else at the end. */
  addNamed(wanted: string, parent?: number): number {
    const name = this.taken.has(wanted) ? this.numbered(wanted) : wanted;
    const symbol = this.names.push(name) - 1;
    this.taken.add(name);
    if (parent !== undefined) this.families.set(symbol, this.familyOf(parent));
    this.set(symbol, []);
    return symbol;
  }

  /** Reports all that changed since the last step as one step, if anything did. */
  commit(reason: Reason): void {
    if (this.listen) {
      const edits = [...this.uncommitted]
        .map(([lhs, before]) => ({ lhs, before, after: this.alternatives(lhs) }))
        .filter(
          ({ before, after }) =>
            before.map(keyOf).join("|") !== after.map(keyOf).join("|") ||
            before.length !== after.length,
        );
      if (edits.length > 0) this.listen({ reason, edits });
    }
    this.uncommitted.clear();
  }

  /** Reports a step without edits: a fact that the next steps use. */
  state(reason: Reason): void {
    this.listen?.({ reason, edits: [] });
  }

  snapshot(): Snapshot {
    const builder = new CfgBuilder();
    const nonterminals = this.nonterminals();
    const numbers = new Map(nonterminals.map((lhs) => [lhs, builder.nonterminal(this.names[lhs])]));
    const terminals: number[] = [];
    const numberOf = (symbol: number): number =>
      getOrAdd(numbers, symbol, () => {
        terminals.push(symbol);
        return builder.terminal(this.names[symbol]);
      });
    for (const lhs of nonterminals) {
      for (const rhs of this.alternatives(lhs)) builder.addRule(numberOf(lhs), rhs.map(numberOf));
    }
    const cfg = builder.build(0, { lexicon: this.source.lexicon });
    return { cfg, symbols: [...nonterminals, ...terminals] };
  }

  /** The symbols that an analysis such as `nullableSymbols` marks in the current rules. */
  marked(analyse: (cfg: Cfg) => Uint8Array): Set<number> {
    const { cfg, symbols } = this.snapshot();
    const marks = analyse(cfg);
    return new Set(symbols.filter((_, symbol) => marks[symbol]));
  }

  private familyOf(symbol: number): number {
    return this.families.get(symbol) ?? symbol;
  }

  private stemOf(symbol: number): string {
    return this.names[this.familyOf(symbol)].replace(/(?<=[^<⟨])'+(?=[>⟩]?$)/, "");
  }

  private numbered(stem: string): string {
    const nameOf = (number: number): string =>
      suffixed(stem, `${/\d[>⟩]?$/.test(stem) ? "_" : ""}${number}`);
    let number = (this.lastNumbers.get(stem) ?? 0) + 1;
    while (this.taken.has(nameOf(number))) number++;
    this.lastNumbers.set(stem, number);
    return nameOf(number);
  }
}

/** A transformation changes a draft, and keeps its language. */
export type Transformation = (draft: Draft) => void;

export function transformed(cfg: Cfg, transform: Transformation): Cfg {
  const draft = new Draft(cfg);
  transform(draft);
  return keepingPrecedence(draft, draft.snapshot().cfg);
}

/** Precedence applies to particular rules, so it is kept only if no rule was added or changed. */
function keepingPrecedence(draft: Draft, result: Cfg): Cfg {
  const { precedence, rules } = draft.source;
  if (!precedence) return result;
  const sourceRules = new Map(rules.map((rule) => [rule.rhs, rule]));
  const kept = draft.nonterminals().flatMap((lhs) =>
    draft.alternatives(lhs).map((rhs) => {
      const rule = sourceRules.get(rhs);
      return rule?.lhs === lhs ? rule : undefined;
    }),
  );
  if (kept.includes(undefined)) return result;
  return {
    ...result,
    precedence,
    rules: result.rules.map((rule, index) => ({ ...kept[index], ...rule })),
  };
}
