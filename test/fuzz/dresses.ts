import fc from "fast-check";

const { raw } = String;

/** The ways in which LaTeX, Markdown and PDF files spell a text of ours. */

/** Chooses among some options. The same choices give the same text. */
type Pick = <Option>(...options: Option[]) => Option;
export type Dress = (text: string, pick: Pick) => string;

export const choices = fc.array(fc.nat(59), { minLength: 24, maxLength: 24 });

export function picker(numbers: readonly number[]): Pick {
  let at = 0;
  return (...options) => options[numbers[at++ % numbers.length] % options.length];
}

/** A symbol or a name of the random values. The words of settings are longer. */
const NAME = /(?<![\w\\])(?:[a-zA-Z]\d?|\d|fin)(?![\w:])/g;
const SETTING = /^[a-z ]+:/;
const isRow = (line: string) => line.includes("|") && line.startsWith("|");

const eachLine = (text: string, change: (line: string) => string) =>
  text.split("\n").map(change).join("\n");
const eachMove = (text: string, change: (line: string) => string) =>
  eachLine(text, (line) => (SETTING.test(line) ? line : change(line)));

const inFont = (name: string, pick: Pick) =>
  pick(
    name,
    raw`\texttt{${name}}`,
    raw`\mathit{${name}}`,
    raw`{\tt ${name}}`,
    raw`\textcolor{red}{\mathbf{${name}}}`,
  );

const signs: Dress = (text, pick) =>
  text
    .replace(/(?<!-)->/g, () => `${pick(raw`\to`, raw`\rightarrow`, raw`\longrightarrow`)} `)
    .replace(/ε/g, () => `${pick(raw`\varepsilon`, raw`\epsilon`, raw`\eps`, raw`\veps`)} `)
    .replace(/□/g, () => `${pick(raw`\sqcup`, raw`\Box`, raw`\textvisiblespace`)} `)
    .replace(/δ/g, raw`\delta`)
    .replace(/∅/g, raw`\emptyset `)
    .replace(/(?<=[\w)])\*/g, () => pick("^*", "^{*}", raw`^\ast `, raw`^{\star}`));

const bars: Dress = (text, pick) =>
  eachLine(text, (line) =>
    isRow(line) ? line : line.replace(/ ?\| ?/g, () => pick(raw` \mid `, "~|~", raw`\;|\;`)),
  );

const fonts: Dress = (text, pick) => text.replace(NAME, (name) => inFont(name, pick));

const ownMacros: Dress = (text, pick) =>
  [
    pick(raw`\newcommand{\sym}[1]{\mathtt{#1}}`, raw`\def\sym#1{{\tt #1}}`),
    raw`\providecommand{\nothing}{\varepsilon}`,
    text.replace(NAME, (name) => raw`\sym{${name}}`).replace(/ε/g, raw`\nothing{}`),
  ].join("\n");

const formulas: Dress = (text, pick) =>
  eachMove(signs(text, pick), (line) => (isRow(line) ? line : `$${line.trim()}$`));

const environment: Dress = (text, pick) => {
  const lines = signs(text.replace(/[{}]/g, "\\$&"), pick).split("\n");
  const settings = lines.filter((line) => SETTING.test(line));
  const moves = lines.filter((line) => !SETTING.test(line) && !line.startsWith("|-"));
  const cells = (row: string) => row.split("|").slice(1, -1);
  const inFormula = (cell: string) => (cell.trim() ? `$${cell.trim()}$` : "");
  const [name, columns, body] = moves.every(isRow)
    ? ["tabular", "{c|cc}", moves.map((row) => cells(row).map(inFormula).join(" & "))]
    : ["align*", "", moves.map((line) => line.replace(/ (?==|\\to|\\\w*arrow)/, " &"))];
  const rows = body.join(pick(" \\\\\n", "\\\\[2pt]\n"));
  return [...settings, raw`\begin{${name}}${columns}`, rows, raw`\end{${name}}`].join("\n");
};

const ITALIC_SMALL_A = 0x1d44e;
const ITALIC_CAPITAL_A = 0x1d434;
const italic = (letter: string) =>
  String.fromCodePoint(
    parseInt(letter, 36) - 10 + (letter < "a" ? ITALIC_CAPITAL_A : ITALIC_SMALL_A),
  );

/** These say what the plain text says, beyond doubt. */
export const CLEAR: Record<string, Dress> = {
  "LaTeX's signs": signs,
  "LaTeX's fonts": fonts,
  "LaTeX's bars": (text, pick) => bars(fonts(text, pick).replace(NAME, "\\mathrm{$&}"), pick),
  "the author's macros": ownMacros,
  formulas,
  "an environment": environment,
  "a fenced block": (text, pick) => `\`\`\`${pick("", "text")}\n${text}\n\`\`\``,
  italics: (text) =>
    text
      .replace(NAME, (name) => name.replace(/[a-z]/gi, italic))
      .replace(/ε/g, "𝜀")
      .replace(/δ/g, "𝛿"),
  ligatures: (text) => text.replaceAll("fi", "ﬁ"),
  "odd spaces": (text, pick) => text.replace(/ /g, () => pick(" ", "  ", "\u00a0", "\u2009")),
};

/** These may leave doubt, or be beyond mending. */
export const DOUBTFUL: Record<string, Dress> = {
  "bare bars": bars,
  "an unknown macro": (text, pick) => {
    const macro = pick("sym", "term", "token", "kw", "t");
    return text.replace(NAME, (name) => pick(name, `\\${macro}{${name}}`));
  },
  "formulas round names": (text, pick) => text.replace(NAME, (name) => pick(name, `$${name}$`)),
  "groups round names": (text, pick) =>
    signs(text, pick).replace(NAME, (name) => pick(name, name, raw`\ensuremath{${name}}`)),
  ties: (text, pick) => eachMove(text, (line) => line.replace(/ /g, () => pick(" ", "~"))),
  "code spans": (text, pick) => text.replace(NAME, (name) => pick(name, `\`${name}\``)),
  "lines of code": (text) => eachLine(text, (line) => `\`${line.trim()}\``),
  bold: (text, pick) => text.replace(NAME, (name) => pick(name, name, `**${name}**`)),
  "a list": (text, pick) => {
    const bullet = pick("-", "•", "1.");
    return eachLine(text, (line) => `${bullet} ${line.trim()}`);
  },
  "a quotation": (text) => eachLine(text, (line) => `> ${line}`),
  "odd dashes and stars": (text, pick) =>
    text.replace(/-/g, pick("–", "—", "−", "‐")).replace(/\*/g, pick("∗", "⋆", "＊")),
  "lost spaces": (text, pick) =>
    eachMove(text, (line) => line.replace(/(?<![a-z\d]) | (?![a-z\d])/g, () => pick(" ", ""))),
  "extra spaces": (text, pick) =>
    eachMove(text, (line) => line.replace(/(?<=[,/(])|(?=[\d,)])/g, () => pick("", "", "", " "))),
};
