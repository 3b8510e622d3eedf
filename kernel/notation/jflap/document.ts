import { parseXml, XmlComment, type XmlDocument, XmlElement, XmlError } from "@rgrove/parse-xml";
import { NerodeError } from "../../theory/core/errors";
import { getOrAdd } from "../../theory/core/maps";
import type { Source } from "../core/source";
import { type AlphabetName, DeclaredAlphabet } from "./declared-alphabet";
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

/** JFLAP 8 tells the parts of a file by their types, as in `<structure type="state_set">`. */
export function partOf(parent: XmlElement, type: string): XmlElement | undefined {
  return childrenOf(parent, "structure").find((child) => child.attributes.type === type);
}

/** A JFLAP file while it is being read. */
export class JflapDocument {
  readonly root: XmlElement;
  readonly options: JflapOptions;
  /** In a file of JFLAP 8, the machine, grammar or expression, inside what the editor adds to it. */
  readonly definition: XmlElement | undefined;
  readonly type: string;
  private readonly alphabets = new Map<AlphabetName, DeclaredAlphabet>();
  private readonly topics = new Set<string>();

  constructor(
    readonly source: Source,
    options: JflapOptions,
  ) {
    this.root = parse(source).root!;
    const [type] = childrenOf(this.root, "type");
    this.definition = !type && this.root.attributes.type ? unwrapped(this.root) : undefined;
    this.type = this.definition?.attributes.type ?? textOf(type).trim();
    const hints = this.root.children.flatMap((child) => {
      const [, name, value] = (child instanceof XmlComment && HINT.exec(child.content)) || [];
      return name === undefined ? [] : [[name, value]];
    });
    const given = Object.entries(options).filter(([, value]) => value !== undefined);
    this.options = Object.fromEntries([...hints, ...given]);
  }

  /** The elements inside one part of a JFLAP 8 definition. */
  members(part: string, ...names: string[]): XmlElement[] {
    const parent = this.definition && partOf(this.definition, part);
    return parent ? childrenOf(parent, ...names) : [];
  }

  /** Empty before JFLAP 8, where each character is a symbol. */
  alphabet(name: AlphabetName): DeclaredAlphabet {
    const symbols = (): string[] => this.members(`${name}_alph`, "symbol").map(textOf);
    return getOrAdd(this.alphabets, name, () => new DeclaredAlphabet(symbols()));
  }

  /** The symbols in a field. */
  cut(text: string, name: AlphabetName): string[] {
    return this.definition ? this.alphabet(name).cut(text) : [...text];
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

function unwrapped(root: XmlElement): XmlElement {
  let element = root;
  while (/^editor_panel$|_graph$/.test(element.attributes.type)) {
    const [inner] = childrenOf(element, "structure");
    if (!inner) break;
    element = inner;
  }
  return element;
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
