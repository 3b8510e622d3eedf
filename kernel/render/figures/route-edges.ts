import type { GraphLayout, Point } from "../../view/model";
import { cheapest } from "../numbers";
import { type Area, cross, distanceTo, type Line, lineOf, touches } from "./collisions";
import { arc, type Parts } from "./edge-shapes";
import { angleBetween, angleOf, distance, minus, rounded } from "./geometry";
import { isCircle, nodeSizes } from "./node-sizes";
import { placeLabels } from "./place-labels";

/** A routed edge. Its angles are those at which it meets its two nodes. */
export interface Route {
  readonly curve: readonly Point[];
  readonly line: Line;
  readonly angles: readonly [from: number, to: number];
}

/** A layout, and what is wrong with it. */
export interface Routing {
  readonly layout: GraphLayout;
  /** Pairs of edges that cross. */
  readonly crossings: number;
  /** Edges that run through a node. */
  readonly collisions: number;
  /** Grows with each loop or label that covers something or could belong to another edge. */
  readonly clutter: number;
  /** The sum of the angles by which the edges bend. */
  readonly bending: number;
}

/** With more edges than this, each is routed without regard to the others. */
const MOST_EDGES_COMPARED = 90;
const BENDS = [0.45, -0.45, 0.65, -0.65, 0.85, -0.85, 1.1, -1.1];
const COST = { collision: 12, crossing: 3, crowding: 1.2, bend: 1.5, rightTurn: 0.1, start: 0.7 };

/** Lays out the edges between nodes that stand at `centers`, curving round nodes in the way. */
export function routeEdges(graph: Parts, centers: readonly Point[]): GraphLayout {
  return route(graph, centers).layout;
}

/** As {@link routeEdges}. The edges in `given` keep those curves. */
export function route(
  graph: Parts,
  centers: readonly Point[],
  sizes: readonly Point[] = nodeSizes(graph),
  given: ReadonlyMap<number, readonly Point[]> = new Map(),
): Routing {
  const nodes = sizes.map((size, index) => ({ center: rounded(centers[index]), size }));
  const router = new Router(graph, nodes, given);
  const { edges, clutter } = placeLabels(graph, nodes, router.routes, router.compares);
  return { layout: { nodes, edges }, clutter, ...router.faults() };
}

/** Gives each edge that is no loop the bend at which it meets the least, short edges first. */
class Router {
  readonly routes: (Route | undefined)[] = [];
  readonly compares: boolean;
  readonly #bends: number[];
  readonly #opposites: (number | undefined)[];
  readonly #links: number[];

