import { platform, TypesetError } from "../../platform/platform";
import { array, call, NOTHING, sequence, string } from "../../render/typst/syntax";
import { NerodeError } from "../../theory/core/errors";
import { Outline } from "../outline";
import { holdsImage, isBlank, isElement, proseText, type Warn } from "../prose/model";
import { allProse, type Part, type Publication } from "../publication";
import { SLIDE_ROOM } from "../slides/deck";
import { SLIDE_TEMPLATE, slidesContent } from "../slides/slides-pdf";
import { missingLetters } from "./missing-letters";
import { partsContent } from "./parts";
import { type ProseContext, typstProse } from "./prose";
import { pageRoom, template } from "./template";

export function writePdf(publication: Publication, warn: Warn): Uint8Array {
  try {
    return typeset(publication, warn, false);
  } catch (error) {
    if (!(error instanceof TypesetError)) throw error;
  }
  // Typst names no place for a fault, so now each piece is first tried by itself.
  try {
    return typeset(publication, warn, true);
  } catch (error) {
    if (!(error instanceof TypesetError)) throw error;
    throw new NerodeError(`The PDF cannot be set (${error.message}). Try --to html.`);
  }
}

function typeset(publication: Publication, warn: Warn, careful: boolean): Uint8Array {
  const { pdf } = platform("typesetter");
  const style = template(publication) + (publication.isSlides ? SLIDE_TEMPLATE : "");
  const files = new Map<string, Uint8Array>();
  const context: ProseContext = {
    room: publication.isSlides ? SLIDE_ROOM : pageRoom(publication),
    anchors: true,
    outline: new Outline(allProse(publication)),
    warn,
    addFile(bytes) {
      const name = `image-${files.size}`;
      files.set(name, bytes);
      return `/${name}`;
    },
    checked(content) {
      if (careful) pdf(`${style}#{${content}}`, files);
      return content;
    },
  };

  const { title, name, authors } = publication;
  // With no date in it, the file is the same whenever it is made.
  const properties = {
    title: string(title ? proseText(title) : name),
    author: array(authors.map(string)),
    date: "none",
  };
  const body = publication.isSlides
    ? slidesContent(publication, context)
    : pagesContent(publication, context);
  if (publication.isSlides) warnOfLetters(missingLetters(body.join("")), warn);
  return pdf(`${style}#{\nset ${call("document", properties)}\n${body.join("\n")}\n}`, files);
}

function warnOfLetters(missing: readonly string[], warn: Warn): void {
  if (missing.length === 0) return;
  warn(`No font on this machine has ${missing.slice(0, 8).join(" ")}. Install one, such as Noto.`);
}

function pagesContent(publication: Publication, context: ProseContext): string[] {
  const contents = publication.cells.map(({ parts, warn }, index) => {
    const next = publication.cells.at(index + 1)?.parts[0];
    const [start, leadIn] = next && next.kind !== "prose" ? splitLeadIn(parts) : [parts, []];
    const own = { ...context, warn };
    return sequence([partsContent(start, own), partsContent(leadIn, own, true)]);
  });
  const missing = missingLetters(contents.join(""));
  const body = publication.cells.map((cell, index) => {
    warnOfLetters(
      missing.filter((letter) => contents[index].includes(letter)),
      cell.warn,
    );
    if (cell.opensChapter) return `chapter(${contents[index]})`;
    // Neighbouring cells of a solution share one rule.
    const opens = cell.solution && !publication.cells[index - 1]?.solution;
    const closes = cell.solution && !publication.cells[index + 1]?.solution;
    return `${opens ? "solution({" : ""}${contents[index]}${closes ? "})" : ""}`;
  });
  return [...frontMatter(publication, context), ...body];
}

/** In characters. */
const LONGEST_LEAD_IN = 300;

/** Cuts off a short last paragraph, which belongs with the code or the output after it. */
function splitLeadIn(parts: readonly Part[]): [readonly Part[], readonly Part[]] {
  const [part] = parts;
  const prose = parts.length === 1 && part.kind === "prose" ? part.prose : [];
  const last = prose.findLastIndex((node) => !isBlank(node));
  const end = prose.slice(last);
  if (!isElement(end[0], "p") || proseText(end).length > LONGEST_LEAD_IN || holdsImage(end))
    return [parts, []];
  return [[{ kind: "prose", prose: prose.slice(0, last) }], [{ kind: "prose", prose: end }]];
}

function frontMatter(publication: Publication, context: ProseContext): string[] {
  const { title, subtitle, authors, date } = publication;
  const heading = title ? typstProse(title, context) : "none";
  const byline = [authors.join(", "), date ?? ""].filter(Boolean).map(string);
  if (publication.isBook) {
    return [
      "show: book",
      `page(numbering: none, align(horizon, ${call("title-block", { size: "28pt" }, heading, "none", array(byline))}))`,
      publication.contents ? "contents()" : NOTHING,
    ];
  }
  return [
    `set page(header: running-head(${heading}))`,
    title || subtitle || byline.length > 0
      ? call("title-block", {}, heading, subtitle ? string(subtitle) : "none", array(byline))
      : NOTHING,
    publication.contents ? "contents()" : NOTHING,
  ];
}
