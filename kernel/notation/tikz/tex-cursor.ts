import { Cursor } from "../core/cursor";
import type { Source } from "../core/source";

const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "[": "]", "(": ")" };

/** Walks through TeX without comments. Its methods pass over the spaces before what they take. */
export class TexCursor extends Cursor {
  /** The next character that is no space, or "" at the end. */
  peek(): string {
    super.take(/\s+/y);
    return this.source.text.charAt(this.offset);
  }

  next(pattern: RegExp): RegExpExecArray | undefined {
    this.peek();
    return this.take(pattern);
  }

  /** The inside of the brackets that open here, if some of this kind do. Braces hide the others. */
  inside(opener: "{" | "[" | "("): Source | undefined {
    if (this.peek() !== opener) return undefined;
    const { text } = this.source;
    const [start, closer] = [this.offset, CLOSERS[opener]];
    for (let at = start + 1, braces = 0, open = 1; at < text.length && braces >= 0; at++) {
      const character = text[at];
      if (character === "\\") at++;
      else if (braces === 0 && character === closer && --open === 0) {
        this.offset = at + 1;
        return this.source.slice(start + 1, at);
      } else if (character === "{") braces++;
      else if (character === "}") braces--;
      else if (braces === 0 && character === opener) open++;
    }
    throw this.source
      .slice(start, start + 1)
      .error(`This ${opener} is not closed.`, `Add its ${closer}.`);
  }

  /** A macro's argument: a group, or else one macro or character. */
  argument(): Source {
    const group = this.inside("{");
    if (group) return group;
    const start = this.offset;
    this.take(/\\[a-zA-Z]+|\\?[^]/uy);
    return this.since(start);
  }

  /** What stands before the next `;` outside braces, which is passed over too. */
  statement(command: Source): Source {
    const start = this.offset;
    for (let sign; (sign = this.take(/\\[^]|[{;]/g)?.[0]);) {
      if (sign === ";") return this.source.slice(start, this.offset - 1);
      if (sign !== "{") continue;
      this.offset--;
      this.inside("{");
    }
    throw command.error("This command does not end.", "Put a ; at its end.");
  }

  /** The next word or sign, for an error to mark. */
  upcoming(): Source {
    this.peek();
    const start = this.offset;
    const length = /^(?:\\?[a-zA-Z]+|[^])/u.exec(this.source.text.slice(start, start + 40))?.[0]
      .length;
    return this.source.slice(start, start + (length ?? 0));
  }
}

/**
 * The trimmed parts between the matches of a sticky pattern that lie outside braces, and outside
 * quotes or parentheses if `alsoHiding` has `"` or `(`.
 */
export function splitOutside(source: Source, separator: RegExp, alsoHiding: string = ""): Source[] {
  const { text } = source;
  const parts: Source[] = [];
  let [start, open, quoted] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    separator.lastIndex = at;
    if (open === 0 && !quoted && separator.test(text)) {
      parts.push(source.slice(start, at).trim());
      start = separator.lastIndex;
      at = start - 1;
    } else if (character === "\\") at++;
    else if (character === '"' && alsoHiding.includes('"') && open === 0) quoted = !quoted;
    else if (character === "{" || (character === "(" && alsoHiding.includes("("))) open++;
    else if (character === "}" || (character === ")" && alsoHiding.includes("(")))
      open = Math.max(0, open - 1);
  }
  return [...parts, source.slice(start).trim()];
}

/** Without the braces that enclose all of it. */
export function unbraced(source: Source): Source {
  if (!source.text.startsWith("{") || !source.text.endsWith("}")) return source;
  const cursor = new TexCursor(source);
  const inside = cursor.inside("{")!;
  return cursor.peek() === "" ? inside.trim() : source;
}
