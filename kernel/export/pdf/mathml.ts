import { DomUtils, parseDocument } from "htmlparser2";
import { array, string } from "../../render/typst/syntax";
import type { DomElement as Node } from "../prose/clean-html";
import { readColor } from "../prose/colors";

/**
 * Turns the MathML that KaTeX writes into Typst's math mode. Every character leaves as an escape or
 * inside a string, so a formula cannot name a Typst function. Throws on an unknown element.
 */
export function mathmlToTypst(mathml: string): string {
  const document = parseDocument(mathml, { xmlMode: true });
  return row(childrenOf(DomUtils.getElementsByTagName("math", document)[0]));
}

/** Parts tokens without adding a space, which Typst would keep beside text. */
const GAP = "/**/";
const EMPTY = "#none";
const NEGATION = "\u0338";
const APPLY_FUNCTION = "\u2061";

const childrenOf = (node: Node): Node[] => node.children.filter(DomUtils.isTag);
const textOf = (node: Node | undefined): string =>
  node ? DomUtils.textContent(node).normalize("NFC") : "";
/** KaTeX does not always group a function's name with the invisible sign after it. */
const operandsOf = (node: Node): Node[] =>
  childrenOf(node).filter((child) => textOf(child) !== APPLY_FUNCTION);
const glyphs = (text: string): string =>
  [...text].map((character) => `\\u{${character.codePointAt(0)!.toString(16)}}`).join(GAP) || EMPTY;

/** KaTeX writes plain bars with the characters of the relations. */
const asBar = (text: string): string => text.replace("∣", "|").replace("∥", "‖");

const VARIANTS = new Map<string | undefined, readonly string[]>([
  ["normal", ["upright"]],
  ["italic", ["italic"]],
  ["bold", ["bold", "upright"]],
  ["bold-italic", ["bold", "italic"]],
  ["double-struck", ["bb"]],
  ["script", ["cal"]],
  ["fraktur", ["frak"]],
  ["sans-serif", ["sans", "upright"]],
  ["sans-serif-italic", ["sans", "italic"]],
  ["bold-sans-serif", ["sans", "bold", "upright"]],
  ["monospace", ["mono"]],
]);

const ACCENTS = new Map(
  Object.entries({
    "^": "hat",
    "~": "tilde",
    ˉ: "macron",
    "˙": "dot",
    "¨": "dot.double",
    ˇ: "caron",
    "˘": "breve",
    ˊ: "acute",
    ˋ: "grave",
    "˚": "circle",
    "\u20d7": "arrow",
    "→": "arrow",
    "←": "arrow.l",
    "↔": "arrow.l.r",
  }),
);
const SPANNERS = new Map(
  Object.entries({ "⏞": "overbrace", "⏟": "underbrace", "⎴": "overbracket", "⎵": "underbracket" }),
);
const SPACES = new Map(
  Object.entries({ "\u200a": 0.056, "\u2009": 0.167, "\u2005": 0.222, "\u205f": 0.222 }),
);

function length(typed: string | undefined): string {
  const [, amount = "0", unit] = /^\+?(-?[\d.]+)(em|pt|px)?/.exec(typed ?? "") ?? [];
  return `${Number(amount) || 0}${unit === "em" ? "em" : "pt"}`;
}

const isFence = (node: Node | undefined): boolean =>
  node?.name === "mo" && node.attribs.fence === "true";

/** `\mathit{Expr}` comes letter by letter, but is a word and is set in the font of the text. */
function wordStyle(node: Node | undefined): string | undefined {
  const variant = node?.name === "mi" ? node.attribs.mathvariant : undefined;
  const isWordStyle = ["normal", "italic", "bold", "monospace"].includes(variant ?? "");
  return isWordStyle && /^[a-z]+$/i.test(textOf(node)) ? variant : undefined;
}

function row(nodes: readonly Node[]): string {
  const pieces: string[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    const style = wordStyle(node);
    if (style) {
      let word = textOf(node);
      while (wordStyle(nodes[index + 1]) === style) word += textOf(nodes[++index]);
      pieces.push(words(word, style));
    } else if (node.name === "mo" && textOf(node) === APPLY_FUNCTION) {
      pieces.push(`op(${pieces.pop() ?? EMPTY})`);
    } else {
      pieces.push(convert(node));
    }
  }
  const body = pieces.join(GAP) || EMPTY;
  return isFence(nodes[0]) || isFence(nodes.at(-1)) ? `lr(${body})` : body;
}

