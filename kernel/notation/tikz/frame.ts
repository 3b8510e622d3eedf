import type { Source } from "../core/source";
import { CENTIMETRE, DEGREE, lengthOf, numberOf } from "./arithmetic";
import { tipsOf } from "./keys";
import {
  between,
  distance,
  type End,
  NOWHERE,
  plus,
  type Point,
  type Scene,
  type Shape,
} from "./scene";
import type { Key, Styles } from "./styles";
import { splitOutside, TexCursor, unbraced } from "./tex-cursor";

/** The images of the origin, and of a step of one point to the right and upwards. */
interface Transform {
  readonly origin: Point;
  readonly right: Point;
  readonly up: Point;
}

const IDENTITY: Transform = { origin: [0, 0], right: [1, 0], up: [0, 1] };
/** The keys that hold for everything inside a picture, a scope or a path. */
const INHERITED =
  /^(?:x|y|node distance|on grid|minimum (?:size|width|height)|inner sep|shape|circle|rectangle|ellipse|transform shape|start chain|radius|opacity|transparent|(?:row|column) sep|ampersand replacement)$/;
const COMPASS = [
  "east",
  "north east",
  "north",
  "north west",
  "west",
  "south west",
  "south",
  "south east",
];
const DEEPEST_COORDINATE = 20;

export const isInherited = (key: Key): boolean =>
  INHERITED.test(key.name) || tipsOf(key) !== undefined;

/** The offset from a shape's centre to an anchor such as `north east` or `30`. */
export function anchorOffset(
  { radii, isRound }: Pick<Shape, "radii" | "isRound">,
  anchor: string,
): Point {
  const compass = COMPASS.indexOf(anchor.replace(/^(?:base|mid) /, ""));
  const angle = (compass >= 0 ? 45 * compass : numberOf(anchor)) * DEGREE;
  if (Number.isNaN(angle)) return [0, 0];
  const [x, y] = [Math.cos(angle), Math.sin(angle)];
  const reach = isRound ? 1 : 1 / Math.max(Math.abs(x), Math.abs(y));
  return [x * reach * radii[0], y * reach * radii[1]];
}

/** What is in force at one place of a picture: styles, inherited keys and the coordinate system. */
export class Frame {
  constructor(
    readonly scene: Scene,
    readonly styles: Styles,
    /** The last of each inherited key, and of the keys for arrowheads. */
    readonly inherited: readonly Key[] = [],
    private readonly transform: Transform = IDENTITY,
  ) {}

  /** The frame of a TeX group in this one. */
  inner(): Frame {
    return new Frame(this.scene, this.styles.inner(), this.inherited, this.transform);
  }

  /** This frame with no shift, rotation or scale, as a node has it. */
  upright(): Frame {
    return new Frame(this.scene, this.styles, this.inherited);
  }

  with(keys: readonly Key[], depth: number = 0): Frame {
    const kept = [...this.inherited, ...keys].filter(isInherited);
    const last = new Map(kept.map((key) => [tipsOf(key) ? "arrows" : key.name, key]));
    const inherited = kept.filter((key) => (last.get(key.name) ?? last.get("arrows")) === key);
    return keys.reduce<Frame>(
      (frame, key) => frame.transformed(key, depth),
      new Frame(this.scene, this.styles, inherited, this.transform),
    );
  }

  setting(name: string): Key | undefined {
    return this.inherited.findLast((key) => key.name === name);
  }

  get origin(): Point {
    return this.transform.origin;
  }

  /** Where a step, in points, leads from the origin. */
  step([x, y]: Point): Point {
    return plus(plus([0, 0], this.transform.right, x), this.transform.up, y);
  }

  /** In points, before any scale. A bare number counts in the unit of its axis. */
  length(text: string, axis: "x" | "y"): number {
    return lengthOf(text, lengthOf(this.setting(axis)?.value?.text ?? "", 1) || CENTIMETRE);
  }

