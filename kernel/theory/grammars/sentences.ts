import { stronglyConnectedComponents } from "../core/components";
import { enforceLimit } from "../core/limits";
import { reportProgress } from "../core/progress";
import { type Cfg, isTerminal } from "./cfg";
import { WordPacker } from "./packed-words";
import { shortestContexts, shortestYields, yieldLength } from "./shortest";

const ACTIVITY = "Listing the sentences";
/** What an empty set counts against the limit on items. */
const SET_WEIGHT = 30;

/** A symbol, or the symbols of a rule from some position on. */
interface Part {
  /** The length of its shortest word. */
  readonly least: number;
  /** The greatest length that its words can have in a sentence of at most `maxLength` symbols. */
  readonly room: number;
  /** For a suffix of a rule: its first symbol and the rest, whose words it concatenates. */
  pair?: readonly [Part, Part];
  /** The indices of the parts whose words are all words of this part too. */
  readonly includes: number[];
  /** Its non-empty words, by length. */
  readonly words: Map<number, ReadonlySet<string>>;
  count: number;
}

/**
 * The sentences up to a length, as arrays of symbols: shortest first, and alphabetical within a
 * length. Each length is computed when it is first asked for, from the shorter words of every part
 * of a rule, so ε-rules and cycles do no harm. No part holds more words than the result. It ends on
 * a finite language even if `maxLength` is Infinity. With `all`, it throws as soon as the whole
 * list is certain to exceed the limit.
 */
export function* sentencesUpTo(
  cfg: Cfg,
  maxLength: number,
  all: boolean = false,
): Generator<number[]> {
  const packer = new WordPacker(cfg);
  const { parts, shortest } = splitIntoParts(cfg, maxLength);
  if (shortest > maxLength || shortest === Infinity) return;
  enforceLimit("items", shortest, ACTIVITY);
  if (shortest === 0) yield [];
  const components = stronglyConnectedComponents(parts.map((part) => part.includes));
  const leastOf = (index: number): number => parts[components[index][0]].least;
  const waiting = [...components.keys()]
    .filter((index) => leastOf(index) < Infinity)
    .sort((a, b) => leastOf(b) - leastOf(a));
  let active: number[] = [];
  let held = 0;
  let listed = 0;
  // Each word joins two shorter ones, so a gap up to twice the longest length means no more words.
  for (let length = 1, longest = 1; length <= Math.min(maxLength, 2 * longest); length++) {
    while (waiting.length > 0 && leastOf(waiting.at(-1)!) <= length) active.push(waiting.pop()!);
    active = active.filter((index) => components[index].some((part) => parts[part].room >= length));
    for (const component of active.sort((a, b) => a - b).map((index) => components[index])) {
      const members = component.map((index) => parts[index]);
      const words = wordsOfComponent(parts, members, length, (size) =>
        enforceLimit("items", held + size * (2 + length / 4), ACTIVITY),
      );
      const isLetter = component[0] < cfg.names.length && isTerminal(cfg, component[0]);
      const found = isLetter && length === 1 ? new Set([packer.letter(component[0])]) : words;
      if (found.size === 0) continue;
      longest = length;
      held += SET_WEIGHT + found.size * (members.some((part) => part.pair) ? 2 + length / 4 : 1);
      for (const part of members) {
        part.words.set(length, found);
        enforceLimit("words", (part.count += found.size), ACTIVITY);
      }
    }
    for (const index of all ? active.flatMap((each) => components[each]) : []) {
      const { pair, room } = parts[index];
      const [heads, tails] = (pair ?? []).map((part) => part.words.get(length)?.size ?? 0);
      if (pair && 2 * length <= room) enforceLimit("words", heads * tails, ACTIVITY);
    }
    reportProgress(ACTIVITY, parts[cfg.start].count, "sentences");
    for (const word of [...(parts[cfg.start].words.get(length) ?? [])].sort()) {
      if (all) enforceLimit("items", (listed += length), ACTIVITY);
      yield packer.unpack(word);
    }
  }
}

function wordsOfComponent(
  parts: readonly Part[],
  members: readonly Part[],
  length: number,
  checkSize: (size: number) => void,
): ReadonlySet<string> {
  const included = members.flatMap((part) =>
    part.includes.flatMap((index) => parts[index].words.get(length) ?? []),
  );
  if (included.length === 1 && members.every((part) => !part.pair)) return included[0];
  const words = new Set<string>();
  for (const set of included) {
    for (const word of set) words.add(word);
    enforceLimit("words", words.size, ACTIVITY);
  }
  for (const { pair } of members) {
    if (!pair) continue;
    const [head, tail] = pair;
    const byHead = head.words.size <= tail.words.size;
    for (const known of (byHead ? head : tail).words.keys()) {
      const heads = head.words.get(byHead ? known : length - known);
      const tails = tail.words.get(byHead ? length - known : known);
      if (!heads || !tails) continue;
      enforceLimit("words", heads.size * tails.size, ACTIVITY);
      checkSize(Math.max(words.size, heads.size * tails.size));
      for (const u of heads) for (const v of tails) words.add(u + v);
      enforceLimit("words", words.size, ACTIVITY);
    }
  }
  return words;
}

/** The first parts are the symbols, in order. */
function splitIntoParts(cfg: Cfg, maxLength: number): { parts: Part[]; shortest: number } {
  const yields = shortestYields(cfg);
  const contexts = shortestContexts(cfg, yields);
  const newPart = (least: number, room: number): Part => ({
    least,
    room,
    includes: [],
    words: new Map(),
    count: 0,
  });
  const parts = cfg.names.map((_, symbol) => {
    if (isTerminal(cfg, symbol)) return newPart(1, 1);
    return newPart(
      yields.length[symbol],
      contexts.length[symbol] < Infinity ? maxLength - contexts.length[symbol] : -1,
    );
  });
  for (const { lhs, rhs } of cfg.rules) {
    const whole = yieldLength(yields, rhs);
    if (rhs.length === 0 || whole === Infinity || whole > parts[lhs].room) continue;
    let tail = rhs[rhs.length - 1];
    let tailLength = yields.length[tail];
    for (let position = rhs.length - 2; position >= 0; position--) {
      const head = rhs[position];
      const least = yields.length[head] + tailLength;
      const part = newPart(least, parts[lhs].room - (whole - least));
      part.pair = [parts[head], parts[tail]];
      if (tailLength === 0) part.includes.push(head);
      if (yields.length[head] === 0) part.includes.push(tail);
      tail = parts.push(part) - 1;
      tailLength = least;
    }
    parts[lhs].includes.push(tail);
  }
  return { parts, shortest: yields.length[cfg.start] };
}
