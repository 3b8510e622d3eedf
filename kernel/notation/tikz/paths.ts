import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { numberOf } from "./arithmetic";
import type { Frame } from "./frame";
import { isTransparent, labelsIn, lastTips, switchedOn, type Tips } from "./keys";
import { isPoint, type NodeSpec, placeNode, readNode } from "./nodes";
import { between, distance, type End, NOWHERE, plus, type Point, type Stroke } from "./scene";
import { hasKey, type Key, valueIn } from "./styles";
import { TexCursor } from "./tex-cursor";

const NO_TIPS: Tips = { atStart: false, atEnd: false };
const ON_THE_WAY = /^(?:pos|midway|(?:very )?near (?:start|end))$/;
const LOOP = /^loop\b/;

/** Reads the operations of one `\path`, `\draw`, `\fill` or `\node` into the scene. */
export class PathReader {
  private readonly cursor: TexCursor;
  private frame: Frame;
  private keys: Key[] = [];
  private current: End;
  /** What `+(1,0)` and `++(1,0)` count from. */
  private base: Point;
  /** The node just placed, from which an `edge` starts. */
  private lastNode?: End;
  /** The strokes of the path itself. Each `edge` is a path of its own. */
  private readonly strokes: Stroke[] = [];
  private readonly circles: { center: Point; radii: Point; place: Source }[] = [];
  /** The stroke that the next line goes on with, and the one to which a following node belongs. */
  private open?: Stroke;
  private latest?: Stroke;
  /** Where the operation that is being read starts, with the coordinate before it. */
  private start = 0;

  constructor(
    private readonly command: string,
    operations: Source,
    outer: Frame,
  ) {
    this.cursor = new TexCursor(operations);
    this.frame = outer.inner();
    this.current = { point: outer.origin };
    this.base = outer.origin;
    this.apply(this.frame.styles.keysOf("every path"));
  }

  read(): void {
    const { cursor } = this;
    for (let sign; (sign = cursor.peek()) !== "";) {
      const from = cursor.offset;
      if (sign === "[") this.apply(this.frame.styles.expand(cursor.inside("[")!));
      else if (sign === "(" || sign === "+") this.moveTo(this.coordinate());
      else if (cursor.take(/\\?(?:node|coordinate|matrix)(?![a-z])/y))
        this.node(cursor.since(from));
      else if (cursor.take(/edge(?![a-z])/y)) this.edge();
      else if (cursor.take(/--|-\||\|-|to(?![a-z])|\.\./y)) this.line(cursor.since(from).text);
      else if (cursor.take(/arc(?![a-z])/y)) this.arc();
      else if (cursor.take(/circle|ellipse/y)) this.circle(from);
      else if (cursor.take(/rectangle|grid/y)) this.moveTo(this.target([], []));
      else if (!cursor.take(/[{},]|\\relax/y)) this.refuse();
      if (sign !== "(" && sign !== "+" && cursor.peek() !== "") this.start = cursor.offset;
      else if (cursor.peek() !== "") this.start = from;
    }
    this.finish();
  }

  private apply(keys: readonly Key[]): void {
    this.frame.styles.budget.spend(this.keys.length);
    this.keys = [...this.keys, ...keys];
    this.frame = this.frame.with(keys);
  }

  private refuse(): never {
    const place = this.cursor.upcoming();
    if (/^\\(?:draw|path|fill)$/.test(place.text))
      throw place.error("The command before this one does not end.", "Put a ; at its end.");
    throw place.error(
      `${cited(place.text)} is not understood in a path.`,
      place.text.startsWith("\\") && place.text !== "\\foreach"
        ? "Add its \\newcommand line, or write out what it draws."
        : "Write each move as (p) edge node {a} (q).",
    );
  }

  private coordinate(): End {
    const signs = this.cursor.next(/\+{1,2}/y)?.[0];
    const end = this.frame.end(this.cursor.inside("(") ?? this.refuse());
    if (end.unknown) {
      throw end.unknown.error(
        `No node before this is named ${cited(end.unknown.text)}.`,
        "Correct the name, or put its \\node first.",
      );
    }
    const point = signs ? plus(this.base, plus(end.point, this.frame.origin, -1)) : end.point;
    if (signs !== "+") this.base = point;
    return signs || (end.shape && isPoint(end.shape)) ? { point } : end;
  }

