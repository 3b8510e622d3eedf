import type { View } from "../view/model";
import { guardMethods, requireOptions } from "./arguments";
import type { MimeBundle } from "./mime-bundle";

type Formats = typeof import("./formats");

// The renderers load on first display, so that a program which only computes never pays for them.
const formats = (): Formats => require("./formats") as Formats;

/** @internal How a result is shown, and how it was reached. Each is made when it is asked for. */
export interface Views {
  readonly view: () => View;
  /** By default, the view. */
  readonly working?: () => View;
}

/** Anything that a notebook can show. */
export abstract class Displayable {
  readonly #views: Views;

  /** @internal */
  constructor(views: Views) {
    this.#views = views;
    guardMethods(this);
  }

  /** @internal */
  view(): View {
    return this.#views.view();
  }

  /** @internal */
  working(): View {
    return (this.#views.working ?? this.#views.view)();
  }

  /** What is displayed, as plain text. */
  toText(): string {
    return formats().viewToText(this.view());
  }

  /** What is displayed, as HTML with inline SVG. It needs no script and no style sheet. */
  toHtml(): string {
    return formats().viewToHtml(this.view());
  }

  /** What is displayed, as one SVG image. */
  toSvg(): string {
    return formats().viewToSvg(this.view());
  }

  /** What is displayed, as LaTeX. `{ standalone: true }` gives a whole document. */
  toLatex(options: { standalone?: boolean } = {}): string {
    return formats().viewToLatex(this.view(), requireOptions(options, "standalone"));
  }

  /** The diagrams, as TikZ pictures that can be edited. Machines use the `automata` library. */
  toTikz(options: { standalone?: boolean } = {}): string {
    return formats().viewToTikz(this.view(), requireOptions(options, "standalone"));
  }

  /** The diagrams, in Graphviz's DOT language. */
  toDot(): string {
    return formats().viewToDot(this.view());
  }

  /** Every form of the display by MIME type, as a Jupyter output holds it. */
  toMimeBundle(): MimeBundle {
    return formats().viewToBundle(this.view());
  }

  /** What is displayed, as plain text. */
  toString(): string {
    return this.toText();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toText();
  }
}

/** Something to look at and no more: a working, a table or a diagram. It is made when shown. */
export class Exhibit extends Displayable {
  /** @internal */
  constructor(view: () => View) {
    super({ view });
  }
}

/** A value or a result, which can show how it was reached. */
export abstract class Explainable extends Displayable {
  /** The working, step by step. It is computed only when it is shown. */
  explain(): Exhibit {
    return new Exhibit(() => this.working());
  }
}
