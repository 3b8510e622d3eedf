import type { Parts } from "../render/figures/edge-shapes";
import { bounds } from "../render/figures/geometry";
import { nodeSizes } from "../render/figures/node-sizes";
import { route, type Routing } from "../render/figures/route-edges";
import { cheapest } from "../render/numbers";
import { seededRandom } from "../theory/random/generator";
import type { Point } from "../view/model";
import { anneal, shiftBranches, snap } from "./anneal";
import * as figures from "./candidates";
import { Placement } from "./placement";
import { Spacing } from "./spacing";

/** A search for more nodes than this would be slow, and no better than Graphviz. */
export const MOST_NODES_ARRANGED = 20;
const MOST_NODES_IN_A_GRID = 64;
const MOST_EDGES_PER_NODE = 4.5;

/** In points: a page at a scale that is still easy to read, and a screen for boxes. */
const ROOM = { circles: [620, 330], boxes: [560, 500] } as const;
const LONGEST_CHAIN = 7;
const STRESS_STARTS = 5;
const ROUTED = 5;
/** Routing takes about the square of the edges. This bounds the sum over all tries but the first. */
const ROUTING_WORK = 2200;
const SPREADS = [1, 1.2, 1.45];
const COST = { crossing: 2.2, collision: 30, clutter: 0.5, bending: 0.5, spread: 1.5 };
/** The shares of the cost that a figure saves by being symmetric, or by being one that books use. */
const BONUS = { symmetry: 0.07, path: 0.1, chain: 0.5, cycle: 0.2, grid: 0.48 };

interface Candidate {
  readonly points: readonly Point[];
  readonly bonus: number;
}

/**
 * Draws a small graph as a person would. It tries a row, a ring, a grid, layers and stress layouts,
 * improves them on a lattice, routes the most promising and takes the one with the fewest faults.
 * The search is seeded, so a graph always gets the same drawing. Gives nothing for a large graph.
 */
export function arrange(graph: Parts): Routing | undefined {
  const count = graph.nodes.length;
  if (count > MOST_NODES_IN_A_GRID || graph.edges.length > 12 + MOST_EDGES_PER_NODE * count) {
    return undefined;
  }
  const sizes = nodeSizes(graph);
  const hasBoxes = graph.nodes.some(({ shape }) => shape === "box");
  const spacing = new Spacing(graph, sizes, hasBoxes);
  const inPitches = ([x, y]: Point): Point => [x / spacing.pitch[0], y / spacing.pitch[1]];
  const placement = hasBoxes
    ? new Placement(graph, inPitches(ROOM.boxes), sizes.map(inPitches))
    : new Placement(graph, inPitches(ROOM.circles));
  const costOf = ({ points, bonus }: Candidate, crossing?: number): number => {
    placement.points = points;
    return placement.cost(crossing) * (1 - bonus - BONUS.symmetry * symmetry(placement));
  };

  const judge = (candidate: Candidate, spread: number): Routing & { cost: number } => {
    const routing = route(graph, spacing.centers(candidate.points, spread), sizes);
    const faults =
      COST.crossing * routing.crossings +
      COST.collision * routing.collisions +
      COST.clutter * routing.clutter +
      COST.bending * routing.bending +
      COST.spread * (spread - 1);
    return {
      ...routing,
      cost: costOf(candidate, 0) + faults * (candidate.bonus === BONUS.grid ? 0.5 : 1),
    };
  };

  const distinct = new Map<string, { candidate: Candidate; cost: number }>();
  for (const candidate of candidates(graph, placement)) {
    const cost = costOf(candidate);
    if (!distinct.has(cost.toFixed(4))) distinct.set(cost.toFixed(4), { candidate, cost });
  }
  const ranked = [...distinct.values()].sort((a, b) => a.cost - b.cost).slice(0, ROUTED);
  let tries = Math.floor(
    (ROUTING_WORK * (count > 12 || hasBoxes ? 4 : 1)) / graph.edges.length ** 2,
  );
  let best: (Routing & { cost: number }) | undefined;
  for (const { candidate } of ranked) {
    if (best?.collisions === 0 && costOf(candidate, 0) >= best.cost) continue;
    for (const spread of graph.edges.length > 2.5 * count ? SPREADS.slice(1) : SPREADS) {
      if (best?.collisions === 0 && tries-- <= 0) break;
      const judged = judge(candidate, spread);
      if (!best || judged.cost < best.cost) best = judged;
      const curable = COST.clutter * judged.clutter + COST.collision * judged.collisions;
      if (curable < 0.3 || judged.cost - curable >= best.cost) break;
    }
  }
  return best;
}