  private moveTo(end: End): void {
    this.current = end;
    this.open = this.latest = this.lastNode = undefined;
  }

  /** Reads the options, the nodes and the coordinate after an operation. `()` is its own start. */
  private target(keys: Key[][], nodes: NodeSpec[], own: End = this.current): End {
    const { cursor } = this;
    for (;;) {
      const sign = cursor.peek();
      const from = cursor.offset;
      if (sign === "[") keys.push(this.frame.styles.inner().expand(cursor.inside("[")!));
      else if (cursor.take(/node|coordinate/y))
        nodes.push(readNode(cursor, this.frame, cursor.since(from)));
      else if (cursor.take(/\(\s*\)/y)) return own;
      else if (cursor.take(/cycle/y)) return this.open?.from ?? own;
      else if (sign === "(" || sign === "+") return this.coordinate();
      else if (sign === "" || cursor.sees(/edge|--/y))
        throw this.place().error(
          "This edge has no target.",
          "End it with a node's name, as in (q).",
        );
      else if (!cursor.take(/[{}]/y)) this.refuse();
    }
  }

  private place(): Source {
    return this.cursor.since(this.start).trim();
  }

  /** The labels of a stretch. Its nodes are placed, as later coordinates may name them. */
  private labels(keys: readonly Key[], nodes: readonly NodeSpec[], middle: Point): Source[] {
    const given = keys.flatMap(({ name, value }) => {
      if (name !== "edge node" || !value) return [];
      const cursor = new TexCursor(value);
      const specs: NodeSpec[] = [];
      while (cursor.next(/node/y)) specs.push(readNode(cursor, this.frame, value.slice(0, 4)));
      return specs;
    });
    const texts = [...given, ...nodes].flatMap((spec) => {
      placeNode(spec, this.frame, middle);
      return isTransparent(spec.keys) ? [] : [spec.text, ...labelsIn(spec.keys)];
    });
    return [...labelsIn(keys), ...texts];
  }

  /** Whatever its target, `loop` draws a curve back to the start. */
  private loops(keys: readonly Key[]): boolean {
    return [...this.keys, ...keys].some(({ name, isStyle }) => LOOP.test(name) && !isStyle);
  }

  private edge(): void {
    const { base, frame } = this;
    const from = this.lastNode ?? this.current;
    const [lists, nodes]: [Key[][], NodeSpec[]] = [[frame.styles.keysOf("every edge")], []];
    const target = this.target(lists, nodes, from);
    this.base = base;
    const keys = lists.flat();
    const isLoop = this.loops(keys);
    const to = isLoop ? from : target;
    const middle = between(from.point, to.point, 0.5);
    const labels = this.labels(keys, nodes, middle);
    const place = this.place();
    if (isLoop && target.shape && target.shape !== from.shape) {
      place.notes.add(
        `The loop at (${from.shape?.id}) names the target (${target.shape.id}). It is read as a loop, as TikZ draws it.`,
      );
    }
    const all = [...frame.inherited, ...keys];
    const tips = lastTips(all) ?? NO_TIPS;
    this.latest = {
      from,
      to,
      course: [middle],
      tips,
      labels,
      keys: [...this.keys, ...keys],
      place,
    };
    if (switchedOn(keys, /^draw$/) !== false && !isTransparent(all))
      frame.scene.strokes.push(this.latest);
  }

  private line(operation: string): void {
    const { cursor } = this;
    const [lists, nodes]: [Key[][], NodeSpec[]] = [[], []];
    const from = this.current;
    while (operation === ".." && cursor.next(/controls|and/y)) {
      this.coordinate();
      this.base = from.point;
    }
    if (operation === "..") cursor.next(/\.\./y);
    const target = this.target(lists, nodes);
    const keys = lists.flat();
    const to = operation === "to" && this.loops(keys) ? from : target;
    // TikZ applies arrowheads in the options of `to` to the whole path.
    this.apply(keys.filter((key) => lastTips([key]) || key.name === "draw"));
    const corner: Point =
      operation === "-|" ? [to.point[0], from.point[1]] : [from.point[0], to.point[1]];
    const middle = operation.includes("|") ? corner : between(from.point, to.point, 0.5);
    this.extend(to, middle, this.labels(keys, nodes, middle), keys);
  }

