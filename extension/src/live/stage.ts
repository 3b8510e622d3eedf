import type { Annotations } from "../../../kernel/view/model";

/** The elements of one working that appear or light up with its steps. */
export class Stage {
  readonly #cast: { element: Element; at?: number; active: ReadonlySet<number> }[] = [];

  add(element: Element, { at, active }: Annotations): void {
    if (at !== undefined || active) this.#cast.push({ element, at, active: new Set(active) });
  }

  /** Shows things as they are at `step`, or finished. Gives the elements that stand out. */
  show(step: number | undefined): Element[] {
    const prominent: Element[] = [];
    for (const { element, at, active } of this.#cast) {
      const isFuture = step !== undefined && at !== undefined && at > step;
      const isNewest = step !== undefined && at === step;
      const isActive = step !== undefined && active.has(step);
      element.classList.toggle("nerode-future", isFuture);
      element.classList.toggle("nerode-newest", isNewest);
      element.classList.toggle("nerode-active", isActive);
      if (isNewest || (isActive && !isFuture)) prominent.push(element);
    }
    return prominent;
  }
}
