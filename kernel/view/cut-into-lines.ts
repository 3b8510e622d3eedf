const MOST_LINES = 40;
const SHORTEST_LINE = 128;

/**
 * Joins pieces of text into at most {@link MOST_LINES} lines. Whether a line ends after a piece
 * depends on a hash of that piece, as in rsync's chunking. Filling lines to a fixed width would
 * move every line end after a change, and so make the diff long.
 */
export function cutIntoLines(pieces: readonly string[]): string[] {
  const total = pieces.reduce((sum, piece) => sum + piece.length, 0);
  // A power of two, so that it seldom changes when the text does.
  let shortest = SHORTEST_LINE;
  while (shortest * MOST_LINES < total) shortest *= 2;
  const lines: string[] = [];
  let line = "";
  for (const piece of pieces) {
    line += piece;
    if (line.length < shortest || hashFraction(piece) * shortest > piece.length) continue;
    lines.push(line);
    line = "";
  }
  return line === "" ? lines : [...lines, line];
}

/** The FNV-1a hash, scaled to lie between 0 and 1. */
function hashFraction(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return (hash >>> 0) / 2 ** 32;
}

/** Our own HTML or SVG in lines. They end inside closing tags, where white space adds no text. */
export function cutMarkup(markup: string): string {
  return cutIntoLines(markup.split(/(?<=<\/(?:style|p|li|tr|g))(?=>)/)).join("\n");
}
