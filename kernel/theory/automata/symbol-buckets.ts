/** Sorts states into one list per symbol, in time that does not depend on the alphabet's size. */
export class SymbolBuckets {
  /** Per symbol, its latest entry, or -1. */
  readonly head: Int32Array;
  /** Per entry, the entry before it in its list, or -1. */
  readonly next: Int32Array;
  readonly state: Int32Array;
  /** The symbols in use; the first `symbolCount` are valid. */
  readonly symbols: Int32Array;
  symbolCount = 0;
  private entryCount = 0;

  constructor(alphabetSize: number, mostEntries: number) {
    this.head = new Int32Array(alphabetSize).fill(-1);
    this.symbols = new Int32Array(alphabetSize);
    this.next = new Int32Array(mostEntries);
    this.state = new Int32Array(mostEntries);
  }

  add(symbol: number, state: number): void {
    const latest = this.head[symbol];
    if (latest < 0) this.symbols[this.symbolCount++] = symbol;
    this.next[this.entryCount] = latest;
    this.state[this.entryCount] = state;
    this.head[symbol] = this.entryCount++;
  }

  sortSymbols(): void {
    const { symbols, symbolCount } = this;
    if (symbolCount > 16) {
      symbols.subarray(0, symbolCount).sort();
      return;
    }
    for (let i = 1; i < symbolCount; i++) {
      const symbol = symbols[i];
      let place = i;
      for (; place > 0 && symbols[place - 1] > symbol; place--) symbols[place] = symbols[place - 1];
      symbols[place] = symbol;
    }
  }

  clear(): void {
    while (this.symbolCount > 0) this.head[this.symbols[--this.symbolCount]] = -1;
    this.entryCount = 0;
  }
}
