import type { Cfg } from "../../grammars/cfg";
import { sentencesUpTo } from "../../grammars/sentences";
import { shortestYields } from "../../grammars/shortest";
import { isLl1 } from "../table";

const ENOUGH_SENTENCES = 100;
const MOST_EXTRA_LENGTH = 12;
const LONGEST_COMPARED = 1000;

/**
 * Checks the result of the search afresh: it must be LL(1), and have the short sentences of the
 * source and no others. Gives the length up to which they were compared.
 */
export function verifyLl1(source: Cfg, result: Cfg): number {
  const spell = (cfg: Cfg, length: number): string[] =>
    Array.from(sentencesUpTo(cfg, length), (word) => JSON.stringify(word.map((s) => cfg.names[s])));
  const shortest = shortestYields(source).length[source.start];
  let length = Math.min(shortest, LONGEST_COMPARED);
  let sentences = spell(source, length);
  const longest = Math.min(shortest + MOST_EXTRA_LENGTH, LONGEST_COMPARED);
  while (length < longest && sentences.length < ENOUGH_SENTENCES)
    sentences = spell(source, ++length);
  if (!isLl1(result) || spell(result, length).join() !== sentences.join()) {
    throw new Error("toLL1() made a grammar that fails its own check. This is a bug in Nerode.");
  }
  return length;
}
