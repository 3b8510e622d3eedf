export const isEllipsis = (text: string): boolean => /^(?:\.{2,3}|…|⋯)$/.test(text);

/** What the dots in `0 | … | 9` or `a | … | z` stand for; nothing if these make no such range. */
export function charactersBetween(first: string = "", last: string = ""): string[] | undefined {
  if (!/^(?:\d \d|[a-z] [a-z]|[A-Z] [A-Z])$/.test(`${first} ${last}`) || first >= last)
    return undefined;
  const from = first.charCodeAt(0) + 1;
  return Array.from({ length: last.charCodeAt(0) - from }, (_, i) => String.fromCharCode(from + i));
}
