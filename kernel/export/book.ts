import { chapterId } from "../notes/notes";
import { Outline } from "./outline";
import { element, headingLevel, isElement, type Prose, proseText, type Tag } from "./prose/model";
import { allProse, type Part, type Publication, type PublishedCell } from "./publication";

/** A number that the author has typed before a heading, as in "2. Subsets". */
const TYPED_NUMBER = /^\s*\d+(?:\.\d+)*\.\s+|^\s*\d+(?:\.\d+)+\s+/;

/** The chapters as one publication, with the front matter of the first. */
export function bind(chapters: readonly Publication[], title: Prose): Publication {
  const [first] = chapters;
  return {
    ...first,
    title,
    name: proseText(title),
    subtitle: undefined,
    isBook: true,
    usesFiles: chapters.some(({ usesFiles }) => usesFiles),
    cells: chapters.flatMap(chapterCells),
  };
}

/** The title becomes a heading of the first level, and the sections get numbers under it. */
function chapterCells(chapter: Publication, index: number): PublishedCell[] {
  const outline = new Outline(allProse(chapter));
  const numbered = (number: string, [start, ...rest]: Prose): Prose => {
    const words = typeof start === "string" ? start.replace(TYPED_NUMBER, "") : start;
    return [element("span", [`${number}\u2002`], { role: "number" }), words ?? "", ...rest];
  };
  let sections = 0;
  const lowered = (prose: Prose): Prose =>
    prose.map((node) => {
      if (!isElement(node)) return node;
      if (!headingLevel(node)) return { ...node, children: lowered(node.children) };
      const level = Math.min(outline.levelOf(node) + 1, 6);
      const children =
        level === 2 ? numbered(`${index + 1}.${++sections}`, node.children) : node.children;
      // Links that the author made to the heading's own words must still find it.
      return { ...node, tag: `h${level}` as Tag, children, alias: proseText(node.children) };
    });
  const loweredPart = (part: Part): Part =>
    part.kind === "prose"
      ? { ...part, prose: lowered(part.prose) }
      : "parts" in part
        ? { ...part, parts: part.parts.map(loweredPart) }
        : part;
  const title = chapter.title ?? [chapter.name];
  const heading = element("h1", numbered(String(index + 1), title), {
    id: chapterId(index),
    alias: proseText(title),
  });
  return [
    {
      parts: [{ kind: "prose", prose: [heading] }],
      solution: false,
      warn: () => undefined,
      opensChapter: true,
    },
    ...chapter.cells.map((cell) => ({ ...cell, parts: cell.parts.map(loweredPart) })),
  ];
}
