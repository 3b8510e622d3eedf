import { startsName, STYLING, withoutStyling } from "./latex-fonts";
import { MACROS } from "./latex-signs";
import { DOUBLE_QUOTED } from "./quoted";
import type { Source } from "./source";
import { ARROWS, BARS, endsInMacro, EPSILONS } from "./spelling";

/** Some markup, and what it prints, given the pattern's groups. Undefined leaves it as it is. */
export type Markup = readonly [RegExp, string | ((...groups: string[]) => string | undefined)];

/** How the LaTeX of one notation differs from that of the others. */
export interface LatexDialect {
  /** A pattern, without groups, for what looks like markup but means itself in this notation. */
  readonly literal: string;
  /** Markup of its own. It decides which `$` and `&` are layout, as both may also be symbols. */
  readonly layout?: readonly Markup[];
  /** Markup of its own that is found once fonts and colours are gone. */
  readonly afterStyling?: readonly Markup[];
  /** Macros that print something else than in the common table. */
  readonly macros?: Readonly<Record<string, string>>;
  /** Whether markup ends a name, so that `Z_{0}A` is two names. */
  readonly endsNames?: boolean;
}

export const LATEX_SPACE: RegExp = /\\[,;:! ]|~/;

/** A formula in a box of text, which may itself stand in a formula. */
export const BOXED_FORMULA: RegExp = /(?<=\\(?:[mh]box|text[a-z]{0,2})\{)\$([^$\n]+)\$(?=\})/;

const STRUCTURE: readonly Markup[] = [
  [BOXED_FORMULA, (content) => content],
  [/\\\\(?: ?\[-?[\d.]+ ?(?:pt|ex|em|[cm]m|in)\])?/, "\n"],
  [/\\begin\{(?:tabular|array|longtable)\} *(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}/, ""],
  [/\\(?:begin|end)\{[^{}]*\}(?:\[[\w!]+\]|\{\d\})?/, ""],
];

/** How a name is set. This counts inside quotes too, unless the dialect makes those literal. */
const LETTERING: readonly Markup[] = [
  [/\^\\prime|\^\{((?:\\prime|')+)\}/, (primes = "'") => primes.replaceAll("\\prime", "'")],
  [/_\{ *([\wÀ-ž]+) *\}/, (index) => `_${index}`],
  [/\\langle\s*([^\\|\n]*[^\s\\|])\s*\\rangle/, (name) => `⟨${name}⟩`],
];

const EVIDENCE = new RegExp(
  String.raw`${DOUBLE_QUOTED}|(?<!\S)\/\/.*|^[ \t]*%.*|\\\\|(${STYLING}|\\begin\{|\\[#$%&_]|~\|~|[\w)]_\{ *\w+ *\})|\\([a-zA-Z]{2,})`,
  "gm",
);
const SPELLINGS: ReadonlySet<string> = new Set([...ARROWS, ...BARS, ...EPSILONS]);

/** Whether a text has, outside quotes and comments, markup that is known here. */
export function showsLatex(text: string): boolean {
  for (const [found, markup, name] of text.matchAll(EVIDENCE))
    if (markup || SPELLINGS.has(found) || (name && Object.hasOwn(MACROS, name))) return true;
  return false;
}

/** `$a,b$`, which hugs its content, as `$/$` and `$ a $` do not. */
const FORMULA = String.raw`(?<![\p{L}\p{N}$])\$(?![\s$,;/|→)·]|-+>[^\s])(?:\\.|[^$\\\n])+(?<![\s,;/|(])\$(?![\p{L}\p{N}$])`;
const ONE_MACRO = String.raw`\$\\[a-zA-Z]+\$`;
const FORMULA_OR_DOLLAR = new RegExp(
  String.raw`${DOUBLE_QUOTED}|(?<!\S)\/\/.*|^[ \t]*%.*|\\.|(${ONE_MACRO}|${FORMULA})|(\$)`,
  "gmu",
);

/**
 * Whether a text has formulas in `$…$`, and no other `$`, which would show that `$` is a symbol.
 * A lone `$x$` that heads a line among plain names is a name too.
 */
export function dollarsPairUp(text: string): boolean {
  const formulas = new Set<string>();
  for (const [, formula, single] of text.includes("$") ? text.matchAll(FORMULA_OR_DOLLAR) : []) {
    if (single) return false;
    if (formula) formulas.add(formula);
  }
  return formulas.size > (/^[ \t]*\$[a-z]\$ /m.test(text) ? 1 : 0);
}

function signs(macros: ReadonlyMap<string, string>): Markup[] {
  return [
    [/(?<!\\)(?:\{\})?\^ ?(?:\*|\\(?:ast|star)(?![a-zA-Z])|\{ *(?:\*|\\ast|\\star) *\})/, "*"],
    [
      new RegExp(String.raw`\\([a-zA-Z]+)(?:\{\})?|\\([{}$#%&_])|${LATEX_SPACE.source}`),
      (name, sign = " ") => (name ? macros.get(name) : sign),
    ],
  ];
}

/** Makes the clean-up that turns LaTeX into the text that it prints. `\\` becomes a line break. */
export function latexCleaner(dialect: LatexDialect): (latex: Source) => Source {
  const { literal, layout = [], afterStyling = [], endsNames = false } = dialect;
  const macros = new Map(Object.entries({ ...MACROS, ...dialect.macros }));
  const stepFor = (markup: Markup): ((source: Source) => Source) => {
    const [{ source: pattern }, print] = markup;
    const kept = LETTERING.includes(markup) ? literal : `${literal}|${DOUBLE_QUOTED}`;
    const anywhere = RegExp(pattern, "m");
    const keptOrMarkup = RegExp(`(${kept})|${pattern}`, "gm");
    const printed = (match: RegExpExecArray): string => {
      const { 0: typed, 1: isKept, index, input } = match;
      if (isKept !== undefined) return typed;
      const text = (typeof print === "string" ? print : print(...match.slice(2))) ?? typed;
      const isName = text.length < typed.length && text !== "_";
      const afterMacro = text === "" && endsInMacro(input, index);
      const ends = (endsNames && isName) || afterMacro;
      return ends && startsName(input, index + typed.length) ? `${text} ` : text;
    };
    return (source) =>
      anywhere.test(source.text) ? source.replace(keptOrMarkup, printed) : source;
  };
  const steps = [
    ...[...STRUCTURE, ...layout].map(stepFor),
    (source: Source) => withoutStyling(source, literal, endsNames),
    ...[...afterStyling, ...LETTERING, ...signs(macros)].map(stepFor),
  ];
  return (latex) => steps.reduce((source, step) => step(source), latex);
}