function* candidates(graph: Parts, placement: Placement): Generator<Candidate> {
  const count = graph.nodes.length;
  const order = figures.readingOrder(graph);
  const costOf = (points: readonly Point[]): number => {
    placement.points = points;
    return placement.cost();
  };
  const turned = (points: readonly Point[]): Point[] => cheapest(figures.turnings(points), costOf);
  const grid = placement.boxes ? undefined : figures.grid(graph, order);
  if (grid) yield { points: turned(grid), bonus: BONUS.grid };
  if (count > MOST_NODES_ARRANGED) return;

  const random = seededRandom();
  // A move costs about the square of the links over the nodes, so a dense graph gets fewer.
  const density = Math.max(1, placement.links.length / (1.4 * count));
  const moves = ((placement.boxes ? 100 : 10) * count * Math.min(count, 10)) / density ** 2;
  const improved = (start: readonly Point[], heat: number): Candidate => {
    snap(placement, start);
    anneal(placement, random, moves, heat * (placement.boxes ? 5 : 1));
    if (!placement.boxes) placement.points = turned(placement.points);
    if (!placement.boxes && density === 1) shiftBranches(placement);
    anneal(placement, random, moves / 4, 0);
    return { points: placement.points, bonus: 0 };
  };
  if (!placement.boxes) {
    const isChain = (nodes: readonly number[]): boolean =>
      nodes
        .slice(1)
        .every((to, place) =>
          graph.edges.some((edge) => edge.from === nodes[place] && edge.to === to),
        );
    const isCycle = count > 3 && isChain([...order, order[0]]) && placement.links.length === count;
    for (const nodes of [order, [...order].sort((a, b) => a - b)]) {
      const hasNoShortCut =
        count <= LONGEST_CHAIN &&
        !isCycle &&
        nodes.every((node, place) => placement.depths[node] === place);
      const bonus = hasNoShortCut ? BONUS.chain : isChain(nodes) ? BONUS.path : 0;
      yield { points: figures.row(nodes), bonus };
    }
    if (count < 3) return;
    yield { points: figures.ring(order), bonus: isCycle && count > 4 ? BONUS.cycle : 0 };
    yield improved(figures.row(order), 0.1);
  }
  yield improved(figures.tree(placement), 0.05);
  yield improved(figures.layers(placement.depths, order), 0.3);
  yield improved(figures.layers(figures.longestPaths(graph, order), order), 0.3);
  const hops = figures.hops(placement);
  for (let start = 0; start < STRESS_STARTS && count > 1; start++) {
    const relaxed = turned(figures.stress(hops, random));
    if (start === 0 && !placement.boxes) {
      yield { points: figures.ring(figures.orderRound(relaxed, placement.start)), bonus: 0 };
    }
    yield improved(relaxed, 0.25 + 0.15 * start);
  }
}

/** The share of the links that have a mirror image, across the middle of the figure or along it. */
function symmetry({ points, links }: Placement): number {
  const [least, most] = bounds(points);
  const joined = new Set(links.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]));
  const shares = ([0, 1] as const).map((axis) => {
    const images = points.map((point) =>
      points.findIndex(
        (image) =>
          Math.abs(image[axis] + point[axis] - least[axis] - most[axis]) < 0.01 &&
          Math.abs(image[1 - axis] - point[1 - axis]) < 0.01,
      ),
    );
    const mirrored = links.filter(({ from, to }) => joined.has(`${images[from]} ${images[to]}`));
    return mirrored.length / Math.max(1, links.length);
  });
  return Math.max(...shares) ** 2;
}
