import { printState } from "../../../../kernel/notation/machines/printing";

const QUOTATION_OR_COMMENT = /"(?:\\.|[^"\\])*"|(?<!\S)'(?:\\.|[^'\\])*'|(?<!\S)\/\/.*/g;
const MARKS = /^\s*(?:(?:-+>|=>|[→⟶⇒↔←*∗]|\(\s*\))\s*)*(?:(?:δ|delta)\s*\(\s*)?/;

export const isPositionsLine = (line: string): boolean => /^\s*positions ?:/i.test(line);

export const isBlankOrComment = (line: string): boolean => /^\s*(\/\/|#+(\s|$)|$)/.test(line);

export function withoutComment(line: string): { code: string; comment?: string } {
  const last = [...line.matchAll(QUOTATION_OR_COMMENT)].at(-1);
  if (!last?.[0].startsWith("//")) return { code: line };
  return { code: line.slice(0, last.index).trimEnd(), comment: last[0] };
}

/** The state of which a line gives the moves. */
function subjectOf(line: string, names: Iterable<string>): string | undefined {
  const rest = line.replace(MARKS, "");
  const leads = (spelling: string): boolean =>
    rest.startsWith(spelling) && /^($|[\s,|/→⟶⇒=-])/.test(rest.slice(spelling.length));
  return [...names].find((name) => leads(printState(name)) || leads(name));
}

/**
 * `rows` with the comments of `lines`. Those at the top and the bottom stay there, and the others
 * go with the line or the state on or below their line. `renamed` maps each old state to its new name.
 */
export function carryComments(
  lines: readonly string[],
  rows: readonly string[],
  renamed: ReadonlyMap<string, string>,
): string[] {
  const spaceless = (line: string): string => withoutComment(line).code.replace(/\s/g, "");
  const twinOf = new Map(rows.map((row, index) => [spaceless(row), index]));
  const rowOf = new Map(
    rows.map((row, index) => [subjectOf(row, renamed.values()), index] as const).reverse(),
  );
  const above = rows.map((): string[] => []);
  const beside = rows.map((): string[] => []);
  let top: string[] | undefined;
  let waiting: string[] = [];
  for (const line of lines) {
    const subject = subjectOf(line, renamed.keys());
    if (isBlankOrComment(line) || (/^\s*#/.test(line) && subject === undefined)) {
      waiting.push(line);
      continue;
    }
    top ??= waiting.splice(0);
    const { comment } = withoutComment(line);
    const row =
      twinOf.get(spaceless(line)) ??
      (subject === undefined ? undefined : rowOf.get(renamed.get(subject)));
    if (row !== undefined) above[row].push(...waiting.splice(0));
    if (comment !== undefined) (row === undefined ? waiting : beside[row]).push(comment);
  }
  if (!top) [top, waiting] = [waiting, []];
  const annotated = rows.flatMap((row, index) => [
    ...above[index],
    [row, ...beside[index]].join("  "),
  ]);
  return [...top, ...annotated, ...waiting.filter((line) => line.trim() !== "")];
}
