import { type Cfg, ownNonterminals } from "../../theory/grammars/cfg";
import { endMarkerName } from "../../theory/grammars/end-marker";
import { productiveSymbols } from "../../theory/grammars/nullable";
import { isLanguageEmpty, reachableSymbols } from "../../theory/grammars/reachable";
import { advice } from "../audience";
import { note, warning } from "../blocks";
import type { Text, View } from "../model";
import { symbolText } from "./symbols";
import { code, terminal, text } from "../text";
import { listed } from "./spelling";

const NO_WORD = "derives no word of terminals, as none of its derivations ends.";

/** A warning if the language of the grammar is empty, and otherwise nothing. */
export function emptyLanguageNote(cfg: Cfg): View {
  if (!isLanguageEmpty(cfg)) return [];
  return [warning(text`The language is empty: ${symbolText(cfg, cfg.start)} ${NO_WORD}`)];
}

/** The notes of an analysis that ignores precedence declarations. `why` ends the sentence on that. */
export function rulesOnlyNotes(cfg: Cfg, why: string): View {
  const ignored = cfg.precedence?.length ? [note(`Precedence plays no part here: ${why}.`)] : [];
  return [...emptyLanguageNote(cfg), ...ignored];
}

/** {@link emptyLanguageNote} as plain sentences, for the notes of an `Origin`. */
export function emptyLanguageNotes(cfg: Cfg): string[] {
  return isLanguageEmpty(cfg) ? [`The language is empty: ${cfg.names[cfg.start]} ${NO_WORD}`] : [];
}

/** Says how the end of the input is written, if the grammar uses the `wanted` marker itself. */
export function endMarkerNote(cfg: Cfg, wanted: string): View {
  const used = endMarkerName(cfg, wanted);
  if (used === wanted) return [];
  return [
    note(
      text`${terminal(wanted)} is a symbol of this grammar, so ${terminal(used)} marks the end of the input.`,
    ),
  ];
}

/** Names the useless nonterminals, as tools and textbooks differ on their First and Follow sets. */
export function uselessSymbolsNote(cfg: Cfg): View {
  if (isLanguageEmpty(cfg)) return [];
  const remark = (marks: Uint8Array, one: string, many: string): Text[] => {
    const symbols = ownNonterminals(cfg).filter((symbol) => !marks[symbol]);
    const names = listed(symbols, (symbol) => symbolText(cfg, symbol));
    return symbols.length === 0 ? [] : [text`${names} ${symbols.length === 1 ? one : many}. `];
  };
  const remarks = [
    ...remark(
      productiveSymbols(cfg),
      "derives no word, but its rules count as written",
      "derive no word, but their rules count as written",
    ),
    ...remark(
      reachableSymbols(cfg),
      "is unreachable, so its rules add to no Follow set",
      "are unreachable, so their rules add to no Follow set",
    ),
  ];
  if (remarks.length === 0) return [];
  return [note(text`${remarks}${advice(text`${code("removeUseless()")} removes such symbols.`)}`)];
}
