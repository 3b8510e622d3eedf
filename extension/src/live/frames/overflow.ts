import { FIGURE_FONT_SIZE } from "../../../../kernel/render/look";

const SMALLEST_LEGIBLE_PIXELS = 7;

/** Shrinks a wide diagram to fit without scrolling, if its text stays legible. */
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
  // Waits a frame, as the browser reports an error if the observer's callback resizes anything.
  const observer = new ResizeObserver(() =>
    requestAnimationFrame(() => {
      if (picture) fitIfLegible(viewport, picture);
      shade();
    }),
  );
  for (const element of [viewport, ...viewport.children]) observer.observe(element);
  viewport.addEventListener("scroll", shade);
}
