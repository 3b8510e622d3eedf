import { isFigure } from "../render/figures/draw-figure";
import { readSavedView } from "../view/read-saved-output";
import { LIVE_MIME_TYPES } from "../view/saved-output";
import { staticBlocks } from "../view/traverse";

const TABLE = /<table\b|^[ \t>]*\|?[ \t:]*-+[ \t:]*\|[ \t:|-]*$/im;

/** What the caption of a cell is called. `bundles` are its outputs, or its text as Markdown. */
export function captionName(
  bundles: readonly Readonly<Record<string, unknown>>[],
): "Figure" | "Table" {
  const isLive = (data: object): boolean => LIVE_MIME_TYPES.some((type) => type in data);
  const blocks = bundles.filter(isLive).flatMap((data) => {
    try {
      return [...staticBlocks(readSavedView(data))];
    } catch {
      return [];
    }
  });
  const isTabular =
    blocks.some((block) => block.kind === "table" && block.style !== "bare") ||
    bundles.some(
      (data) => !isLive(data) && TABLE.test(String(data["text/html"] ?? data["text/markdown"])),
    );
  return isTabular && !blocks.some(isFigure) ? "Table" : "Figure";
}
