import { howToRaise, withinLimits } from "../../theory/core/limits";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { isLanguageEmpty } from "../../theory/grammars/reachable";
import { type ParsedWord, type ParseFailure, parseWord } from "../../theory/parsing/earley";
import { nthTree } from "../../theory/parsing/nth-tree";
import { countTrees, type TreeCounts } from "../../theory/parsing/tree-count";
import { type Input, readInput, type WordInput } from "../../theory/words/input";
import { advice } from "../audience";
import { note, verdict } from "../blocks";
import { emptyLanguageNote } from "../grammars/notes";
import type { Text, View } from "../model";
import { rejectionView } from "../words/rejection";
import { code, counted, sup, text, word } from "../text";
import { treesView } from "./tree";

/** How many trees of an ambiguous word stand side by side before the reader asks for more. */
const TREES_DRAWN = 4;
const LONGEST_QUOTED_WORD = 30;
const MOST_DIGITS = 30;

/** The verdict on a word, with its trees or the place where it goes wrong. */
export function grammarRunView(cfg: Cfg, input: WordInput): View {
  const parsed = parseWord(cfg, readInput(input, terminalNames(cfg), cfg.lexicon));
  return parseView(parsed, countTrees(parsed.forest, parsed.root));
}

export function parseView(parsed: ParsedWord, counts: TreeCounts): View {
  const { cfg, input, failure, root } = parsed;
  if (failure) return rejectedView(cfg, input, failure);
  const count = counts.of(root);
  const drawn = Math.min(count, count === Infinity ? TREES_DRAWN - 1 : TREES_DRAWN);
  const accepted = verdict(
    true,
    text`${inputText(input)} is accepted, with ${treeCountText(counts, root)}.`,
  );
  const trees = withinLimits(() =>
    Array.from({ length: drawn }, (_, index) => nthTree(parsed, counts, index)),
  );
  if (!trees) {
    const raise = code(howToRaise("items"));
    return [
      accepted,
      note(text`The trees are too large to build.${advice(text` To try, run ${raise}.`)}`),
    ];
  }
  const cause = count === Infinity ? "A nonterminal derives itself, any number of times. " : "";
  const more = note(
    text`${cause}The first ${drawn} trees are drawn${advice(text`; ${code("trees()")} gives all`)}.`,
  );
  return [accepted, ...treesView(cfg, trees, { input }), ...(drawn < count ? [more] : [])];
}

export function rejectedView(cfg: Cfg, input: Input, failure: ParseFailure): View {
  return [
    verdict(false, text`${inputText(input)} is rejected.`),
    ...failureView(cfg, input, failure),
  ];
}

/** Where a word goes wrong, or that no word could be right. */
export function failureView(cfg: Cfg, input: Input, failure: ParseFailure): View {
  if (isLanguageEmpty(cfg)) return emptyLanguageNote(cfg);
  return rejectionView(input, terminalNames(cfg), failure);
}

/** Starts a sentence about the word: the word itself while it is short. */
export function inputText({ texts }: Input): Text {
  if (texts.length <= LONGEST_QUOTED_WORD) return word(texts);
  return `The input of ${counted(texts.length, "token")}`;
}

function treeCountText(counts: TreeCounts, root: number): Text {
  if (counts.of(root) === Infinity) return "infinitely many syntax trees";
  const exact = counts.exact();
  const digits = String(exact);
  if (digits.length <= MOST_DIGITS) return counted(exact, "syntax tree");
  const power = sup(String(digits.length - 1));
  return text`about ${digits[0]}.${digits.slice(1, 3)} · 10${power} syntax trees`;
}
