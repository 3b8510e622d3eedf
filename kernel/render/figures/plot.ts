import { formatCount } from "../../theory/core/limits";
import type { Plot, Point } from "../../view/model";
import type { Drawing, Shape } from "../drawing";
import { framed, labelLines, plus, polar } from "./geometry";

const [WIDTH, HEIGHT] = [270, 160];
const TICK_FONT_SIZE = 11;

interface Axis {
  readonly ticks: readonly number[];
  /** From 0 at the first tick to 1 at the last. */
  readonly place: (value: number) => number;
}

function linearAxis(values: readonly number[]): Axis {
  const least = Math.min(0, ...values);
  const span = Math.max(0, ...values) - least || 1;
  const unit = 10 ** Math.floor(Math.log10(span / 5));
  const step = unit * ([1, 2, 5].find((factor) => span / (unit * factor) <= 6) ?? 10);
  const first = Math.floor(least / step);
  const count = Math.ceil((least + span) / step) - first;
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => (first + index) * step),
    place: (value) => (value / step - first) / count,
  };
}

function logarithmicAxis(values: readonly number[]): Axis {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  if (powers.length === 0) return linearAxis(values);
  const first = Math.floor(Math.min(...powers));
  const decades = Math.max(1, Math.ceil(Math.max(...powers)) - first);
  const step = Math.ceil(decades / 7);
  const count = Math.ceil(decades / step);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => 10 ** (first + index * step)),
    place: (value) => (value > 0 ? (Math.log10(value) - first) / (count * step) : 0),
  };
}

function tickLabel(value: number): string {
  const short = Number(value.toPrecision(6));
  return Number.isInteger(short) ? formatCount(short) : String(short);
}

/** Series differ by the shape of their markers, so that they can be told apart on paper. */
function marker(series: number, center: Point): Shape {
  if (series % 5 < 2) return { kind: "circle", center, radius: 2.8, filled: series % 5 === 0 };
  const [corners, turn] = [
    [3, -Math.PI / 2],
    [4, Math.PI / 4],
    [4, 0],
  ][(series % 5) - 2];
  const points = Array.from({ length: corners }, (_, index) =>
    plus(center, polar(turn + (2 * Math.PI * index) / corners, 4)),
  );
  return { kind: "polygon", points };
}

export function drawPlot(plot: Plot): Drawing {
  const all = plot.series.flatMap((series) => series.points);
  const across = linearAxis(all.map(([x]) => x));
  const upward = (plot.logY ? logarithmicAxis : linearAxis)(all.map(([, y]) => y));
  const shapes: Shape[] = [];
  const rule = (from: Point, step: Point, style?: { faint?: boolean; dashed?: boolean }): void => {
    shapes.push({ kind: "line", points: [from, plus(from, step)], ...style });
  };
  rule([0, 0], [WIDTH, 0]);
  rule([0, 0], [0, -HEIGHT]);
  for (const tick of across.ticks) {
    const x = across.place(tick) * WIDTH;
    rule([x, 0], [0, 4]);
    shapes.push(...labelLines([tickLabel(tick)], [x, 12], "middle", TICK_FONT_SIZE));
  }
  for (const tick of upward.ticks) {
    const y = -upward.place(tick) * HEIGHT;
    rule([0, y], [WIDTH, 0], { faint: true });
    shapes.push(...labelLines([tickLabel(tick)], [-6, y], "end", TICK_FONT_SIZE));
  }
  shapes.push(...labelLines([plot.xLabel], [WIDTH / 2, 28]));
  shapes.push(...labelLines([plot.yLabel], [0, -HEIGHT - 15], "start"));
  plot.series.forEach(({ name, points }, index) => {
    const placed = points.map(([x, y]): Point => [
      across.place(x) * WIDTH,
      -upward.place(y) * HEIGHT,
    ]);
    const legend: Point = [WIDTH + 28, -HEIGHT + 8 + 18 * index];
    const dashed = index % 2 === 1;
    if (placed.length > 1) shapes.push({ kind: "line", points: placed, dashed });
    rule(plus(legend, [-11, 0]), [22, 0], { dashed });
    shapes.push(...[...placed, legend].map((point) => marker(index, point)));
    shapes.push(...labelLines([name], plus(legend, [17, 0]), "start"));
  });
  return framed([{ shapes }]);
}
