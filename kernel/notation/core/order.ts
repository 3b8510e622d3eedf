/** Whether the numbers, each taken where it first occurs, are just `from`, `from + 1`, … up to `to`. */
export function countsUp(numbers: Iterable<number>, from: number, to: number): boolean {
  const distinct = [...new Set(numbers)];
  return distinct.length === to - from && distinct.every((each, index) => each === from + index);
}
