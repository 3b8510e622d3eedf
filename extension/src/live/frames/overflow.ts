import { FIGURE_FONT_SIZE } from "../../../../kernel/render/look";

const SMALLEST_LEGIBLE_PIXELS = 7;

/** A diagram shrinks further than its static form does, where that spares the reader scrolling. */
function fitIfLegible(viewport: HTMLElement, picture: SVGSVGElement): void {
  const fittedText = (FIGURE_FONT_SIZE * viewport.offsetWidth) / picture.viewBox.baseVal.width;
  viewport.classList.toggle("nerode-snug", fittedText >= SMALLEST_LEGIBLE_PIXELS);
}

/** Shades the edges of `holder` beyond which its `viewport` has more, as scroll bars may be hidden. */
export function watchOverflow(holder: HTMLElement, viewport: HTMLElement): void {
  const shade = (): void => {
    const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } =
      viewport;
    const hidden = {
      left: scrollLeft,
      right: scrollWidth - clientWidth - scrollLeft,
      above: scrollTop,
      below: scrollHeight - clientHeight - scrollTop,
    };
    for (const [side, pixels] of Object.entries(hidden)) {
      holder.classList.toggle(`nerode-more-${side}`, pixels > 2);
    }
  };
  const picture = viewport.querySelector("svg");
  // In the next frame, since a change of size within the observer's own is reported as an error.
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      if (picture) fitIfLegible(viewport, picture);
      shade();
    }),
  );
  for (const element of [viewport, ...viewport.children]) observer.observe(element);
  viewport.addEventListener("scroll", shade);
}
