import * as nerode from "../../kernel";

export const tags = nerode as unknown as Record<string, (text: string) => any>;

/** Each transition as one line, such as `p a,Z,A Z q`, in a fixed order. */
export const movesOf = (machine: any): string[] =>
  machine.transitions
    .map(({ from, to, ...parts }: any) => {
      const label = Object.values(parts).map((part) => [part].flat().join(" ") || "ε");
      return `${from} ${label.join(",")} ${to}`;
    })
    .sort();

export const notesOf = (machine: any): string[] => machine.origin.notes ?? [];

/** The position of each state, by its name. */
export function positionsOf(machine: any): Record<string, [number, number]> {
  const placed = [...(machine.data.positions ?? [])];
  return Object.fromEntries(placed.map(([state, at]) => [machine.states[state], at]));
}

/** The positions moved and scaled so that the first state is at 0 and the second at a distance of 1. */
export function arrangementOf(points: [number, number][]): number[][] {
  const [[x0, y0], [x1, y1]] = points;
  const unit = Math.hypot(x1 - x0, y1 - y0);
  return points.map(([x, y]) => [(x - x0) / unit, (y - y0) / unit]);
}

export function expectArrangement(actual: [number, number][], expected: [number, number][]) {
  const wanted = arrangementOf(expected).flat();
  expect(arrangementOf(actual).flat()).toEqual(wanted.map((each) => expect.closeTo(each, 1)));
}
