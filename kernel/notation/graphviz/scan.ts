import type { Cursor } from "../core/cursor";
import type { Source } from "../core/source";

export interface Token {
  /** A sign or a keyword stands for itself, in lower case. */
  readonly kind: string;
  /** Of a `"name"` or an `"html"`: what is inside its quotes or brackets. */
  readonly text: string;
  readonly place: Source;
}

const BLANK = /\s+|(?:\/\/|#).*/y;
const SIGN = /->|--|[{}[\];,=:+]/y;
const NAME = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*|-?(?:\d+\.?\d*|\.\d+)/y;
const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of a DOT text, one at a time, and then `"end"` for ever. */
export function nextToken(cursor: Cursor): Token {
  skipBlanks(cursor);
  const { source, offset } = cursor;
  const token = (kind: string, text: string = ""): Token => ({
    kind,
    text,
    place: cursor.since(offset),
  });
  if (offset === source.text.length) return token("end");
  const sign = cursor.take(SIGN)?.[0];
  if (sign) return token(sign);
  const name = cursor.take(NAME)?.[0];
  if (name) {
    if (cursor.sees(/[A-Za-z_.]/y) && /^[-.\d]/.test(name)) {
      cursor.take(/[\w.]+/y);
      throw cursor
        .since(offset)
        .error("Graphviz cuts this name in two, after its number.", "Put it in double quotes.");
    }
    return KEYWORD.test(name) ? token(name.toLowerCase()) : token("name", name);
  }
  const first = source.slice(offset, offset + 1);
  if (cursor.take(/"/y)) return token("name", quotedText(cursor, first));
  if (cursor.take(/</y)) return token("html", htmlText(cursor, first));
  throw first.error(
    "In DOT this sign stands only inside a quoted text.",
    'Put the name or label in double quotes, as in label="a|b".',
  );
}

function skipBlanks(cursor: Cursor): void {
  for (;;) {
    const { offset } = cursor;
    if (cursor.take(BLANK)) continue;
    if (!cursor.take(/\/\*/y)) return;
    if (!cursor.takeThrough("*/"))
      throw cursor.since(offset).error("This comment is not closed.", "End it with */.");
  }
}

/** Other backslashes stay, since only a label gives them a meaning. */
function quotedText(cursor: Cursor, opening: Source): string {
  let text = "";
  for (let match; (match = cursor.take(/[^"\\]+|\\(?:\r\n|[^])/y));)
    text += match[0] === '\\"' ? '"' : /^\\[\r\n]/.test(match[0]) ? "" : match[0];
  if (cursor.take(/"/y)) return text;
  throw opening.error(
    "This quote is not closed.",
    'Close it. Inside a text, write a quote as \\".',
  );
}

function htmlText(cursor: Cursor, opening: Source): string {
  const { offset } = cursor;
  for (let open = 1, match; (match = cursor.take(/[<>]/g));) {
    open += match[0] === "<" ? 1 : -1;
    if (open === 0) return cursor.since(offset).text.slice(0, -1);
  }
  throw opening.error("This HTML label is not closed.", "End it with >.");
}
