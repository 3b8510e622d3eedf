import { DOUBLE_QUOTED, quote } from "../core/quoted";
import type { Source } from "../core/source";
import { anyOf, ARROWS, BARS, EPSILONS } from "../core/spelling";
import { isCustomary, isExerciseWord, isLetterName } from "./word-parts";

/** Authors mark where a symbol begins and ends by its font, as in `\textbf{if}E\textbf{then}S`. */

const CONTENT = String.raw`((?:\\.|[^{}\\]|\{(?:\\.|[^{}\\]){0,40}\}){1,80})`;
/** The inside of a longer name, where a font marks no symbol. */
const INSIDE_NAME = String.raw`\\langle[^|]{1,80}?\\rangle|<[^<>|]{0,80}[^\s<>|]>|[_^]\{?\\[a-z]+\{?|\[[^[\],]{1,30},[^[\],]{1,30},[^[\],]{1,30}\]`;
const TYPESET = new RegExp(
  String.raw`${DOUBLE_QUOTED}|${INSIDE_NAME}|\\(text[a-z]{0,2}|math(?!bb|cal)[a-z]{2}|emph|mbox|underline|lit) *\{${CONTENT}\}|\{\\(tt|bf|it|rm|sf|sc|sl)(?![a-zA-Z]) *${CONTENT}\}|\\verb([^\sa-z*])(.{1,80}?)\5|\x60\x60(.{1,80}?)''|\x60([^\s\x60']{1,80})'`,
  "g",
);
const ARROW = anyOf(ARROWS);
const LEFT_SIDE = new RegExp(
  String.raw`([^\s,;{]{1,80})[^\S\n]{0,80}${ARROW}|^\s{0,80}([^\s=]{1,80})\s{0,80}=(?!\s{0,80}[({⟨])`,
  "gm",
);
const RULE_SIGN = new RegExp(`${ARROW}|${anyOf(BARS)}`);
const FOR_TERMINALS = /(?:tt|bf|sc|underline|lit)$/;
const ITALIC = /(?:[ht]it|^it|sl|emph)$/;
const WORD = /^[\p{L}\p{N}][\p{L}\p{N}_-]*$/u;
const SIGN = /^(?:[^\p{L}\p{N}\s]|[-+*/<>=!:&|.]{2,3})$/u;

interface Typeset {
  readonly font: string;
  readonly text: string;
}

/**
 * The lines with each terminal that has a font of its own put in quotes, and with other names in a
 * font set apart. `print` gives what some LaTeX prints.
 */
export function withTypesetNamesMarked(
  lines: readonly Source[],
  print: (latex: string) => string,
): Source[] {
  const typesetAt = (match: RegExpExecArray): Typeset | undefined => {
    if (match[6]) return { font: "tt", text: match[6] };
    const quoted = match[7] ?? match[8];
    if (quoted) return { font: "lit", text: quoted.includes("\\") ? print(quoted).trim() : quoted };
    const font = match[1] ?? match[3];
    if (!font) return undefined;
    const text = print(match[2] ?? match[4]).trim();
    const inQuotes = /^``(.+)''$|^`(.+)'$/.exec(text);
    if (inQuotes) return { font: "lit", text: inQuotes[1] ?? inQuotes[2] };
    return { font, text: BARS.includes(text) ? "|" : text };
  };
  const all = lines.flatMap(({ text }) =>
    [...text.matchAll(TYPESET)].flatMap((m) => typesetAt(m) ?? []),
  );
  if (all.length === 0) return [...lines];
  const printed = lines.map(({ text }) => print(text.replace(TYPESET, withoutSigns))).join("\n");
  const defined = new Set([...printed.matchAll(LEFT_SIDE)].map((match) => match[1] ?? match[2]));
  const lettered = [...defined].every(isLetterName);
  // A font that also sets nonterminals or whole rules does not tell terminals.
  const setsRules = ({ font, text }: Typeset): boolean =>
    font !== "lit" &&
    (defined.has(text) || (RULE_SIGN.test(text) && /\p{L}/u.test(text) && !ARROWS.includes(text)));
  const general = new Set(all.filter(setsRules).map(({ font }) => font));
  const hasPlainBars = RULE_SIGN.test(printed.replace(new RegExp(ARROW, "g"), ""));
  const singles = new Set(all.map(({ text }) => text));
  const hasKeywords = all.some(({ text }) => isCustomary(text));
  const isRun = (text: string): boolean =>
    !isCustomary(text) &&
    ([...text].every((each) => singles.has(each)) ||
      /^[01]+$/.test(text) ||
      (!hasKeywords && isExerciseWord(text)));
  const holdsNonterminals = (text: string): boolean =>
    text.match(/\p{Lu}/gu)?.every((capital) => defined.has(capital)) === true;

  const terminalsOf = ({ font, text }: Typeset, afterArrow: boolean): string[] | undefined => {
    if (text === "" || (EPSILONS.includes(text) && text !== "λ")) return undefined;
    if (font === "lit") return [text];
    if (general.has(font) || ITALIC.test(font) || EPSILONS.includes(text)) return undefined;
    if (ARROWS.includes(text))
      return afterArrow ? [text.replace(/^\\(?:to|rightarrow)$/, "→")] : undefined;
    if (BARS.includes(text) && !hasPlainBars) return undefined;
    if (SIGN.test(text) && text !== "...") return FOR_TERMINALS.test(font) ? [text] : undefined;
    if (/^[()[\]{}]+$/.test(text) && FOR_TERMINALS.test(font)) return [...text];
    if (!WORD.test(text) || holdsNonterminals(text) || /^\p{Lu}$/u.test(text)) return undefined;
    if (lettered && isRun(text)) return [...text];
    // Beside keywords, `add` may be one more or a run. It is left to the reader's note on such words.
    if (lettered && isExerciseWord(text)) return undefined;
    return FOR_TERMINALS.test(font) || isCustomary(text) ? [text] : undefined;
  };
  return lines.map((line) => {
    const arrowAt = line.text.search(RULE_SIGN);
    return line.replace(TYPESET, (match) => {
      const typeset = typesetAt(match);
      const { 0: found, index, input } = match;
      const next = input.charAt(index + found.length);
      if (!typeset) return found;
      const goesOn = /['_^]/.test(next) && typeset.font !== "lit";
      const terminals = goesOn
        ? undefined
        : terminalsOf(typeset, index + found.length > arrowAt + 8);
      if (terminals) return terminals.map(quote).join("");
      const plain = match[6] ?? (typeset.font === "lit" ? typeset.text : found);
      const { text } = typeset;
      if (!isCustomary(text) && !(defined.has(text) && !isLetterName(text))) return plain;
      const before = /[\p{L}\p{N}}]/u.test(input.charAt(index - 1)) ? " " : "";
      return `${before}${plain}${/[\p{L}\p{N}]/u.test(next) ? " " : ""}`;
    });
  });
}

/** A sign in a font may be a terminal, so it does not count as an arrow or a bar of the rules. */
function withoutSigns(found: string, font?: string, content?: string): string {
  return font && FOR_TERMINALS.test(font) && /(?:^|\{)(?:\||\\mid|=)\}?$/.test(content!.trim())
    ? "a"
    : found;
}