  private extend(to: End, middle: Point, labels: readonly Source[], keys: readonly Key[]): void {
    const stroke = this.open ?? {
      ...{ from: this.current, to, course: [], tips: NO_TIPS, labels: [] },
      ...{ keys: [...this.keys, ...keys], place: this.place() },
    };
    if (this.open) stroke.course.push(stroke.to.point);
    else this.strokes.push(stroke);
    stroke.course.push(middle);
    for (const label of labels) stroke.labels.push(label);
    stroke.to = to;
    this.moveTo(to);
    this.latest = stroke;
    // A line stops at the border of a node, and what follows is another line.
    this.open = to.shape ? undefined : stroke;
  }

  private arc(): void {
    const { cursor, frame } = this;
    const options = cursor.inside("[");
    const keys = options ? frame.styles.inner().expand(options) : [];
    const named = ["start angle", "end angle", "radius"].map((name) => valueIn(keys, name)?.text);
    const [first = "", last = "", radius = ""] = options
      ? named
      : (cursor.inside("(") ?? this.refuse()).text.split(":");
    const [start, end] = [numberOf(first), numberOf(last)];
    const center = plus(this.current.point, frame.step(frame.polar(start, radius)), -1);
    const at = (angle: number): Point => plus(center, frame.step(frame.polar(angle, radius)));
    this.base = at(end);
    this.extend({ point: at(end) }, at((start + end) / 2), [], []);
  }

  private circle(from: number): void {
    const { cursor, frame } = this;
    const options = cursor.inside("[");
    const keys = [...frame.inherited, ...(options ? frame.styles.inner().expand(options) : [])];
    const radius = (options ? undefined : cursor.inside("(")) ?? valueIn(keys, "radius");
    const [wide, high] = [0, 90].map((angle) =>
      distance([0, 0], radius ? frame.step(frame.polar(angle, radius.text)) : NOWHERE),
    );
    const place = cursor.since(Math.min(from, this.start));
    this.circles.push({ center: this.current.point, radii: [wide, high], place });
  }

  private node(keyword: Source): void {
    if (keyword.from > this.cursor.source.from && keyword.text.startsWith("\\"))
      throw keyword.error("The command before this one does not end.", "Put a ; at its end.");
    const spec = readNode(this.cursor, this.frame, keyword);
    const { latest, frame } = this;
    const isOwnShape = hasKey(spec.keys, /^(?:draw|coordinate)$/) && !hasKey(spec.keys, ON_THE_WAY);
    if (latest && !isOwnShape && !spec.at) {
      const at = hasKey(spec.keys, ON_THE_WAY) ? latest.course.at(-1)! : this.current.point;
      latest.labels.push(...this.labels([], [spec], at));
      return;
    }
    const shape = placeNode(spec, frame, this.current.point);
    if (isPoint(shape)) return;
    if (!isTransparent([...frame.inherited, ...spec.keys])) frame.scene.shapes.push(shape);
    this.lastNode = { point: shape.center, shape };
  }

  private finish(): void {
    const { keys, strokes, command } = this;
    const { scene, inherited } = this.frame;
    const isDrawn = switchedOn(keys, /^draw$/) ?? command.includes("draw");
    const isFilled = switchedOn(keys, /^fill$/) ?? command.includes("fill");
    if (isTransparent(inherited)) return;
    for (const circle of isDrawn || isFilled ? this.circles : [])
      scene.shapes.push({ id: "", keys, ...circle, isRound: true, isDrawn: true });
    const [first, last] = [strokes[0], strokes.at(-1)];
    if (!last) return;
    const corners = [
      first.from.point,
      ...first.course.filter((_, at) => at % 2 === 1),
      first.to.point,
    ];
    if (isFilled && !first.from.shape && corners.length >= 3) {
      if (corners.length <= 5) scene.triangles.push(corners);
    } else if (isDrawn) {
      const tips = lastTips(inherited) ?? NO_TIPS;
      // TikZ puts both arrowheads on the last stretch.
      last.tips = tips;
      for (const stroke of strokes) scene.strokes.push(stroke);
    } else {
      for (const stroke of strokes) {
        for (const text of stroke.labels) {
          const spec = { id: "", keys: [], text, place: text };
          scene.shapes.push(placeNode(spec, this.frame, stroke.course[0]));
        }
      }
    }
  }
}
