import { DOUBLE_QUOTED } from "./quoted";
import type { Source } from "./source";

/** Some markup, and what it prints, given the pattern's groups. Undefined leaves it as it is. */
export type Markup = readonly [RegExp, string | ((...groups: string[]) => string | undefined)];

/** How the LaTeX of one notation differs from that of the others. */
export interface LatexDialect {
  /** A pattern, without groups, for what looks like markup but means itself in this notation. */
  readonly literal: string;
  /** Markup of its own. It decides which `$` and `&` are layout, as both may also be symbols. */
  readonly layout?: readonly Markup[];
  /** Macros that print something else than in the common table. */
  readonly macros?: Readonly<Record<string, string>>;
  /** Whether markup ends a name, so that `Z_{0}A` is two names. */
  readonly endsNames?: boolean;
}

/**
 * What each macro prints. Those for arrows, bars and ε are not here: they are spellings, which
 * every reader knows in any text, and a rule with `\to` may have `\rightarrow` as a terminal.
 */
const MACROS: Readonly<Record<string, string>> = {
  ...{ Sigma: "Σ", Gamma: "Γ", Delta: "Δ", Lambda: "Λ", delta: "δ" },
  ...{ langle: "⟨", rangle: "⟩", lbrace: "{", rbrace: "}" },
  ...{ times: "×", div: "÷", cdot: "·", circ: "∘", ast: "*", star: "⋆" },
  ...{ land: "∧", wedge: "∧", lor: "∨", vee: "∨", neg: "¬", lnot: "¬", bot: "⊥" },
  ...{ le: "≤", leq: "≤", ge: "≥", geq: "≥", ne: "≠", neq: "≠", leftarrow: "←" },
  ...{ emptyset: "∅", varnothing: "∅", cup: "∪", ni: "∋", dots: "…", ldots: "…", cdots: "…" },
  ...{ quad: " ", qquad: " ", big: "", Big: "", left: "", right: "", nonumber: "", notag: "" },
  ...{ hline: "", toprule: "", midrule: "", bottomrule: "", centering: "" },
};

export const LATEX_SPACE: RegExp = /\\[,;:! ]|~/;

const STRUCTURE: readonly Markup[] = [
  [/\\\\(?:\[[\d.]+[a-z]{2}\])?/, "\n"],
  [/\\begin\{(?:tabular|array)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}/, ""],
  [/\\(?:begin|end|cline)\{[^{}]*\}(?:\[[\w!]+\]|\{\d\})?/, ""],
];

/** How a name is set. This counts inside quotes too, unless the dialect makes those literal. */
const LETTERING: readonly Markup[] = [
  [/\\(?:text[a-z]{0,2}|math(?!bb)[a-z]{2}|emph|mbox)\{((?:\\.|[^{}\\])*)\}/, (content) => content],
  [/\^\\prime|\^\{((?:\\prime|')+)\}/, (primes = "'") => primes.replaceAll("\\prime", "'")],
  [/_\{ *(\w+) *\}/, (index) => `_${index}`],
  [/\\langle\s*([^\\|\n]*[^\s\\|])\s*\\rangle/, (name) => `⟨${name}⟩`],
];

function signs(macros: ReadonlyMap<string, string>): Markup[] {
  return [
    [/(?<!\\)(?:\{\})?\^(?:\*|\\(?:ast|star)(?![a-zA-Z])|\{(?:\*|\\ast|\\star) *\})/, "*"],
    [
      new RegExp(String.raw`\\([a-zA-Z]+)|\\([{}$#%&_])|${LATEX_SPACE.source}`),
      (name, sign = " ") => (name ? macros.get(name) : sign),
    ],
  ];
}

/** Makes the clean-up that turns LaTeX into the text that it prints. `\\` becomes a line break. */
export function latexCleaner(dialect: LatexDialect): (latex: Source) => Source {
  const { literal, layout = [], endsNames } = dialect;
  const macros = new Map(Object.entries({ ...MACROS, ...dialect.macros }));
  const steps = [...STRUCTURE, ...layout, ...LETTERING, ...signs(macros)].map((markup) => {
    const [{ source: pattern }, print] = markup;
    const kept = LETTERING.includes(markup) ? literal : `${literal}|${DOUBLE_QUOTED}`;
    const [anywhere, keptOrMarkup] = [RegExp(pattern, "m"), RegExp(`(${kept})|${pattern}`, "gm")];
    const printed = (match: RegExpExecArray): string => {
      const [typed, isKept, ...groups] = match;
      if (isKept !== undefined) return typed;
      const text = (typeof print === "string" ? print : print(...groups)) ?? typed;
      const goesOn = /[_^]/.test(match.input.charAt(match.index + typed.length));
      return endsNames && text.length < typed.length && !goesOn ? `${text} ` : text;
    };
    return (source: Source): Source =>
      anywhere.test(source.text) ? source.replace(keptOrMarkup, printed) : source;
  });
  return (latex) => steps.reduce((source, step) => step(source), latex);
}
