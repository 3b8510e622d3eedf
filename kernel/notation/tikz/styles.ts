import { enforceLimit } from "../../theory/core/limits";
import { Source } from "../core/source";
import { splitOutside, TexCursor, unbraced } from "./tex-cursor";

/** One entry of a list of options: `name` or `name=value`. */
export interface Key {
  readonly name: string;
  readonly value?: Source;
  readonly place: Source;
  /** Whether it names a style. The keys of that style follow it. */
  readonly isStyle?: boolean;
}

const DEEPEST_STYLE = 30;
const HANDLER = /^(.*?) ?\/\.([a-z\d ]+)$/;

/** What reading one character of options, or of a loop's body, costs of a {@link Budget}. */
export const COST_OF_READING = 20;

/** Bounds the work on one text, which loops and styles can multiply. */
export class Budget {
  private spent = 0;

  /** A part of another budget runs out when a tenth of the whole is spent on it. */
  constructor(private readonly whole?: Budget) {}

  spend(amount: number): void {
    this.spent += amount;
    this.whole?.spend(amount);
    enforceLimit("items", this.spent * (this.whole ? 10 : 1), "Reading the picture");
  }
}

/** The styles of one TeX group. Those that it does not define come from the group around it. */
export class Styles {
  private readonly own = new Map<string, readonly Source[]>();
  private readonly defaults = new Map<string, Source>();

  constructor(
    readonly budget: Budget,
    private readonly outer?: Styles,
  ) {}

  /** The styles of TikZ's libraries that bear on a machine. */
  static builtIn(): Styles {
    const styles = new Styles(new Budget());
    styles.expand(
      Source.of(`state/.style={state without output},
        state without output/.style={circle, draw, minimum size=2.5em, every state},
        state with output/.style={circle split, draw, minimum size=2.5em, every state},
        every state/.style=, pre/.style=<-, post/.style=->, pre and post/.style=<->`),
    );
    return styles;
  }

  inner(): Styles {
    return new Styles(this.budget, this);
  }

  /** A copy of the outermost styles, which later definitions do not change. */
  snapshot(budget: Budget = this.budget): Styles {
    const copy = new Styles(budget);
    this.budget.spend(this.own.size + this.defaults.size);
    for (const [name, bodies] of this.own) copy.own.set(name, bodies);
    for (const [name, value] of this.defaults) copy.defaults.set(name, value);
    return copy;
  }

  define(name: string, body: Source, appends: boolean): void {
    const before = appends ? (this.find(name) ?? []) : [];
    this.budget.spend(before.length);
    this.own.set(name, [...before, body]);
  }

  /** Reads what follows `\tikzstyle`. */
  readTikzstyle(cursor: TexCursor): void {
    const name = cursor.inside("{")?.text ?? cursor.next(/[^=+[\\]{1,80}/y)?.[0] ?? "";
    const appends = cursor.next(/\+/y) !== undefined;
    cursor.next(/=/y);
    const body = cursor.inside("[");
    if (body) this.define(plainName(name), body, appends);
  }

  /** The keys of a style such as `every node`, if it is defined. */
  keysOf(name: string): Key[] {
    return (this.find(name) ?? []).flatMap((body) => this.expand(body));
  }

  /** The keys in a list of options, with styles written out. Definitions in it take effect here. */
  expand(options: Source, depth: number = 0): Key[] {
    this.budget.spend(COST_OF_READING * (options.text.length + 10));
    return splitOutside(options, /,/y, '"').flatMap((place): Key[] => {
      if (place.text === "") return [];
      if (place.text.startsWith('"')) return [{ name: '"', value: quotedLabel(place), place }];
      const [typed] = splitOutside(place, /=/y);
      const equals = place.text.indexOf("=", typed.text.length);
      const value = equals < 0 ? undefined : unbraced(place.slice(equals + 1).trim());
      const name = plainName(typed.text);
      if (value && this.handle(name, value)) return [];
      if (depth > DEEPEST_STYLE)
        throw place.error("This style uses itself.", "Take it out of its own definition.");
      if (name === "style" && value) return this.expand(value, depth + 1);
      const bodies = this.find(name);
      if (!bodies) return [{ name, value, place }];
      const argument = value ?? this.findDefault(name);
      const keys = bodies.flatMap((body) => this.expand(this.filled(body, argument), depth + 1));
      return [{ name, value, place, isStyle: true }, ...keys];
    });
  }

  /** Carries out a key that defines a style, if this is one. */
  private handle(name: string, value: Source): boolean {
    const [, style, handler] = HANDLER.exec(name) ?? [];
    if (name === "nodes") this.define("every node", value, true);
    if (handler === undefined) return false;
    if (handler === "default") this.defaults.set(style, value);
    else if (/^style (?:n )?args$/.test(handler)) this.define(style, lastGroup(value), false);
    else if (handler.includes("style")) this.define(style, value, /append|prefix/.test(handler));
    return true;
  }

  private filled(body: Source, argument: Source | undefined): Source {
    return body.replace(/#1/g, () => {
      this.budget.spend(argument?.text.length ?? 0);
      return argument?.text ?? "";
    });
  }

  private find(name: string): readonly Source[] | undefined {
    return this.own.get(name) ?? this.outer?.find(name);
  }

  private findDefault(name: string): Source | undefined {
    return this.defaults.get(name) ?? this.outer?.findDefault(name);
  }
}

const plainName = (typed: string): string =>
  typed
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^\/tikz\//, "");

function lastGroup(value: Source): Source {
  const cursor = new TexCursor(value);
  let last = value;
  while (cursor.peek() !== "") last = cursor.argument();
  return last;
}

/** The text of `"a"`, `"a"'` or `"a" above`. */
function quotedLabel(key: Source): Source {
  const [label, ...rest] = splitOutside(key.slice(1), /"/y);
  if (rest.length === 0) throw key.error("This quote is not closed.", 'Write the label as "a".');
  return label;
}

/** The value of the last key of some name. */
export function valueIn(keys: readonly Key[], name: string): Source | undefined {
  return keys.findLast((key) => key.name === name)?.value;
}

export const hasKey = (keys: readonly Key[], name: RegExp): boolean =>
  keys.some((key) => name.test(key.name));
