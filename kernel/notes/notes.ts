import { type Directive, type Piece, readDirectives } from "./directives";
import { tagLabels } from "./equations";
import { ALERTS, statementName } from "./names";
import { CODE_AND_MATHS } from "./scanner";

/** What numbering needs to know of a cell. */
export interface NoteCell {
  readonly markdown?: string;
  readonly caption?: { readonly name: string; readonly text: string; readonly label?: unknown };
}

export interface NoteChapter {
  /** In a book: the name of its file, by which other chapters link to it, and its title. */
  readonly book?: { readonly file: string; readonly title: string };
  readonly language?: string;
  readonly cells: readonly NoteCell[];
}

/** A cell in plain Markdown and HTML, with its numbers and references filled in. */
export interface ExpandedCell {
  readonly markdown?: string;
  readonly caption?: string;
  readonly warnings: readonly string[];
}

/** Something that a label names. */
interface Target {
  readonly id: string;
  /** What an empty link shows, as in "Theorem 2". */
  readonly text: string;
  readonly number?: string;
}

export interface Notes {
  /** Per chapter and cell. */
  readonly cells: readonly (readonly ExpandedCell[])[];
  /** The cell that holds each element with one of our ids. */
  readonly places: ReadonlyMap<string, number>;
}

export const chapterId = (chapter: number): string => `nerode-chapter-${chapter + 1}`;

/**
 * Turns MyST's directives, labels, references and footnotes into what any Markdown reader takes.
 * A footnote stands `below` its cell, or `inline` for a writer that finds a place for it.
 */
export function expandNotes(
  chapters: readonly NoteChapter[],
  footnotes: "below" | "inline",
): Notes {
  // A reference may come before its target, so a first pass finds the targets.
  const first = new Expansion(chapters, footnotes);
  return new Expansion(chapters, footnotes, first);
}