function words(text: string, variant: string = "normal"): string {
  const face = [
    variant.includes("italic") ? 'style: "italic", ' : "",
    variant.includes("bold") ? 'weight: "bold", ' : "",
  ];
  if (variant === "monospace") return `#typewriter(${string(text)})`;
  return `#math-words(${face.join("")}${string(text)})`;
}

function styled(node: Node, body: string): string {
  const styles = VARIANTS.get(node.attribs.mathvariant) ?? [];
  return styles.reduce((inner, style) => `${style}(${inner})`, body);
}

function textNode(node: Node): string {
  const text = textOf(node);
  if (!/^[\u2000-\u200a\u205f\u2063]+$/.test(text)) return words(text, node.attribs.mathvariant);
  const width = [...text].reduce((sum, space) => sum + (SPACES.get(space) ?? 0), 0);
  return `#h(${text.includes("\u2063") ? -width : width}em)`;
}

function identifier(node: Node): string {
  const text = textOf(node);
  if (childrenOf(node).length > 0) return `class("normal", ${row(childrenOf(node))})`;
  if (/^[a-z]{2,}$/i.test(text)) return words(text, node.attribs.mathvariant);
  if (text === "∅") return "diameter";
  const body = styled(node, glyphs(asBar(text)));
  return /^\p{L}$/u.test(text) ? body : `class("normal", ${body})`;
}

function operator(node: Node): string {
  const { lspace, rspace, minsize, fence, stretchy } = node.attribs;
  const text = textOf(node);
  const inner = childrenOf(node);
  if (inner.length === 0 && /^[a-z]{2,}/i.test(text)) return `op(${words(text)})`;
  if (inner.length === 0 && text.endsWith(NEGATION)) {
    return `class("relation", cancel(${glyphs(text.slice(0, -1))}, angle: #25deg, length: #1em))`;
  }
  if (stretchy === "false" && /^[∣∥]$/.test(text)) return identifier(node);
  const body = inner.length > 0 ? row(inner) : styled(node, glyphs(fence ? asBar(text) : text));
  if (fence === "false" && minsize) return `stretch(${body}, size: #${length(minsize)})`;
  if (fence === "true") return lspace ? `mid(${body})` : body;
  if (stretchy === "true") return `stretch(${body}, size: #(100% + 0.8em))`;
  if (lspace) return `#h(${length(lspace)})${GAP}class("normal", ${body})#h(${length(rspace)})`;
  if (text === "⋯") return `op(${body})`;
  if (text === "∙" || text === "∖") return `class("binary", ${body})`;
  return inner.length > 0 ? `class("relation", ${body})` : body;
}

function stacked(node: Node): string {
  const [base, first, second] = operandsOf(node);
  const over = node.name === "mover";
  const sign = first.name === "mo" && !second ? textOf(first) : "";
  if (sign === "‾") return `${over ? "overline" : "underline"}(${convert(base)})`;
  if (SPANNERS.has(sign)) return `${SPANNERS.get(sign)}(${convert(base)})`;
  if (node.attribs.accent === "true" && ACCENTS.has(sign)) {
    return `accent(${convert(base)}, ${ACCENTS.get(sign)})`;
  }
  const places = `${over ? "t" : "b"}: ${convert(first)}${second ? `, t: ${convert(second)}` : ""}`;
  // Inside limits(), an arrow would not learn how far to stretch.
  const isArrow = base.name === "mo" && base.attribs.stretchy === "true";
  return `attach(${isArrow ? convert(base) : `limits(${convert(base)})`}, ${places})`;
}

function scripted(node: Node): string {
  const [base, first, second] = operandsOf(node).map(convert);
  const place = node.name === "msup" ? "tr" : "br";
  return `attach(${base}, ${place}: ${first}${second ? `, tr: ${second}` : ""})`;
}

