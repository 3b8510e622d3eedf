/** What a JFLAP file leaves open. */
export interface JflapOptions {
  /** For a pushdown automaton. By default `"final-state"`, or `"empty-stack"` if no state accepts. */
  acceptBy?: "final-state" | "empty-stack" | "both";
  /** What a pushdown automaton's stack holds at the start: `"Z"` by default. */
  initialStack?: string;
  /** A symbol that a Turing machine uses for the blank, such as `"#"`. */
  blank?: string;
  /** Whether the label `a,b` is three symbols in a row, as in JFLAP, or a choice of two. */
  commas?: "sequence" | "choice";
  /** With `"words"`, what a move reads or outputs is one symbol. By default each character is. */
  symbols?: "characters" | "words";
}
