import { serialize } from "../../../../kernel/render/markup";
import { renderSvg, svgElement } from "../../../../kernel/render/svg";
import type { Figure, Table } from "../../../../kernel/view/model";
import { html } from "../dom";
import { drawTable } from "./draw-table";

/** Sharp on a projector and on paper. */
const PNG_SCALE = 3;
/** The largest canvas that every browser will make. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

/** An SVG file in black on white, whatever the theme. */
export function svgOf(block: Table | Figure): string {
  if (block.kind !== "table") return renderSvg(block);
  const image = svgElement(drawTable(block), "A table");
  const attributes = { ...image.attributes, color: "black", style: "background:white" };
  return serialize({ ...image, attributes });
}

export async function pngOf(block: Table | Figure): Promise<Blob> {
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(svgOf(block))}` });
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    PNG_SCALE,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = html("canvas", {
    width: Math.ceil(width * scale),
    height: Math.ceil(height * scale),
  });
  const context = canvas.getContext("2d")!;
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("Save this as SVG instead.")))),
  );
}
