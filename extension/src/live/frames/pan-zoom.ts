import { iconButton } from "../buttons";
import { clamp, onKeys, scrollBehavior } from "../dom";

const ZOOM_FACTOR = 1.3;
const MOST_ZOOM = 5;
const LEAST_WIDTH = 60;
const DRAG_THRESHOLD = 4;

/**
 * Zooms `picture` by resizing it inside a scrolling `viewport`, so that scroll bars, touch and the
 * arrow keys pan it as they would anything else. Gives the buttons.
 */
export function panAndZoom(viewport: HTMLElement, picture: SVGSVGElement): HTMLElement[] {
  const zoom = (factor: number, focus?: { clientX: number; clientY: number }): void => {
    const frame = viewport.getBoundingClientRect();
    const x = focus?.clientX ?? frame.left + frame.width / 2;
    const y = focus?.clientY ?? frame.top + frame.height / 2;
    const before = picture.getBoundingClientRect();
    if (before.width === 0) return;
    const most = picture.viewBox.baseVal.width * MOST_ZOOM;
    viewport.classList.add("nerode-zoomed");
    viewport.classList.remove("nerode-fitted");
    viewport.style.setProperty("--width", `${clamp(before.width * factor, LEAST_WIDTH, most)}px`);
    const after = picture.getBoundingClientRect();
    const ratio = after.width / before.width;
    viewport.scrollBy(
      after.left + (x - before.left) * ratio - x,
      after.top + (y - before.top) * ratio - y,
    );
  };
  const zoomIn = (): void => zoom(ZOOM_FACTOR);
  const zoomOut = (): void => zoom(1 / ZOOM_FACTOR);
  const fit = (): void => {
    viewport.classList.remove("nerode-zoomed");
    viewport.classList.add("nerode-fitted");
  };

  // A pinch on a touchpad arrives as the wheel with Ctrl. The plain wheel scrolls the page.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(ZOOM_FACTOR ** clamp(-event.deltaY / 50, -1, 1), event);
  };
  viewport.addEventListener("wheel", onWheel, { passive: false });
  onKeys(viewport, { "+": zoomIn, "=": zoomIn, "-": zoomOut, "0": fit });
  panByDragging(viewport);
  return [
    iconButton("zoomIn", "Zoom in", zoomIn),
    iconButton("zoomOut", "Zoom out", zoomOut),
    iconButton("fit", "Fit", fit),
  ];
}

function panByDragging(viewport: HTMLElement): void {
  let grip: { x: number; y: number; left: number; top: number } | undefined;
  viewport.addEventListener("pointerdown", ({ pointerType, button, target, clientX, clientY }) => {
    const isOnScrollBar = target === viewport;
    if (pointerType !== "mouse" || button !== 0 || isOnScrollBar) return void (grip = undefined);
    grip = { x: clientX, y: clientY, left: viewport.scrollLeft, top: viewport.scrollTop };
  });
  viewport.addEventListener("pointermove", ({ buttons, pointerId, clientX, clientY }) => {
    if (buttons !== 1) grip = undefined;
    if (!grip) return;
    const [dx, dy] = [clientX - grip.x, clientY - grip.y];
    if (!viewport.hasPointerCapture(pointerId) && Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
    // Once captured, the click that ends the drag does not reach the state under the pointer.
    viewport.setPointerCapture(pointerId);
    viewport.scrollTo(grip.left - dx, grip.top - dy);
  });
}

/** Scrolls the table or diagram that holds `element` until it is in sight. The page does not scroll. */
export function reveal(element: Element): void {
  const viewport = element.closest(".nerode-viewport");
  if (!viewport) return;
  const [frame, box] = [viewport.getBoundingClientRect(), element.getBoundingClientRect()];
  const head = viewport.querySelector("thead")?.getBoundingClientRect().height ?? 0;
  const shift = (from: number, to: number, least: number, most: number): number =>
    (from >= least && to <= most) || to - from > most - least ? 0 : (from + to - least - most) / 2;
  viewport.scrollBy({
    left: shift(box.left, box.right, frame.left, frame.right),
    top: shift(box.top, box.bottom, frame.top + head, frame.bottom),
    behavior: scrollBehavior(),
  });
}
