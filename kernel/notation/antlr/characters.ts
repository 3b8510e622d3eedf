/** A set of code points, as ranges that include both ends, rise, and do not touch. */
export type Characters = readonly (readonly [first: number, last: number])[];

export const LAST_CHARACTER = 0x10ffff;

/** Stands for `EOF` in a set. Neither `.` nor `~` includes it. */
export const END = LAST_CHARACTER + 1;

export function unionOf(sets: readonly Characters[]): Characters {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const before = merged.at(-1);
    if (before && first <= before[1] + 1) before[1] = Math.max(before[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complementOf(set: Characters): Characters {
  const firsts = [0, ...set.map(([, last]) => last + 1)];
  return firsts
    .map((first, index) => [first, (set[index]?.[0] ?? END) - 1] as const)
    .filter(([first, last]) => first <= last);
}

export function overlap(one: Characters, other: Characters): boolean {
  for (let i = 0, j = 0; i < one.length && j < other.length;) {
    if (one[i][1] < other[j][0]) i++;
    else if (other[j][1] < one[i][0]) j++;
    else return true;
  }
  return false;
}

/** As ANTLR's `caseInsensitive`: a range is doubled only if its two ends are of one case. */
export function inBothCases(first: number, last: number): Characters {
  const [lower, upper] = (["toLowerCase", "toUpperCase"] as const).map((change) => {
    const [from, to] = [first, last].map((end) => {
      const changed = [...String.fromCodePoint(end)[change]()];
      return changed.length === 1 ? changed[0].codePointAt(0)! : end;
    });
    return [from, to] as const;
  });
  const isMixed = (lower[0] === first) !== (lower[1] === last);
  const keepsLength = [lower, upper].every(([from, to]) => to - from === last - first);
  return isMixed || !keepsLength ? [[first, last]] : unionOf([[lower, upper, [first, last]]]);
}

const properties = new Map<string, Characters>();

/** The characters of JavaScript's `\p{name}`. It tries every code point, once for each name. */
export function withProperty(name: string): Characters {
  const known = properties.get(name);
  if (known) return known;
  const test = new RegExp(`\\p{${name}}`, "u");
  const ranges: [number, number][] = [];
  for (let code = 0; code <= LAST_CHARACTER; code++) {
    if (!test.test(String.fromCodePoint(code))) continue;
    if (ranges.at(-1)?.[1] === code - 1) ranges.at(-1)![1] = code;
    else ranges.push([code, code]);
  }
  properties.set(name, ranges);
  return ranges;
}
