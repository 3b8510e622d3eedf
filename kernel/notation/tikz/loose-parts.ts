import { groupBy } from "../../theory/core/maps";
import { cited } from "../core/phrases";
import { printedText, withoutMarks } from "./printed-text";
import {
  between,
  distance,
  type End,
  type Point,
  type Scene,
  type Shape,
  type Stroke,
} from "./scene";
import type { Budget } from "./styles";

/** Finds out from their places what belongs together, where a picture does not say so by name. */

/** How far, in points, a line may stop short of a circle or an arrowhead, and a label from its line. */
const [TOUCHING, NEAR] = [4, 40];

const MOST_JOINTS = 8;

export const textOf = ({ text }: Shape): string => (text ? withoutMarks(printedText(text)) : "");

/** The item of the least gap, if that is at most `within`. */
export function nearest<Item>(
  items: readonly Item[],
  gap: (item: Item) => number,
  within: number,
  budget: Budget,
): Item | undefined {
  budget.spend(10 * items.length);
  let [found, least]: [Item | undefined, number] = [undefined, within];
  for (const item of items) {
    const own = gap(item);
    if (own < least || (own === least && !found)) [found, least] = [item, own];
  }
  return found;
}

/** The shape that a point lies in or on. */
export function shapeAt(point: Point, shapes: readonly Shape[], budget: Budget): Shape | undefined {
  const gap = ({ center, radii, isRound }: Shape): number => {
    const [x, y] = [0, 1].map((axis) => Math.abs(point[axis] - center[axis]) / radii[axis]);
    return ((isRound ? Math.hypot(x, y) : Math.max(x, y)) - 1) * Math.min(...radii);
  };
  return nearest(shapes, gap, TOUCHING, budget);
}

/** Gives each filled triangle, as an arrowhead, to the end of a line that lies at one of its corners. */
export function attachArrowheads({ strokes, triangles }: Scene, budget: Budget): void {
  const ends = strokes.flatMap((stroke): [Stroke, End, "atStart" | "atEnd"][] => [
    [stroke, stroke.from, "atStart"],
    [stroke, stroke.to, "atEnd"],
  ]);
  for (const corners of triangles) {
    // Drawing programs name the tip first. The other corners may lie on another line's end.
    const found = corners
      .map((corner) =>
        nearest(ends, ([, end]) => distance(end.point, corner), TOUCHING / 2, budget),
      )
      .find((each) => each !== undefined);
    if (found) found[0].tips = { ...found[0].tips, [found[2]]: true };
  }
}

/** Joins each line that stops short, without an arrowhead, to those that go on from that point. */
export function joinedStrokes(
  strokes: readonly Stroke[],
  isLoose: (end: End) => boolean,
  budget: Budget,
): Stroke[] {
  const placeOf = ({ point }: End): string => point.map(Math.round).join();
  const starts = strokes.filter(
    ({ from, tips }) => !tips.atStart && isLoose(from) && !placeOf(from).includes("NaN"),
  );
  const startingAt = groupBy(starts, ({ from }) => placeOf(from));
  const joined = new Set<Stroke>();
  const continued = (stroke: Stroke, depth: number): Stroke[] => {
    const goesOn = !stroke.tips.atEnd && depth < MOST_JOINTS && isLoose(stroke.to);
    const next = goesOn ? startingAt.get(placeOf(stroke.to)) : undefined;
    budget.spend(100 + stroke.course.length + stroke.labels.length);
    return (
      next?.flatMap((part) => {
        joined.add(part);
        const tips = { ...part.tips, atStart: stroke.tips.atStart };
        const [course, labels] = [
          [...stroke.course, ...part.course],
          [...stroke.labels, ...part.labels],
        ];
        return continued({ ...stroke, to: part.to, tips, course, labels }, depth + 1);
      }) ?? [stroke]
    );
  };
  const whole = strokes.flatMap((stroke) =>
    isLoose(stroke.from) ? [stroke] : continued(stroke, 0),
  );
  return whole.filter((stroke) => !joined.has(stroke));
}

/** Gives a text that stands on its own to the edge without a label that it lies beside. */
export function attachLabel(text: Shape, bare: readonly Stroke[], budget: Budget): void {
  const gap = ({ from, course, to }: Stroke): number =>
    [...course, between(from.point, to.point, 0.25), between(from.point, to.point, 0.75)].reduce(
      (least, point) => Math.min(least, distance(point, text.center) - Math.max(...text.radii)),
      Infinity,
    );
  const { notes } = text.place;
  const follows = text.after && bare.includes(text.after) && text.after.labels.length === 0;
  const stroke = follows && gap(text.after) <= NEAR ? text.after : nearest(bare, gap, NEAR, budget);
  const printed = cited(textOf(text));
  if (!stroke) notes.add(`The text ${printed} belongs to no state or edge, and is left out.`);
  else if (stroke !== text.after || stroke.from.shape)
    notes.add(
      `The text ${printed} stands on its own, and is read as the label of the edge beside it.`,
    );
  stroke?.labels.push(text.text!);
}
