export const isEllipsis = (text: string): boolean => /^(?:\.{2,3}|…|⋯)$/.test(text);

/** The characters from `first` to `last`, both included. */
export function span(first: string, last: string): string[] {
  const [from, to] = [first.codePointAt(0)!, last.codePointAt(0)!];
  return Array.from({ length: to - from + 1 }, (_, i) => String.fromCodePoint(from + i));
}

/** As {@link span}, if the ends rise and are two digits or two letters of one case. */
export function plainRange(first: string = "", last: string = ""): string[] | undefined {
  const areAlike = /^(?:\d \d|[a-z] [a-z]|[A-Z] [A-Z])$/.test(`${first} ${last}`);
  return areAlike && first < last ? span(first, last) : undefined;
}

/** The digits or letters that `0-9` or `[a-z]` stands for. */
export function characterRange(text: string): string[] | undefined {
  const [, first, last] = /^(.)[-–](.)$/.exec(text.replace(/^\[(.*)\]$/, "$1")) ?? [];
  return plainRange(first, last);
}

/** The names that dots stand for between two letters, or between two such as `q0` and `q4`. */
export function namesBetween(first: string = "", last: string = ""): string[] | undefined {
  const [from, to] = [first, last].map((name) => /^(\D*)(0|[1-9]\d{0,2})$/.exec(name));
  if (!from || !to) return plainRange(first, last)?.slice(1, -1);
  const [start, length] = [Number(from[2]) + 1, Number(to[2]) - Number(from[2]) - 1];
  if (from[1] !== to[1] || length < 0) return undefined;
  return Array.from({ length }, (_, index) => `${from[1]}${start + index}`);
}
