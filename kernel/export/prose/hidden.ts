import { DomUtils, ElementType, type parseDocument } from "htmlparser2";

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
export function hiddenInside(node: DomNode): DomNode[] {
  const found: DomNode[] = [];
  // Not recursive, since markup may be nested deeper than the stack allows.
  for (const stack = [node]; stack.length > 0;) {
    const next = stack.pop()!;
    if (next.type === ElementType.Comment || isHidden(next)) found.push(next);
    else if ("children" in next) for (const child of next.children.toReversed()) stack.push(child);
  }
  return found;
}
