import type { Point } from "../../view/model";
import type { Drawing, Shape } from "../drawing";
import { framed } from "../figures/geometry";
import { FIGURE_FONT_SIZE } from "../look";
import type { Room } from "./room";

export interface FittedDrawing {
  readonly scale: number;
  readonly rotated: boolean;
  /** Several if the drawing had to be cut. Their shapes reach past their edges. */
  readonly parts: readonly Drawing[];
}

/** Sizes of the labels, in points. */
const LEGIBLE = 5.5;
const WHEN_CUT = 7.5;
const COMFORTABLE = 7.5;
/** The share of the page from which a diagram is set smaller. */
const TALL = 0.42;

export const isLegible = ({ scale }: FittedDrawing): boolean =>
  scale * FIGURE_FONT_SIZE >= LEGIBLE - 0.01;

/** Labels are a little smaller than the text around them. */
export const naturalScale = (fontSize: number): number => (0.95 * fontSize) / FIGURE_FONT_SIZE;

/**
 * Shrinks a drawing into its room. Where that would leave it illegible, it is turned on its side,
 * or else cut into strips. One that is too large both ways is only shrunk.
 */
export function fitDrawing(drawing: Drawing, room: Room): FittedDrawing {
  const [width, height] = drawing.size;
  const whole = (rotated: boolean, across: number, down: number): FittedDrawing => ({
    scale: Math.min(naturalScale(room.fontSize), room.width / across, room.height / down),
    rotated,
    parts: [drawing],
  });
  const upright = whole(false, width, height);
  const turned = whole(true, height, width);
  if (room.isSlide) return upright;
  if (isLegible(upright)) {
    // A diagram that fills most of a page leaves a gap as large on the page before it.
    const lower = Math.max((TALL * room.height) / height, COMFORTABLE / FIGURE_FONT_SIZE);
    return { ...upright, scale: Math.min(upright.scale, lower) };
  }
  // On its side, a flat drawing would take a whole page for one thin line.
  const isFlat = height < width / 5;
  if (isLegible(turned) && !isFlat) return turned;

  const axis = width / room.width > height / room.height ? 0 : 1;
  const space: Point = [room.width, room.height];
  const scale = Math.min(WHEN_CUT / FIGURE_FONT_SIZE, space[1 - axis] / drawing.size[1 - axis]);
  if (!isLegible({ ...upright, scale }))
    return turned.scale > 1.15 * upright.scale ? turned : upright;
  return { scale, rotated: false, parts: cut(drawing, axis, space[axis] / scale) };
}

function cut(drawing: Drawing, axis: 0 | 1, longest: number): Drawing[] {
  const extents = new Map<Shape, Point>();
  for (const shape of drawing.groups.flatMap((group) => group.shapes)) {
    const { origin, size } = framed([{ shapes: [shape] }]);
    extents.set(shape, [origin[axis], origin[axis] + size[axis]]);
  }
  const solids = [...extents].filter(([{ kind }]) => kind !== "curve" && kind !== "line");
  const severed = (at: number): number =>
    solids.filter(([, [from, to]]) => from + 3 < at && at < to - 3).length;

  const end = drawing.origin[axis] + drawing.size[axis];
  const along = (point: Point, value: number): Point =>
    axis === 0 ? [value, point[1]] : [point[0], value];
  const parts: Drawing[] = [];
  for (let from = drawing.origin[axis]; from < end;) {
    // Moves the cut back, by up to half a strip, to where it crosses the fewest nodes and labels.
    let to = Math.min(from + longest, end);
    let least = to < end ? Infinity : 0;
    for (let at = to; least > 0 && at > from + longest / 2; at -= 3) {
      const count = severed(at);
      if (count < least) [least, to] = [count, at];
    }
    const isSeen = (shape: Shape): boolean =>
      extents.get(shape)![1] > from + 4 && extents.get(shape)![0] < to - 4;
    parts.push({
      origin: along(drawing.origin, from),
      size: along(drawing.size, to - from),
      groups: drawing.groups.map((group) => ({ ...group, shapes: group.shapes.filter(isSeen) })),
    });
    from = to;
  }
  return parts;
}
