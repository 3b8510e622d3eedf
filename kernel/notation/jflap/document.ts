import { parseXml, XmlComment, type XmlDocument, XmlElement, XmlError } from "@rgrove/parse-xml";
import { NerodeError } from "../../theory/core/errors";
import type { Source } from "../core/source";
import type { JflapOptions } from "./options";

/** A comment in which a saved file keeps what JFLAP's format has no place for. */
export const HINT = /^ Nerode reads this with (acceptBy|symbols): ([a-z-]+) $/;

/** The elements of a name directly inside `parent`. */
export function childrenOf(parent: XmlElement, ...names: string[]): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement => child instanceof XmlElement && names.includes(child.name),
  );
}

/** An element's text. A space may be a symbol, but line breaks and indentation are not. */
export function textOf(element: XmlElement | undefined): string {
  const text = element?.text ?? "";
  return /[\r\n\t]/.test(text) ? text.trim() : text;
}

export const fieldOf = (parent: XmlElement, name: string): string =>
  textOf(childrenOf(parent, name)[0]);

/** A `.jff` file while it is being read. */
export class JflapDocument {
  readonly root: XmlElement;
  readonly options: JflapOptions;
  private readonly topics = new Set<string>();

  constructor(
    private readonly source: Source,
    options: JflapOptions,
  ) {
    this.root = parse(source).root!;
    const hints = this.root.children.flatMap((child) => {
      const [, name, value] = (child instanceof XmlComment && HINT.exec(child.content)) || [];
      return name === undefined ? [] : [[name, value]];
    });
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    this.options = Object.fromEntries([...hints, ...given]);
  }

  /** Keeps the first note on each topic. */
  note(topic: string, sentence: string): void {
    if (!this.topics.has(topic)) this.source.notes.add(sentence);
    this.topics.add(topic);
  }

  fail(element: XmlElement, reason: string, fix: string): never {
    const from = element.start;
    this.source.fail({ from, to: from + element.name.length + 1 }, reason, fix);
  }
}

/** The parser knows only XML's five entities: it expands no declared one, and opens nothing. */
function parse(source: Source): XmlDocument {
  try {
    return parseXml(source.text, { includeOffsets: true, preserveComments: true });
  } catch (error) {
    if (error instanceof RangeError) {
      throw new NerodeError(
        "The elements of this file are nested far deeper than in any JFLAP file. Check that it is the right file.",
      );
    }
    if (!(error instanceof XmlError)) throw error;
    let from = 0;
    for (let passed = 0; passed < error.pos && from < source.text.length; passed++) {
      from += source.text.codePointAt(from)! > 0xffff ? 2 : 1;
    }
    const cause = error.message.split(" (line ")[0].slice(0, 100);
    const isEntity = /entity isn't defined/.test(cause);
    throw source
      .slice(from, from + 1)
      .error(
        isEntity
          ? "This file uses an XML entity of its own, and those are never expanded."
          : `This file is not well-formed XML: ${cause}.`,
        isEntity
          ? "Write out the text that it stands for."
          : "Mend it here, or save the file again from JFLAP.",
      );
  }
}
