import type { Source } from "../core/source";
import { numberOf } from "./arithmetic";
import { type Budget, COST_OF_READING } from "./styles";
import { splitOutside, type TexCursor, unbraced } from "./tex-cursor";

/** A text with the values of some macros, such as a loop's variables, put in. */
export function withValues(
  body: Source,
  values: ReadonlyMap<string, string>,
  budget: Budget,
): Source {
  budget.spend(COST_OF_READING * (body.text.length + 20));
  return body.replace(/\\(?:([a-zA-Z]+)[ \t]*|[^])/g, (match) => {
    const [typed, name] = match;
    const value = values.get(name);
    if (value === undefined) return typed;
    budget.spend(COST_OF_READING * value.length);
    // Letters must not lengthen the name of a macro before them.
    const before = /\\([a-zA-Z]+)$/.exec(
      body.text.slice(Math.max(0, match.index - 40), match.index),
    );
    return before && !values.has(before[1]) ? ` ${value}` : value;
  });
}

/** Reads what follows `\foreach`, and gives its body once for each entry of its list. */
export function* unrolled(cursor: TexCursor, command: Source, budget: Budget): Generator<Source> {
  const head = readHead(cursor, command);
  const body = cursor.inside("{") ?? bareBody(cursor, command);
  let index = 0;
  for (const parts of entriesOf(head.list)) {
    const values = new Map(head.names.map((name, at) => [name, parts[at] ?? parts.at(-1)!]));
    for (const option of head.options) {
      const [, counter, from = "1"] =
        /^count\s*=\s*\\(\w+)(?:\s*from\s*(-?\d+))?$/.exec(option.text) ?? [];
      const [name, formula] =
        option.match(/^evaluate\s*=\s*\{?\\\w+\s*as\s*\\(\w+)\s*using([^]*)$/d) ?? [];
      if (counter) values.set(counter, String(Number(from) + index));
      else if (name && formula)
        values.set(name.text, String(numberOf(withValues(formula, values, budget).text)));
      else throw option.error("This option of \\foreach is not understood.", "Write the loop out.");
    }
    index++;
    yield withValues(body, values, budget);
  }
}

function readHead(
  cursor: TexCursor,
  command: Source,
): { names: string[]; options: Source[]; list: Source } {
  const names: string[] = [];
  const lists: Source[] = [];
  for (;;) {
    const name = cursor.next(/\/?\s*\\([a-zA-Z]+)/y)?.[1];
    if (name) names.push(name);
    else if (cursor.peek() === "[") lists.push(cursor.inside("[")!);
    else break;
  }
  const list = cursor.next(/in/y) && cursor.inside("{");
  if (!list || names.length === 0)
    throw command.error(
      "This loop is not understood.",
      "Write it as \\foreach \\i in {1,...,4} {…}.",
    );
  const options = lists
    .flatMap((each) => splitOutside(each, /,/y))
    .filter(({ text }) => text !== "");
  return { names, options, list };
}

/** A body without braces runs to the next semicolon, or is another loop. */
function bareBody(cursor: TexCursor, command: Source): Source {
  const start = cursor.offset;
  let isLoop = false;
  for (; cursor.next(/\\foreach/y); isLoop = true) readHead(cursor, command);
  if (!isLoop || !cursor.inside("{")) cursor.statement(command);
  return cursor.since(start);
}

/** The entries of `1,3,...,9` or `p/a, q/b`, each as its parts. */
function* entriesOf(list: Source): Generator<string[]> {
  const entries = splitOutside(list, /,/y, "(").filter(({ text }) => text !== "");
  for (const [at, entry] of entries.entries()) {
    if (!entry.text.includes("...")) {
      yield splitOutside(entry, /\//y).map((part) => unbraced(part).text);
      continue;
    }
    const texts = [-2, -1, 1].map((offset) => entries[at + offset]?.text ?? "");
    const isLetter = /^[a-zA-Z]$/.test(texts[1]);
    const [before, first, last] = texts.map((text) =>
      isLetter ? text.charCodeAt(0) : numberOf(text),
    );
    const step = first - before || (last < first ? -1 : 1);
    if (entry.text !== "..." || !Number.isFinite(first + last))
      throw entry.error(
        "These dots are not understood.",
        "Write them as in {1,...,4}, or list every entry.",
      );
    for (let count = 1; (last - first) / step - count > 1e-6; count++) {
      const value = Number((first + count * step).toFixed(5));
      yield [isLetter ? String.fromCharCode(value) : String(value)];
    }
  }
}
