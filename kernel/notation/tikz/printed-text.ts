import { enforceLimit } from "../../theory/core/limits";
import { STYLING } from "../core/latex-fonts";
import { MACROS } from "../core/latex-signs";
import type { Source } from "../core/source";
import { ARROWS, BARS, EPSILONS } from "../core/spelling";
import { TexCursor } from "./tex-cursor";

/** Around what `\texttt` sets, as that is how a picture shows where one symbol ends. */
export const [SYMBOL_START, SYMBOL_END] = ["\uE000", "\uE001"];
/** Stands for `\nodepart`. */
export const NEXT_PART = "\uE002";

const spelledAs = (spellings: readonly string[], sign: string): [string, string][] =>
  spellings.filter((each) => each.startsWith("\\")).map((macro) => [macro.slice(1), sign]);

const SIGNS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(MACROS),
  ...spelledAs(ARROWS, "→"),
  ...spelledAs(BARS, "|"),
  ...spelledAs(EPSILONS, "ε"),
  ...Object.entries({ mapsto: "→", longmapsto: "→", prime: "'", textbar: "|", slash: "/" }),
  ...Object.entries({ textbackslash: "\\", backslash: "\\", textasciicircum: "^" }),
  ...Object.entries({
    textasciitilde: "~",
    textasciigrave: "`",
    ss: "ß",
    o: "ø",
    O: "Ø",
    vdots: "…",
    ddots: "…",
  }),
]);
const ACCENTS: ReadonlyMap<string, string> = new Map([
  ...[..."`'^~=.\""].map(
    (sign, at) => [sign, "\u0300\u0301\u0302\u0303\u0304\u0307\u0308"[at]] as const,
  ),
  ...Object.entries({ hat: "\u0302", widehat: "\u0302", tilde: "\u0303", widetilde: "\u0303" }),
  ...Object.entries({ bar: "\u0304", overline: "\u0304", dot: "\u0307", ddot: "\u0308" }),
  // An underlined symbol is a marked copy of it, as on the tape of a Turing machine.
  ...Object.entries({ underline: "\u0332", check: "\u030C", cancel: "\u0338", not: "\u0338" }),
]);
const LOOKS = new RegExp(STYLING, "y");
const IN_TEXT_MODE = /^\\(?:text(?!color|style)|[mhf]box|emph)/;
const BRACKETED = /^[pbB](?:small)?matrix\*?$/;

/** The text that some TeX prints, with a line for each of its lines. An unknown macro stays. */
export function printedText(tex: Source): string {
  return print(tex, false, 0)
    .normalize("NFC")
    .replace(/[^\S\n]+/g, " ")
    .replace(/ ?\n[ \n]*/g, "\n")
    .trim();
}

export const withoutMarks = (printed: string): string =>
  printed.replace(/[\uE000-\uE002]/g, "").trim();

function print(tex: Source, startsInMath: boolean, depth: number): string {
  enforceLimit("nesting", 3 * depth, "Reading a label");
  const cursor = new TexCursor(tex);
  let inMath = startsInMath;
  const argument = (math: boolean = inMath): string => print(cursor.argument(), math, depth + 1);
  const pieces: string[] = [];
  const subscript = (index: string): string =>
    /^\d+$/.test(index) &&
    /\p{L}\p{M}*'*$/u.test(pieces.findLast((piece) => piece !== "")?.slice(-8) ?? "")
      ? index
      : `_${index}`;

  const macro = (name: string): string => {
    if (ACCENTS.has(name)) return argument() + ACCENTS.get(name);
    if (name === "\\") cursor.next(/\[[^\]]{0,20}(?:pt|ex|em|[cm]m)\]/y);
    if (name === "(" || name === ")") inMath = name === "(";
    if (/^[()!/-]$/.test(name)) return "";
    if (/^[\s,;:>]$/.test(name)) return " ";
    if (/^[{}$#%&_]$/.test(name)) return name;
    if (name === "texttt" || name === "mathtt")
      return SYMBOL_START + argument(name === "mathtt") + SYMBOL_END;
    if (name === "textsubscript") return subscript(argument(false));
    if (name === "textsuperscript") return `^${argument(false)}`;
    if (name === "char") return String.fromCharCode(Number(cursor.take(/\d{1,3}/y)?.[0] ?? 63));
    if (name === "verb") return cursor.take(/(.)(.{0,80}?)\1/y)?.[2] ?? "";
    if (/^(?:[dt]|nice|s)?frac$/.test(name)) return `${argument()}/${argument()}`;
    if (/^[dt]?binom$/.test(name)) return `(${argument()}\n${argument()})`;
    if (/^(?:stackrel|overset)$/.test(name)) return `${argument()}\n${argument()}`;
    if (name === "\\" || name === "atop") return "\n";
    if (name === "begin" || name === "end") return environment(name === "begin");
    if (name === "nodepart" || name === "nerodechar" || name === "parbox" || /stack$/.test(name)) {
      cursor.inside("[");
      const first = argument();
      if (name === "nerodechar") cursor.argument();
      return { nodepart: NEXT_PART, parbox: "" }[name] ?? first;
    }
    if (/^(?:alert|structure|nerode\w+|smash|mathclap|mathbb|[lr]lap)$/.test(name)) return "";
    const sign = SIGNS.get(name);
    if (sign !== undefined) return sign;
    let groups = "";
    while (cursor.sees(/\{/y)) groups += `{${withoutMarks(argument())}}`;
    return `\\${name}${groups || (cursor.sees(/\s*[a-zA-Z]/y) ? " " : "")}`;
  };

  const environment = (begins: boolean): string => {
    const name = cursor.argument().text;
    if (begins && /^(?:tabular|array|minipage|varwidth|subarray)$/.test(name)) {
      cursor.inside("[");
      cursor.argument();
    }
    return BRACKETED.test(name) ? (begins ? "[" : "]") : "";
  };

  while (cursor.offset < tex.text.length) {
    const isOwn = cursor.sees(/\\(?:texttt|mathtt|underline)\b/y);
    const look = isOwn ? undefined : cursor.take(LOOKS)?.[0];
    const name = look
      ? undefined
      : cursor
          .take(/\\(?:([a-zA-Z]+)\s*|([^]))/y)
          ?.slice(1)
          .join("");
    if (look) {
      if (cursor.sees(/\s*\{/y))
        pieces.push(argument(look === "\\ensuremath" || (inMath && !IN_TEXT_MODE.test(look))));
      else if (!look.endsWith("}")) cursor.peek();
    } else if (name) pieces.push(macro(name));
    else if (cursor.sees(/\{/y)) pieces.push(argument());
    else if (cursor.take(/\$/y)) inMath = !inMath;
    else if (cursor.take(/\s+/y)) pieces.push(inMath ? "" : " ");
    else if (!inMath && cursor.take(/--/y)) pieces.push("–");
    else if (cursor.take(/[~&]/y)) pieces.push(" ");
    else if (cursor.take(/_(?=\s*[^\s$])/y)) pieces.push(subscript(argument()));
    else if (cursor.take(/\^(?=\s*[^\s$])/y))
      pieces.push(`^${argument()}`.replace(/^\^(?=['*]+$)/, ""));
    else pieces.push(cursor.take(/[^]/uy)![0]);
  }
  return pieces.join("");
}
