import { requireOptions } from "../api/arguments";
import { Regex } from "../api/regex/regex";
import { Value } from "../api/value";
import { type FileError, platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import type { FileKinds } from "./load";
import { extname, fullPath, systemCause } from "./text-file";

/** Endings that promise something other than a notation, with the way to get that. */
const OTHER_FORMATS: ReadonlyMap<string, string> = new Map([
  [".svg", "Write value.toSvg() to the file instead."],
  [".html", "Write value.toHtml() to the file instead."],
  [".tex", "Write value.toLatex() to the file instead."],
  [".dot", "Write value.toDot() to the file instead."],
  [".png", "Write value.toSvg() to an .svg file instead."],
  [".pdf", "Export the notebook instead."],
  [".ipynb", "Choose another ending, such as .txt."],
  [".y", "Choose another ending, such as .txt."],
]);

/** Where + is union, an expression is printed with no bare +, so it reads back under either meaning. */
const notationOf = (value: Value): string =>
  value instanceof Regex ? value.toString({ plus: "union" }) : String(value);

/**
 * Writes a grammar, a machine or an expression to a file that `load` reads back: for JFLAP if the
 * path ends in `.jff`, and otherwise in its own notation, under a line such as `%%grammar`. A file
 * that is already there is replaced whole, or not at all.
 *
 * @example save(N.toDfa(), "dfa.jff")
 */
export function save(value: FileKinds[keyof FileKinds], path: string, options: object = {}): void {
  requireOptions(options);
  if (!(value instanceof Value)) {
    throw new NerodeError(
      'save takes a grammar, a machine or an expression, and then a path, as in save(G, "g.txt").',
    );
  }
  const full = fullPath(path, 'save(G, "g.txt")');
  const extension = extname(full).toLowerCase();
  const instead = OTHER_FORMATS.get(extension);
  if (instead)
    throw new NerodeError(
      `save writes notations and JFLAP files, not ${extension} files. ${instead}`,
    );
  const text =
    extension === ".jff"
      ? (require("./jflap") as typeof import("./jflap")).jflapText(value)
      : `%%${value.kind.name}\n${notationOf(value)}\n`;
  const files = platform("files");
  try {
    files.write(full, text);
  } catch (error) {
    const noFolder = (error as FileError).code === "ENOENT";
    throw new NerodeError(
      `${path} cannot be written: ${noFolder ? "its folder does not exist" : systemCause(error)}.`,
    );
  }
}
