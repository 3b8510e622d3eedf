import type { Generator } from "../theory/random/generator";
import type { Point } from "../view/model";
import type { Placement } from "./placement";

/** The places beside a neighbour that a circle tries. Circles stand on whole and half pitches. */
const OFFSETS: readonly Point[] = [1, -1].flatMap((sign): Point[] => [
  [sign, 0],
  [sign, 0],
  [0, sign],
  [0, sign],
  [sign, 0.5],
  [sign, -0.5],
  [0.5, sign],
  [-0.5, sign],
  [sign, 1],
  [sign, -1],
]);

const BRANCH_STEPS: readonly Point[] = [1, 0.5].flatMap((size) =>
  [0, 1, -1].flatMap((x) => [0, 1, -1].map((y): Point => [x * size, y * size])).slice(1),
);

/** Boxes stand in columns, at heights that are multiples of this. */
const BOX_STEP = 0.125;

/** Puts each node on the free point of the lattice that is nearest to where it is wanted. */
export function snap(placement: Placement, wanted: readonly Point[]): void {
  const { xs, ys, boxes } = placement;
  const [stepX, stepY] = boxes ? [1, BOX_STEP] : [0.5, 0.5];
  xs.fill(Infinity);
  wanted.forEach(([x, y], node) => {
    const [column, row] = [Math.round(x / stepX), Math.round(y / stepY)];
    for (let reach = 0, least = Infinity; least === Infinity; reach++) {
      const across = boxes ? 0 : reach;
      for (let i = column - across; i <= column + across; i++) {
        for (let j = row - reach; j <= row + reach; j++) {
          const square = (i * stepX - x) ** 2 + (j * stepY - y) ** 2;
          if (square >= least || placement.blocker(node, i * stepX, j * stepY) >= 0) continue;
          [least, xs[node], ys[node]] = [square, i * stepX, j * stepY];
        }
      }
    }
  });
}

/**
 * Simulated annealing on the lattice. A node steps aside, jumps next to a neighbour, or changes
 * places with the node that is there. A worse placement is taken while the `heat` lasts.
 */
export function anneal(placement: Placement, random: Generator, moves: number, heat: number): void {
  const { xs, ys, links, linksAt, boxes } = placement;
  // Most moves are refused, so the cost round a node is kept until one is taken.
  const known = new Float64Array(xs.length).fill(NaN);
  const move = (node: number, x: number, y: number, before: number, allowed: number): number => {
    xs[node] = x;
    ys[node] = y;
    return placement.costAround(node, before + allowed) - before;
  };
  for (let step = 0; step < moves; step++) {
    const node = random(xs.length);
    const oldX = xs[node];
    const oldY = ys[node];
    let x = oldX;
    let y = oldY;
    if (random(4) === 0) {
      x += boxes ? 0 : (random(3) - 1) / 2;
      y += boxes ? (random(7) - 3) * BOX_STEP : (random(3) - 1) / 2;
    } else {
      const own = linksAt[node];
      const link = own.length > 0 ? links[own[random(own.length)]] : undefined;
      const anchor = link ? link.from + link.to - node : random(xs.length);
      const offset = OFFSETS[random(OFFSETS.length)];
      x = xs[anchor] + (boxes ? random(3) - 1 : offset[0]);
      y = ys[anchor] + (boxes ? (random(25) - 12) * BOX_STEP : offset[1]);
    }
    if (x === oldX && y === oldY) continue;
    const allowed = heat * (1 - step / moves) ** 2 * (random(1000) / 500) - 1e-9;
    const other = placement.blocker(node, x, y);
    if (Number.isNaN(known[node])) known[node] = placement.costAround(node);
    let isTaken: boolean;
    if (other < 0) isTaken = move(node, x, y, known[node], allowed) <= allowed;
    else {
      if (random(2) === 0) continue;
      const otherX = xs[other];
      const otherY = ys[other];
      // The first half of a swap puts two nodes on one place, and the second half undoes that cost.
      const first = move(node, otherX, otherY, known[node], Infinity);
      const second = move(other, oldX, oldY, placement.costAround(other), allowed - first);
      isTaken =
        first + second <= allowed &&
        placement.blocker(node, otherX, otherY) < 0 &&
        placement.blocker(other, oldX, oldY) < 0;
      if (!isTaken) [xs[other], ys[other]] = [otherX, otherY];
    }
    if (isTaken) known.fill(NaN);
    else {
      xs[node] = oldX;
      ys[node] = oldY;
    }
  }
}

/** Moves whole branches of the tree of first visits, which no move of a single node can do. */
export function shiftBranches(placement: Placement): void {
  const { xs, ys, children } = placement;
  const branchOf = (node: number): number[] => [node, ...children[node].flatMap(branchOf)];
  let least = placement.cost();
  for (const branch of children.flat().map(branchOf)) {
    if (branch.length < 2) continue;
    const shift = ([x, y]: Point, sign: number): void => {
      for (const node of branch) {
        xs[node] += sign * x;
        ys[node] += sign * y;
      }
    };
    for (const step of BRANCH_STEPS) {
      shift(step, 1);
      const fits = branch.every((node) => placement.blocker(node, xs[node], ys[node]) < 0);
      const cost = fits ? placement.cost() : Infinity;
      if (cost < least - 1e-9) least = cost;
      else shift(step, -1);
    }
  }
}
