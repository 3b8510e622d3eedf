import type { Point, Text } from "../view/model";
import { FIGURE_FONT_SIZE, LINE_HEIGHT, MONOSPACE_SCALE, SCRIPT_SCALE } from "./look";
import { most } from "./numbers";
import { splitLines, toRuns } from "./runs";

/** Widths in em by class of character. An estimate keeps layouts equal on every machine. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\p{M}\u200d]/u, 0],
  [/[ .,:;'′|!il]/, 0.28],
  [/[jftrI()[\]/\\\-⟨⟩•]/, 0.36],
  [/[mMW%@&→←↔⇒⇐…]/, 0.95],
  [/[w\p{Lu}]/u, 0.7],
  [/[+=<>±×]/, 0.58],
  [/[\u0020-\u04ff]/, 0.5],
  [/\p{Extended_Pictographic}/u, 1.25],
  [/[\u2000-\u2bff]/, 0.85],
];

function characterWidth(character: string): number {
  return WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 1;
}

/** The estimated width of one line, in points. */
export function textWidth(line: Text, fontSize: number = FIGURE_FONT_SIZE): number {
  let width = 0;
  for (const run of toRuns(line)) {
    const scale = (run.shift ? SCRIPT_SCALE : 1) * (run.bold ? 1.06 : 1);
    for (const character of run.text) {
      const isMono = run.mono && character <= "\u2bff";
      width += scale * (isMono ? 0.61 * MONOSPACE_SCALE : characterWidth(character));
    }
  }
  return width * fontSize;
}

export function linesSize(lines: readonly Text[], fontSize: number = FIGURE_FONT_SIZE): Point {
  const width = most(lines.map((line) => textWidth(line, fontSize)));
  return [width, lines.length * fontSize * LINE_HEIGHT];
}

export function textSize(text: Text, fontSize: number = FIGURE_FONT_SIZE): Point {
  return linesSize(splitLines(text), fontSize);
}

/** Puts pieces on a line or a slide for as long as they fit into `room`, and then starts the next. */
export function fillGroups<Piece>(
  pieces: readonly Piece[],
  widthOf: (piece: Piece) => number,
  room: number,
): Piece[][] {
  const groups: Piece[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    const width = widthOf(piece);
    if ((used += width) > room) {
      groups.push([]);
      used = width;
    }
    groups[groups.length - 1].push(piece);
  }
  return groups;
}
