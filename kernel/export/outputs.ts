import type { Output } from "../notebook/notebook";
import { readSavedView } from "../view/read-saved-output";
import { LIVE_MIME_TYPES } from "../view/saved-output";
import { cleanHtml } from "./prose/clean-html";
import { visibleImage } from "./prose/hidden";
import { IMAGE_TYPES, imageFromData } from "./prose/images";
import { type MarkdownSurroundings, readLatex, readMarkdown } from "./prose/markdown";
import { element, holdsImage, proseText } from "./prose/model";
import type { Part } from "./publication";
import { withoutTerminalCodes } from "./terminal-codes";

type Bundle = Extract<Output, { data: unknown }>;

export function outputParts(
  outputs: readonly Output[],
  surroundings: MarkdownSurroundings,
): Part[] {
  const parts: Part[] = [];
  let stream = "";
  outputs.forEach((output, index) => {
    if (output.output_type === "stream") {
      stream += output.text;
      const next = outputs.at(index + 1);
      if (next?.output_type === "stream" && next.name === output.name) return;
      parts.push(textPart(stream, output.name === "stderr"));
      stream = "";
    } else if (output.output_type === "error") {
      parts.push(
        textPart(output.traceback.join("\n") || `${output.ename}: ${output.evalue}`, true),
      );
    } else {
      parts.push(bundlePart(output, surroundings));
    }
  });
  return parts.filter((part) => part.kind !== "text" || part.text !== "");
}

/** As a terminal would leave it: without colour codes, and with `\r` starting a line afresh. */
function textPart(raw: string, error: boolean = false): Part {
  const lines = withoutTerminalCodes(raw).split(/\r*\n/);
  const kept = lines.map((line) => line.split("\r").findLast((piece) => piece !== "") ?? "");
  return { kind: "text", text: kept.join("\n").trimEnd(), error };
}

/** The richest form that can be published, in Jupyter's order. */
function bundlePart({ data, metadata }: Bundle, surroundings: MarkdownSurroundings): Part {
  const { warn } = surroundings;
  const text = (type: string): string | undefined =>
    typeof data[type] === "string" ? data[type] : undefined;
  if (LIVE_MIME_TYPES.some((type) => type in data)) {
    try {
      return { kind: "view", view: readSavedView(data) };
    } catch (error) {
      warn((error as Error).message);
      return textPart(text("text/plain") ?? "[unreadable output]");
    }
  }
  const readers = {
    "text/html": cleanHtml,
    "text/markdown": readMarkdown,
    "text/latex": readLatex,
  };
  let hidesAny = false;
  const onHidden =
    surroundings.onHidden &&
    ((): void => {
      hidesAny = true;
      surroundings.onHidden?.();
    });
  for (const [type, read] of Object.entries(readers)) {
    const prose = text(type) ? read(text(type)!, { ...surroundings, onHidden }) : [];
    if (/\S/.test(proseText(prose)) || holdsImage(prose)) return { kind: "prose", prose };
    // The output's other forms would show what this one hides.
    if (hidesAny) return textPart("");
  }
  for (const type of IMAGE_TYPES) {
    const image = imageFromData(text(type) ?? "");
    if (!image) continue;
    const amount = (metadata as Record<string, { width?: unknown } | null>)?.[type]?.width;
    const width =
      typeof amount === "number" && amount > 0 ? ({ amount, unit: "px" } as const) : undefined;
    return { kind: "prose", prose: [element("p", [{ ...visibleImage(image, onHidden), width }])] };
  }
  const json =
    "application/json" in data ? JSON.stringify(data["application/json"], null, 2) : undefined;
  const lost = Object.keys(data).filter((type) => !/^(text\/plain|application\/json)$/.test(type));
  if (lost.length > 0) warn(`An output of type ${lost.join(", ")} cannot be published.`);
  return textPart(json ?? text("text/plain") ?? lost.map((type) => `[${type}]`).join(" "));
}
