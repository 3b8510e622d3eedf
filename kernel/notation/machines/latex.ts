/** A quoted name, a comment or a `%` line, none of which is markup. */
const LITERAL = String.raw`"(?:\\.|[^"\\\n])*"|(?<!\S)\/\/.*|^[ \t]*%(?:token|skip).*`;
const TELLING = /\\(?:begin\{|hline|delta\s*\(|Sigma\s*&?=)|\\\{.*\\\}/;

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ Sigma: "Σ", Gamma: "Γ", Delta: "Δ", Lambda: "Λ", delta: "δ", bot: "⊥", ni: "∋" },
    ...{ ast: "*", star: "*", leftarrow: "←", lbrace: "{", rbrace: "}" },
    ...{ hline: "", toprule: "", midrule: "", bottomrule: "", centering: "" },
    ...{ quad: "", qquad: "", left: "", right: "", nonumber: "" },
  }),
);

/**
 * Text that was pasted from LaTeX without its markup, and any other text as it is. Spaces fill the
 * gaps, so every offset stays the same.
 */
export function withoutMarkup(source: string): string {
  if (!source.includes("\\") || !TELLING.test(source.replace(new RegExp(LITERAL, "gm"), "")))
    return source;
  const tabular = /\\begin\{(?:tabular|array)\}|\\hline/.test(source) && !/delta\s*\(/.test(source);
  const dollars = /\\begin\{tabular\}|^\s*\$|\$\\delta/m.test(source);
  const steps: [RegExp, (part: string) => string | undefined][] = [
    [/\\\\(?:\[[\d.]+[a-z]{2}\])?/, () => "\n"],
    [/\\begin\{(?:tabular|array)\}(?:\[\w\])?\{(?:[^{}]|\{[^{}]*\})*\}/, () => ""],
    [/\\(?:begin|end|cline)\{[^{}]*\}(?:\[[\w!]+\])?|^[ \t]*%.*|\\[[\],;:! ]/, () => ""],
    [/\\(?:text[a-z]{0,2}|math[a-z]{2}|emph|mbox)\{([^{}]*)\}/, (content) => content],
    [/_\{ *(\w+) *\}/, (index) => `_${index}`],
    [/_( +\w+)/, (index) => `_${index.trim()}`],
    [/\\([a-zA-Z]+)/, (command) => SIGNS.get(command)],
    [/(?:\{\})?\^(?:\* *|\{\* *\})/, () => "*"],
    [/(?<!\\)&/, () => (tabular ? "|" : "")],
    [/(?<!\\)\$/, () => (dollars ? "" : undefined)],
    [/\\([{}$#&_])/, (sign) => sign],
  ];
  return steps.reduce(
    (text, [pattern, plain]) =>
      text.replace(
        new RegExp(`(${LITERAL})|${pattern.source}`, "gm"),
        (all: string, literal: string | undefined, part: string) =>
          (literal === undefined ? plain(part)?.padEnd(all.length) : undefined) ?? all,
      ),
    source,
  );
}
