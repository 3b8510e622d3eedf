import { toBase64 } from "../../platform/bytes";
import { element, escapeMarkup, serialize } from "../../render/markup";
import { highlight } from "../highlight";
import type { Outline } from "../outline";
import {
  type Element,
  headingLevel,
  type Image,
  type Prose,
  type ProseNode,
  proseText,
} from "../prose/model";

/** An element around content that is HTML already. */
export function wrap(tag: string, attributes: Parameters<typeof element>[1], html: string): string {
  const empty = serialize(element(tag, attributes));
  const closing = `</${tag}>`;
  return empty.slice(0, -closing.length) + html + closing;
}

function voidElement(tag: string, attributes: Parameters<typeof element>[1]): string {
  return wrap(tag, attributes, "").slice(0, -`</${tag}>`.length);
}

export function htmlCode(code: string, language: string | undefined): string {
  const lines = highlight(code, language).map((tokens) =>
    tokens
      .map(({ text, kind }) =>
        serialize(kind ? element("span", { class: `token-${kind}` }, [text]) : text),
      )
      .join(""),
  );
  return wrap("pre", { class: "source" }, lines.join("\n"));
}

export function htmlProse(prose: Prose, outline: Outline): string {
  return prose.map((node) => nodeHtml(node, outline)).join("");
}

function nodeHtml(node: ProseNode, outline: Outline): string {
  if (typeof node === "string") return escapeMarkup(node);
  if (node.kind === "formula") return node.markup ?? serialize(element("code", {}, [node.source]));
  return node.kind === "image" ? imageHtml(node) : elementHtml(node, outline);
}

function imageHtml({ format, bytes, description, width }: Image): string {
  return voidElement("img", {
    src: `data:image/${format === "svg" ? "svg+xml" : format};base64,${toBase64(bytes)}`,
    alt: description,
    style: width && `width:${width.amount}${width.unit}`,
  });
}

function elementHtml(node: Element, outline: Outline): string {
  const { tag, href, align, color, alert, role } = node;
  if (tag === "br") return "<br>";
  if (tag === "hr") return "<hr>";
  if (tag === "pre") return htmlCode(proseText(node.children), node.language);
  const style = [align ? `text-align:${align}` : [], color ? `color:${color}` : []]
    .flat()
    .join(";");
  const attributes = {
    id: outline.anchorOf(node),
    href: href?.startsWith("#") ? `#${outline.target(href) ?? ""}` : href,
    class: alert ? `alert alert-${alert}` : role,
    style: style || undefined,
    start: node.start,
    colspan: node.colSpan,
    rowspan: node.rowSpan,
  };
  // The title is the page's only h1.
  const name = headingLevel(node) ? `h${Math.min(outline.levelOf(node) + 1, 6)}` : tag;
  const html = wrap(name, attributes, htmlProse(node.children, outline));
  return tag === "table" ? wrap("div", { class: "table" }, html) : html;
}
