import type { Annotations } from "../../../kernel/view/model";

const LINKED = "nerode-linked";

/** Within one output, lights up the elements that the one under the pointer or focus links to. */
export class Links {
  readonly #keys = new WeakMap<Element, string>();
  readonly #links = new WeakMap<Element, readonly string[]>();
  #source: Element | undefined;
  #lit: Element[] = [];

  constructor(private readonly root: HTMLElement) {
    for (const type of ["pointerover", "focusin"]) {
      root.addEventListener(type, ({ target }) => this.#pointAt(target as Element));
    }
    for (const type of ["pointerleave", "focusout"]) {
      root.addEventListener(type, () => this.#pointAt(undefined));
    }
  }

  add(element: Element, { key, links }: Annotations): void {
    if (key !== undefined) {
      this.#keys.set(element, key);
      element.classList.add("nerode-link-target");
    }
    if (links?.length) {
      this.#links.set(element, links);
      element.classList.add("nerode-link-source");
      element.setAttribute("tabindex", "0");
    }
  }

  #pointAt(target: Element | undefined): void {
    const source = target?.closest(".nerode-link-source") ?? undefined;
    if (source === this.#source) return;
    this.#source = source;
    for (const element of this.#lit) element.classList.remove(LINKED);
    this.#lit = source ? [source, ...this.#targetsOf(source)] : [];
    for (const element of this.#lit) element.classList.add(LINKED);
  }

  #targetsOf(source: Element): Element[] {
    const wanted = new Set<string | undefined>(this.#links.get(source));
    const candidates = [...this.root.querySelectorAll(".nerode-link-target")];
    return candidates.filter((element) => wanted.has(this.#keys.get(element)));
  }
}
