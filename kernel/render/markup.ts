import type { Annotations, Block } from "../view/model";

/** HTML or SVG as a tree. Strings are text, and only `serialize` turns them into markup. */
export type Markup = string | MarkupElement;

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export interface MarkupElement {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly Markup[];
  /** What the element stands for in the view. A live view reads these; `serialize` does not. */
  readonly annotations?: Annotations;
  readonly block?: Block;
}

export function element(
  tag: string,
  attributes: Attributes = {},
  children: readonly Markup[] = [],
): MarkupElement {
  return { tag, attributes, children };
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** Characters that XML forbids become U+FFFD. */
export function escapeMarkup(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ENTITIES[character])
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

export function serialize(markup: Markup): string {
  if (typeof markup === "string") return escapeMarkup(markup);
  const { tag, attributes, children } = markup;
  let open = tag;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) open += ` ${name}="${escapeMarkup(String(value))}"`;
  }
  return tag === "br" ? "<br>" : `<${open}>${children.map(serialize).join("")}</${tag}>`;
}
