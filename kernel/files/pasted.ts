import type { Value } from "../api/value";
import type { Kind } from "../kinds/kind";
import { tryReading } from "../notation/core/reading";
import { NerodeError, NotationError } from "../theory/core/errors";
import { type Format, refusalOf } from "./format";
import { FORMATS, YACC } from "./formats";
import { withNote } from "./read-as";

const adviceOn = (format: Format): string =>
  "instead" in format
    ? refusalOf(format, "This looks like")
    : `This looks like ${format.name}. Save it as a file, and read that with load(path).`;

/** Names the format of another tool's text that was given to a tag or a magic. */
export function namingFormat(kind: Kind, text: string, read: () => Value): Value {
  const value = tryReading(read);
  const failed = value instanceof NerodeError;
  // An expression may hold any signs, and EBNF has yacc's rules among its spellings.
  const format =
    failed || kind.name !== "regex"
      ? FORMATS.find(
          (each) =>
            !("tags" in each && each.tags?.includes(kind.name)) &&
            (failed || each !== YACC || /\$[$\d]/.test(text)) &&
            each.recognizes(text),
        )
      : undefined;
  if (!failed) {
    if (!format) return value;
    return withNote(value, `${adviceOn(format)} As the kind "${kind.name}", it may be misread.`);
  }
  if (!format || !(value instanceof NotationError)) throw value;
  throw new NotationError(value.source, value.range, value.reason, adviceOn(format));
}
