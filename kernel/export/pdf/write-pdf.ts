import { platform, TypesetError } from "../../platform/platform";
import { renderText } from "../../render/text";
import { array, call, NOTHING, sequence, string } from "../../render/typst/syntax";
import { renderTypst } from "../../render/typst/typst";
import { NerodeError } from "../../theory/core/errors";
import { Outline } from "../outline";
import { holdsImage, isBlank, isElement, proseText, type Warn } from "../prose/model";
import { allProse, type Part, type Publication } from "../publication";
import { typstCode, typstPrinted } from "./code";
import { missingLetters } from "./missing-letters";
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
  const style = template(publication);
  const files = new Map<string, Uint8Array>();
  const context: ProseContext = {
    room: pageRoom(publication),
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

  const contents = publication.cells.map(({ parts, warn }, index) => {
    const next = publication.cells.at(index + 1)?.parts[0];
    const [start, leadIn] = next && next.kind !== "prose" ? splitLeadIn(parts) : [parts, []];
    const own = { ...context, warn };
    return sequence([partsContent(start, own), partsContent(leadIn, own, true)]);
  });
  const missing = missingLetters(contents.join(""));
  const body = publication.cells.map((cell, index) => {
    const own = missing.filter((letter) => contents[index].includes(letter));
    if (own.length > 0) {
      cell.warn(
        `No font on this machine has ${own.slice(0, 8).join(" ")}. Install one, such as Noto.`,
      );
    }
    // Neighbouring cells of a solution share one rule.
    const opens = cell.solution && !publication.cells[index - 1]?.solution;
    const closes = cell.solution && !publication.cells[index + 1]?.solution;
    return `${opens ? "solution({" : ""}${contents[index]}${closes ? "})" : ""}`;
  });
  return pdf(`${style}#{\n${[...frontMatter(publication, context), ...body].join("\n")}\n}`, files);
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
  const name = string(title ? proseText(title) : publication.name);
  const heading = title ? typstProse(title, context) : "none";
  const byline = [authors.join(", "), date ?? ""].filter(Boolean).map(string);
  return [
    // With no date in it, the file is the same whenever it is made.
    `set ${call("document", { title: name, author: array(authors.map(string)), date: "none" })}`,
    `set page(header: running-head(${heading}))`,
    title || subtitle || byline.length > 0
      ? call("title-block", {}, heading, subtitle ? string(subtitle) : "none", array(byline))
      : NOTHING,
    publication.contents ? "contents()" : NOTHING,
  ];
}

/** `sticky` keeps the end of the parts on the page of what follows them. */
function partsContent(
  parts: readonly Part[],
  context: ProseContext,
  sticky: boolean = false,
): string {
  const { room, warn, checked } = context;
  const gap = sticky ? NOTHING : "after-output";
  const partContent = (part: Part, index: number): string => {
    const isLast = index === parts.length - 1;
    const held = (content: string): string => (sticky && isLast ? `lead-in(${content})` : content);
    switch (part.kind) {
      case "prose":
        return held(sequence([typstProse(part.prose, context), "parbreak()"]));
      case "code":
        return typstCode(part.code, "typescript", !isLast);
      case "text":
        return sequence([held(typstPrinted(part.text, part.error)), gap]);
      case "folded":
        return partsContent(part.parts, context);
      case "captioned": {
        const caption = `caption(${typstProse(part.caption, context)})`;
        return sequence([partsContent(part.parts, context, true), caption]);
      }
      case "view":
        try {
          const view = renderTypst(part.view, room, {
            centered: true,
            sticky: sticky && isLast,
            warn,
          });
          return sequence([checked(view), gap]);
        } catch (error) {
          warn(`An output cannot be set (${(error as Error).message}), so it is printed as text.`);
          return typstPrinted(renderText(part.view));
        }
    }
  };
  return sequence(parts.map(partContent), "\n");
}
