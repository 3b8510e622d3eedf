import { limits } from "../theory/core/limits";
import type { Word } from "../theory/words/input";
import { note, omissionNote, paragraph } from "./blocks";
import type { View } from "./model";
import { counted, set, word } from "./text";

const COUNTED_FROM = 8;

export function wordSetView(words: readonly Word[], notes: readonly string[] = []): View {
  const shown = words.slice(0, limits.tableRows).map(word);
  const whole = shown.length === words.length;
  return [
    paragraph(set(whole ? shown : [...shown, "…"])),
    ...(whole && words.length >= COUNTED_FROM ? [note(`${counted(words.length, "word")}.`)] : []),
    ...omissionNote("tableRows", words.length, "words"),
    ...notes.map(note),
  ];
}
