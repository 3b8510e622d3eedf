import type { Figure, Table } from "../../../../kernel/view/model";
import { html } from "../dom";
import { watchOverflow } from "./overflow";
import { panAndZoom } from "./pan-zoom";
import { saveMenu } from "./save-menu";

/** Gives a table or a figure its scrolling viewport and its tools. */
export function frame(element: Element, block: Table | Figure): void {
  const viewport = element.querySelector<HTMLElement>(".nerode-scroll")!;
  const picture = viewport.querySelector("svg");
  const label = picture ? "Diagram tools" : "Table tools";
  const tools = html("div", { class: "nerode-tools", role: "group", "aria-label": label });
  tools.append(...saveMenu(block));
  viewport.classList.add("nerode-viewport");
  viewport.addEventListener("keydown", (event) => keepForScrolling(viewport, event));
  if (picture) {
    viewport.tabIndex = 0;
    viewport.role = "group";
    viewport.ariaLabel = "Diagram. Plus and minus zoom, and zero fits.";
    // The parts of an image are hidden from screen readers.
    if (picture.querySelector("[tabindex]")) picture.role = "group";
    tools.append(...panAndZoom(viewport, picture));
  }
  if (block.kind === "table") pinHeaders(viewport, block.rowHeaders ?? 0);
  const holder = html("div", { class: "nerode-frame" });
  viewport.replaceWith(holder);
  holder.append(viewport, tools);
  watchOverflow(holder, viewport);
}

/** Keeps the head, and the first `columns`, in sight while the table scrolls. */
function pinHeaders(viewport: HTMLElement, columns: number): void {
  let isPinned = false;
  viewport.addEventListener("scroll", () => {
    viewport.classList.toggle("nerode-scrolled-down", viewport.scrollTop > 0);
    viewport.classList.toggle("nerode-scrolled-right", viewport.scrollLeft > 0);
    if (isPinned || viewport.scrollLeft === 0) return;
    isPinned = true;
    const cells = [...viewport.querySelectorAll("tr")].flatMap((row) => {
      let end = 0;
      return [...row.cells].filter((cell) => (end += cell.colSpan) <= columns);
    });
    const lefts = cells.map((cell) => cell.offsetLeft);
    cells.forEach((cell, index) => {
      cell.classList.add("nerode-pinned");
      cell.style.setProperty("--left", `${Math.max(0, lefts[index] - 1)}px`);
    });
  });
}

/** Keeps an arrow key from the stepper and the notebook if the viewport can scroll along its axis. */
function keepForScrolling(viewport: HTMLElement, event: KeyboardEvent): void {
  const scrolls = /^Arrow(Left|Right)$/.test(event.key)
    ? viewport.scrollWidth > viewport.clientWidth
    : /^Arrow(Up|Down)$/.test(event.key) && viewport.scrollHeight > viewport.clientHeight;
  if (scrolls && event.target === viewport) event.stopPropagation();
}
