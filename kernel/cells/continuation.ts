import { magicLine } from "./magic";
import { suggestedIndent } from "./tslab";
import { ts, type TypeScript } from "./typescript";

// TypeScript's codes.
const OPEN_STRING = 1002;
const OPEN_COMMENT = 1010;
const TEXT_ENDS_IN_ESCAPE = 1126;
const OPEN_TEMPLATE = 1160;

/**
 * For consoles: the indentation of the next line if the input goes on. A blank line ends a magic,
 * and two end unfinished code, except inside a template or a comment.
 */
export function nextIndent(code: string): string | undefined {
  const magic = magicLine(code);
  if (magic) return /\S\s*\n\s*$/.test(code.slice(magic.to)) ? undefined : "";
  const file = ts.createSourceFile("cell.ts", code, ts.ScriptTarget.ES2022);
  const { parseDiagnostics } = file as unknown as {
    parseDiagnostics: TypeScript.DiagnosticWithLocation[];
  };
  const atEnd = parseDiagnostics
    .filter(({ start }) => start >= file.endOfFileToken.pos)
    .map((problem) => problem.code);
  if ([OPEN_TEMPLATE, OPEN_COMMENT, TEXT_ENDS_IN_ESCAPE].some((open) => atEnd.includes(open))) {
    return "";
  }
  // No further line can close a string.
  if (atEnd.length === 0 || atEnd.includes(OPEN_STRING) || /\n\s*\n\s*$/.test(code)) {
    return undefined;
  }
  return suggestedIndent(code);
}
