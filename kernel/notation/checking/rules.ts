import type { Cfg } from "../../theory/grammars/cfg";
import { anyOf, ARROWS } from "../core/spelling";
import { symbolReader } from "./symbols";

const ARROW = new RegExp(anyOf(ARROWS));

/**
 * Makes a reader for one rule, given by its number from 1 or written out. Where the left side is
 * known, the right side alone will do. It gives nothing for text that is no rule of the grammar.
 */
export function ruleReader(cfg: Cfg): (text: string, lhs?: number) => number | undefined {
  const read = symbolReader(cfg);
  const find = (lhs: number | undefined, text: string): number | undefined => {
    const rhs = read(text.trim()).join();
    return cfg.rulesOf[lhs ?? -1]?.find((rule) => cfg.rules[rule].rhs.join() === rhs);
  };
  return (text, lhs) => {
    const arrow = ARROW.exec(text);
    const left = arrow ? read(text.slice(0, arrow.index).trim()) : [];
    const whole =
      arrow && left.length === 1
        ? find(left[0], text.slice(arrow.index + arrow[0].length))
        : undefined;
    const number = Number(/^\(?(\d+)\)?$/.exec(text.trim())?.[1] ?? 0);
    return whole ?? find(lhs, text) ?? (cfg.rules[number - 1] ? number - 1 : undefined);
  };
}

const MOST_SEPARATORS = 40;

/**
 * Reads a cell that may hold several items with `,`, `;` or `/` between them. These can be terminals
 * too, so the longest first item that can be read wins.
 */
export function readSeveral<Item>(
  text: string,
  read: (text: string) => Item | undefined,
): Item[] | undefined {
  const ends = [...text.matchAll(/[,;/]|$/g)].map(({ index }) => index).slice(-MOST_SEPARATORS);
  const readFrom = new Map<number, Item[]>([[text.length + 1, []]]);
  for (const start of [0, ...ends.slice(0, -1).map((end) => end + 1)].reverse()) {
    for (const end of ends.toReversed()) {
      const rest = readFrom.get(end + 1);
      const part = text.slice(start, end).trim();
      const item = rest && part !== "" ? read(part) : undefined;
      if (item === undefined || readFrom.has(start)) continue;
      readFrom.set(start, [item, ...rest!]);
    }
  }
  return readFrom.get(0);
}
