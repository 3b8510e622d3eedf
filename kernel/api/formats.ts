import { layOut } from "../layout/lay-out";
import { platform } from "../platform/platform";
import { viewAsDot } from "../render/dot";
import { isFigure } from "../render/figures/draw-figure";
import { renderHtml } from "../render/html";
import { renderFormula } from "../render/latex/formula";
import { renderSvg } from "../render/svg";
import { renderText } from "../render/text";
import { NerodeError } from "../theory/core/errors";
import { fitView } from "../view/fitting/fit";
import type { Figure, View } from "../view/model";
import { NERODE_MIME_TYPE, type SavedOutput } from "../view/saved-output";
import { staticBlocks } from "../view/traverse";
import type { MimeBundle } from "./mime-bundle";

export const viewToText = renderText;

export function viewToHtml(view: View): string {
  return renderHtml(layOut(view));
}

/** A lone diagram keeps its labels as text. Anything else is typeset, which loads Typst. */
export function viewToSvg(view: View): string {
  const laidOut = layOut(view);
  const figure = loneFigure(laidOut);
  if (figure) return renderSvg(figure);
  const { renderTypstImage } =
    require("../render/typst/typst") as typeof import("../render/typst/typst");
  return platform("typesetter").svg(renderTypstImage(laidOut));
}

export function viewToLatex(view: View, options: { standalone?: boolean }): string {
  const { renderLatex } =
    require("../render/latex/latex") as typeof import("../render/latex/latex");
  return renderLatex(layOut(view), options);
}

export function viewToTikz(view: View, options: { standalone?: boolean }): string {
  const { renderTikz } =
    require("../render/latex/automata") as typeof import("../render/latex/automata");
  const tikz = renderTikz(layOut(view), options);
  if (tikz) return tikz;
  throw new NerodeError("This shows no diagram, so it has no TikZ form. Try toLatex().");
}

export function viewToDot(view: View): string {
  const dot = viewAsDot(view);
  if (dot) return dot;
  throw new NerodeError("This shows no graph or tree, so it has no DOT form. Try toLatex().");
}

/** The one figure of a view that shows nothing else but notes. */
function loneFigure(view: View): Figure | undefined {
  const shown = [...staticBlocks(view)].filter(
    (block) =>
      block.kind !== "playground" && !(block.kind === "paragraph" && block.tone === "note"),
  );
  return shown.length === 1 && isFigure(shown[0]) ? shown[0] : undefined;
}

export function viewToBundle(view: View): MimeBundle {
  return fitView(view, measuredBundle);
}

function measuredBundle(view: View): { output: MimeBundle; size: number } {
  const laidOut = layOut(view);
  const saved = JSON.stringify({ view: laidOut } satisfies SavedOutput);
  const figure = loneFigure(laidOut);
  const formula = renderFormula(laidOut);
  const texts = {
    "text/plain": renderText(laidOut),
    "text/html": renderHtml(laidOut),
    ...(figure && { "image/svg+xml": renderSvg(figure) }),
    ...(formula && { "text/latex": formula }),
  };
  const size = Object.values(texts).reduce((sum, text) => sum + text.length, saved.length);
  return { output: { ...texts, [NERODE_MIME_TYPE]: JSON.parse(saved) as SavedOutput }, size };
}
