import { requireChoice } from "../api/arguments";
import { underConventions } from "../api/configure";
import { checkedOptions, type Value, valueOf } from "../api/value";
import { readStored } from "../kinds/stored";
import { kindNamed } from "../kinds/table";
import { NerodeError } from "../theory/core/errors";
import { type Format, type ReadableFormat, refusalOf } from "./format";
import type { LoadOptions } from "./load-options";

/** A file that is being loaded. */
export interface OpenFile {
  readonly text: string;
  readonly path: string;
  /** In lower case, without the dot. */
  readonly ending: string;
  readonly options: LoadOptions;
}

/** The options without `kind`, once they are checked. */
function optionsFor(
  what: string,
  allowed: ReadableFormat["options"],
  all: LoadOptions,
): LoadOptions {
  const given = Object.entries(all).filter(
    ([name, value]) => name !== "kind" && value !== undefined,
  );
  for (const [name, value] of given) {
    requireChoice(`An option for ${what}`, name, ["kind", ...Object.keys(allowed)]);
    const values = allowed[name];
    if (values !== "any") checkedOptions({ options: { [name]: values } }, { [name]: value });
  }
  return Object.fromEntries(given);
}

export function readAsFormat({ text, path, options }: OpenFile, format: Format): Value {
  if ("instead" in format) throw new NerodeError(refusalOf(format));
  const { kind } = options;
  const checked = optionsFor(format.name, format.options, options);
  const { value, notes } = underConventions(checked, () =>
    format.read(text, kind ? { ...checked, kind } : checked, path),
  );
  if (kind !== undefined && kind !== value.kind) {
    throw new NerodeError(
      `This file is of the kind "${value.kind}", not "${kind}". Leave the option kind out.`,
    );
  }
  return valueOf(kindNamed(value.kind)!, value.data, { notes });
}

/** A file that names its kind in its first line may have been `saved` by us. */
export function readAsKind({ text, options }: OpenFile, name: string, saved = false): Value {
  const kind = kindNamed(name)!;
  const checked = optionsFor(`the kind "${name}"`, kind.options, options);
  const { value, notes } = saved ? readStored(kind, text, checked) : kind.read(text, checked);
  return valueOf(kind, value, { notes });
}

export function withNote(value: Value, note: string): Value {
  return valueOf(value.kind, value.data, { notes: [note, ...(value.origin.notes ?? [])] });
}
