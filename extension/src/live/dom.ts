import type { Attributes, Markup, MarkupElement } from "../../../kernel/render/markup";

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

type Child = Node | string;

function filled<E extends Element>(target: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) target.setAttribute(name, String(value));
  }
  for (const child of children) target.append(child);
  return target;
}

/** Strings become text nodes. Nothing in the live view is ever parsed as markup. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  return filled(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

/**
 * Builds the renderer's tree as DOM. Tags and attribute names come from the renderer alone, and a
 * user's text only ever becomes a text node or a value. `visit` sees children before their parent.
 */
export function toDom(
  markup: Markup,
  visit?: (element: Element, source: MarkupElement) => void,
  insideSvg: boolean = false,
): Node {
  if (typeof markup === "string") return document.createTextNode(markup);
  const { tag, attributes } = markup;
  const isSvg = insideSvg || tag === "svg";
  const empty = isSvg ? document.createElementNS(SVG_NAMESPACE, tag) : document.createElement(tag);
  const children = markup.children.map((child) => toDom(child, visit, isSvg));
  const element = filled(empty, attributes, children);
  visit?.(element, markup);
  return element;
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export const scrollBehavior = (): ScrollBehavior =>
  matchMedia("(prefers-reduced-motion: reduce)").matches ? "instant" : "smooth";

/** Keeps a key that was dealt with from scrolling the page or reaching the notebook. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Runs the action that `actions` has for a key pressed without Ctrl, Alt or ⌘, outside text fields. */
export function onKeys(target: Element, actions: Readonly<Record<string, () => void>>): void {
  target.addEventListener("keydown", (event) => {
    const { key, ctrlKey, altKey, metaKey, shiftKey } = event as KeyboardEvent;
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
    // Shift-Enter runs the cell, but some keyboards need Shift for a sign such as +.
    const isShortcut = ctrlKey || altKey || metaKey || (shiftKey && key.length > 1);
    if (isTyping || isShortcut || !Object.hasOwn(actions, key)) return;
    consume(event);
    actions[key]();
  });
}

export function download(content: Blob, name: string): void {
  const url = URL.createObjectURL(content);
  html("a", { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
