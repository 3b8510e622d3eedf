/** A block such as `:::{theorem} Title`, with its `:label:` and other options. */
export interface Directive {
  readonly name: string;
  readonly argument: string;
  readonly options: ReadonlyMap<string, string>;
  readonly body: readonly Piece[];
  readonly isClosed: boolean;
  /** Its first line, and the one after its last, from 0. */
  readonly lines: readonly [from: number, to: number];
}

/** A line of Markdown, a whole fenced block of code, or a directive. */
export type Piece = string | Directive;

const OPENING = /^ {0,3}(:{3,}|`{3,}|~{3,})\s*\{([\w:-]+)\}(.*)$/;
const CODE_FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
const OPTION = /^\s*:([\w-]+):(.*)$/;
const MOST_DEPTH = 6;

const closes = (line: string, fence: string): boolean =>
  line.trim().startsWith(fence) && !line.replaceAll(fence[0], "").trim();

/** Directives whose names `isKnown` refuses stay as they were typed. */
export function readDirectives(text: string, isKnown: (name: string) => boolean): Piece[] {
  const lines = text.split("\n");
  let next = 0;

  const readUpTo = (fence: string | undefined, depth: number): [Piece[], isClosed: boolean] => {
    const pieces: Piece[] = [];
    while (next < lines.length) {
      const line = lines[next++];
      if (fence && closes(line, fence)) return [pieces, true];
      const [, opening, typed = "", argument] = OPENING.exec(line) ?? [];
      const name = typed.replace(/^prf:/, "").toLowerCase();
      if (opening && depth < MOST_DEPTH && isKnown(name)) {
        const from = next - 1;
        const options = new Map<string, string>();
        for (let option; (option = OPTION.exec(lines[next] ?? "")); next++) {
          options.set(option[1], option[2].trim());
        }
        const [body, isClosed] = readUpTo(opening, depth + 1);
        pieces.push({
          name,
          argument: argument.trim(),
          options,
          body,
          isClosed,
          lines: [from, next],
        });
        continue;
      }
      const [, code] = CODE_FENCE.exec(line) ?? [];
      const first = next - 1;
      while (code && next < lines.length && !closes(lines[next++], code));
      pieces.push(lines.slice(first, next).join("\n"));
    }
    return [pieces, false];
  };
  return readUpTo(undefined, 0)[0];
}

/** The text without the directives of one name, however deep they lie. */
export function withoutDirective(name: string, text: string): string {
  const ranges = (pieces: readonly Piece[]): Directive["lines"][] =>
    pieces.flatMap((piece) =>
      typeof piece === "string" ? [] : piece.name === name ? [piece.lines] : ranges(piece.body),
    );
  const plain = text.replace(/\r\n?/g, "\n");
  const cut = ranges(readDirectives(plain, () => true));
  if (cut.length === 0) return text;
  return plain
    .split("\n")
    .filter((_, line) => !cut.some(([from, to]) => from <= line && line < to))
    .join("\n");
}
