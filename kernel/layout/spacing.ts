import type { Parts } from "../render/figures/edge-shapes";
import { textSize } from "../render/measure";
import { most, sum } from "../render/numbers";
import type { Point } from "../view/model";

/** The least room between two neighbours, for an arrow with a short label. */
const GAP = 44;
const BESIDE_A_LABEL = 22;

/** How the pitches of a placement become points, so that the nodes and labels of a graph fit. */
export class Spacing {
  /** The usual distance between two neighbours, across and down. */
  readonly pitch: Point;
  readonly #labels: readonly Point[];

  constructor(
    private readonly graph: Parts,
    private readonly sizes: readonly Point[],
    readonly hasBoxes: boolean,
  ) {
    this.#labels = graph.edges.map(({ label }) => textSize(label ?? ""));
    const linked = this.#labels.filter(
      (_, edge) => graph.edges[edge].from !== graph.edges[edge].to,
    );
    const usual = (axis: 0 | 1): number =>
      linked.map((size) => size[axis]).sort((a, b) => a - b)[linked.length >> 1] ?? 0;
    const [width, height] = ([0, 1] as const).map((axis) => most(sizes.map((size) => size[axis])));
    const across = width + Math.max(GAP, usual(0) + BESIDE_A_LABEL);
    const down = Math.max(height + Math.max(GAP, usual(1) + BESIDE_A_LABEL), 0.75 * across);
    this.pitch = hasBoxes ? [across + 12, across + 12] : [across, down];
  }

  /** Widens the gaps that a long label spans, and then all gaps by the factor `spread`. */
  centers(points: readonly Point[], spread: number): Point[] {
    const columns = [...new Set(points.map(([x]) => x))].sort((a, b) => a - b);
    const columnOf = points.map(([x]) => columns.indexOf(x));
    const gaps = columns.slice(1).map((x, index) => (x - columns[index]) * this.pitch[0]);
    this.graph.edges.forEach(({ from, to }, edge) => {
      const [left, right] = [columnOf[from], columnOf[to]].sort((a, b) => a - b);
      const isFlat =
        Math.abs(points[from][1] - points[to][1]) < Math.abs(points[from][0] - points[to][0]);
      if (!isFlat) return;
      const nodes = (this.sizes[from][0] + this.sizes[to][0]) / 2;
      const span = sum(gaps.slice(left, right));
      const growth = (nodes + this.#labels[edge][0] + BESIDE_A_LABEL - 6) / span;
      for (let gap = left; gap < right && growth > 1; gap++) gaps[gap] *= growth;
    });
    const xs = [0];
    for (const gap of gaps) xs.push(xs[xs.length - 1] + gap);
    return points.map(([, y], node) => [xs[columnOf[node]] * spread, y * this.pitch[1] * spread]);
  }
}
