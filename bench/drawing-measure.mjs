// Holds our layout of an automaton to the drawing of its author.
const STEPS_PER_SEGMENT = 24;

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function polyline(curve) {
  const points = [curve[0]];
  for (let start = 0; start + 3 < curve.length; start += 3) {
    const [a, b, c, d] = curve.slice(start, start + 4);
    for (let step = 1; step <= STEPS_PER_SEGMENT; step++) {
      const [t, s] = [step / STEPS_PER_SEGMENT, 1 - step / STEPS_PER_SEGMENT];
      const along = (i) => s ** 3 * a[i] + 3 * s * t * (s * b[i] + t * c[i]) + t ** 3 * d[i];
      points.push([along(0), along(1)]);
    }
  }
  return points;
}

const isLeft = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
const segmentsOf = (line) => line.slice(1).map((end, index) => [line[index], end]);
const meet = ([a, b], [c, d]) =>
  isLeft(a, b, c) !== isLeft(a, b, d) && isLeft(c, d, a) !== isLeft(c, d, b);

/**
 * `lines` has a line for each edge that is no loop, from centre to centre. The length is in units of
 * the mean distance from a state to its nearest one, so that it does not depend on the scale. The
 * edges between two states count as one.
 */
function measureDrawing(centers, edges, lines) {
  const nearest = centers.map((a, i) =>
    Math.min(...centers.flatMap((b, j) => (i === j ? [] : distance(a, b)))),
  );
  const pairOf = ({ from, to }) => [from, to].sort().join();
  const lengths = new Map();
  const crossed = new Set();
  const segments = lines.map(segmentsOf);
  const isAtState = (point) => centers.some((center) => distance(center, point) === 0);
  edges.forEach((edge, index) => {
    const length = sum(segments[index].map(([a, b]) => distance(a, b)));
    lengths.set(pairOf(edge), Math.max(length, lengths.get(pairOf(edge)) ?? 0));
    edges.slice(0, index).forEach((other, before) => {
      if (pairOf(edge) === pairOf(other)) return;
      const shareEnd = (one, two) => one.some((point) => isAtState(point) && two.includes(point));
      const cross = (one) => segments[before].some((two) => meet(one, two) && !shareEnd(one, two));
      if (segments[index].some(cross)) crossed.add([pairOf(edge), pairOf(other)].sort().join(" "));
    });
  });
  const unit = sum(nearest) / centers.length;
  return { length: sum([...lengths.values()]) / unit, crossings: crossed.size };
}

const isLoop = ({ from, to }) => from === to;

/** The author's edges are taken as straight lines, which makes them as short as they can be. */
export function measureAuthor({ nodes, edges }) {
  const centers = nodes.map(({ position }) => position);
  const links = edges.filter((edge) => !isLoop(edge));
  const lines = links.map(({ from, to }) => [centers[from], centers[to]]);
  return measureDrawing(centers, links, lines);
}

/** Ours are measured along their curves. */
export function measureLayout({ edges, layout }) {
  const centers = layout.nodes.map(({ center }) => center);
  const lines = edges.flatMap((edge, index) =>
    isLoop(edge)
      ? []
      : [[centers[edge.from], ...polyline(layout.edges[index].curve), centers[edge.to]]],
  );
  const links = edges.filter((edge) => !isLoop(edge));
  return measureDrawing(centers, links, lines);
}
