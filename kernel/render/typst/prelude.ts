import { MARK_COLORS, MONOSPACE_SCALE, SCRIPT_SCALE } from "../look";

const markColors = Object.entries(MARK_COLORS).map(([mark, color]) => `${mark}: rgb("${color}")`);

/** The definitions that rendered views call. Its fonts are those built into the compiler. */
export const PRELUDE = String.raw`
#let math-font = "New Computer Modern Math"
#let body-font = (
  (name: math-font, covers: regex("[→←↔⇒⇐⇔⟨⟩⊢⊣∪∩∈∉⊆⊂≠≡≤≥∖⊥□▷⊳✓{}′•]")),
  "Libertinus Serif", math-font, "DejaVu Sans Mono",
)
#let mono-font = ("DejaVu Sans Mono", math-font, "Libertinus Serif")
// The same for every face, so that the cells of a row share their baseline.
#let line-top = 0.66em
#let quiet = luma(85)
#let hairline = 0.4pt + luma(175)
#let mark-colors = (${markColors.join(", ")})

#let slanted(body) = text(style: "italic", body)
#let heavy(body) = text(weight: "bold", body)
#let typewriter(body) = text(font: mono-font, size: ${MONOSPACE_SCALE}em,
  top-edge: line-top / ${MONOSPACE_SCALE}, hyphenate: false, ligatures: false, body)
#let muted(body) = text(fill: luma(110), body)
#let lowered = sub.with(typographic: false, size: ${SCRIPT_SCALE}em, baseline: 0.2em)
#let raised = super.with(typographic: false, size: ${SCRIPT_SCALE}em, baseline: -0.35em)

#let tint(mark) = mark-colors.at(mark).lighten(88%)
#let marked(mark, holder: box, body) = {
  let color = mark-colors.at(mark)
  if mark == "new" { text(fill: color.darken(15%), weight: "bold", body) }
  else if mark == "right" { text(fill: color.darken(15%), body) }
  else if mark == "removed" { text(fill: color, strike(body)) }
  else { holder(fill: tint(mark), stroke: 0.7pt + color, inset: (x: 0.15em), outset: (y: 0.24em), body) }
}

#let lit-colors = (newest: mark-colors.new, active: rgb("#c25e00"))
#let staged(lit, body) = if lit == "future" { hide(body) } else {
  underline(stroke: 0.07em + lit-colors.at(lit), offset: 0.2em, evade: false, text(fill: lit-colors.at(lit), body))
}

#let note(body) = block(text(size: 0.9em, fill: quiet, body))
#let caution(body) = block(inset: (left: 0.7em, y: 0.2em), stroke: (left: 2pt + rgb("#d19a1c")), body)
#let lead-in = block.with(sticky: true, width: 100%)
#let subheading(body) = block(sticky: true, above: 1.5em, heavy(body))
#let legend(body) = text(size: 0.9em, body)
#let listing(body) = block({ set par(leading: 0.5em, justify: false); typewriter(body) })

#let ink(color, width, dash: none) = (paint: color, thickness: width * 1pt, dash: dash, join: "round")
#let point(x, y) = (x * 1pt, y * 1pt)
#let ring(x, y, radius, ..style) = place(
  dx: (x - radius) * 1pt, dy: (y - radius) * 1pt, circle(radius: radius * 1pt, ..style))
#let frame(x, y, width, height, corner, ..style) = place(dx: x * 1pt, dy: y * 1pt,
  rect(width: width * 1pt, height: height * 1pt, radius: corner * 1pt, ..style))
#let trace(per-segment, numbers, ..style) = {
  let points = numbers.chunks(2).map(pair => point(..pair))
  let segment = if per-segment == 3 { curve.cubic } else { curve.line }
  place(curve(..style, curve.move(points.at(0)),
    ..points.slice(1).chunks(per-segment, exact: true).map(ends => segment(..ends))))
}
// The tall empty box fixes the baseline, whatever faces the label has.
#let tag(x, y, anchor, size, body) = place(
  dx: x * 1pt - 2000pt * (if anchor == left { 0 } else if anchor == center { 0.5 } else { 1 }),
  dy: (y + 0.3 * size) * 1pt - 100pt,
  box(width: 2000pt, align(anchor, text(size: size * 1pt, box(height: 100pt) + body))))
#let picture(width, height, factor, clip: false, body) = scale(factor * 100%, reflow: true,
  box(width: width * 1pt, height: height * 1pt, clip: clip, align(left + top, body)))

#let output(body) = {
  set text(hyphenate: false, ligatures: false)
  set par(justify: false, spacing: 0.95em)
  set block(spacing: 0.95em)
  body
}
#set list(marker: text(font: "Libertinus Serif", "•"))
#set text(font: body-font, top-edge: line-top)
`;
