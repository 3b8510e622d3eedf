/** A node of a syntax tree over a `Cfg`. Trees can be very deep, so walk them without recursion. */
export interface DerivationTree {
  readonly symbol: number;
  /** The rule applied. A terminal has none, and nor has a nonterminal left unexpanded. */
  readonly rule?: number;
  readonly children: readonly DerivationTree[];
  /** For a terminal that was parsed: the index of its token in the `Input`. */
  readonly token?: number;
}
