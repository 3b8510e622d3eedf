import * as v from "valibot";
import { NerodeError } from "../theory/core/errors";
import { PAPERS } from "./options";

const person = v.union([
  v.string(),
  v.pipe(
    v.object({ name: v.string() }),
    v.transform(({ name }) => name),
  ),
]);
const people = v.union([v.array(person), person]);

/** Other tools put other things under these common names, which must not stop an export. */
const lenient = <Output>(
  schema: v.GenericSchema<unknown, Output>,
): v.GenericSchema<unknown, Output | undefined> => v.fallback(v.optional(schema), undefined);

const common = v.object({
  title: lenient(v.string()),
  subtitle: lenient(v.string()),
  authors: lenient(people),
  author: lenient(people),
  date: lenient(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
  lang: lenient(v.pipe(v.string(), v.regex(/^[a-z]{2}(-|$)/i))),
});

const ours = v.optional(
  v.object({
    code: v.optional(v.boolean()),
    once: v.optional(v.boolean()),
    contents: v.optional(v.boolean()),
    paper: v.optional(v.pipe(v.string(), v.toLowerCase(), v.picklist(PAPERS))),
  }),
  {},
);

export interface NotebookSettings extends v.InferOutput<typeof ours> {
  readonly title?: string;
  readonly subtitle?: string;
  readonly authors: readonly string[];
  readonly date?: string;
  readonly language: string;
}

/** What a notebook's metadata says about its publication. */
export function readSettings(metadata: Record<string, unknown>): NotebookSettings {
  const { title, subtitle, authors, author, date, lang = "en" } = v.parse(common, metadata);
  const settings = v.safeParse(ours, metadata.nerode);
  if (!settings.success) {
    const [issue] = settings.issues;
    const key = ["nerode", v.getDotPath(issue) ?? []].flat().join(".");
    throw new NerodeError(
      `In the notebook's metadata, ${key} must be ${issue.expected}, not ${issue.received}.`,
    );
  }
  return {
    ...settings.output,
    title: title?.trim() || undefined,
    subtitle,
    authors: [authors ?? author ?? []].flat(),
    date,
    language: lang.slice(0, 2).toLowerCase(),
  };
}
