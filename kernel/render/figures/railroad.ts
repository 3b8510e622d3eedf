import type { Point, Railroad, Track } from "../../view/model";
import { nonterminal, terminal } from "../../view/text";
import type { Drawing, Shape } from "../drawing";
import { textWidth } from "../measure";
import { most } from "../numbers";
import { arrowhead, framed, labelLines } from "./geometry";

const BEND = 7;
const GAP = 10;
const BOX_HEIGHT = 21;

/** A piece of track. Its entry on the left and its exit on the right are at the same height. */
interface Piece {
  readonly width: number;
  readonly up: number;
  readonly down: number;
  readonly draw: (x: number, y: number, shapes: Shape[]) => void;
}

const line = (from: Point, to: Point): Shape => ({ kind: "line", points: [from, to] });

/** A line with two round corners: horizontally from `from` to `x`, vertically, and then to `to`. */
function turnout(from: Point, x: number, to: Point): Shape {
  const step = Math.sign(to[1] - from[1]) * BEND;
  const upper: Point = [x, from[1] + step];
  const lower: Point = [x, to[1] - step];
  const corner = (a: Point, vertex: Point, b: Point): Point[] => [
    [a[0] + (vertex[0] - a[0]) * 0.55, a[1] + (vertex[1] - a[1]) * 0.55],
    [b[0] + (vertex[0] - b[0]) * 0.55, b[1] + (vertex[1] - b[1]) * 0.55],
    b,
  ];
  const rail = [upper, lower, lower];
  return {
    kind: "curve",
    points: [from, ...corner(from, [x, from[1]], upper), ...rail, ...corner(lower, [x, to[1]], to)],
  };
}

function station(name: string, isTerminal: boolean): Piece {
  const label = (isTerminal ? terminal : nonterminal)(name);
  const width = Math.max(BOX_HEIGHT, textWidth(label) + 14);
  const corner = isTerminal ? BOX_HEIGHT / 2 : 0;
  return {
    width,
    up: BOX_HEIGHT / 2,
    down: BOX_HEIGHT / 2,
    draw: (x, y, shapes) => {
      const center: Point = [x + width / 2, y];
      shapes.push({ kind: "box", center, size: [width, BOX_HEIGHT], corner });
      shapes.push(...labelLines([label], center));
    },
  };
}

function inSeries(pieces: readonly Piece[]): Piece {
  return {
    width: pieces.reduce((sum, piece, index) => sum + piece.width + (index > 0 ? GAP : 0), 0),
    up: most(pieces.map(({ up }) => up)),
    down: most(pieces.map(({ down }) => down)),
    draw: (left, y, shapes) => {
      let x = left;
      pieces.forEach((piece, index) => {
        if (index > 0) shapes.push(line([x - GAP, y], [x, y]));
        piece.draw(x, y, shapes);
        x += piece.width + GAP;
      });
    },
  };
}

/** Draws a piece in the middle of a longer stretch of line. */
function drawBetween(piece: Piece, left: number, right: number, y: number, shapes: Shape[]): void {
  const slack = (right - left - piece.width) / 2;
  shapes.push(line([left, y], [left + slack, y]), line([right - slack, y], [right, y]));
  piece.draw(left + slack, y, shapes);
}

function inParallel(pieces: readonly Piece[]): Piece {
  if (pieces.length < 2) return inSeries(pieces);
  const width = most(pieces.map((piece) => piece.width)) + 4 * BEND + 4;
  const drops = [0];
  for (let i = 1; i < pieces.length; i++) {
    drops.push(drops[i - 1] + Math.max(2 * BEND, pieces[i - 1].down + 7 + pieces[i].up));
  }
  return {
    width,
    up: pieces[0].up,
    down: drops[drops.length - 1] + pieces[pieces.length - 1].down,
    draw: (x, y, shapes) => {
      const right = x + width;
      drawBetween(pieces[0], x, right, y, shapes);
      for (let i = 1; i < pieces.length; i++) {
        const level = y + drops[i];
        shapes.push(turnout([x, y], x + BEND, [x + 2 * BEND, level]));
        shapes.push(turnout([right, y], right - BEND, [right - 2 * BEND, level]));
        drawBetween(pieces[i], x + 2 * BEND, right - 2 * BEND, level, shapes);
      }
    },
  };
}

function repeated(body: Piece): Piece {
  const width = body.width + 4 * BEND;
  const drop = Math.max(2 * BEND, body.down + 8);
  return {
    width,
    up: body.up,
    down: drop + 3,
    draw: (x, y, shapes) => {
      const [left, right, back] = [x + BEND + 2, x + width - BEND - 2, y + drop];
      drawBetween(body, x, x + width, y, shapes);
      shapes.push(turnout([right, y], right + BEND, [right, back]));
      shapes.push(turnout([left, y], left - BEND, [left, back]));
      shapes.push(line([left, back], [right, back]), arrowhead([x + width / 2 - 3, back], Math.PI));
    },
  };
}

function pieceOf(track: Track): Piece {
  switch (track.kind) {
    case "sequence":
      return inSeries(track.parts.map(pieceOf));
    case "choice":
      return inParallel(track.parts.map(pieceOf));
    case "loop":
      return repeated(pieceOf(track.body));
    default:
      return station(track.name, track.kind === "terminal");
  }
}

export function drawRailroad({ name, track }: Railroad): Drawing {
  const piece = pieceOf(track);
  const end = piece.width + 4 * GAP;
  const shapes = labelLines([nonterminal(name)], [0, -Math.max(piece.up, 4) - 11], "start");
  shapes.push({ kind: "circle", center: [2, 0], radius: 2, filled: true });
  drawBetween(piece, 2, end - 3, 0, shapes);
  shapes.push(arrowhead([end, 0], 0));
  return framed([{ shapes }]);
}
