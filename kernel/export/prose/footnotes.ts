import { element, headingLevel, isElement, type Prose, type ProseNode } from "./model";

/** For a format without pages: leaves each footnote's number, and puts its text at the end of its section. */
export function footnotesBelow(prose: Prose, nextNumber: () => number): Prose {
  const waiting: ProseNode[] = [];
  const lifted = (node: ProseNode): ProseNode => {
    if (!isElement(node)) return node;
    if (node.role !== "footnote") return { ...node, children: node.children.map(lifted) };
    const mark = element("sup", [String(nextNumber())]);
    waiting.push(element("p", [mark, " ", ...node.children]));
    return mark;
  };
  const taken = (): Prose =>
    waiting.length > 0 ? [element("div", waiting.splice(0), { role: "footnotes" })] : [];
  return [
    ...prose.flatMap((node) => [...(headingLevel(node) ? taken() : []), lifted(node)]),
    ...taken(),
  ];
}
