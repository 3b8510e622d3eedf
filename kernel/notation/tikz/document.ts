import { NotationError } from "../../theory/core/errors";
import { type Macros, macrosIn, withMacrosExpanded } from "../core/macros";
import { Source } from "../core/source";
import { findPictures, withEnvironmentsExpanded } from "./find-pictures";
import { isInherited } from "./frame";
import { printedText, withoutMarks } from "./printed-text";
import { type Key, Styles } from "./styles";
import { TexCursor } from "./tex-cursor";

/** One picture of a LaTeX text, with what was defined before it. */
export interface Picture {
  /** As typed, with its comments. For a text that has just one, that whole text. */
  readonly typed: Source;
  /** The environment alone, with spaces for its comments. */
  readonly code: Source;
  readonly macros: Macros;
  readonly styles: Styles;
  readonly keys: readonly Key[];
  readonly line: number;
  /** Its figure's caption and label, where it has them. */
  readonly titles: readonly string[];
}

/** Gives the text of a file that `\input` or `\usepackage` names, if there is one. */
export type Includes = (name: string, ending: "tex" | "sty") => string | undefined;

const UNREAD =
  /\\begin\{(verbatim|lstlisting|comment|minted|Verbatim)\}[^]*?(?:\\end\{\1\}|$(?![^]))|\\iffalse\b[^]*?(?:\\fi\b|$(?![^]))|\\end\{document\}[^]*|^```.*|\\verb([^a-zA-Z\s]).{0,80}?\2|(\\[^])|%.*/gm;
const DECLARATION =
  /\\(?:(tikzset)|(tikzstyle)|(?:input|include|(usepackage|RequirePackage))(?:\[[^\]]{0,200}\])?\{([^{}]{1,200})\}|(?:definecolor|colorlet)\{([^{}]{1,80})\})/g;
const FIGURE = /\\(?:begin|end)\{(?:sub|wrap)?figure\*?\}|\\begin\{tikzpicture\}/;
/** How far from a picture its caption is sought. */
const REACH = 1500;
const MOST_FILES = 40;
const MOST_KEYS = 100;

/** Offsets and line breaks stay as they are. */
const withoutComments = (text: Source): Source =>
  text.replace(UNREAD, ([found, , verb, escape]) =>
    escape || (verb && !found.includes("tikz")) ? found : found.replace(/[^\r\n]/g, " "),
  );

/** The macros and styles that a document has defined so far. */
class Definitions {
  macros: Macros = new Map();
  readonly styles: Styles = Styles.builtIn();
  /** What `\tikzset` has set outside any style, such as `->`. */
  readonly keys: Key[] = [];
  private files = 0;

  constructor(private readonly includes?: Includes) {}

  /** Reads a stretch outside the pictures. What is faulty there is passed over, as it may not matter. */
  read(stretch: Source): void {
    const cursor = new TexCursor(stretch);
    let from = 0;
    for (let match; (match = cursor.take(DECLARATION));) {
      const [, isSet, isStyle, isPackage, names = "", color] = match;
      // As an option, the name of a colour is then known to mean nothing.
      if (color) this.styles.define(color, stretch.slice(0, 0), false);
      const texts = names.split(",").flatMap((name) => {
        const text =
          name && this.files < MOST_FILES
            ? this.includes?.(name.trim(), isPackage ? "sty" : "tex")
            : undefined;
        return text !== undefined && ++this.files ? [text] : [];
      });
      if (texts.length > 0) {
        this.addMacros(stretch.text.slice(from, match.index));
        from = match.index;
      }
      for (const text of texts) this.read(withoutComments(Source.of(text)));
      this.styles.budget.spend(1);
      ignoringFaults(
        () => {
          for (const key of isSet ? this.styles.expand(cursor.argument()) : [])
            if (isInherited(key)) this.keys.push(key);
          if (isStyle) this.styles.readTikzstyle(cursor);
        },
        () => this.styles.budget.spend(stretch.text.length),
      );
    }
    this.addMacros(stretch.text.slice(from));
  }

  private addMacros(text: string): void {
    for (let rest = text; rest !== "";) {
      const part = rest;
      rest = "";
      ignoringFaults(
        () => {
          const added = macrosIn(part);
          this.styles.budget.spend(added.size > 0 ? this.macros.size : 0);
          if (added.size > 0) this.macros = new Map([...this.macros, ...added]);
        },
        ({ range }) => {
          this.styles.budget.spend(10 * part.length);
          this.addMacros(part.slice(0, range.from));
          rest = part.slice(range.to);
        },
      );
    }
  }
}

function ignoringFaults(work: () => void, instead: (error: NotationError) => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof NotationError)) throw error;
    instead(error);
  }
}

/** The pictures of a LaTeX text, in order. */
export function picturesIn(text: string, includes?: Includes): Picture[] {
  const uncommented = withoutComments(Source.of(text));
  const bare = uncommented.text;
  const { ranges, environments } = findPictures(uncommented);
  const definitions = new Definitions(includes);
  let [end, line] = [0, 1];
  return ranges.map(({ from, to }, index) => {
    // Each has a source of its own, so that its notes are its own.
    const typed = Source.of(text);
    definitions.read(withoutComments(typed.slice(end, from)));
    line += text.slice(ranges[index - 1]?.from ?? 0, from).split(/\r\n|\r|\n/).length - 1;
    const { macros, styles } = definitions;
    const around = [
      bare.slice(to, to + REACH).split(FIGURE)[0],
      bare
        .slice(Math.max(end, from - REACH), from)
        .split(FIGURE)
        .at(-1)!,
    ];
    end = to;
    return {
      typed: ranges.length === 1 ? typed : typed.slice(from, to),
      code: withEnvironmentsExpanded(withoutComments(typed.slice(from, to)), environments),
      ...{ macros, styles: styles.snapshot(), keys: definitions.keys.slice(-MOST_KEYS), line },
      titles: titlesIn(around, macros),
    };
  });
}

/** The first caption and the first label in the texts after and before a picture. */
function titlesIn(around: readonly string[], macros: Macros): string[] {
  const captioned = around.find((text) => /\\(?:sub)?caption/.test(text)) ?? "";
  return [/\\(?:sub)?caption(?:of\{\w+\})?\*?/g, /\\label/g].flatMap((command, index) => {
    const cursor = new TexCursor(Source.of(captioned));
    const titles: string[] = [];
    ignoringFaults(
      () => {
        if (!cursor.take(command)) return;
        cursor.inside("[");
        const title = cursor.argument();
        titles.push(
          index > 0
            ? title.text
            : withoutMarks(printedText(withMacrosExpanded(title, macros))).replace(/\s+/g, " "),
        );
      },
      () => undefined,
    );
    return titles;
  });
}
