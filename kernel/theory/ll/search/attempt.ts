import { type Draft, keyOf, type Rhs } from "../../grammars/transform/draft";
import { leftFactor } from "../../grammars/transform/factor";
import { removeUnreachable } from "../../grammars/transform/useless";

/** One step of the search. Run on equal attempts, it gives equal results, so it can be replayed. */
export type Move = (attempt: Attempt) => void;

const meaningOf = (alternatives: readonly Rhs[]): string =>
  alternatives.map(keyOf).sort().join("|");

/**
 * A candidate for an LL(1) grammar. It remembers every set of alternatives that each nonterminal
 * has stood for, and reuses the nonterminal when that set comes up again. Without such folding,
 * substitution would unroll a recursion for ever. Folding keeps the language as long as the result
 * has no left recursion, because the equations of such a grammar have only one solution.
 */
export class Attempt {
  constructor(
    readonly draft: Draft,
    private readonly meanings = new Map<string, number>(),
  ) {}

  fork(): Attempt {
    return new Attempt(this.draft.fork(), new Map(this.meanings));
  }

  /** The nonterminal that stands for just these alternatives, if one is still there. */
  known(alternatives: readonly Rhs[]): number | undefined {
    const symbol = this.meanings.get(meaningOf(alternatives));
    return symbol !== undefined && this.draft.has(symbol) ? symbol : undefined;
  }

  remember(symbol: number, alternatives: readonly Rhs[]): void {
    if (this.known(alternatives) === undefined) this.meanings.set(meaningOf(alternatives), symbol);
  }

  /** Makes a move, and then factors whatever can be factored. */
  play(move: Move): void {
    move(this);
    removeUnreachable(this.draft);
    this.rememberAll();
    leftFactor(this.draft, this.draft.nonterminals(), (rests) => this.known(rests));
    removeUnreachable(this.draft);
    this.rememberAll();
  }

  private rememberAll(): void {
    for (const lhs of this.draft.nonterminals()) this.remember(lhs, this.draft.alternatives(lhs));
  }
}
