import { limits } from "../../theory/core/limits";
import type { Position } from "../../theory/core/positions";
import type { DrawnEdge } from "../machines/from-graph";
import { distance, type Shape } from "./scene";

/** From TeX's points to those of our diagrams, whose letters are larger. */
const SCALE = 1 / 0.88;
/** In our points: the closest states are at least so far apart, and at most so far. */
const [LEAST_GAP, MOST_GAP] = [64, 130];
const [LETTER_WIDTH, ROOM_FOR_STATES] = [10, 48];
const MOST_STRETCH = 2.4;

/**
 * The author's arrangement at one scale, chosen so that the labels fit between the states.
 * Undefined if some states have no place of their own.
 */
export function arrange(
  shapes: readonly Shape[],
  edges: readonly DrawnEdge[],
): Position[] | undefined {
  const centers = shapes.map(({ center }) => center);
  if (centers.length < 2 || !centers.flat().every((length) => Math.abs(length) < 1e7))
    return undefined;
  const drawn = centers.slice(0, limits.diagramNodes);
  const closest = drawn.reduce(
    (least, a, index) =>
      drawn.slice(0, index).reduce((own, b) => Math.min(own, distance(a, b)), least),
    Infinity,
  );
  if (closest < 1) return undefined;
  const usual = Math.min(Math.max(SCALE, LEAST_GAP / closest), MOST_GAP / closest);
  const needed = edges.reduce((most, { from, to, labels }) => {
    const lines = labels.flatMap(({ text }) => text.split("\n"));
    const letters = lines.reduce(
      (longest, line) => Math.max(longest, line.replace(/[\s"]/g, "").length),
      0,
    );
    const length = distance(centers[from], centers[to]);
    return from === to ? most : Math.max(most, (ROOM_FOR_STATES + letters * LETTER_WIDTH) / length);
  }, usual);
  const scale = Math.min(needed, usual * MOST_STRETCH);
  const left = centers.reduce((least, [x]) => Math.min(least, x), Infinity);
  const top = centers.reduce((most, [, y]) => Math.max(most, y), -Infinity);
  return centers.map(([x, y]) => [Math.round((x - left) * scale), Math.round((top - y) * scale)]);
}
