import { enforceLimit } from "../../theory/core/limits";

export type AlphabetName = "input" | "output" | "stack" | "variable" | "terminal";

/** An alphabet of JFLAP 8. Its symbols may be long, and a string of them is saved without gaps. */
export class DeclaredAlphabet {
  readonly symbols: readonly string[];
  private readonly known: ReadonlySet<string>;
  /** The lengths that symbols have, the longest first. */
  private readonly lengths: readonly number[];
  private work = 0;

  constructor(symbols: readonly string[]) {
    this.known = new Set(symbols.filter((symbol) => symbol.trim() !== ""));
    this.symbols = [...this.known];
    this.lengths = [...new Set(this.symbols.map(({ length }) => length))].sort((a, b) => b - a);
  }

  /** As JFLAP cuts a text: with the fewest undeclared characters, and then the fewest symbols. */
  cut(text: string): string[] {
    this.work +=
      text.length * this.lengths.reduce((sum, length) => sum + Math.ceil(length / 16), 0);
    enforceLimit("items", this.work, "Cutting the labels into symbols");
    const undeclared = text.length + 1;
    const costs = new Float64Array(text.length + 1);
    const firstLengths = new Int32Array(text.length);
    for (let at = text.length - 1; at >= 0; at--) {
      firstLengths[at] = text.codePointAt(at)! > 0xffff ? 2 : 1;
      costs[at] = undeclared + costs[at + firstLengths[at]];
      for (const length of this.lengths) {
        if (at + length > text.length || 1 + costs[at + length] >= costs[at]) continue;
        if (!this.known.has(text.slice(at, at + length))) continue;
        costs[at] = 1 + costs[at + length];
        firstLengths[at] = length;
      }
    }
    const symbols: string[] = [];
    for (let at = 0; at < text.length; at += firstLengths[at])
      symbols.push(text.slice(at, at + firstLengths[at]));
    return symbols.filter((symbol) => symbol.trim() !== "");
  }
}
