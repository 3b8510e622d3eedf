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
