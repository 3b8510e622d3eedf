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

/** Gives the text of a file that `\input`, `\usepackage` or `\documentclass` names, if there is one. */
export type Includes = (name: string, ending: "tex" | "sty" | "cls") => string | undefined;

const UNREAD =
  /\\begin\{(verbatim|lstlisting|comment|minted|Verbatim)\}[^]*?(?:\\end\{\1\}|$(?![^]))|\\iffalse\b[^]*?(?:\\fi\b|$(?![^]))|\\end\{document\}[^]*|^```.*|\\verb([^a-zA-Z\s]).{0,80}?\2|(\\[^])|%.*/gm;
const DECLARATION =
  /\\(?:(tikzset)|(tikzstyle)|(input|include|usepackage|RequirePackage|documentclass)(?:\[[^\]]{0,200}\])?\{([^{}]{1,200})\}|(?:definecolor|colorlet)\{([^{}]{1,80})\})/g;
/** How a chapter names the document that it is part of. */
const MAIN_FILE =
  /^% ?!TeX root ?= ?(.{1,200})$|^\\documentclass\[([^\]\n]{1,200})\]\{subfiles\}/im;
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
      const [, isSet, isStyle, command, names = "", color] = match;
      // As an option, the name of a colour is then known to mean nothing.
      if (color) this.styles.define(color, stretch.slice(0, 0), false);
      const catchUp = (to: number): void => this.addMacros(stretch.text.slice(from, (from = to)));
      // A path may begin with a macro that was just defined.
      if (names.includes("\\")) catchUp(match.index);
      const ending = command === "documentclass" ? "cls" : /package/i.test(command) ? "sty" : "tex";
      const texts = names.split(",").flatMap((name) => this.textOf(name, ending) ?? []);
      if (texts.length > 0) catchUp(match.index);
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

  /** Only the preamble counts, as other chapters may define a macro in their own way. */
  readMainFileOf(chapter: string): void {
    const [, byComment, name = byComment ?? ""] = MAIN_FILE.exec(chapter) ?? [];
    const main = withoutComments(Source.of(this.textOf(name, "tex") ?? ""));
    this.read(main.slice(0, main.text.split("\\begin{document}")[0].length));
  }

  private textOf(name: string, ending: Parameters<Includes>[1]): string | undefined {
    if (name === "" || this.files >= MOST_FILES) return undefined;
    const path = name.replace(
      /\\([a-zA-Z]+)/g,
      (typed, macro) => this.macros.get(macro)?.body ?? typed,
    );
    const text = this.includes?.(path.trim(), ending);
    if (text !== undefined) this.files++;
    return text;
  }

  private addMacros(text: string): void {
    for (let rest = text; rest !== "";) {
      const part = rest;
      rest = "";
      ignoringFaults(
        () => {
          const added = macrosIn(part, this.macros);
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
  definitions.readMainFileOf(text);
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