  /** Reads what stands between the parentheses of a coordinate. */
  end(typed: Source, depth: number = 0): End {
    if (depth > DEEPEST_COORDINATE) return { point: NOWHERE };
    const cursor = new TexCursor(typed);
    const options = cursor.inside("[");
    const spec = unbraced(typed.slice(cursor.offset).trim());
    if (options) {
      const shift = plus(
        this.with(this.styles.inner().expand(options), depth + 1).origin,
        this.origin,
        -1,
      );
      const { point, unknown } = this.end(spec, depth + 1);
      return { point: plus(point, shift), unknown };
    }
    const { text } = spec;
    const shape = this.scene.named.get(text);
    if (shape) return { point: shape.center, shape };
    if (text.startsWith("$"))
      return { point: this.calculated(spec.slice(1, text.length - 1), depth) };
    const crossing = splitOutside(spec, /\|-|-\|/y, "(");
    if (crossing.length === 2) {
      const [a, b] = crossing.map((part) => this.end(part, depth + 1).point);
      return { point: text.includes("|-") ? [a[0], b[1]] : [b[0], a[1]] };
    }
    if (/ cs:|^current |^intersection /.test(text)) return { point: NOWHERE };
    const step = this.stepOf(spec);
    return step ? { point: plus(this.origin, this.step(step)) } : this.anchor(spec);
  }

  /** The step that `x, y` or `angle:radius` names. */
  private stepOf(spec: Source): Point | undefined {
    const [x, y] = splitOutside(spec, /,/y, "(");
    if (y) return [this.length(x.text, "x"), this.length(y.text, "y")];
    const [angle, radius] = splitOutside(spec, /:/y, "(");
    if (!radius) return undefined;
    const quarter = ["right", "up", "left", "down"].indexOf(angle.text);
    return this.polar(quarter >= 0 ? 90 * quarter : numberOf(angle.text), radius.text);
  }

  /** The step, before any scale, at an angle in degrees. The radius may be `1 and 2`. */
  polar(angle: number, radius: string): Point {
    const [wide, high = wide] = radius.split(" and ");
    return [
      Math.cos(angle * DEGREE) * this.length(wide, "x"),
      Math.sin(angle * DEGREE) * this.length(high, "y"),
    ];
  }

  private anchor(spec: Source): End {
    const dot = spec.text.indexOf(".");
    const name = dot < 0 ? spec.text : spec.text.slice(0, dot).trim();
    const shape = this.scene.named.get(name);
    if (!shape) return { point: NOWHERE, unknown: spec.slice(0, name.length) };
    return {
      point: plus(shape.center, anchorOffset(shape, spec.text.slice(dot + 1).trim())),
      shape,
    };
  }

  /** The sums and the points between two others of the `calc` library. */
  private calculated(formula: Source, depth: number): Point {
    const cursor = new TexCursor(formula);
    const next = (): Point => {
      const inside = cursor.inside("(");
      return inside ? this.end(inside, depth + 1).point : NOWHERE;
    };
    let sum: Point = [0, 0];
    while (cursor.peek() !== "" && !Number.isNaN(sum[0])) {
      const sign = cursor.next(/[-+]/y)?.[0] === "-" ? -1 : 1;
      const factor = numberOf(cursor.next(/([^(*]{1,80})\*/y)?.[1] ?? "1");
      let term = next();
      for (let part; (part = cursor.next(/!([^!]{1,80})!/y)?.[1]);) {
        const other = next();
        term = between(
          term,
          other,
          lengthOf(part, distance(term, other)) / distance(term, other) || 0,
        );
      }
      sum = plus(sum, term, sign * factor);
    }
    return sum;
  }

  private transformed({ name, value }: Key, depth: number): Frame {
    if (!value || !/^(?:[xy]?(?:shift|scale)|rotate)$/.test(name)) return this;
    const { origin, right, up } = this.transform;
    const amount = numberOf(value.text);
    const [cos, sin] = [Math.cos(amount * DEGREE), Math.sin(amount * DEGREE)];
    const changes: Record<string, () => Partial<Transform>> = {
      xshift: () => ({ origin: plus(origin, right, amount) }),
      yshift: () => ({ origin: plus(origin, up, amount) }),
      shift: () => ({ origin: this.end(value.inner(/^\(([^]*)\)$/d), depth).point }),
      scale: () => ({ right: this.step([amount, 0]), up: this.step([0, amount]) }),
      xscale: () => ({ right: this.step([amount, 0]) }),
      yscale: () => ({ up: this.step([0, amount]) }),
      rotate: () => ({ right: this.step([cos, sin]), up: this.step([-sin, cos]) }),
    };
    return new Frame(this.scene, this.styles, this.inherited, {
      ...this.transform,
      ...changes[name](),
    });
  }
}
