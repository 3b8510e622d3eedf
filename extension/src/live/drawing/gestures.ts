import { distance, minus, plus } from "../../../../kernel/render/figures/geometry";
import type { Point } from "../../../../kernel/view/model";
import type { Canvas, Part } from "./canvas";

/** States snap to a grid of this many points, so that rows and columns come out straight. */
export const GRID = 10;
const DRAG_THRESHOLD = 3;

const snapped = ([x, y]: Point): Point => [
  Math.round(x / GRID) * GRID,
  Math.round(y / GRID) * GRID,
];

export interface Gestures {
  /** Says whether a drag may follow. */
  press(part: Part | undefined): boolean;
  /** A double click on a part, or on an empty place. */
  open(part: Part | undefined, at: Point): void;
  drag(state: number, to: Point): void;
  drop(state: number, at: Point): void;
  /** A new move was pulled to a state, or to an empty place. */
  connect(from: number, to: number | Point): void;
  abandon(): void;
}

interface Grip {
  readonly state: number;
  readonly origin: Point;
  readonly offset: Point;
  readonly connects: boolean;
  moved: boolean;
}

/** Turns the events of a mouse, pen or finger into what they mean for a drawing. */
export function watchGestures(canvas: Canvas, gestures: Gestures): void {
  const { element } = canvas;
  let pressed: Part | undefined;
  let grip: Grip | undefined;
  const isOnField = ({ target }: Event): boolean => target instanceof HTMLInputElement;

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || isOnField(event)) return;
    // Otherwise the notebook moves the focus, and with Shift extends its selection of cells.
    event.preventDefault();
    const connects = event.shiftKey || (event.target as Element).matches(".nerode-handle");
    pressed = canvas.partOf(event.target);
    if (!gestures.press(pressed) || pressed?.kind !== "state") return;
    const origin = canvas.pointOf(event);
    const offset = minus(canvas.labelPoint(pressed), origin);
    grip = { state: pressed.index, origin, offset, connects, moved: false };
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("mousedown", (event) => isOnField(event) || event.preventDefault());
  element.addEventListener("pointermove", (event) => {
    if (!grip) return;
    const point = canvas.pointOf(event);
    grip.moved ||= distance(point, grip.origin) > DRAG_THRESHOLD;
    if (!grip.moved) return;
    if (grip.connects) canvas.showThread({ from: grip.state, to: point });
    else gestures.drag(grip.state, snapped(plus(point, grip.offset)));
  });
  element.addEventListener("pointerup", (event) => {
    if (!grip) return;
    const { state, offset, connects, moved } = grip;
    const point = canvas.pointOf(event);
    grip = undefined;
    canvas.showThread();
    if (connects) gestures.connect(state, canvas.stateAt(point) ?? snapped(point));
    else if (moved) gestures.drop(state, snapped(plus(point, offset)));
  });
  element.addEventListener("pointercancel", () => {
    grip = undefined;
    canvas.showThread();
    gestures.abandon();
  });
  element.addEventListener("dblclick", (event) => {
    event.stopPropagation();
    if (!isOnField(event)) gestures.open(pressed, snapped(canvas.pointOf(event)));
  });
}
