import { readdirSync } from "node:fs";
import type { Completions } from "./protocol";

/** The files and folders that Tab offers in the first argument of `load`, if the offset is there. */
export function completePath(code: string, at: number): Completions | undefined {
  const [, folder, typed] =
    /\bload(?:<\w+>)?\(\s*["'`]([^"'`\n]*\/|)([^"'`\n/]*)$/.exec(code.slice(0, at)) ?? [];
  if (typed === undefined) return undefined;
  const matches = entriesOf(folder)
    .filter(({ text }) => text.startsWith(typed) && (typed !== "" || !text.startsWith(".")))
    .sort((a, b) => a.text.localeCompare(b.text));
  return { from: at - typed.length, to: at, matches };
}

function entriesOf(folder: string): Completions["matches"] {
  try {
    return readdirSync(folder || ".", { withFileTypes: true }).map((entry) =>
      entry.isDirectory()
        ? { text: `${entry.name}/`, kind: "folder" }
        : { text: entry.name, kind: "file" },
    );
  } catch {
    return [];
  }
}
