import { entriesOf } from "../files/text-file";
import type { Completions } from "./protocol";

/** The files and folders that Tab offers in the first argument of `load`, if the offset is there. */
export function completePath(code: string, at: number): Completions | undefined {
  const [, folder, typed] =
    /\bload(?:<\w+>)?\(\s*["'`]([^"'`\n]*\/|)([^"'`\n/]*)$/.exec(code.slice(0, at)) ?? [];
  if (typed === undefined) return undefined;
  const matches = entriesOf(folder || ".")
    .map((entry) =>
      entry.isDirectory()
        ? { text: `${entry.name}/`, kind: "folder" }
        : { text: entry.name, kind: "file" },
    )
    .filter(({ text }) => text.startsWith(typed) && (typed !== "" || !text.startsWith(".")))
    .sort((a, b) => a.text.localeCompare(b.text));
  return { from: at - typed.length, to: at, matches };
}
