import { enforceLimit } from "../core/limits";
import { getOrAdd } from "../core/maps";

/** Code points, with both ends included. */
export type CharacterRange = readonly [first: number, last: number];

/** Ranges in rising order, which neither overlap nor touch. */
export type CharacterSet = readonly CharacterRange[];

export const LAST_CHARACTER = 0x10ffff;
export const ANY_CHARACTER: CharacterSet = [[0, LAST_CHARACTER]];

/** The union of ranges given in any order. */
export function setOfRanges(ranges: readonly CharacterRange[]): CharacterSet {
  const merged: [number, number][] = [];
  for (const [first, last] of [...ranges].sort(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function setOfCharacters(characters: Iterable<string>): CharacterSet {
  return setOfRanges([...characters].map((each) => [each.codePointAt(0)!, each.codePointAt(0)!]));
}

export function complementOf(set: CharacterSet): CharacterSet {
  const gaps = [...set, [LAST_CHARACTER + 1]].map(([first], index): CharacterRange => [
    index === 0 ? 0 : set[index - 1][1] + 1,
    first - 1,
  ]);
  return gaps.filter(([first, last]) => first <= last);
}

export function sizeOf(set: CharacterSet): number {
  return set.reduce((sum, [first, last]) => sum + last - first + 1, 0);
}

export function membersOf(set: CharacterSet): string[] {
  return set.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
}

export function isAllSpace(set: CharacterSet): boolean {
  return sizeOf(set) < 32 && /^\s+$/.test(membersOf(set).join(""));
}

/** Whether a character leaves a mark of its own on the page. */
export const isVisible = (character: string): boolean => !/[\p{C}\p{Z}\p{M}]/u.test(character);

/** Disjoint blocks of characters, such that each of some sets is a union of blocks. */
export interface Partition {
  readonly blocks: readonly CharacterSet[];
  /** The indices of the blocks that make up one of the sets, or one block, in rising order. */
  blocksOf(set: CharacterSet): readonly number[];
}

/** The coarsest partition for `sets`. The work is at most their number times that of all ranges. */
export function partitionOf(sets: readonly CharacterSet[]): Partition {
  const distinct = [...new Map(sets.map((set) => [String(set), set])).values()];
  const bounds = distinct.flat().flatMap(([first, last]) => [first, last + 1]);
  const cuts = [...new Set(bounds)].sort((a, b) => a - b);
  const indexOfCut = new Map(cuts.map((cut, index) => [cut, index]));
  const holders = cuts.map((): number[] => []);
  let work = 0;
  distinct.forEach((set, holder) => {
    for (const [first, last] of set)
      for (let cut = indexOfCut.get(first)!; cuts[cut] <= last; cut++, work++)
        holders[cut].push(holder);
    enforceLimit("expressionSize", work, "Telling the classes of characters apart");
  });

  const blocks: CharacterRange[][] = [];
  const blockOfHolders = new Map<string, number>();
  const parts = distinct.map((): number[] => []);
  holders.forEach((own, cut) => {
    if (own.length === 0) return;
    const block = getOrAdd(blockOfHolders, String(own), () => {
      for (const holder of own) parts[holder].push(blocks.length);
      return blocks.push([]) - 1;
    });
    blocks[block].push([cuts[cut], cuts[cut + 1] - 1]);
  });
  const partsOf = new Map(distinct.map((set, index) => [String(set), parts[index]]));
  blocks.forEach((block, index) => partsOf.set(String(block), [index]));
  return { blocks, blocksOf: (set) => partsOf.get(String(set))! };
}

/** The inside of a class for a set, or `^` and that for its complement if this is shorter. */
function classBody(set: CharacterSet, listed: (ranges: CharacterSet) => string): string {
  const [plain, negated] = [listed(set), `^${listed(complementOf(set))}`];
  return negated.length < plain.length ? negated : plain;
}

function rangeText([first, last]: CharacterRange, spell: (code: number) => string): string {
  return first === last ? spell(first) : `${spell(first)}-${spell(last)}`;
}

/** A JavaScript pattern, for the flag `u`, that matches one character of a set. */
export function patternOfSet(set: CharacterSet): string {
  const spell = (code: number): string => {
    if (code < 0x20 || code > 0x7e) return `\\u{${code.toString(16)}}`;
    return String.fromCharCode(code).replace(/[\\\][^/-]/, "\\$&");
  };
  const body = classBody(set, (ranges) => ranges.map((each) => rangeText(each, spell)).join(""));
  return /^\w$/.test(body) ? body : `[${body}]`;
}

const LONGEST_NAME = 32;

/** A set as the W3C writes it. A long one is cut short, so only disjoint sets get distinct names. */
export function nameOfSet(set: CharacterSet): string {
  const coded = (code: number): string => `#x${code.toString(16).toUpperCase()}`;
  if (sizeOf(set) === 1) return coded(set[0][0]);
  const isPlain = (code: number): boolean => /(?![#\][^-])[!-~]/.test(String.fromCodePoint(code));
  const spell = (code: number): string =>
    isPlain(code) ? String.fromCodePoint(code) : coded(code);
  // Codes come last, since a digit or a letter could run on from one.
  const listed = (ranges: CharacterSet): string =>
    [
      ...ranges.filter((range) => range.every(isPlain)).map((range) => rangeText(range, spell)),
      ...ranges.filter((range) => !range.every(isPlain)).map((range) => rangeText(range, coded)),
    ].join("");
  const body = classBody(set, listed);
  if (body === "^") return `[${listed(set)}]`;
  return body.length <= LONGEST_NAME ? `[${body}]` : `[${listed([set[0]])}…]`;
}
