const LONGEST_CITED = 40;

/** A user's text as it stands in a note or an error. */
export function cited(text: string): string {
  const characters = [...text.slice(0, 2 * LONGEST_CITED + 1)];
  const short = characters.slice(0, LONGEST_CITED).join("");
  return `“${short}${characters.length > LONGEST_CITED ? "…" : ""}”`;
}

const MOST_CITED = 4;

/** “a”, “b” and “c”; of many, the first few. */
export function citedList(texts: readonly string[]): string {
  const parts = texts.slice(0, MOST_CITED).map(cited);
  if (texts.length > MOST_CITED) parts.push(`${texts.length - MOST_CITED} more`);
  const last = parts.pop();
  return parts.length === 0 ? `${last}` : `${parts.join(", ")} and ${last}`;
}
