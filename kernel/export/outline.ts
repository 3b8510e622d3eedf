import { decodeAddress } from "./prose/images";
import { type Element, elementsIn, headingLevel, type Prose, proseText } from "./prose/model";

/** The headings of a document, and the places that its links can point to. */
export class Outline {
  readonly headings: readonly Element[];
  readonly #topLevel: number;
  readonly #anchors = new Map<Element, string>();
  readonly #targets = new Map<string, string>();

  constructor(prose: Prose) {
    const elements = [...elementsIn(prose)];
    this.headings = elements.filter(headingLevel);
    this.#topLevel = this.headings.reduce(
      (top, heading) => Math.min(top, headingLevel(heading)!),
      6,
    );
    const taken = new Set<string>();
    // An anchor inside a heading names the heading, or the contents would hold it a second time.
    const inHeadings = new Set(this.headings.flatMap(({ children }) => [...elementsIn(children)]));
    for (const element of elements) {
      const typed = headingLevel(element)
        ? [
            element.alias ?? proseText(element.children),
            ...[...elementsIn([element])].map(({ id }) => id),
          ]
        : [element.id];
      const names = typed.filter((name) => name !== undefined).map(slug);
      if (names.length === 0 || inHeadings.has(element)) continue;
      let anchor = `at-${names[0]}`;
      for (let count = 2; taken.has(anchor); count++) anchor = `at-${names[0]}-${count}`;
      taken.add(anchor);
      this.#anchors.set(element, anchor);
      for (const name of names) if (!this.#targets.has(name)) this.#targets.set(name, anchor);
    }
  }

  /** From 1, whichever level the notebook's highest heading has. */
  levelOf(heading: Element): number {
    return Math.max(1, headingLevel(heading)! - this.#topLevel + 1);
  }

  anchorOf(element: Element): string | undefined {
    return this.#anchors.get(element);
  }

  /** The anchor that `#Some-Heading` means. */
  target(href: string): string | undefined {
    return this.#targets.get(slug(decodeAddress(href.slice(1))));
  }
}

/** Loose enough for the anchors of both Jupyter and GitHub. */
function slug(name: string): string {
  const words = name.toLowerCase().replace(/[^\p{L}\p{N}\s-]/gu, "");
  return words.trim().replace(/[\s-]+/g, "-");
}
