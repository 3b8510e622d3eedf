import { array, call, NOTHING, points, sequence, string } from "../../render/typst/syntax";
import { typstText } from "../../render/typst/text";
import { renderTypst } from "../../render/typst/typst";
import { without } from "../../view/audience";
import type { Steps, View } from "../../view/model";
import { partsContent } from "../pdf/parts";
import { type ProseContext, typstProse } from "../pdf/prose";
import { type Element, proseText } from "../prose/model";
import type { Part, Publication } from "../publication";
import { workingOf } from "./atoms";
import { type Atom, deckOf, SLIDE_ROOM } from "./deck";
import { bestRoom, scenesOf } from "./scenes";

const { width: WIDTH, height: HEIGHT, fontSize: FONT_SIZE } = SLIDE_ROOM;

/** Follows the template of the notes, and overrules its page. */
export const SLIDE_TEMPLATE = String.raw`
#set page(width: 720pt, height: 405pt, margin: (x: 40pt, top: 66pt, bottom: 32pt), header-ascent: 16pt,
  footer-descent: 8pt, footer: context if here().page() > 1 { align(right, text(size: 10pt, fill: quiet, counter(page).display())) })
#set text(size: ${points(FONT_SIZE)}, hyphenate: false)
#set par(justify: false, spacing: 0.9em)
#show heading: set text(size: ${points(FONT_SIZE)})
#let code-size = 13.5pt
#let lines = lines.with(size: code-size)
#let slide-title(body) = shrunk(${WIDTH}pt, 30pt, text(size: 23pt, weight: "bold", fill: accent-color, body))
// Scales a block of the given width down until it fits. It never breaks.
#let fitted(width, height, sticky: false, body) = block(width: 100%, breakable: false, sticky: sticky, spacing: 0.9em, context {
  let content = block(width: width, body)
  let factor = calc.min(1, ${WIDTH}pt / width, height / calc.max(measure(content).height, 1pt))
  align(center, scale(factor * 100%, reflow: true, align(left, content)))
})
#let step-line(count, body) = grid(columns: (1fr, auto), column-gutter: 1em,
  block(inset: (left: 0.6em, y: 0.15em), stroke: (left: 3pt + lit-colors.active), body), text(size: 0.7em, fill: quiet, count))
// All steps of a working get one scale, so that its figures stand still from page to page.
#let walk(width, below, ..steps) = context {
  let tallest(pick, wide) = calc.max(..steps.pos().map(step => measure(block(width: wide, pick(step))).height))
  let above = calc.min(tallest(step => step.at(0), ${WIDTH}pt), ${HEIGHT / 3}pt)
  let under = calc.min(measure(block(width: ${WIDTH}pt, below)).height, ${HEIGHT / 4}pt)
  let scene = calc.max(tallest(step => step.at(1), width), 1pt)
  for (number, (sentence, body)) in steps.pos().enumerate() {
    if number > 0 { pagebreak() }
    block(height: above, below: 12pt, width: 100%, fitted(${WIDTH}pt, above, sentence))
    block(spacing: 0pt, width: 100%, fitted(width, ${HEIGHT - 24}pt - above - under, block(height: scene, width: 100%, body)))
    block(above: 8pt, width: 100%, fitted(${WIDTH}pt, under, below))
  }
  pagebreak(weak: true)
}
`;

/** The pages of a 16:9 PDF: one for each slide, fragment and step. */
export function slidesContent(publication: Publication, context: ProseContext): string[] {
  const { title, subtitle, authors, date } = publication;
  const byline = [authors.join(", "), date ?? ""].filter(Boolean).map(string);
  const heading = title ? typstProse(title, context) : string(publication.name);
  const cover = call(
    "title-block",
    { size: "32pt" },
    heading,
    subtitle ? string(subtitle) : "none",
    array(byline),
  );
  const bookmarked = new Set<Element>();

  const slides = deckOf(publication).map(({ heading, atoms }) => {
    const [node] = (heading ?? []) as Element[];
    // Anchors may stand only once, so the title that heads each page has none.
    const words = node ? typstProse(node.children, { ...context, anchors: false }) : NOTHING;
    const isFirst = node && !bookmarked.has(node);
    bookmarked.add(node);
    const bookmark = isFirst ? `place(hide(${typstProse([node], context)}))` : NOTHING;
    if (atoms.length === 0)
      return `page({${bookmark}; align(center + horizon, slide-title(${words}))})`;
    const stages = [...new Set(atoms.map(({ fragment }) => fragment))];
    const walks = atoms.some(({ part }) => workingOf(part));
    const pages = (walks ? stages.slice(-1) : stages).map((stage) => {
      const shown = atoms.filter(({ fragment }) => fragment <= stage);
      const own = { ...context, anchors: stage === stages.at(-1) };
      return sequence(
        shown.flatMap((atom, index) => [
          index > 0 && workingOf(atom.part) ? "pagebreak(weak: true)" : NOTHING,
          atomContent(atom, shown[index + 1], own),
        ]),
        "\n",
      );
    });
    return `page(header: slide-title(${words}), {${bookmark}\n${pages.join("\npagebreak(weak: true)\n")}})`;
  });
  return [`page(align(horizon, ${cover}))`, ...slides];
}

function atomContent({ part, warn }: Atom, next: Atom | undefined, slide: ProseContext): string {
  const context = { ...slide, warn };
  const working = workingOf(part);
  if (working) return walkContent(part, working, context);
  const [inner] = part.kind === "captioned" ? part.parts : [part];
  const room =
    inner.kind === "view"
      ? bestRoom([inner.view], HEIGHT - (inner === part ? 0 : 40)).room
      : SLIDE_ROOM;
  const content = partsContent([part], { ...context, room });
  const leadsIn =
    part.kind === "code" || (part.kind === "prose" && proseText(part.prose).trim().endsWith(":"));
  const sticky = leadsIn && next !== undefined && !workingOf(next.part);
  return call("fitted", { sticky }, points(room.width), points(HEIGHT - 2), content);
}

function walkContent(part: Part, working: Steps, context: ProseContext): string {
  const { view } = (part.kind === "captioned" ? part.parts[0] : part) as { view: View };
  const at = view.indexOf(working);
  const [before, after] = [view.slice(0, at), without("screenOnly", view.slice(at + 1))];
  const { steps, countsFromZero = false } = working;
  const { scenes, room } = scenesOf(working, HEIGHT - 85);
  const pages = steps.map(({ text }, step) => {
    const [number, count] = [step + 1, steps.length].map((each) => each - Number(countsFromZero));
    const sentence = call(
      "step-line",
      {},
      string(number === 0 ? "Start" : `Step ${number} of ${count}`),
      typstText(text),
    );
    const scene = renderTypst(scenes[step], room, { centered: true });
    return array([
      sequence([before.length > 0 ? renderTypst(before, SLIDE_ROOM) : NOTHING, sentence]),
      scene,
    ]);
  });
  // The caption stands on every page, so its anchor is put once, before them.
  const caption = part.kind === "captioned" ? part.caption : [];
  const below = sequence([
    after.length > 0 ? renderTypst(after, SLIDE_ROOM) : NOTHING,
    caption.length > 0
      ? `align(center, legend(${typstProse(caption, { ...context, anchors: false })}))`
      : NOTHING,
  ]);
  const anchors = caption.length > 0 ? `place(hide(${typstProse(caption, context)}))` : NOTHING;
  return sequence(
    [anchors, context.checked(call("walk", {}, points(room.width), below, ...pages))],
    "\n",
  );
}
