import { DomUtils, ElementType, parseDocument } from "htmlparser2";
import { toUtf8 } from "../../platform/bytes";
import { readColor } from "./colors";
import { isHidden, visibleImage, visibleSource } from "./hidden";
import { type ImageSource, imageFromBytes } from "./images";
import {
  type Element,
  element,
  type Formula,
  type Image,
  isBlank,
  type Prose,
  ROLES,
  type Tag,
  TAGS,
  type Warn,
} from "./model";

type DomNode = ReturnType<typeof parseDocument>["children"][number];
export type DomElement = Extract<DomNode, { attribs: unknown }>;

export const FORMULA_START = "\ue000";
export const FORMULA_END = "\ue001";
const PLACEHOLDER = new RegExp(`${FORMULA_START}(\\d+)${FORMULA_END}`, "g");

/** It is set only if it turns out not to stand in code. */
export interface FoundFormula {
  readonly source: string;
  readonly set: () => Formula[];
}

export interface Surroundings {
  readonly warn: Warn;
  readonly findImage: ImageSource;
  /** If this is given, hidden markup is left out, and it is called whenever some is. */
  readonly onHidden?: () => void;
  /** What the placeholders in the text stand for. */
  readonly formulas?: readonly FoundFormula[];
}

/** Typst refuses content that is nested much deeper than this. */
const MOST_DEPTH = 24;
const MOST_SPAN = 200;
/** Typst refuses a link of 8,000 bytes. */
const LONGEST_ADDRESS = 7900;

const SYNONYMS = new Map<string, Tag>(
  Object.entries({
    b: "strong",
    i: "em",
    var: "em",
    cite: "em",
    dfn: "em",
    s: "del",
    strike: "del",
    ins: "u",
    tt: "code",
    kbd: "code",
    samp: "code",
    font: "span",
    center: "div",
    section: "div",
    article: "div",
    aside: "div",
    header: "div",
    footer: "div",
    tfoot: "tbody",
  } as const),
);
const INVISIBLE = new Set(["style", "head", "title", "meta", "link", "base", "template"]);
const ACTIVE = new Set(
  "script iframe frame object embed applet video audio canvas input select textarea".split(" "),
);

/** Keeps what is on a list of harmless tags and attributes. Other tags give up their content. */
export function cleanHtml(html: string, surroundings: Surroundings): Prose {
  const { warn, findImage, onHidden, formulas = [] } = surroundings;
  const asTyped = (text: string): string =>
    text.replace(PLACEHOLDER, (whole, index) => formulas[Number(index)]?.source ?? whole);

  const withFormulas = (text: string): Prose =>
    text.split(PLACEHOLDER).flatMap((piece, index): Prose => {
      if (index % 2 === 0) return piece === "" ? [] : [piece];
      return formulas[Number(piece)]?.set() ?? [piece];
    });

  /** The markup of a node that is published as it was typed. */
  const sourceOf = (node: DomNode): string =>
    asTyped(
      onHidden
        ? visibleSource(html, node, onHidden)
        : html.slice(node.startIndex!, node.endIndex! + 1),
    );

  function cleanImage({ attribs }: DomElement): Prose {
    const description = asTyped(attribs.alt ?? "");
    const address = asTyped(attribs.src ?? "");
    const found = findImage(address);
    if (typeof found === "string") {
      warn(found);
      const name = description || (address.startsWith("data:") ? "unreadable" : address);
      return [element("a", [`[image: ${name}]`], { href: safeAddress(address) })];
    }
    const image: Image = { ...visibleImage(found, onHidden), description, width: widthOf(attribs) };
    if (!attribs.title) return [image];
    return [element("figure", [image, element("figcaption", withFormulas(attribs.title))])];
  }

  function clean(node: DomNode, depth: number, literal: boolean): Prose {
    if (node.type === ElementType.Text) {
      return literal ? [asTyped(node.data)] : withFormulas(node.data);
    }
    if (!("attribs" in node) || INVISIBLE.has(node.name)) return [];
    if (onHidden && isHidden(node)) {
      onHidden();
      // Its formulas are set and thrown away, as a hidden element is where authors keep \newcommand.
      withFormulas(DomUtils.textContent(node));
      return [];
    }
    if (ACTIVE.has(node.name)) {
      warn(`A <${node.name}> element cannot be published, and is left out.`);
      return [];
    }
    if (depth > MOST_DEPTH) {
      warn("Its markup is nested too deeply, so the innermost part is printed as typed.");
      return [element("code", [sourceOf(node)])];
    }
    if (node.name === "img") return cleanImage(node);
    if (node.name === "svg") {
      // As an image it can run no script and load nothing.
      return [imageFromBytes(toUtf8(sourceOf(node)))!];
    }
    const tag = SYNONYMS.get(node.name) ?? TAGS.find((known) => known === node.name);
    const isLiteral = literal || tag === "code" || tag === "pre";
    const children = node.children.flatMap((child) => clean(child, depth + 1, isLiteral));
    if (!tag) return children;
    const content = children.filter((child) => !isBlank(child));
    const [only] = content;
    const wrapsFigure = content.length === 1 && (only as Element).tag === "figure";
    if (tag === "p" && (wrapsFigure || content.length === 0)) return content;
    return [element(tag, children, checkedAttributes(node, tag, asTyped))];
  }

  const { children } = parseDocument(html, { withStartIndices: true, withEndIndices: true });
  return children.flatMap((node) => clean(node, 0, false));
}

