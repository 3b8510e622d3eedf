import { indented, type Room } from "../../render/print/room";
import { breakable, call, NOTHING, points, sequence, string } from "../../render/typst/syntax";
import { typstTable } from "../../render/typst/table";
import type { Outline } from "../outline";
import { STATEMENT_COLORS } from "../prose/colors";
import { formulaWarning } from "../prose/formulas";
import {
  type Element,
  elementsIn,
  holdsImage,
  type Formula,
  headingLevel,
  type Image,
  isBlank,
  isElement,
  type Prose,
  type ProseNode,
  proseText,
  type Tag,
  type Warn,
} from "../prose/model";
import { typstCode } from "./code";
import { mathmlToTypst } from "./mathml";
import { type ProseCell, toViewTable } from "./tables";

export interface ProseContext {
  readonly room: Room;
  readonly outline: Outline;
  readonly warn: Warn;
  /** False for a second printing of the same words, as a label may stand only once. */
  readonly anchors: boolean;
  /** Makes bytes readable to Typst, and gives their name. */
  readonly addFile: (bytes: Uint8Array) => string;
  /** Gives the content back, or throws if it is known that Typst cannot set it. */
  readonly checked: (content: string) => string;
}

/** A box with no more characters and blocks than this stays on one page. */
const MOST_UNBROKEN_BLOCKS = 8;
const LONGEST_UNBROKEN_BOX = 600;

/** Inline tags, and the Typst function of each. */
const FACES = new Map<Tag, string>([
  ["em", "emph"],
  ["strong", "strong"],
  ["code", "typewriter"],
  ["del", "strike"],
  ["u", "underline"],
  ["mark", "highlight"],
  ["small", "legend"],
  ["sub", "lowered"],
  ["sup", "raised"],
  ["a", ""],
  ["span", ""],
]);

function joinStrings(prose: Prose): Prose {
  const joined: ProseNode[] = [];
  for (const node of prose) {
    const last = joined.at(-1);
    if (typeof node === "string" && typeof last === "string")
      joined[joined.length - 1] = last + node;
    else joined.push(node);
  }
  return joined;
}

function breaksLine(node: ProseNode | undefined): boolean {
  if (typeof node !== "object") return false;
  return node.kind === "formula" ? node.display : isElement(node) && !FACES.has(node.tag);
}

/** With white space as HTML treats it: one space, and none at the start or end of a line. */
export function typstProse(nodes: Prose, context: ProseContext, inline: boolean = false): string {
  const prose = joinStrings(nodes);
  const pieces = prose.map((node, index) => {
    if (typeof node !== "string") return nodeContent(node, context);
    let text = node.replace(/[ \t\n\r\f]+/g, " ");
    if (index === 0 ? !inline : breaksLine(prose[index - 1])) text = text.replace(/^ /, "");
    if (index === prose.length - 1 ? !inline : breaksLine(prose[index + 1]))
      text = text.replace(/ $/, "");
    return text === "" ? NOTHING : breakable(text);
  });
  return sequence(pieces);
}

function nodeContent(node: Exclude<ProseNode, string>, context: ProseContext): string {
  if (node.kind === "formula") return formulaContent(node, context);
  if (node.kind === "image") return imageContent(node, context);
  let content = elementContent(node, context);
  if (node.color) content = `text(fill: rgb(${string(node.color)}), ${content})`;
  if (node.align && breaksLine(node)) content = `align(${node.align}, ${content})`;
  const anchor = context.anchors ? context.outline.anchorOf(node) : undefined;
  if (anchor === undefined || headingLevel(node)) return content;
  return sequence([labelled("metadata(none)", anchor), content]);
}

const labelled = (content: string, anchor: string): string =>
  `[#${content}#label(${string(anchor)})]`;

function formulaContent({ source, display, markup }: Formula, context: ProseContext): string {
  try {
    if (markup !== undefined) {
      const formula = mathmlToTypst(markup);
      const size = [context.room.width, context.room.height].map(points).join(", ");
      return context.checked(display ? `displayed(${size}, $ ${formula} $)` : `$${formula}$`);
    }
  } catch (error) {
    context.warn(formulaWarning(source, (error as Error).message));
  }
  return `${display ? "listing" : "typewriter"}(${breakable(source)})`;
}

const POINTS_PER_PIXEL = 0.75;

