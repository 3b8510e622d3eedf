/**
 * Markdown and foreign HTML after cleaning: only known tags, and only attributes whose values were
 * checked. The PDF and the HTML are both written from this, so neither sees the author's markup.
 */
export type Prose = readonly ProseNode[];

export type ProseNode = string | Element | Formula | Image;

export const TAGS = [
  ...["p", "div", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "pre", "hr"],
  ...["ul", "ol", "li", "dl", "dt", "dd", "figure", "figcaption", "details", "summary"],
  ...["table", "caption", "thead", "tbody", "tr", "th", "td"],
  ...["a", "span", "em", "strong", "code", "del", "u", "mark", "small", "sub", "sup", "br"],
] as const;

export type Tag = (typeof TAGS)[number];

export const ROLES = [
  "theorem",
  "definition",
  "example",
  "proof",
  "qed",
  "footnote",
  "footnotes",
  "number",
] as const;

export interface Element {
  readonly kind: "element";
  readonly tag: Tag;
  readonly children: Prose;
  /** An `http`, `https` or `mailto` address, a relative path, or `#` and an `id`. */
  readonly href?: string;
  readonly id?: string;
  readonly align?: "left" | "center" | "right";
  /** As `#rrggbb`. */
  readonly color?: string;
  /** A box in the manner of Jupyter's `alert` classes. */
  readonly alert?: "info" | "success" | "warning" | "danger";
  /** What a part of the notes is, as their classes `nerode-…` say. */
  readonly role?: (typeof ROLES)[number];
  /** A heading's words before a book numbered it. */
  readonly alias?: string;
  /** Of a `pre`. */
  readonly language?: string;
  readonly start?: number;
  readonly colSpan?: number;
  readonly rowSpan?: number;
}

export interface Formula {
  readonly kind: "formula";
  /** As typed, with its delimiters. */
  readonly source: string;
  readonly display: boolean;
  /** KaTeX's output: MathML for a PDF, HTML otherwise. A formula that cannot be set has none. */
  readonly markup?: string;
}

export interface Image {
  readonly kind: "image";
  readonly format: "png" | "jpeg" | "gif" | "webp" | "svg";
  readonly bytes: Uint8Array;
  readonly description: string;
  readonly width?: { readonly amount: number; readonly unit: "px" | "%" };
}

/** Reports what could not be published as it was written. It knows the cell. */
export type Warn = (message: string) => void;

export function element(tag: Tag, children: Prose, extras: Partial<Element> = {}): Element {
  return { kind: "element", tag, children, ...extras };
}

export function isElement(node: ProseNode | undefined, ...tags: Tag[]): node is Element {
  if (typeof node !== "object" || node.kind !== "element") return false;
  return tags.length === 0 || tags.includes(node.tag);
}

export const isBlank = (node: ProseNode): boolean => typeof node === "string" && !/\S/.test(node);

/** 1 to 6, or `undefined` for anything but a heading. */
export function headingLevel(node: ProseNode | undefined): number | undefined {
  return isElement(node) && /^h\d$/.test(node.tag) ? Number(node.tag[1]) : undefined;
}

export function proseText(prose: Prose): string {
  const nodeText = (node: ProseNode): string => {
    if (typeof node === "string") return node;
    if (node.kind === "element") return node.tag === "br" ? "\n" : proseText(node.children);
    return node.kind === "formula" ? node.source : node.description;
  };
  return prose.map(nodeText).join("");
}

export function holdsImage(prose: Prose): boolean {
  return prose.some((node) =>
    isElement(node) ? holdsImage(node.children) : (node as Image).kind === "image",
  );
}

export function* elementsIn(prose: Prose): Generator<Element> {
  for (const node of prose) {
    if (!isElement(node)) continue;
    yield node;
    yield* elementsIn(node.children);
  }
}
