import { latexCleaner } from "../core/latex";
import type { Source } from "../core/source";
import { anyOf, ARROWS, BARS, EPSILONS } from "../core/spelling";

const ARROW = anyOf(ARROWS);
const FIRST_ARROW = new RegExp(`^([^"]*?)(${ARROW})`);
const GAP = String.raw`[^\S\n]*`;
const FORMULA = String.raw`(?:\\.|[^$\\\n])+`;

/** `$` and `&` are common terminals, so they are layout only round a row, an arrow, a bar or ε. */
const cleanRules = latexCleaner({
  // A ~ after a space is a terminal.
  literal: String.raw`(?<=[^\S\n])~`,
  layout: [
    [/^[^\S\n]*(?:\$\$|\\\[)|(?:\$\$|\\\])[^\S\n]*$/, ""],
    [new RegExp(`\\$ ?(${anyOf([...ARROWS, ...BARS, ...EPSILONS])}) ?\\$`), (sign) => ` ${sign} `],
    [
      new RegExp(`^${GAP}\\$(?=${FORMULA}\\$${GAP}$)|\\$(?=${GAP}$)(?<=^${GAP}\\$${FORMULA}\\$)`),
      "",
    ],
    [
      new RegExp(`^([^"\\n]*?)(?:&${GAP})?(${ARROW}|(?<=^[\\s&]*)${anyOf(BARS)})(?:${GAP}&)?`),
      (left, sign) => left.replaceAll("&", " ") + sign,
    ],
  ],
});

/** Whether the arrows or line ends of rules show that they are LaTeX. */
export function isLatex(lines: readonly Source[]): boolean {
  return lines.some(({ text }) => {
    const [, before, arrow] = FIRST_ARROW.exec(text) ?? [];
    if (arrow === undefined) return false;
    return arrow[0] === "\\" || before.trimEnd().endsWith("&") || text.trimEnd().endsWith(" \\\\");
  });
}

/** The lines of rules without markup, if they are LaTeX. */
export function withoutMarkup(lines: Source[]): Source[] {
  return isLatex(lines) ? lines.flatMap((line) => cleanRules(line).lines()) : lines;
}
