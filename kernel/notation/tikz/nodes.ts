import type { Source } from "../core/source";
import { CENTIMETRE, lengthOf } from "./arithmetic";
import { anchorOffset, type Frame } from "./frame";
import { isTransparent, switchedOn } from "./keys";
import { plus, type Point, type Shape } from "./scene";
import { COST_OF_READING, hasKey, type Key, valueIn } from "./styles";
import type { TexCursor } from "./tex-cursor";

/** A node as typed. */
export interface NodeSpec {
  readonly id: string;
  readonly keys: readonly Key[];
  readonly at?: Source;
  readonly text: Source;
  readonly place: Source;
}

const SHAPE = /^(?:circle|ellipse|rectangle|rounded rectangle|diamond|coordinate)\b/;
const SIDE = /^(?=.)(above|below)? ?(?:(?:base |mid )?(left|right))?( of)?$/;
const [LETTER_WIDTH, LINE_HEIGHT, INNER_SEP] = [5, 10, 3.3];

/** Reads what follows `node` or `coordinate`: options, a name and `at` in any order, then the text. */
export function readNode(cursor: TexCursor, frame: Frame, keyword: Source): NodeSpec {
  const styles = frame.styles.inner();
  const isCoordinate = keyword.text.endsWith("coordinate");
  const lists = [
    isCoordinate ? [{ name: "coordinate", place: keyword }] : styles.keysOf("every node"),
  ];
  let id: Source | undefined;
  let at: Source | undefined;
  for (;;) {
    const sign = cursor.peek();
    if (sign === "[") lists.push(styles.expand(cursor.inside("[")!));
    else if (sign === "(" && !(isCoordinate && id)) id = cursor.inside("(");
    else if (cursor.next(/at(?=\s*\()/y)) at = cursor.inside("(");
    else break;
  }
  const keys = lists.flat();
  const text = isCoordinate ? keyword.slice(0, 0) : cursor.inside("{");
  if (!text) {
    throw (cursor.peek() === "" ? keyword : cursor.upcoming()).error(
      "This node has no text in braces.",
      "Write it as \\node[state] (p) {$p$}; and a label as node {a}.",
    );
  }
  return {
    id: (id ?? valueIn(keys, "name"))?.text.trim() ?? "",
    keys: [...keys, ...styles.keysOf(`every ${shapeIn(frame, keys)} node`)],
    at: at ?? valueIn(keys, "at")?.inner(/^\(([^]*)\)$/d),
    text,
    place: keyword.part({ from: keyword.from, to: cursor.source.from + cursor.offset }).trim(),
  };
}

function shapeIn(frame: Frame, keys: readonly Key[]): string {
  const names = [...frame.inherited, ...keys].map(({ name, value }) =>
    name === "shape" ? (value?.text ?? "") : value ? "" : name,
  );
  return SHAPE.exec(names.findLast((name) => SHAPE.test(name)) ?? "rectangle")![0];
}

/** Whether a node is a mere point, through which a line may pass. */
export const isPoint = ({ radii }: Shape): boolean => radii[0] === 0;

/** Puts a node where TikZ would, from `current` on the path, and records its name. */
export function placeNode(spec: NodeSpec, frame: Frame, current: Point): Shape {
  const { id, keys, text, place } = spec;
  const { scene } = frame;
  frame.styles.budget.spend(COST_OF_READING * (keys.length + 50));
  const kind = shapeIn(frame, keys);
  const all = [...frame.inherited, ...keys];
  const outline = {
    radii: kind === "coordinate" ? ([0, 0] as const) : radiiOf(kind, all, text.text),
    isRound: kind === "circle" || kind === "ellipse",
  };
  const at = spec.at ? frame.end(spec.at).point : current;
  const isPainted = switchedOn(keys, /^draw$/) || switchedOn(keys, /^fill$/);
  const shape: Shape = {
    ...{ id, keys, text, place, ...outline },
    center: centerOf(outline, keys, frame, at),
    isDrawn: isPainted === true && !isTransparent(all),
    after: scene.strokes.at(-1),
  };
  for (const name of [id, valueIn(keys, "alias")?.text]) if (name) scene.named.set(name, shape);
  if (hasKey(keys, /^on chain$/)) scene.lastOnChain = shape;
  return shape;
}

function radiiOf(kind: string, keys: readonly Key[], tex: string): Point {
  const setting = (name: RegExp, otherwise: number): number => {
    const length = lengthOf(keys.findLast((key) => name.test(key.name))?.value?.text ?? "");
    return Number.isNaN(length) ? otherwise : length;
  };
  const lines = tex.split(/\\\\|\\nodepart/).map((line) =>
    line
      .replace(/\\(?:begin|end)\{\w+\}|\\[a-zA-Z]+(?=\{)/g, "")
      .replace(/\\[a-zA-Z]+/g, "x")
      .replace(/[\s${}_^\\]/g, ""),
  );
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const margin = setting(/^inner sep$/, INNER_SEP);
  const x = setting(/^text width$/, longest * LETTER_WIDTH) / 2 + margin;
  const y = (longest > 0 ? lines.length * LINE_HEIGHT : 0) / 2 + margin;
  const least = [/^minimum (?:size|width)$/, /^minimum (?:size|height)$/].map(
    (name) => setting(name, 1) / 2,
  );
  const radius = Math.max(Math.hypot(x, y), ...least, 0.5);
  const stretch = kind === "ellipse" ? Math.SQRT2 : 1;
  return kind === "circle"
    ? [radius, radius]
    : [Math.max(x * stretch, least[0], 0.5), Math.max(y * stretch, least[1])];
}

type Outline = Pick<Shape, "radii" | "isRound">;

/** Follows `at`, `right of=p`, `right=2cm of p`, `above=3pt`, `anchor` and the shifts, in order. */
function centerOf(outline: Outline, keys: readonly Key[], frame: Frame, start: Point): Point {
  const local = frame.upright().with(keys);
  const usual = local.setting("node distance")?.value?.text ?? "1cm and 1cm";
  const onGrid = switchedOn(local.inherited, /^on grid$/);
  let [at, anchor, shift]: [Point, string, Point] = [start, "center", [0, 0]];
  for (const key of keys) {
    if (key.name === "anchor") anchor = key.value?.text ?? anchor;
    const chained = key.name === "on chain" ? frame.scene.lastOnChain : undefined;
    const going = /going (.*)/.exec((key.value ?? local.setting("start chain")?.value)?.text ?? "");
    const [side, vertical, horizontal, isOld] =
      SIDE.exec(chained ? (going?.[1] ?? "right") : key.name) ?? [];
    if (side === undefined || key.isStyle) continue;
    const [x, y] = [signOf(horizontal, "right"), signOf(vertical, "above")];
    const toward = (dx: number, dy: number): string =>
      `${["south", "", "north"][dy + 1]} ${["west", "", "east"][dx + 1]}`.trim();
    const diagonal = x !== 0 && y !== 0 ? Math.SQRT1_2 : 1;
    if (isOld && key.value) {
      const length = lengthOf(usual.split(" and ")[0], 1) * diagonal;
      [at, anchor] = [frame.end(key.value).point, "center"];
      shift = plus(shift, [x, y], length);
      continue;
    }
    const [typed, target] = chained ? [] : (key.value?.match(/^([^]*?)of([^]+)$/d) ?? [key.value]);
    const other = target ? frame.end(target) : chained && { point: chained.center, shape: chained };
    const isWhole = other?.shape && (chained || frame.scene.named.has(target!.text));
    anchor = isWhole && onGrid ? "center" : toward(-x, -y);
    if (other)
      at =
        isWhole && !onGrid
          ? plus(other.point, anchorOffset(other.shape!, toward(x, y)))
          : other.point;
    const [high, wide] = (typed?.text || (other ? usual : "0pt"))
      .split(" and ")
      .map((text) => lengthOf(text, CENTIMETRE));
    shift = plus(
      shift,
      wide === undefined ? [x * high * diagonal, y * high * diagonal] : [x * wide, y * high],
    );
  }
  const scaled = [...frame.inherited, ...keys].some(({ name }) => name === "transform shape");
  const offset = plus(plus(shift, local.origin), anchorOffset(outline, anchor), -1);
  // With `transform shape`, distances between nodes are scaled and turned with the picture.
  return plus(at, scaled ? frame.step(offset) : offset);
}

const signOf = (word: string | undefined, positive: string): number =>
  word === undefined ? 0 : word === positive ? 1 : -1;