  constructor(
    private readonly graph: Parts,
    private readonly nodes: readonly Area[],
    given: ReadonlyMap<number, readonly Point[]>,
  ) {
    const { edges } = graph;
    const numbers = new Map(edges.map(({ from, to }, edge) => [from * nodes.length + to, edge]));
    this.#opposites = edges.map(({ from, to }) => {
      const opposite = numbers.get(to * nodes.length + from);
      return opposite === undefined || given.has(opposite) ? undefined : opposite;
    });
    this.#links = [...edges.keys()].filter((edge) => edges[edge].from !== edges[edge].to);
    this.#bends = edges.map((_, edge) => this.#plainBend(edge));
    this.compares = edges.length <= MOST_EDGES_COMPARED;
    for (const [edge, curve] of given) this.routes[edge] = this.#routeOf(edge, curve, false);
    const open = this.#links
      .filter((edge) => !given.has(edge))
      .sort((a, b) => this.#length(a) - this.#length(b));
    for (const edge of open) this.#choose(edge);
    if (this.compares) for (const edge of open) this.#choose(edge);
  }

  faults(): Pick<Routing, "crossings" | "collisions" | "bending"> {
    let [crossings, collisions, bending] = [0, 0, 0];
    for (const edge of this.compares ? this.#links : []) {
      const { line } = this.routes[edge]!;
      crossings += this.#crossings(edge, line) / 2;
      collisions += this.#collisions(edge, line, 2);
      bending += Math.max(0, Math.abs(this.#bends[edge]) - this.#plainBend(edge));
    }
    return { crossings, collisions, bending };
  }

  #length(edge: number): number {
    const { from, to } = this.graph.edges[edge];
    return distance(this.nodes[from].center, this.nodes[to].center);
  }

  #slightBend(edge: number): number {
    return Math.min(0.33, 42 / this.#length(edge));
  }

  #plainBend(edge: number): number {
    return this.#opposites[edge] === undefined ? 0 : this.#slightBend(edge);
  }

  #routeOf(edge: number, curve: readonly Point[], isStraight: boolean): Route {
    const { from, to } = this.graph.edges[edge];
    const angleAt = (node: number, end: Point): number =>
      angleOf(minus(end, this.nodes[node].center));
    const angles = [angleAt(from, curve[0]), angleAt(to, curve[3])] as const;
    return { curve, line: lineOf(curve, isStraight), angles };
  }

  #choose(edge: number): void {
    const [plain, slight] = [this.#plainBend(edge), this.#slightBend(edge)];
    const opposite = this.#opposites[edge];
    let best = { bend: plain, route: this.routes[edge], cost: Infinity };
    for (const bend of [plain, slight - plain, -slight, ...BENDS]) {
      // Both are measured to the left of their own way, so their sum is the angle between them.
      const apart = opposite === undefined ? Infinity : Math.abs(bend + this.#bends[opposite]);
      const shape = COST.bend * Math.abs(bend - plain) + (bend < 0 ? COST.rightTurn : 0);
      if (apart < 1.3 * slight || shape >= best.cost) continue;
      const route = this.#routeOf(edge, arc(this.graph, this.nodes, edge, bend), bend === 0);
      const cost = shape + this.#cost(edge, route, best.cost - shape);
      if (cost < best.cost) best = { bend, route, cost };
    }
    this.#bends[edge] = best.bend;
    this.routes[edge] =
      best.route ?? this.#routeOf(edge, arc(this.graph, this.nodes, edge, 0), true);
  }

  /** Stops adding up once `enough` is passed. */
  #cost(edge: number, { line, angles }: Route, enough: number): number {
    let cost = COST.collision * this.#collisions(edge, line, 6);
    if (!this.compares || cost >= enough) return cost;
    cost += COST.crossing * this.#crossings(edge, line);
    const { from, to } = this.graph.edges[edge];
    [from, to].forEach((node, end) => {
      if (this.graph.nodes[node].start && angleBetween(angles[end], Math.PI) < 0.4) {
        cost += COST.start;
      }
      // Two arrowheads need about 8 points of the outline.
      const least = 16 / Math.min(...this.nodes[node].size);
      for (const other of this.#links) {
        const ends = this.graph.edges[other];
        const side = ends.from === node ? 0 : ends.to === node ? 1 : undefined;
        if (other === edge || side === undefined || !this.routes[other]) continue;
        const angle = angleBetween(angles[end], this.routes[other].angles[side]);
        if (angle < 0.6 * least) cost += COST.crowding * (angle < 0.3 * least ? 2 : 0.6);
      }
    });
    return cost;
  }

  #collisions(edge: number, line: Line, margin: number): number {
    const { from, to } = this.graph.edges[edge];
    let count = 0;
    this.nodes.forEach((area, node) => {
      if (node === from || node === to || !touches(line, area, margin)) return;
      const isRound = isCircle(this.graph.nodes[node], area.size);
      if (!isRound || distanceTo(line, area.center) < area.size[0] / 2 + margin) count++;
    });
    return count;
  }

  #crossings(edge: number, line: Line): number {
    let count = 0;
    for (const other of this.#links) {
      const route = this.routes[other];
      if (other !== edge && route && cross(line, route.line)) count++;
    }
    return count;
  }
}

/** The first of `directions` that is clear of those taken, or else the clearest. */
export function freeDirection(
  taken: readonly number[],
  directions: readonly number[],
  enough: number,
): number {
  const room = (direction: number): number =>
    taken.reduce((least, other) => Math.min(least, angleBetween(direction, other)), enough);
  return cheapest(directions, (direction) => -room(direction));
}
