import { breakable, call, sequence, string } from "../../render/typst/syntax";
import { highlight, type Token } from "../highlight";

/** Code of up to about this many lines stays on one page, with what follows it if `sticky`. */
const MOST_UNBROKEN_LINES = 18;
/** So many characters fit on a line, and a smaller font makes room for the longest. */
const LONG_LINE = 88;
const LONGEST_LINE = 104;

const lengthOf = (tokens: readonly Token[]): number =>
  tokens.reduce((sum, { text }) => sum + text.length, 0);

function lines(all: readonly (readonly Token[])[]): string {
  const line = (tokens: readonly Token[]): string => {
    const pieces = tokens.map(({ text, kind }) => {
      const content = breakable(text);
      return kind ? call("token", {}, string(kind), content) : content;
    });
    return sequence(pieces);
  };
  const longest = all.reduce((most, tokens) => Math.max(most, lengthOf(tokens)), LONG_LINE);
  const shrink = longest > LONGEST_LINE ? 1 : LONG_LINE / longest;
  return `lines(${shrink.toFixed(3)}, ${all.map(line).join(",\n")})`;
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
