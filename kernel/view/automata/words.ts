import { countWords } from "../../theory/automata/counting";
import type { Nfa } from "../../theory/automata/nfa";
import { formatCount, limits } from "../../theory/core/limits";
import { groupBy } from "../../theory/core/maps";
import type { Word } from "../../theory/words/input";
import { omissionNote, paragraph, row, table } from "../blocks";
import type { Alignment, Paragraph, Row, View } from "../model";
import { abridged, counted, set, shortWord, text } from "../text";
import { wordSetView } from "../words/word-set";
import { stateText } from "./phrases";
import { StepLog } from "../step-log";

const MOST_COLUMNS = 12;

export function wordsWorking(words: readonly Word[], maxLength: number): View {
  const log = new StepLog();
  log.add(
    `Follow every path of up to ${counted(maxLength, "symbol")} from the start, and keep the words that end in an accepting state.`,
  );
  for (const [length, some] of groupBy(words, (word) => word.length)) {
    log.add(
      () =>
        text`Length ${length} gives ${counted(some.length, "word")}: ${set(abridged(some, (word) => shortWord(word)))}.`,
    );
  }
  return log.view(wordSetView(words));
}

/** A count of any size, in no more than a few lines. */
function countText(count: bigint): string {
  const digits = String(count);
  return digits.length <= 200
    ? formatCount(count)
    : `${digits.slice(0, 20)}… (${counted(digits.length, "digit")})`;
}

export function countView(count: bigint, length: number): Paragraph {
  return paragraph(
    `The language has ${countText(count)} ${count === 1n ? "word" : "words"} of length ${formatCount(length)}.`,
  );
}

export function countWorking(dfa: Nfa, length: number): View {
  const log = new StepLog();
  const states = [...new Set([dfa.starts[0], ...dfa.accepting.subarray(0, MOST_COLUMNS).keys()])];
  const rows: Row[] = [];
  let total = 0;
  const count = countWords(dfa, length, ({ length: done, counts }) => {
    if (++total > limits.tableRows) return;
    const timing = log.add(
      done === 0
        ? "In a DFA, each word has one path. Of length 0, an accepting state accepts one word and any other state none."
        : `For length ${done}, each state adds up the counts for length ${done - 1} of the states that its moves lead to.`,
    );
    rows.push(row([String(done), ...states.map((state) => countText(counts[state]))], timing));
  });
  const head = ["length", ...states.map((state) => stateText(dfa, state))];
  const which = states.length < dfa.stateCount ? `the first ${states.length} states` : "each state";
  const caption = `The number of words accepted from ${which} of the minimal DFA: the sum, over its moves, of the row above. The first column is the start.`;
  const body = [
    table(head, rows, { caption, align: head.map((): Alignment => "right"), rowHeaders: 1 }),
    ...omissionNote("tableRows", total, "lengths"),
  ];
  return [countView(count, length), ...log.view(body, { bodySuffices: true })];
}