function styleOf(attribs: DomElement["attribs"], property: string): string | undefined {
  return new RegExp(`(?:^|;)\\s*${property}\\s*:([^;]*)`, "i")
    .exec(attribs.style ?? "")?.[1]
    .trim();
}

function widthOf(attribs: DomElement["attribs"]): Image["width"] {
  const match = /^(\d{1,4}(?:\.\d+)?)(px|%)?$/.exec(
    styleOf(attribs, "width") ?? attribs.width ?? "",
  );
  return match ? { amount: Number(match[1]), unit: match[2] === "%" ? "%" : "px" } : undefined;
}

function safeAddress(typed: string | undefined): string | undefined {
  const address = typed?.replace(/[\p{Cc}]/gu, "").trim();
  if (!address || toUtf8(address).length > LONGEST_ADDRESS) return undefined;
  const hasScheme = /^[^/?#]*:/.test(address);
  return !hasScheme || /^(https?|mailto):/i.test(address) ? address : undefined;
}

function checkedAttributes(
  { name, attribs, children }: DomElement,
  tag: Tag,
  asTyped: (text: string) => string,
): Partial<Element> {
  const count = (typed: string | undefined, least: number, most: number): number | undefined =>
    /^\d{1,9}$/.test(typed ?? "") ? Math.max(least, Math.min(Number(typed), most)) : undefined;
  const alignment = name === "center" ? name : (styleOf(attribs, "text-align") ?? attribs.align);
  const [code] = children;
  const codeClass = tag === "pre" && code && "attribs" in code ? code.attribs.class : "";
  const isCell = tag === "td" || tag === "th";
  return {
    href: tag === "a" ? safeAddress(asTyped(attribs.href ?? "")) : undefined,
    id: attribs.id ?? (tag === "a" ? attribs.name : undefined),
    align: (["left", "center", "right"] as const).find((known) => known === alignment),
    color: readColor(styleOf(attribs, "color") ?? attribs.color),
    alert: (["info", "success", "warning", "danger"] as const).find(
      (known) => tag === "div" && attribs.class?.split(/\s+/).includes(`alert-${known}`),
    ),
    role: ROLES.find((role) => attribs.class?.split(/\s+/).includes(`nerode-${role}`)),
    language: /\blanguage-([\w+-]+)/.exec(codeClass ?? "")?.[1],
    start: tag === "ol" ? count(attribs.start, 0, Infinity) : undefined,
    colSpan: isCell ? count(attribs.colspan, 1, MOST_SPAN) : undefined,
    rowSpan: isCell ? count(attribs.rowspan, 1, MOST_SPAN) : undefined,
  };
}
