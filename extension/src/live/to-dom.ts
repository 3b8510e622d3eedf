import type { Markup, MarkupElement } from "../../../kernel/render/markup";
import { SVG_NAMESPACE } from "./dom";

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
  const isSvg = insideSvg || markup.tag === "svg";
  const element = isSvg
    ? document.createElementNS(SVG_NAMESPACE, markup.tag)
    : document.createElement(markup.tag);
  for (const [name, value] of Object.entries(markup.attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  for (const child of markup.children) element.append(toDom(child, visit, isSvg));
  visit?.(element, markup);
  return element;
}
