/** A priority queue. Items of equal cost come out in the order they went in. */
export class MinHeap<Item> {
  private readonly entries: { cost: number; order: number; item: Item }[] = [];
  private pushed = 0;

  get size(): number {
    return this.entries.length;
  }

  push(cost: number, item: Item): void {
    let index = this.entries.push({ cost, order: this.pushed++, item }) - 1;
    while (index > 0 && this.swapIfBefore(index, (index - 1) >> 1)) index = (index - 1) >> 1;
  }

  pop(): Item | undefined {
    const { entries } = this;
    if (entries.length <= 1) return entries.pop()?.item;
    const { item } = entries[0];
    entries[0] = entries.pop()!;
    for (let index = 0, child = 1; child < entries.length; child = 2 * (index = child) + 1) {
      if (child + 1 < entries.length && this.isBefore(child + 1, child)) child++;
      if (!this.swapIfBefore(child, index)) break;
    }
    return item;
  }

  private isBefore(i: number, j: number): boolean {
    const a = this.entries[i];
    const b = this.entries[j];
    return a.cost === b.cost ? a.order < b.order : a.cost < b.cost;
  }

  private swapIfBefore(i: number, j: number): boolean {
    if (!this.isBefore(i, j)) return false;
    [this.entries[i], this.entries[j]] = [this.entries[j], this.entries[i]];
    return true;
  }
}
