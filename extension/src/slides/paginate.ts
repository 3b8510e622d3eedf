export const SLIDE = { width: 1280, height: 720 };

const LEAST_ZOOM = 0.3;
/** What shares a slide may shrink this far before its last part moves on. */
const SHARED_ZOOM = 0.88;

const bodyOf = (slide: Element): HTMLElement | null => slide.querySelector(".slide-body");

function overflows(body: HTMLElement): boolean {
  if (body.scrollHeight > body.clientHeight + 1 || body.scrollWidth > body.clientWidth + 1)
    return true;
  // A working scrolls its tables to the lit row, so those may be longer than the slide.
  return [
    ...body.querySelectorAll(".nerode-viewport, .source, .printed, .table, .katex-display"),
  ].some((part) => part.scrollWidth > part.clientWidth + 2);
}

/** Shrinks the content of a slide until all of it shows, and gives the factor. */
export function fit(slide: Element, least: number = LEAST_ZOOM): number {
  const body = bodyOf(slide);
  let zoom = 1;
  body?.style.setProperty("--zoom", "1");
  while (body && zoom >= least && overflows(body))
    body.style.setProperty("--zoom", String((zoom *= 0.94)));
  return zoom;
}

/** Moves what does not fit to further slides with the same title. Gives all the slides. */
export function paginate(first: HTMLElement): HTMLElement[] {
  const slides = [first];
  const atoms = [...(bodyOf(first)?.children ?? [])];
  for (const atom of atoms) atom.remove();
  for (const atom of atoms) {
    const slide = slides[slides.length - 1];
    const body = bodyOf(slide)!;
    const before = body.lastElementChild;
    body.append(atom);
    if (!before || (!before.matches(".walked") && fit(slide, SHARED_ZOOM) >= SHARED_ZOOM)) continue;
    const next = slide.cloneNode() as HTMLElement;
    const title = slide.querySelector(".slide-title")!.cloneNode(true) as Element;
    for (const named of title.querySelectorAll("[id]")) named.removeAttribute("id");
    const nextBody = body.cloneNode() as HTMLElement;
    next.append(title, nextBody);
    slide.after(next);
    nextBody.append(atom);
    if (before.matches(".leads-in") && before.previousElementSibling) {
      nextBody.prepend(before);
      if (fit(next, SHARED_ZOOM) < SHARED_ZOOM) body.append(before);
    }
    slides.push(next);
  }
  for (const slide of slides) fit(slide);
  return slides;
}
