export const sum = (numbers: readonly number[]): number => numbers.reduce((a, b) => a + b, 0);

/** The largest, or 0. `Math.max(...numbers)` would overflow the stack on a long list. */
export const most = (numbers: readonly number[]): number =>
  numbers.reduce((a, b) => Math.max(a, b), 0);

/** The first of the items with the least cost. A cost of `enough` ends the search. */
export function cheapest<Item>(
  items: readonly Item[],
  costOf: (item: Item) => number,
  enough: number = -Infinity,
): Item {
  let best = { item: items[0], cost: Infinity };
  for (const item of items) {
    const cost = costOf(item);
    if (cost < best.cost) best = { item, cost };
    if (cost <= enough) break;
  }
  return best.item;
}
