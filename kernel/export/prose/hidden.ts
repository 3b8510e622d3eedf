import { DomUtils, ElementType, parseDocument } from "htmlparser2";
import { fromLatin1, toLatin1 } from "../../platform/bytes";
import type { Image } from "./model";

type DomNode = ReturnType<typeof parseDocument>["children"][number];

const ZERO = String.raw`(?:0+\.?0*|\.0+)(?:[a-z]+|%)?`;
const HIDING_STYLE = new RegExp(
  String.raw`(?:^|;)\s*(?:display\s*:\s*none|(?:content-)?visibility\s*:\s*(?:hidden|collapse)|color\s*:\s*transparent|(?:opacity|font-size)\s*:\s*${ZERO})\s*(?:!\s*important\s*)?(?:;|$)`,
  "i",
);
/** Bootstrap's and JupyterLab's, and the one that authors give to answers. */
const HIDING_CLASS = /(?:^|\s)(?:hidden|d-none|invisible|(?:jp|lm)-mod-hidden|solution)(?:\s|$)/i;
const NAMES_A_SOLUTION = /\b(?:solu[tcç]\S*|answers?|antwort)\b|l(?:ö|oe)sung|corrig[ée]/i;

/** Whether a reader of the notebook does not see the node, or has to unfold it as a solution. */
export function isHidden(node: DomNode): boolean {
  if (!("attribs" in node)) return false;
  const { name, attribs, children } = node;
  if ("hidden" in attribs || name === "noscript") return true;
  if (name === "dialog" && !("open" in attribs)) return true;
  if (name === "details") {
    const [summary] = DomUtils.getElementsByTagName("summary", children, true, 1);
    if (summary && NAMES_A_SOLUTION.test(DomUtils.textContent(summary))) return true;
  }
  // SVG has these styles as attributes too.
  const styles = ["display", "visibility", "opacity"].map((key) => `${key}:${attribs[key]}`);
  return (
    HIDING_STYLE.test([attribs.style, ...styles].join(";")) ||
    HIDING_CLASS.test(attribs.class ?? "")
  );
}

/** The hidden elements and the comments inside a node, in order, without those inside them. */
function hiddenInside(node: DomNode): DomNode[] {
  const found: DomNode[] = [];
  // Not recursive, since markup may be nested deeper than the stack allows.
  for (const stack = [node]; stack.length > 0;) {
    const next = stack.pop()!;
    if (next.type === ElementType.Comment || isHidden(next)) found.push(next);
    else if ("children" in next) for (const child of next.children.toReversed()) stack.push(child);
  }
  return found;
}

/** The part of `markup` that `node` was parsed from, less its comments and hidden elements. */
export function visibleSource(markup: string, node: DomNode, onHidden: () => void): string {
  let source = "";
  let from = node.startIndex ?? 0;
  for (const hidden of hiddenInside(node)) {
    if (isHidden(hidden)) onHidden();
    source += markup.slice(from, hidden.startIndex!);
    from = hidden.endIndex! + 1;
  }
  return source + markup.slice(from, (node.endIndex ?? markup.length) + 1);
}

/** An SVG is embedded as its source, which may hold the answer in a hidden layer. */
export function visibleImage(image: Image, onHidden: (() => void) | undefined): Image {
  if (!onHidden || image.format !== "svg") return image;
  // Latin-1 gives back the same bytes, whatever the encoding is.
  const svg = fromLatin1(image.bytes);
  const root = parseDocument(svg, { xmlMode: true, withStartIndices: true, withEndIndices: true });
  return { ...image, bytes: toLatin1(visibleSource(svg, root, onHidden)) };
}
