import type { TextRange } from "../../theory/core/errors";
import { macrosIn, withMacrosExpanded } from "../core/macros";
import type { Source } from "../core/source";
import { tikzAt } from "./recognize";
import { TexCursor } from "./tex-cursor";

/** The environments that a document builds on `tikzpicture`, each as a `\newcommand` for its start. */
type Environments = ReadonlyMap<string, string>;

const SIGN = /\\(begin|end|(?:re)?newenvironment)\s*\{([^{}]{1,80})\}|\\tikz(?=\s*[[{\\])/g;
const PARAMETERS = /\s*(?:\[\d\](?:\[[^\]]{0,200}\])?)?/y;
/** The start of the definition of an environment that holds a picture. */
const OPENS_PICTURE = /\s*\{[^]{0,200}?\\begin\s*\{tikzpicture\}/y;
const START_MACRO = "\\startOfPicture";

/**
 * Where the pictures of a text without comments are. A fragment that has commands of TikZ outside
 * any picture is taken for the inside of one.
 */
export function findPictures(text: Source): { ranges: TextRange[]; environments: Environments } {
  const cursor = new TexCursor(text);
  const environments = new Map<string, string>();
  const ranges: TextRange[] = [];
  const open: Source[] = [];
  for (let match; (match = cursor.take(SIGN));) {
    const { 1: command, 2: name, index } = match;
    const sign = cursor.since(index);
    const isPicture = name === "tikzpicture" || environments.has(name);
    if (command?.endsWith("environment")) {
      const parameters = cursor.take(PARAMETERS)![0];
      const start = cursor.sees(OPENS_PICTURE) ? cursor.argument().text : "";
      if (!start.includes("tikzpicture")) continue;
      environments.set(name, `\\newcommand{${START_MACRO}}${parameters.trim()}{${start}}`);
      cursor.argument();
    } else if (command === undefined && open.length === 0) {
      cursor.inside("[");
      if (!cursor.inside("{")) cursor.statement(sign);
      ranges.push({ from: index, to: cursor.offset });
    } else if (isPicture && command === "begin") open.push(sign);
    else if (isPicture && open.length > 0) {
      const { from } = open.pop()!;
      if (open.length === 0) ranges.push({ from: from - text.from, to: cursor.offset });
    }
  }
  if (open.length > 0)
    throw open[0].error(
      "This picture does not end.",
      `Add ${open[0].text.replace("begin", "end")}.`,
    );
  const isFragment =
    ranges.length === 0 &&
    !/\\documentclass|\\begin\{document\}/.test(text.text) &&
    tikzAt(text.text);
  return { ranges: isFragment ? [{ from: 0, to: text.text.length }] : ranges, environments };
}

/** A picture with the `\begin` of the document's own environment written out. */
export function withEnvironmentsExpanded(picture: Source, environments: Environments): Source {
  const [begin, name = ""] = /^\\begin\s*\{([^{}]*)\}/.exec(picture.text) ?? [];
  const definition = environments.get(name);
  if (!begin || !definition) return picture;
  const marked = picture.changed([{ from: 0, to: begin.length, text: START_MACRO }]);
  return withMacrosExpanded(marked, macrosIn(definition));
}
