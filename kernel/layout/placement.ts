import { meetsBox } from "../render/figures/collisions";
import type { Parts } from "../render/figures/edge-shapes";
import { breadthFirst } from "../render/figures/graph-walks";
import { reachableFrom } from "../theory/core/graph";
import type { Point } from "../view/model";

/** Two nodes with an edge between them, in either direction. */
export interface Link {
  readonly from: number;
  readonly to: number;
  /** How much it should read to the right: 1 on a first visit, less with no way back, or else 0. */
  readonly drive: number;
}

/** What each fault costs, where a link of one pitch costs 1. */
const COST = {
  /** On the square of a length, which evens the lengths out. */
  stretch: 0.1,
  upright: 0.08,
  slant: 0.1,
  oddSlant: 0.22,
  standstill: 0.2,
  backwards: 0.4,
  crossing: 1.6,
  /** An edge can arc over a circle in its way, but hardly round a box. */
  overCircle: 0.45,
  overBox: 4,
  beforeStart: 0.9,
  acceptingEarly: 0.12,
  width: 0.02,
  tooWide: 0.5,
  height: 0.26,
  tooHigh: 0.8,
};

/**
 * Where the nodes of a graph stand, and how bad that is, with edges taken as straight. The unit is
 * the pitch: the usual distance between two neighbours.
 */
export class Placement {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly links: readonly Link[];
  /** Per node, the numbers of its links. */
  readonly linksAt: readonly number[][];
  readonly depths: readonly number[];
  /** Per node, those that a breadth-first walk reaches from it first. */
  readonly children: readonly number[][];
  readonly start: number;
  readonly #accepting: readonly number[];
  readonly #froms: Int32Array;
  readonly #tos: Int32Array;
  readonly #halfWidths: Float64Array;
  readonly #halfHeights: Float64Array;

  /** `boxes` has the size of each node in pitches, and is left out for circles. */
  constructor(
    graph: Parts,
    /** The width and height that fit a page or a screen. */
    readonly room: Point,
    readonly boxes?: readonly Point[],
  ) {
    const { nodes, edges } = graph;
    const depths = nodes.map(() => 0);
    const parents = breadthFirst(graph);
    for (const [node, parent] of parents)
      if (parent !== undefined) depths[node] = depths[parent] + 1;
    const links = new Map<number, Link>();
    const successors = nodes.map((_, node) =>
      edges.flatMap(({ from, to }) => (from === node ? to : [])),
    );
    const reached = nodes.map((_, node) => reachableFrom([node], (next) => successors[next]));
    for (const { from, to } of edges) {
      const pair = Math.min(from, to) * nodes.length + Math.max(from, to);
      const drive = parents.get(to) === from ? 1 : reached[to].has(from) ? 0 : 0.6;
      if (from !== to && drive >= (links.get(pair)?.drive ?? 0))
        links.set(pair, { from, to, drive });
    }
    this.depths = depths;
    this.children = nodes.map((_, node) =>
      [...parents.keys()].filter((child) => parents.get(child) === node),
    );
    this.links = [...links.values()];
    this.linksAt = nodes.map((_, node) =>
      this.links.flatMap(({ from, to }, link) => (from === node || to === node ? link : [])),
    );
    this.start = [...parents.keys()][0];
    this.#accepting = [...nodes.keys()].filter((node) => nodes[node].accepting && !boxes);
    this.xs = new Float64Array(nodes.length);
    this.ys = new Float64Array(nodes.length);
    this.#froms = Int32Array.from(this.links, ({ from }) => from);
    this.#tos = Int32Array.from(this.links, ({ to }) => to);
    const half = (axis: 0 | 1): Float64Array =>
      Float64Array.from(nodes, (_, node) => (boxes ? boxes[node][axis] / 2 + 0.06 : 0.24));
    this.#halfWidths = half(0);
    this.#halfHeights = half(1);
  }

  get points(): Point[] {
    return Array.from(this.xs, (x, node) => [x, this.ys[node]]);
  }

  set points(points: readonly Point[]) {
    points.forEach(([x, y], node) => {
      this.xs[node] = x;
      this.ys[node] = y;
    });
  }

  /** A node, other than `node`, that stands too near for it to be at (x, y); or -1. */
  blocker(node: number, x: number, y: number): number {
    for (let other = 0; other < this.xs.length; other++) {
      const dx = Math.abs(this.xs[other] - x);
      const dy = Math.abs(this.ys[other] - y);
      const isNear = this.boxes
        ? dx < 0.9 && dy < this.#halfHeights[node] + this.#halfHeights[other] + 0.1
        : dx * dx + dy * dy < 0.99;
      if (isNear && other !== node) return other;
    }
    return -1;
  }