function imageContent({ bytes, format, description, width }: Image, context: ProseContext): string {
  const { room } = context;
  const unit = width?.unit === "%" ? room.width / 100 : POINTS_PER_PIXEL;
  const wanted = width ? points(Math.min(width.amount * unit, room.width)) : "auto";
  const names = [context.addFile(bytes), format === "jpeg" ? "jpg" : format, description].map(
    string,
  );
  try {
    return context.checked(
      call("fitted-image", {}, ...names, wanted, points(room.width), points(room.height)),
    );
  } catch (error) {
    context.warn(`An image is not shown, as it cannot be read (${(error as Error).message}).`);
    return string(`[image: ${description || "unreadable"}]`);
  }
}

function linkContent(href: string | undefined, content: string, context: ProseContext): string {
  if (href === undefined) return content;
  const anchor = href.startsWith("#") ? context.outline.target(href) : undefined;
  if (href.startsWith("#") && anchor === undefined) return content;
  const destination = anchor === undefined ? string(href) : `label(${string(anchor)})`;
  return `link(${destination}, text(fill: accent-color, ${content}))`;
}

function elementContent(node: Element, context: ProseContext): string {
  const { tag, children } = node;
  const inside = (prose: Prose = children): string => typstProse(prose, context);
  const narrower = (prose: Prose): string =>
    typstProse(prose, { ...context, room: indented(context.room) });
  const childrenBut = (other: Tag): Prose => children.filter((child) => !isElement(child, other));
  const part = (wanted: Tag): string | undefined => {
    const found = children.find((child) => isElement(child, wanted));
    return found && inside(found.children);
  };

  const face = FACES.get(tag);
  if (face !== undefined) {
    const content = typstProse(children, context, true);
    if (node.role === "footnote") return `footnote(${content})`;
    if (node.role === "qed") return sequence(["h(1fr)", content]);
    return linkContent(node.href, face ? `${face}(${content})` : content, context);
  }
  if (headingLevel(node)) {
    const heading = call("heading", { level: context.outline.levelOf(node) }, inside());
    const anchor = context.anchors ? context.outline.anchorOf(node) : undefined;
    return anchor === undefined ? heading : labelled(heading, anchor);
  }
  switch (tag) {
    case "br":
      return "linebreak()";
    case "hr":
      return "line(length: 100%, stroke: hairline)";
    case "pre":
      return typstCode(proseText(children), node.language);
    case "blockquote":
      return `quoted(${narrower(children)})`;
    case "dd":
      return `pad(left: 1.5em, ${narrower(children)})`;
    case "dt":
    case "summary":
      return `lead-in(strong(${inside()}))`;
    case "ul":
    case "ol": {
      const items = children
        .filter((child) => !isBlank(child))
        .map((child) => (isElement(child, "li") ? child.children : [child]));
      const tight = !items.some((item) => item.some((child) => isElement(child, "p")));
      const list = call(
        tag === "ul" ? "list" : "enum",
        { tight, start: node.start },
        ...items.map(narrower),
      );
      return sequence([list, "parbreak()"]);
    }
    case "figure": {
      const body = `align(center, ${inside(childrenBut("figcaption"))})`;
      const caption = part("figcaption");
      return caption ? sequence([`lead-in(${body})`, `caption(${caption})`]) : body;
    }
    case "table": {
      const contentOf = ({ prose = [] }: ProseCell): string => inside(prose);
      const table = typstTable(toViewTable(node), context.room, {
        caption: part("caption"),
        contentOf,
      });
      const strays = children.filter(
        (child) => !isElement(child, "caption", "thead", "tbody", "tr"),
      );
      return sequence([inside(strays), `align(center, ${table})`]);
    }
    default: {
      const isStatement = node.role !== undefined && node.role in STATEMENT_COLORS;
      if (node.role === "footnotes") return `note(${inside()})`;
      if (node.alert || isStatement) {
        const isLong =
          proseText(children).length > LONGEST_UNBROKEN_BOX ||
          holdsImage(children) ||
          [...elementsIn(children)].filter(breaksLine).length > MOST_UNBROKEN_BLOCKS;
        return call(
          node.alert ? "alert" : "statement",
          {},
          string(node.alert ?? node.role!),
          `${isLong}`,
          narrower(children),
        );
      }
      const shown = children.filter((child) => !isBlank(child));
      const isPicture =
        shown.length > 0 && shown.every((child) => (child as Image).kind === "image");
      if (isPicture && !node.align) return `align(center, ${inside()})`;
      return sequence(["parbreak()", inside(), "parbreak()"]);
    }
  }
}
