import { anyOf, ARROWS, BARS, EPSILONS } from "../core/spelling";
import type { Line } from "../core/source";

const ARROW = anyOf(ARROWS);
const FIRST_ARROW = new RegExp(`^([^"]*?)(${ARROW})`);

const SIGNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    langle: "⟨",
    rangle: "⟩",
    lbrace: "{",
    rbrace: "}",
    times: "×",
    cdot: "·",
    ast: "*",
    div: "÷",
    land: "∧",
    wedge: "∧",
    lor: "∨",
    vee: "∨",
    neg: "¬",
    lnot: "¬",
    le: "≤",
    leq: "≤",
    ge: "≥",
    geq: "≥",
    ne: "≠",
    neq: "≠",
    emptyset: "∅",
    varnothing: "∅",
    dots: "…",
    ldots: "…",
    cdots: "…",
    quad: " ",
    qquad: " ",
    big: "",
    Big: "",
    left: "",
    right: "",
    nonumber: "",
    notag: "",
  }),
);

const ENVIRONMENT =
  /\\begin\{array\}\{[^{}]*\}|\\(?:begin|end)\{[a-zA-Z*]+\}(?:\{\d\})?|^\s*(?:\$\$|\\\[)|(?:\$\$|\\\])\s*$/g;
const FONT =
  /\\(?:text(?:tt|it|bf|sf|rm|sc)?|math(?:tt|it|bf|sf|rm)|emph|mbox)\{((?:\\.|[^{}\\])*)\}/g;
const SIGN_IN_DOLLARS = new RegExp(`\\$ ?(${anyOf([...ARROWS, ...BARS, ...EPSILONS])}) ?\\$`, "g");
const ALIGNMENT = new RegExp(
  `^([^"]*?)(?:&\\s*)?(${ARROW}|(?<=^[\\s&]*)${anyOf(BARS)})(?:\\s*&)?`,
  "g",
);

/** Whether the rules were pasted from LaTeX, as their arrows or line ends show. */
export function isLatex(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => {
    const [, before, arrow] = FIRST_ARROW.exec(text) ?? [];
    if (arrow === undefined) return false;
    return arrow[0] === "\\" || before.trimEnd().endsWith("&") || text.trimEnd().endsWith(" \\\\");
  });
}

/** The lines of rules that a line of LaTeX sets, without its markup. */
export function withoutLatex(line: Line): Line[] {
  const rows: Line[] = [];
  let from = 0;
  for (const match of line.text.matchAll(/"[^"]*"|\\\\(?:\[[\d.]+[a-z]{2}\])?/g)) {
    if (match[0][0] === '"') continue;
    rows.push(line.slice(from, match.index));
    from = match.index + match[0].length;
  }
  return [...rows, line.slice(from)].map(plainRow);
}

function plainRow(row: Line): Line {
  let plain = row
    .replace(ENVIRONMENT, () => "")
    .replace(SIGN_IN_DOLLARS, ([, sign]) => ` ${sign} `);
  if (/^\$(?:\\.|[^$\\])+\$$/.test(plain.text.trim()))
    plain = plain.trim().replace(/^\$|\$$/g, () => "");
  return plain
    .replace(ALIGNMENT, ([, left, sign]) => `${left.replaceAll("&", " ")}${sign}`)
    .replace(FONT, ([, content]) => content)
    .replace(/\^\\prime|\^\{((?:\\prime|')+)\}/g, ([, primes = "'"]) =>
      primes.replaceAll("\\prime", "'"),
    )
    .replace(/_\{(\w+)\}/g, ([, index]) => `_${index}`)
    .replace(/\\langle\s*([^\\|]*[^\s\\|])\s*\\rangle/g, ([, name]) => `⟨${name}⟩`)
    .replace(
      /"[^"]*"|\\([a-zA-Z]+)|\\([,;:! ])|\\([{}$#%&_])|(?<=\S)~/g,
      ([all, command, space, sign]) => {
        if (command !== undefined) return SIGNS.get(command) ?? all;
        return space !== undefined || all === "~" ? " " : (sign ?? all);
      },
    );
}
