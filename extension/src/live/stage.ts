import type { Annotations } from "../../../kernel/view/model";

interface Part {
  readonly element: Element;
  readonly at?: number;
  readonly active: ReadonlySet<number>;
  /** The step from which a conflict is marked: the last one at which the element is active. */
  readonly conflictAt?: number;
}

/** The elements of one working that appear or light up with its steps. */
export class Stage {
  readonly #parts: Part[] = [];

  add(element: Element, { at, active, mark }: Annotations): void {
    if (at === undefined && !active) return;
    const conflictAt =
      mark === "conflict" ? active?.reduce((a, b) => Math.max(a, b), 0) : undefined;
    this.#parts.push({ element, at, active: new Set(active), conflictAt });
  }

  /** Shows things as they are at `step`, or finished. Returns the highlighted elements. */
  show(step: number | undefined): Element[] {
    const prominent: Element[] = [];
    for (const { element, at, active, conflictAt } of this.#parts) {
      const isFuture = step !== undefined && at !== undefined && at > step;
      const isNewest = step !== undefined && at === step;
      const isActive = step !== undefined && active.has(step);
      element.classList.toggle("nerode-future", isFuture);
      element.classList.toggle("nerode-newest", isNewest);
      element.classList.toggle("nerode-active", isActive);
      if (conflictAt !== undefined) {
        const isAhead = step !== undefined && step < conflictAt;
        element.classList.toggle("nerode-unmarked-yet", isAhead);
        if (element instanceof HTMLElement) element.classList.toggle("nerode-conflict", !isAhead);
      }
      if (isNewest || (isActive && !isFuture)) prominent.push(element);
    }
    return prominent;
  }
}
