import { limits } from "../../theory/core/limits";
import type { Word } from "../../theory/words/input";
import { note, omissionNote, paragraph } from "../blocks";
import type { Text, View } from "../model";
import { counted, muted, set, word } from "../text";

const COUNTED_FROM = 8;
const START_OF_LONG_WORD = 40;

function startOf(symbols: Word): Text {
  if (symbols.length <= Math.max(START_OF_LONG_WORD, limits.tableRows)) return word(symbols);
  const length = muted(` (${counted(symbols.length, "symbol")})`);
  return [word(symbols.slice(0, START_OF_LONG_WORD)), "…", length];
}

export function wordSetView(words: readonly Word[], notes: readonly Text[] = []): View {
  const shown = words.slice(0, limits.tableRows).map(startOf);
  const whole = shown.length === words.length;
  return [
    paragraph(set(whole ? shown : [...shown, "…"])),
    ...(whole && words.length >= COUNTED_FROM ? [note(`${counted(words.length, "word")}.`)] : []),
    ...omissionNote("tableRows", words.length, "words"),
    ...notes.map(note),
  ];
}
