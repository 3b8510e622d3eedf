import { breakable, call, sequence, string } from "../../render/typst/syntax";
import { highlight, type Token } from "../highlight";

/** Code of up to about this many lines stays on one page, with what follows it if `sticky`. */
const MOST_UNBROKEN_LINES = 18;
/** Shorter lines need no help to fit the page. */
const LONG_LINE = 80;

function lines(all: readonly (readonly Token[])[]): string {
  const line = (tokens: readonly Token[]): string => {
    const isLong = tokens.reduce((sum, { text }) => sum + text.length, 0) > LONG_LINE;
    const pieces = tokens.map(({ text, kind }) => {
      const content = isLong ? breakable(text) : string(text);
      return kind ? call("token", {}, string(kind), content) : content;
    });
    return sequence(pieces);
  };
  return `lines(${all.map(line).join(",\n")})`;
}

export function typstCode(
  code: string,
  language: string | undefined,
  sticky: boolean = false,
): string {
  const tokens = highlight(code, language);
  const isShort = tokens.length + code.length / LONG_LINE <= MOST_UNBROKEN_LINES;
  return call("source", { sticky }, `${isShort}`, lines(tokens));
}

export function typstPrinted(text: string, error: boolean = false): string {
  const tokens = text
    .split("\n")
    .map((line) => (line ? [{ text: line.replaceAll("\t", "    ") }] : []));
  return call("printed", {}, `${error}`, lines(tokens));
}