const FOOTNOTE = /^ {0,3}\[\^([^\]\s]+)\]:(.*)$/;
const TARGET = /^ {0,3}\(([^()\s]+)\)=\s*$/;
const HEADING = /^ {0,3}#{1,6}[ \t]+(.*?)(?:[ \t]+#+)?[ \t]*$/;
const STARTS_A_BLOCK = /^(?:\s*(?:[-+*]\s|\d+[.)]\s|[#>|<]|```|~~~|\$\$|\\begin|\\\[)| {4})/;
const ENDS_A_BLOCK = /(?:\||```|~~~|\$\$|\\end\{\S*\}|\\\]|<\/div>)\s*$/;
const INLINE = new RegExp(
  [
    String.raw`\\(?<command>eqref|ref)\{(?<cited>[^{}\n]+)\}`,
    String.raw`\{(?<role>eq|ref|numref|prf:ref)\}\x60(?<roleText>[^\x60\n]+)\x60`,
    String.raw`(?<!!)\[(?<link>[^\][\n]*)\]\((?<file>[^()#\s]*\.ipynb)?(?:#(?<fragment>[^()\s]+))?\)`,
    String.raw`\[\^(?<footnote>[^\]\s]+)\]`,
    String.raw`\$\$(?<labelled>(?:\\[^]|[^\\$])+)\$\$[ \t]*\((?<label>[\w:.-]+)\)(?=[ \t]*$)`,
    CODE_AND_MATHS.source,
  ].join("|"),
  "gm",
);

const anchor = (id: string): string => `<span id="${id}"></span>`;
const box = (classes: string, content: string): string =>
  `\n<div class="${classes}">\n\n${content}\n\n</div>\n`;
const slug = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");

class Expansion implements Notes {
  readonly cells: ExpandedCell[][];
  readonly places = new Map<string, number>();
  readonly #targets = new Map<string, Target>();
  /** The headings by their titles, which a label of the same name overrules. */
  readonly #headings = new Map<string, string>();
  /** By the chapter's number and the footnote's name. */
  readonly #footnoteTexts = new Map<string, string>();
  readonly #counts = new Map<string, number>();
  readonly #footnoteNumbers = new Map<string, number>();
  #chapter = 0;
  #cell = 0;
  #warnings: string[] = [];
  readonly #footnotesBelow: string[] = [];

  constructor(
    private readonly chapters: readonly NoteChapter[],
    private readonly footnotes: "below" | "inline",
    private readonly earlier?: Expansion,
  ) {
    this.cells = chapters.map(({ cells }, chapter) => {
      this.#chapter = chapter;
      this.#counts.clear();
      return cells.map((cell, index) => this.#expand(cell, index));
    });
  }

  #expand({ markdown, caption }: NoteCell, index: number): ExpandedCell {
    [this.#cell, this.#warnings] = [index, []];
    const isKnown = (name: string): boolean =>
      ["figure", "math"].includes(name) || ALERTS.has(name) || statementName(name) !== undefined;
    const pieces = readDirectives(markdown?.replace(/\r\n?/g, "\n") ?? "", isKnown);
    const body = this.#inline(this.#blocks(pieces));
    const captionText =
      caption && `${this.#numbered(caption.name, caption.label)} ${this.#inline(caption.text)}`;
    const text = body + this.#takeFootnotes();
    return {
      markdown: markdown === undefined && text === "" ? undefined : text,
      caption: captionText,
      warnings: this.#warnings,
    };
  }

  #takeFootnotes(): string {
    const below = this.#footnotesBelow.splice(0);
    return below.length > 0 ? `\n${box("nerode-footnotes", below.join("\n\n"))}` : "";
  }

  #next(kind: string): string {
    const count = (this.#counts.get(kind) ?? 0) + 1;
    this.#counts.set(kind, count);
    return this.chapters[this.#chapter].book ? `${this.#chapter + 1}.${count}` : String(count);
  }

  /** The anchor of a label, or nothing if there is none. */
  #define(label: unknown, text: string, number?: string): string {
    if (typeof label !== "string" || label === "") return "";
    if (this.#targets.has(label)) {
      this.#warnings.push(
        `The label ${label} is used twice, and links go to its first place. Rename one.`,
      );
      return "";
    }
    const id = `nerode-ref-${this.places.size + 1}`;
    this.#targets.set(label, { id, text, number });
    this.places.set(id, this.#cell);
    return anchor(id);
  }

  /** The head of a caption. */
  #numbered(name: string, label: unknown): string {
    const number = this.#next(name);
    return `${this.#define(label, `${name}\u00a0${number}`, number)}<strong>${name} ${number}.</strong>`;
  }

  #blocks(pieces: readonly Piece[]): string {
    const lines: string[] = [];
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      if (typeof piece !== "string") {
        lines.push(this.#directive(piece));
        continue;
      }
      const [, footnote, start] = FOOTNOTE.exec(piece) ?? [];
      const [, label] = TARGET.exec(piece) ?? [];
      const [, title] = HEADING.exec(piece) ?? [];
      if (footnote !== undefined) {
        let text = start.trim();
        const goesOn = (line?: Piece): line is string =>
          typeof line === "string" && /^[ \t]*\p{L}|^[ \t]+\S/u.test(line) && !FOOTNOTE.test(line);
        while (goesOn(pieces[index + 1])) text += ` ${(pieces[++index] as string).trim()}`;
        this.#footnoteTexts.set(`${this.#chapter} ${footnote}`, text);
      } else if (label !== undefined) {
        while (pieces[index + 1] === "") index++;
        const following = pieces[index + 1];
        const [, heading] = HEADING.exec(typeof following === "string" ? following : "") ?? [];
        if (heading === undefined) lines.push(this.#define(label, label), "");
        else
          lines.push(
            `${/#+/.exec(pieces[++index] as string)![0]} ${heading}${this.#define(label, heading)}`,
          );
      } else {
        if (title !== undefined && !this.#headings.has(slug(title)))
          this.#headings.set(slug(title), title);
        const [, unknown] = /^ {0,3}:{3,}\s*\{([\w:-]+)\}/.exec(piece) ?? [];
        if (unknown) {
          this.#warnings.push(
            `There is no directive {${unknown}}, so it is printed as typed. Use theorem, definition, lemma, example, exercise, proof, note or figure.`,
          );
        }
        lines.push(piece);
      }
    }
    return lines.join("\n");
  }

  #directive({ name, argument, options, body, isClosed }: Directive): string {
    if (!isClosed)
      this.#warnings.push(
        `{${name}} is not closed, so it takes the rest of the cell. End it with a line :::`,
      );
    const label = options.get("label") ?? options.get("name");
    const content = (): string => this.#blocks(body).replace(/^\s*\n|\s+$/g, "");
    if (name === "math") return `$$${content()}${label ? `\\label{${label}}` : ""}$$`;
    if (name === "figure") {
      const quoted = (value: string = ""): string => `"${value.replaceAll('"', "&quot;")}"`;
      const width = options.has("width") ? ` width=${quoted(options.get("width"))}` : "";
      const image = `<img src=${quoted(argument)} alt=${quoted(options.get("alt"))}${width}>`;
      const caption = `${this.#numbered("Figure", label)} ${content()}`;
      return `\n<figure class="nerode-figure">${image}<figcaption>\n\n${caption}\n\n</figcaption></figure>\n`;
    }
    const alert = ALERTS.get(name);
    if (alert) {
      const title = argument || name[0].toUpperCase() + name.slice(1);
      return box(
        `alert alert-${alert}`,
        runIn(`${this.#define(label, title)}<strong>${title}.</strong>`, content()),
      );
    }
    const noun = statementName(name, this.chapters[this.#chapter].language)!;
    if (name === "solution") {
      const exercise = argument && ` ([](#${argument}))`;
      const head = `${this.#define(label, noun)}<strong>${noun}</strong>${exercise}<strong>.</strong>`;
      return box("nerode-proof solution", runIn(head, content()));
    }
    if (name === "proof") {
      const text = runIn(
        `${this.#define(label, noun)}<em>${noun}${argument && ` (${argument})`}.</em>`,
        content(),
      );
      const last = text.slice(text.lastIndexOf("\n\n") + 1);
      const gap = ENDS_A_BLOCK.test(text) || /\n\s*(?:[-+*]|\d+[.)])\s/.test(last) ? "\n\n" : " ";
      return box("nerode-proof", `${text}${gap}<span class="nerode-qed">∎</span>`);
    }
    const isNumbered = !options.has("nonumber") && options.get("enumerated") !== "false";
    const number = isNumbered ? this.#next(name) : undefined;
    const title = number ? `${noun}\u00a0${number}` : noun;
    const strong = argument
      ? `<strong>${title}</strong> (${argument})<strong>.</strong>`
      : `<strong>${title}.</strong>`;
    const head = this.#define(label, number ? title : argument || noun, number) + strong;
    const look =
      name === "definition"
        ? name
        : ["example", "exercise", "remark"].includes(name)
          ? "example"
          : "theorem";
    return box(`nerode-${look}`, runIn(head, content()));
  }

  #inline(text: string, inFootnote: boolean = false): string {
    return text.replace(INLINE, (source: string, ...rest: unknown[]) => {
      const groups = rest.at(-1) as Record<string, string | undefined>;
      const { command, cited, role, roleText, link, file, fragment, footnote } = groups;
      if (cited) return this.#reference(cited, command === "eqref" ? "(%s)" : "%s");
      if (roleText) {
        const [, own, label = roleText] = /^(.*?)\s*<(.+)>$/.exec(roleText) ?? [];
        return this.#reference(label, own ?? (role === "eq" ? "(%s)" : ""));
      }
      if (link !== undefined) return this.#link(link, file, fragment) ?? source;
      if (footnote) return (inFootnote ? undefined : this.#footnote(footnote)) ?? source;
      if (groups.labelled)
        return this.#formula("$$", `${groups.labelled}\\label{${groups.label}}`, "$$");
      const [, alone, target] = /^\s*\\(eqref|ref)\{([^{}]+)\}\s*$/.exec(groups.inline ?? "") ?? [];
      if (target) return this.#reference(target, alone === "eqref" ? "(%s)" : "%s");
      const tex =
        groups.block ?? groups.environment ?? groups.bracketed ?? groups.texBlock ?? groups.inline;
      if (tex === undefined) return source;
      const start = source.indexOf(tex);
      return this.#formula(source.slice(0, start), tex, source.slice(start + tex.length));
    });
  }

  #formula(opening: string, tex: string, closing: string): string {
    let anchors = "";
    const numberOf = (label: string, own?: string): string => {
      const number = own ?? this.#next("equation");
      anchors += this.#define(label, `(${number})`, number);
      return number;
    };
    const tagged = opening === "$" ? tex : tagLabels(tex, numberOf);
    const resolved = tagged.replace(
      /\\(eqref|ref)\{([^{}]+)\}/g,
      (_, command: string, label: string) => {
        const number = this.#find(label)?.number ?? "??";
        return `\\text{${command === "eqref" ? `(${number})` : number}}`;
      },
    );
    return anchors + opening + resolved + closing;
  }

  #find(label: string): Target | undefined {
    const target = this.earlier && this.earlier.#targets.get(label.trim());
    if (!target)
      this.#warnings.push(
        `Nothing that is printed has the label ${label}. Check its spelling; one in another notebook needs --book.`,
      );
    return target;
  }

  /** `%s` or `{number}` in the pattern is the target's number. With no pattern, its whole name shows. */
  #reference(label: string, pattern: string): string {
    const target = this.#find(label);
    if (!target) return `<span class="nerode-unresolved">\`${label.replaceAll("`", "")}\`</span>`;
    const text =
      pattern.replace(/%s|\{number\}/g, () => target.number ?? target.text) || target.text;
    return `[${text}](#${target.id})`;
  }

  /** Gives nothing for a link that Markdown itself can follow. */
  #link(text: string, file: string | undefined, fragment: string | undefined): string | undefined {
    const name = file?.split("/").at(-1);
    const chapter = this.chapters.findIndex(
      ({ book }) => book && [book.file, encodeURI(book.file)].includes(name ?? ""),
    );
    if (file !== undefined && chapter < 0)
      return text === "" ? `[${fragment ?? file}](${file})` : undefined;
    if (fragment === undefined) {
      return chapter < 0
        ? undefined
        : `[${text || this.chapters[chapter].book!.title}](#${chapterId(chapter)})`;
    }
    const isLabel = this.earlier && this.earlier.#targets.has(fragment);
    const heading = this.earlier && this.earlier.#headings.get(slug(fragment));
    if (isLabel || (text === "" && !heading)) return this.#reference(fragment, text);
    return `[${text || heading}](#${fragment})`;
  }

  /** Gives nothing if there is no such footnote, as `[^ab]` may be a class of characters. */
  #footnote(name: string): string | undefined {
    const key = `${this.#chapter} ${name}`;
    const typed = this.earlier && this.earlier.#footnoteTexts.get(key);
    if (typed === undefined) return undefined;
    const known = this.#footnoteNumbers.get(key);
    if (known !== undefined) return `<sup>${known}</sup>`;
    const number = this.#footnoteNumbers.size + 1;
    this.#footnoteNumbers.set(key, number);
    const text = this.#inline(typed, true);
    if (this.footnotes === "inline") return `<span class="nerode-footnote">${text}</span>`;
    this.#footnotesBelow.push(`<sup>${number}</sup> ${text}`);
    return `<sup>${number}</sup>`;
  }
}

/** The head on the line of the first paragraph, as books set it. */
function runIn(head: string, content: string): string {
  const isTable = /^.*\n[ \t:|-]*-[ \t:|-]*\|/.test(content);
  return head + (STARTS_A_BLOCK.test(content) || isTable ? "\n\n" : " ") + content;
}
