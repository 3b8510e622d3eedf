import { enforceLimit } from "../core/limits";
import { reportProgress } from "../core/progress";
import type { Cfg } from "../grammars/cfg";
import type { DerivationTree } from "../grammars/derivation-tree";
import type { Input } from "../words/input";
import { foldTree } from "./tree-walks";

const ACTIVITY = "The CYK algorithm";
const REPORT_EVERY = 128;

/** Why a nonterminal derives a span: by a rule A → a, or by A → B C with B ending at `middle`. */
export interface CykReason {
  readonly rule: number;
  readonly middle?: number;
}

interface Span {
  readonly symbol: number;
  readonly from: number;
  readonly to: number;
}

/**
 * The table of Cocke, Younger and Kasami for a grammar in Chomsky normal form. Spans run from one
 * position between tokens to another. The ends of each nonterminal's spans are bit sets, so that 32
 * ways to split are tried at once: O(rules · n³ / 32) time and O(nonterminals · n² / 32) space.
 */
export class CykTable {
  readonly length: number;
  private readonly width: number;
  /** Per nonterminal and start, the ends of its spans; and per nonterminal and end, the starts. */
  private readonly ends: Int32Array;
  private readonly starts: Int32Array;

  constructor(
    readonly cfg: Cfg,
    readonly input: Input,
  ) {
    const length = (this.length = input.symbols.length);
    this.width = (length >>> 5) + 1;
    const size = cfg.nonterminalCount * (length + 1) * this.width;
    enforceLimit("items", Math.max(2 * size, (length * (length + 1)) / 2), ACTIVITY);
    this.ends = new Int32Array(size);
    this.starts = new Int32Array(size);
    for (let span = 1; span <= length; span++) {
      const rules = cfg.rules.filter(({ rhs }) => rhs.length === Math.min(span, 2));
      for (let from = 0, to = span; to <= length; from++, to++) {
        for (const { lhs, rhs } of rules) {
          if (this.has(lhs, from, to) || !this.applies(rhs, from, to)) continue;
          this.ends[this.row(lhs, from) + (to >>> 5)] |= 1 << to;
          this.starts[this.row(lhs, to) + (from >>> 5)] |= 1 << from;
        }
      }
      if (span % REPORT_EVERY === 0) reportProgress(ACTIVITY, span, "rows");
    }
  }

  get accepted(): boolean {
    if (this.length === 0) return this.emptyRule() !== undefined;
    return this.has(this.cfg.start, 0, this.length);
  }

  /** The nonterminals that derive a span. */
  cell(from: number, to: number): number[] {
    return [...this.cfg.rulesOf.keys()].filter((symbol) => this.has(symbol, from, to));
  }

  /** Every way in which a nonterminal derives a span. */
  *reasons({ symbol, from, to }: Span): Generator<CykReason> {
    for (const rule of this.cfg.rulesOf[symbol]) {
      const { rhs } = this.cfg.rules[rule];
      if (rhs.length === 1 && to === from + 1 && this.applies(rhs, from, to)) yield { rule };
      for (let middle = from + 1; rhs.length === 2 && middle < to; middle++) {
        if (this.has(rhs[0], from, middle) && this.has(rhs[1], middle, to)) yield { rule, middle };
      }
    }
  }

  /** A tree of the word, which must be accepted. */
  tree(): DerivationTree {
    const { cfg, length } = this;
    if (length === 0) return { symbol: cfg.start, rule: this.emptyRule(), children: [] };
    const explained = (span: Span): Span & CykReason => {
      const [reason] = this.reasons(span);
      return { ...span, ...reason };
    };
    return foldTree<Span & CykReason, DerivationTree>(
      explained({ symbol: cfg.start, from: 0, to: length }),
      ({ rule, from, middle, to }) => {
        if (middle === undefined) return [];
        const [left, right] = cfg.rules[rule].rhs;
        return [
          explained({ symbol: left, from, to: middle }),
          explained({ symbol: right, from: middle, to }),
        ];
      },
      ({ symbol, rule, from, middle }, children) => {
        const token = { symbol: cfg.rules[rule].rhs[0], token: from, children: [] };
        return { symbol, rule, children: middle === undefined ? [token] : children };
      },
    );
  }

  private has(symbol: number, from: number, to: number): boolean {
    return (this.ends[this.row(symbol, from) + (to >>> 5)] & (1 << to)) !== 0;
  }

  private applies(rhs: readonly number[], from: number, to: number): boolean {
    if (rhs.length === 1) return rhs[0] - this.cfg.nonterminalCount === this.input.symbols[from];
    const left = this.row(rhs[0], from);
    const right = this.row(rhs[1], to);
    for (let word = from >>> 5; word <= to >>> 5; word++) {
      if (this.ends[left + word] & this.starts[right + word]) return true;
    }
    return false;
  }

  private row(symbol: number, position: number): number {
    return (symbol * (this.length + 1) + position) * this.width;
  }

  private emptyRule(): number | undefined {
    const { rules, rulesOf, start } = this.cfg;
    return rulesOf[start].find((rule) => rules[rule].rhs.length === 0);
  }
}
