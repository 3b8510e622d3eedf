import type { Room } from "../../render/print/room";
import { PRELUDE } from "../../render/typst/prelude";
import { points, string } from "../../render/typst/syntax";
import { TOKEN_COLORS } from "../highlight";
import { ALERT_COLORS, SOLUTION_COLOR, STATEMENT_COLORS } from "../prose/colors";
import type { FrontMatter } from "../publication";

const PAGE_SIZES = { a4: [595.28, 841.89], letter: [612, 792] } as const;
const MARGIN = { x: 64, y: 70 };
const FONT_SIZE = 11;
/** A tall figure leaves this much of its page for its caption and the line before it. */
const HEADROOM = 70;

export function pageRoom({ paper }: FrontMatter): Room {
  const [width, height] = PAGE_SIZES[paper];
  return {
    width: width - 2 * MARGIN.x,
    height: height - 2 * MARGIN.y - HEADROOM,
    fontSize: FONT_SIZE,
  };
}

const colors = (table: Readonly<Record<string, string>>): string =>
  `(${Object.entries(table)
    .map(([name, color]) => `${name}: rgb("${color}")`)
    .join(", ")})`;

/** The look of the notes, and the definitions that their content calls. */
export function template({ paper, language }: FrontMatter): string {
  const [width, height] = PAGE_SIZES[paper].map(points);
  return String.raw`${PRELUDE}
#let token-colors = ${colors(TOKEN_COLORS)}
#let alert-colors = ${colors(ALERT_COLORS)}
#let statement-colors = ${colors(STATEMENT_COLORS)}
#let accent-color = token-colors.name

#let math-words(..face, body) = text(font: body-font, ..face, body)
#let math-frame(sides, fill: none, body) = context {
  let tight(line) = { set par(leading: 0pt); line }
  let depth = measure(tight(box(height: 500pt) + body)).height - 500pt
  box(fill: fill, inset: 0.25em, baseline: depth + 0.25em,
    stroke: sides.map(side => (side, 0.5pt)).to-dict(),
    tight(body))
}
#let tagged(body, number) = $#body wide #number$
#let shrunk(width, height, body) = context {
  let needed = measure(body)
  let excess = calc.max(needed.width / width, needed.height / height)
  if excess <= 1 { body } else { scale(100% / excess, reflow: true, box(width: needed.width, body)) }
}
#let displayed(width, height, formula) = block(width: 100%, spacing: 1.25em, align(center, shrunk(width, height, formula)))
#let fitted-image(file, format, alt, wanted, width, height) = context {
  let natural = measure(image(file, format: format))
  let pixels = if format == "svg" { 1 } else { 0.75 }
  let across = calc.min(if wanted == auto { natural.width * pixels } else { wanted }, width,
    height * (natural.width / natural.height))
  box(image(file, format: format, alt: alt, width: across))
}

#let token(kind, body) = text(fill: token-colors.at(kind), body)
#let lines(shrink, size: 8.4pt, ..all) = {
  set text(font: mono-font, size: size * shrink, hyphenate: false, ligatures: false)
  set par(justify: false, leading: 0.58em, spacing: 0.58em, hanging-indent: 2em)
  set align(left)
  for line in all.pos() { par(if line == [] { " " } else { line }) }
}
#let source(short, sticky: false, body) = block(width: 100%, fill: luma(245), radius: 2pt,
  inset: (x: 7pt, y: 7pt), breakable: not short, sticky: sticky and short, body)
#let printed(error, body) = block(width: 100%, inset: (x: 7pt, y: if error { 6pt } else { 0pt }),
  fill: if error { tint("wrong").lighten(40%) }, body)
#let quoted(body) = block(width: 100%, inset: (left: 1em, y: 0.3em), stroke: (left: 2pt + luma(200)), body)
#let alert(kind, breakable, body) = block(width: 100%, breakable: breakable, inset: 0.8em, fill: alert-colors.at(kind).lighten(90%),
  stroke: (left: 2pt + alert-colors.at(kind)), body)
#let statement(kind, breakable, body) = block(width: 100%, breakable: breakable, spacing: 1.2em,
  inset: (left: 0.8em, right: 0.6em, y: if kind == "example" { 0.25em } else { 0.65em }),
  fill: if kind != "example" { statement-colors.at(kind).lighten(93%) },
  stroke: (left: 2pt + statement-colors.at(kind)), body)
#let solution(body) = block(width: 100%, above: 1.3em, below: 1.7em, outset: (left: 10pt, y: 2pt),
  stroke: (left: 1.5pt + rgb("${SOLUTION_COLOR}")), body)
#let caption(body) = block(width: 100%, above: 0.9em, below: 1.6em,
  align(center, box(align(left, legend(body)))))
#let after-output = v(1.4em, weak: true)

#let title-block(title, subtitle, byline, size: 20pt) = block(width: 100%, below: 2.2em, {
  set align(center)
  set par(justify: false, leading: 0.5em)
  set text(hyphenate: false)
  if title != none { block(below: 1.3em, text(size: size, weight: "bold", title)) }
  if subtitle != none { block(below: 1.2em, text(size: 0.65 * size, subtitle)) }
  for line in byline { block(below: 0.8em, line) }
})
#let contents() = block(below: 2.2em, outline(depth: 2, indent: 1.2em))
#let running-head(title) = context if here().page() > 1 {
  align(right, text(size: 9pt, fill: quiet, style: "italic", title))
}
#let chapter(body) = { pagebreak(weak: true); v(3em); body }
// A page is headed by its chapter, unless that begins on it.
#let book(body) = {
  set page(header: context {
    let begun = query(heading.where(level: 1, outlined: true)).filter(it => it.location().page() <= here().page())
    if begun.len() > 0 and begun.last().location().page() < here().page() { running-head(begun.last().body) }
  })
  show heading.where(level: 1): it => block(below: 1.6em, text(size: 21pt, it.body))
  show heading.where(level: 2): it => text(size: 14pt, it)
  show outline.entry.where(level: 1): it => { v(0.7em); strong(it) }
  body
}

#set page(width: ${width}, height: ${height}, margin: (x: ${points(MARGIN.x)}, y: ${points(MARGIN.y)}), numbering: "1")
#set text(size: ${points(FONT_SIZE)}, lang: ${string(language)})
#set par(justify: true, leading: 0.62em, spacing: 1.05em)
#set block(spacing: 1.05em)
#set list(indent: 0.6em)
#set enum(indent: 0.2em)
#show heading: set par(justify: false)
#show heading: set text(hyphenate: false, size: 11pt)
#show heading: set block(below: 0.9em)
#show heading: it => { v(1.7em, weak: true); it }
#show heading.where(level: 1): set text(size: 15pt)
#show heading.where(level: 2): set text(size: 12.5pt)
#show table: set par(justify: false)
`;
}
