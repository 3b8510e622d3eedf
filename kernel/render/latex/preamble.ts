import { MARK_COLORS } from "../look";

/** Definitions by the name that calls for them. `\providecommand` lets a document have its own. */
const DEFINITIONS: readonly (readonly [string, string])[] = [
  ...Object.entries(MARK_COLORS).map(([mark, color]): [string, string] => [
    `nerode${mark}`,
    `\\providecolor{nerode${mark}}{HTML}{${color.slice(1).toUpperCase()}}`,
  ]),
  ...Object.entries({
    nerodenew: String.raw`[1]{{\color{nerodenew}\bfseries\boldmath#1}}`,
    neroderight: String.raw`[1]{\textcolor{neroderight}{#1}}`,
    nerodeconflict: String.raw`[1]{{\fboxsep=1.5pt\fcolorbox{nerodeconflict}{nerodeconflict!12}{#1}}}`,
    nerodewrong: String.raw`[1]{{\fboxsep=1.5pt\fcolorbox{nerodewrong}{nerodewrong!12}{#1}}}`,
    neroderemoved: String.raw`[1]{{\sbox0{#1}\textcolor{neroderemoved}{\rlap{\rule[0.5ex]{\wd0}{0.4pt}}#1}}}`,
    nerodefit: String.raw`[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}`,
    // The character where the engine or a package knows it, and its code point otherwise.
    nerodechar: String.raw`[2]{\ifdefined\Umathcode#1\else\ifcsname u8:\detokenize{#1}\endcsname#1\else\texttt{[U+#2]}\fi\fi}`,
  }).map(([name, body]): [string, string] => [`\\${name}{`, `\\providecommand{\\${name}}${body}`]),
];

const PACKAGES: readonly (readonly [string, RegExp])[] = [
  ["amsmath", /\$/],
  ["amssymb", /\$/],
  ["array", /\\begin\{(tabular|longtable)\}/],
  ["booktabs", /\\(top|mid)rule/],
  ["graphicx", /\\nerodefit|\\rotatebox/],
  ["longtable", /\\begin\{longtable\}/],
  ["xcolor", /color/],
  ["tikz", /\\begin\{tikzpicture\}/],
];

/** Adds what `body` needs: as a comment before a fragment, or as the preamble of a document. */
export function withPreamble(body: string, standalone: boolean = false): string {
  const definitions = DEFINITIONS.filter(([name]) => body.includes(name)).map(([, line]) => line);
  const whole = [...definitions, body].join("\n");
  const packages = PACKAGES.filter(([, sign]) => sign.test(whole)).map(([name]) => name);
  const needs = [
    ...(packages.length > 0 ? [`\\usepackage{${packages.join(",")}}`] : []),
    ...(body.includes("\\node[state") ? ["\\usetikzlibrary{automata,arrows.meta}"] : []),
  ];
  if (!standalone) return [...needs.map((line) => `% ${line}`), whole, ""].join("\n");
  return [
    "\\documentclass[a4paper]{article}",
    "\\usepackage[T1]{fontenc}",
    "\\usepackage{lmodern}",
    "\\usepackage[margin=2.2cm]{geometry}",
    ...needs,
    ...definitions,
    "\\setlength{\\parindent}{0pt}",
    "\\setlength{\\parskip}{1ex}",
    "\\begin{document}",
    "\\raggedright",
    body || "\\mbox{}",
    "\\end{document}",
    "",
  ].join("\n");
}
