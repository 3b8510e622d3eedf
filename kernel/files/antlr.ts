import { readAntlr } from "../notation/antlr/read-antlr";
import type { Reading } from "../notation/core/reading";
import { platform } from "../platform/platform";
import type { Content } from "./format";
import type { LoadOptions } from "./load-options";
import { entriesOf, fullPath, readTextFile } from "./text-file";

/** An ANTLR grammar, with the files that it names. Only those in its own folder are opened. */
export function contentOfAntlr(text: string, options: LoadOptions, path: string): Reading<Content> {
  const { dirname, resolve } = platform("paths");
  const folder = dirname(fullPath(path, 'load("Expr.g4")'));
  const names = new Set(entriesOf(folder).map(({ name }) => name));
  const { value: data, notes } = readAntlr(text, options, (name) =>
    names.has(name) ? readTextFile(resolve(folder, name)).text : undefined,
  );
  return { value: { kind: "ebnf", data }, notes };
}