function matrix(node: Node): string {
  const { columnalign = "center", columnspacing, rowspacing, width } = node.attribs;
  const rows = childrenOf(node).map(childrenOf);
  if (width === "100%") return `#tagged($${convert(rows[0][1])}$, $${convert(rows[0][3])}$)`;
  const aligns = columnalign.trim().split(/\s+/);
  const paired = parseFloat(columnspacing) === 0;
  const cell = (content: Node, column: number): string => {
    const align = aligns[column] ?? (paired ? aligns[column % 2] : aligns.at(-1));
    const gap = paired && column > 0 && column % 2 === 0 ? `wide${GAP}` : "";
    const body = gap + convert(content);
    return align === "left" ? `&${body}` : align === "right" ? `${body}&` : body;
  };
  const lines = (typed: string = "", count: number): string =>
    array(
      typed
        .split(" ")
        .flatMap((line, index) =>
          /solid|dashed/.test(line) && index + 1 < count ? `${index + 1}` : [],
        ),
    );
  // The cells of an unnumbered `align` lie between empty ones that hold glue.
  const cells = rows.map((all) =>
    all.filter(({ attribs }) => !/glue|eqn-num/.test(attribs.class ?? "")),
  );
  const columns = Math.max(0, ...cells.map((all) => all.length));
  if (columns === 0) return EMPTY;
  const vertical = lines(node.attribs.columnlines, columns);
  const settings = [
    "delim: #none",
    `column-gap: #${length(columnspacing ?? "1em")}`,
    `row-gap: #(${length(rowspacing)} + 0.25em)`,
    `augment: #(hline: ${lines(node.attribs.rowlines, rows.length)}, vline: ${vertical})`,
  ];
  const body = cells.map((all) => all.map(cell).join(", ") || EMPTY).join(" ; ");
  return `mat(${settings.join(", ")}, ${body} )`;
}

function enclosed(node: Node, body: string): string {
  const notation = node.attribs.notation ?? "";
  if (notation.includes("horizontalstrike")) return `cancel(${body}, angle: #90deg)`;
  if (notation.includes("strike")) {
    const [up, down] = [notation.includes("updiagonal"), notation.includes("downdiagonal")];
    return `cancel(${body}, inverted: #${!up}, cross: #${up && down})`;
  }
  const sides = ["top", "bottom", "left", "right"].filter(
    (side) => notation === "box" || notation.includes(side),
  );
  return `#math-frame(${array(sides.map(string))}, $display(${body})$)`;
}

function restyled(node: Node, body: string): string {
  const { scriptlevel, displaystyle, mathcolor, mathsize } = node.attribs;
  const color = readColor(mathcolor);
  if (color) return `#text(fill: rgb("${color}"), $${body}$)`;
  if (mathsize) return `#text(size: ${length(mathsize)}, $${body}$)`;
  if (scriptlevel === undefined) return body;
  const size = ["inline", "script", "sscript"][Number(scriptlevel)] ?? "sscript";
  return `${displaystyle === "true" ? "display" : size}(${body})`;
}

function convert(node: Node): string {
  const parts = childrenOf(node);
  switch (node.name) {
    case "annotation":
      return EMPTY;
    case "semantics":
    case "mtd":
      return row(parts);
    case "mrow":
      // As in TeX, `{}` is something for a relation after it to keep its distance from.
      return parts.length === 0 ? 'class("normal", #box())' : row(parts);
    case "mpadded": {
      const fill = readColor(node.attribs.mathbackground);
      return fill ? `#math-frame((), fill: rgb("${fill}"), $${row(parts)}$)` : row(parts);
    }
    case "mi":
      return identifier(node);
    case "mn":
      return styled(node, /^\d+(\.\d+)?$/.test(textOf(node)) ? textOf(node) : glyphs(textOf(node)));
    case "mo":
      return operator(node);
    case "mtext":
      return parts.length > 0 ? row(parts) : textNode(node);
    case "mspace":
      if (node.attribs.linebreak) return " \\ ";
      if (!node.attribs.mathbackground) return `#h(${length(node.attribs.width)})`;
      return `#box(fill: black, width: ${length(node.attribs.width)}, height: ${length(node.attribs.height)})`;
    case "msub":
    case "msup":
    case "msubsup":
      return scripted(node);
    case "mover":
    case "munder":
    case "munderover":
      return stacked(node);
    case "mfrac": {
      const [above, below] = operandsOf(node).map(convert);
      if (parseFloat(node.attribs.linethickness) !== 0) return `frac(${above}, ${below})`;
      return `vec(delim: #none, ${above}, ${below})`;
    }
    case "msqrt":
      return `sqrt(${row(parts)})`;
    case "mroot":
      return `root(${operandsOf(node).reverse().map(convert).join(", ")})`;
    case "mphantom":
      return `#hide($${row(parts)}$)`;
    case "menclose":
      return enclosed(node, row(parts));
    case "mstyle":
      return restyled(node, row(parts));
    case "mtable":
      return matrix(node);
    default:
      throw new Error(`<${node.name}> has no counterpart in a PDF`);
  }
}
