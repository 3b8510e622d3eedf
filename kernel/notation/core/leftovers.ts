import { cited } from "./phrases";
import { quote, quotedAt } from "./quoted";
import { anyOf, ARROWS, BARS, EPSILONS, TYPESET_LETTER } from "./spelling";

/**
 * The one rule against silent misreads: a symbol or a name that looks like a piece of some other
 * notation, and was not put in quotes, gets a note.
 */

interface Leftover {
  /** The names that are doubtful in any text. */
  readonly name?: RegExp;
  /** Signs that are common symbols, and what in the text shows that they are not meant so here. */
  readonly sign?: readonly [sign: RegExp, company: RegExp];
  readonly looksLike: string;
  readonly mend: string;
}

const AS_PRINTED = "Write what it prints";

const LEFTOVERS: readonly Leftover[] = [
  {
    name: /\\[a-zA-Z]/,
    sign: [/^\\$/, /\\[a-zA-Z]{2}/],
    looksLike: "a LaTeX macro that is not known here",
    mend: `${AS_PRINTED}, or add its \\newcommand line`,
  },
  {
    name: /\\[^a-zA-Z]|.\\$/,
    sign: [/^\\$/, /\\[{}$#%&_,;\\]/],
    looksLike: "LaTeX",
    mend: AS_PRINTED,
  },
  {
    sign: [
      /^\{|\}$/,
      /\{(?=[^{}\n]{0,200}\})[^{}\n]{0,200}?(?:\$[$\d]|\w\.\w+ *:?=|\b(?:print|emit)\w* ?\()/,
    ],
    looksLike: "part of an action, which is not run",
    mend: "Remove the action",
  },
  {
    name: /[_^]\{|^[^{]+\}|\{[^}]+$|[^{]\{$/,
    sign: [/^[{}]$/, /[\p{L}\p{N})][_^]\{|\\[a-zA-Z]+\{/u],
    looksLike: "part of a group in LaTeX's braces",
    mend: "Remove the braces",
  },
  {
    name: /^\$.*\$$(?<!^\$+)|^\$\p{L}$|^[a-z\d]\$$/u,
    sign: [
      /\$/,
      /(?<![^\s&|>([{-])\$[^\s$,;/|)}→-](?:[^$\n]{0,200}[^\s$,/|\\])?\$(?![\p{L}\p{N}])/u,
    ],
    looksLike: "the edge of a LaTeX formula",
    mend: "Remove the $ at both ends",
  },
  {
    name: /[^^]\^[^^]|^\^[*+\d]/,
    sign: [/\^/, /[\p{L}\p{N})}]\^[*+{\\]/u],
    looksLike: "a superscript",
    mend: "Write it without the ^",
  },
  {
    name: /[\p{L}\p{N}]~/u,
    sign: [/~/, /\S~\S|[\p{L}\p{N}]~|[>→]~/u],
    looksLike: "LaTeX's space",
    mend: "Put a space for the ~",
  },
  {
    name: /^&[\p{L}\p{N}]|[\p{L}\p{N}]&$/u,
    sign: [/^&$/, /\\\\[ \t]*$|\\begin\{/m],
    looksLike: "the edge of a column in LaTeX",
    mend: "Remove the &",
  },
  {
    name: /`[\p{L}\p{N}]|[\p{L}\p{N}]`|\*\*[\p{L}\p{N}]|[\p{L}\p{N}]\*\*/u,
    sign: [/^`+$/, /`[^\s`][^`\n]{0,200}`/],
    looksLike: "Markdown",
    mend: "Remove the marks",
  },
  {
    sign: [/^[⋆＊]$/, /\)[⋆＊]/],
    looksLike: "the star of a repetition",
    mend: "In ebnf or regex, write *",
  },
  {
    // q and the letters after it name states, as in qε.
    name: /^(?=.*ε)(?=.*[^ε])[a-o\dε]+$/,
    looksLike: "the empty word, run together with a symbol",
    mend: "Put a space between them",
  },
  {
    name: TYPESET_LETTER,
    looksLike: "a PDF's form of plain letters",
    mend: "Type it anew",
  },
];

const MOST_NOTES = 3;
/** Each costs a search of the text. */
const MOST_SOUGHT = 100;
const MAY_BE_LEFT_OVER = new RegExp(String.raw`[\\{}$^~&*\x60ε⋆＊]|${TYPESET_LETTER.source}`, "u");
const LONGEST_NAME = 200;
/** A comment, a pattern line, or a quote that is not a prime. */
const NOT_NOTATION =
  /(?<!\S)\/\/.*|^[ \t]*(?:# |%(?:token|skip|\s)).*|(?<!\\)["“„]|(?<![\p{L}\p{N}'])['‘]/gmu;

/** Whether a name gets a note in any text, so that a printer must put it in quotes. */
export function looksLeftOver(name: string): boolean {
  return isCandidate(name) && LEFTOVERS.some((leftover) => leftover.name?.test(name));
}

const isCandidate = (name: string): boolean =>
  name.length <= LONGEST_NAME && MAY_BE_LEFT_OVER.test(name);

/** The text without comments and quoted names, and those names. */
function splitOffQuoted(text: string): [bare: string, quoted: Set<string>] {
  const quoted = new Set<string>();
  const pattern = new RegExp(NOT_NOTATION);
  let [bare, next, unclosed] = ["", 0, 0];
  for (let match; unclosed < MOST_SOUGHT && (match = pattern.exec(text));) {
    const found = match[0].length === 1 ? quotedAt(text, match.index) : undefined;
    if (found) quoted.add(found.name);
    else if (match[0].length === 1) {
      unclosed++;
      continue;
    }
    bare += `${text.slice(next, match.index)}"`;
    next = pattern.lastIndex = found?.to ?? pattern.lastIndex;
  }
  return [bare + text.slice(next), quoted];
}

/** The notes on those of the `names` read from a text that look left over, each under its name. */
export function leftoverNotes(text: string, names: Iterable<string>): Map<string, string> {
  const notes = new Map<string, string>();
  const candidates = [...new Set(names)].filter(isCandidate);
  if (candidates.length === 0) return notes;
  const [bare, quoted] = splitOffQuoted(text);
  const inCompany = new Set(LEFTOVERS.filter(({ sign }) => sign?.[1].test(bare)));
  let sought = 0;
  for (const name of candidates) {
    const leftover = LEFTOVERS.find(
      (each) => each.name?.test(name) || (inCompany.has(each) && each.sign![0].test(name)),
    );
    if (!leftover || quoted.has(name)) continue;
    if (++sought > MOST_SOUGHT) break;
    if (isEscaped(name, bare)) continue;
    const { looksLike, mend } = leftover;
    const typed = name === "\\" ? (/\\[a-zA-Z]{2,}/.exec(bare)?.[0] ?? name) : name;
    const subject = typed === name ? cited(name) : `The backslash of ${cited(typed)}`;
    notes.set(
      name,
      `${subject} is read as it stands, but looks like ${looksLike}. ${mend}. To keep it, write ${quote(name)}.`,
    );
  }
  return notes;
}

/** `\$` and `\{` are LaTeX's way to ask for the sign itself. */
const isEscaped = (name: string, text: string): boolean =>
  /^[${}&]$/.test(name) && text.includes(`\\${name}`);

/** The first few of {@link leftoverNotes} on names that none of the `other` notes speaks of. */
export function untoldLeftovers(
  text: string,
  names: Iterable<string>,
  other: readonly string[],
): string[] {
  const isTold = (name: string): boolean =>
    !/\\[a-zA-Z]/.test(name) &&
    other.some((note) => note.includes(cited(name)) || note.startsWith(`${name} is read`));
  const notes = [...leftoverNotes(text, names)]
    .filter(([name]) => !isTold(name))
    .map(([, note]) => note);
  return [...notes.slice(0, MOST_NOTES), ...runOnNote(text, [...other, ...notes])];
}

const RUN_ON = new RegExp(
  String.raw`\\\\|(${anyOf([...ARROWS, ...BARS, ...EPSILONS].filter((each) => each[0] === "\\"))})([a-zA-Z]*)`,
  "g",
);

/** `\midb` is read as a bar and b, but it may as well be a macro of the author's, as `\token` is. */
function runOnNote(text: string, told: readonly string[]): string[] {
  if (!text.includes("\\")) return [];
  const [whole, macro, rest] =
    [...splitOffQuoted(text)[0].matchAll(RUN_ON)].find((match) => match[2]) ?? [];
  if (whole === undefined || told.some((note) => note.includes(whole))) return [];
  return [
    `${cited(whole)} is read as ${macro} and then ${cited(rest!)}. If that is meant, put a space between them. If it is one macro, add its \\newcommand line.`,
  ];
}