  /** The whole cost. A routed drawing counts its own crossings, and passes 0 for their weight. */
  cost(crossing: number = COST.crossing): number {
    let cost = this.outlineCost();
    for (let link = 0; link < this.links.length; link++) {
      cost += this.#shapeCost(link) + this.#overCost(link) + (crossing * this.#crossings(link)) / 2;
    }
    return cost;
  }

  /** The part of the cost that changes when `node` moves. It stops adding once `enough` is passed. */
  costAround(node: number, enough: number = Infinity): number {
    const own = this.linksAt[node];
    let cost = 0;
    for (let index = 0; index < own.length; index++) cost += this.#shapeCost(own[index]);
    if (cost > enough) return cost;
    cost += this.outlineCost();
    for (let index = 0; index < own.length && cost <= enough; index++) {
      cost += this.#overCost(own[index]) + COST.crossing * this.#crossings(own[index]);
    }
    for (let link = 0; link < this.links.length && cost <= enough; link++) {
      if (this.#runsOver(link, node)) cost += this.boxes ? COST.overBox : COST.overCircle;
    }
    return cost;
  }

  /** The size of the whole, and whether it reads from the start to the accepting nodes. */
  outlineCost(): number {
    const { xs, ys } = this;
    let cost = 0;
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (let node = 0; node < xs.length; node++) {
      const half = this.boxes ? this.#halfHeights[node] : 0;
      left = Math.min(left, xs[node]);
      right = Math.max(right, xs[node]);
      top = Math.min(top, ys[node] - half);
      bottom = Math.max(bottom, ys[node] + half);
      if (xs[node] < xs[this.start] - 0.1) cost += COST.beforeStart * (this.boxes ? 5 : 1);
    }
    for (const node of this.#accepting) {
      if (node === this.start) continue;
      cost += (COST.acceptingEarly * (right - xs[node])) / this.#accepting.length;
    }
    const width = right - left;
    const height = bottom - top;
    const strictness = this.boxes ? 6 : 1;
    cost += COST.width * width + strictness * COST.tooWide * Math.max(0, width - this.room[0]);
    cost += COST.height * height + strictness * COST.tooHigh * Math.max(0, height - this.room[1]);
    return cost;
  }

  #shapeCost(link: number): number {
    const dx = this.xs[this.#tos[link]] - this.xs[this.#froms[link]];
    const dy = this.ys[this.#tos[link]] - this.ys[this.#froms[link]];
    const square = dx * dx + dy * dy;
    const across = Math.abs(dx);
    const down = Math.abs(dy);
    let cost = Math.sqrt(square) + COST.stretch * square;
    if (across < 0.01) cost += COST.upright;
    else if (down > 0.01)
      cost += Math.min(across, down) % 0.5 === 0 && square < 2.1 ? COST.slant : COST.oddSlant;
    if (dx < 0.1) {
      cost +=
        this.links[link].drive * (COST.standstill - COST.backwards * dx + (dy < 0 ? 0.02 : 0));
    }
    return cost;
  }

  #runsOver(link: number, node: number): boolean {
    const from = this.#froms[link];
    const to = this.#tos[link];
    if (from === node || to === node) return false;
    const { xs, ys } = this;
    const x = xs[node];
    const y = ys[node];
    const wide = this.#halfWidths[node];
    const high = this.#halfHeights[node];
    return meetsBox(xs[from] - x, ys[from] - y, xs[to] - x, ys[to] - y, wide, high);
  }

  #overCost(link: number): number {
    let count = 0;
    for (let node = 0; node < this.xs.length; node++) if (this.#runsOver(link, node)) count++;
    return count * (this.boxes ? COST.overBox : COST.overCircle);
  }

  /** An edge that ends under another one counts a quarter, as an arc may avoid it. */
  #crossings(link: number): number {
    const { xs, ys } = this;
    const a = this.#froms[link];
    const b = this.#tos[link];
    const dx = xs[b] - xs[a];
    const dy = ys[b] - ys[a];
    let count = 0;
    for (let other = 0; other < this.#froms.length; other++) {
      const c = this.#froms[other];
      const d = this.#tos[other];
      if (c === a || c === b || d === a || d === b) continue;
      const sides =
        (dx * (ys[c] - ys[a]) - dy * (xs[c] - xs[a])) *
        (dx * (ys[d] - ys[a]) - dy * (xs[d] - xs[a]));
      if (sides > 0) continue;
      const ex = xs[d] - xs[c];
      const ey = ys[d] - ys[c];
      const back =
        (ex * (ys[a] - ys[c]) - ey * (xs[a] - xs[c])) *
        (ex * (ys[b] - ys[c]) - ey * (xs[b] - xs[c]));
      if (sides < 0 && back < 0) count++;
      else if (back <= 0 && sides + back < 0) count += 0.25;
    }
    return count;
  }
}
