import type { Cfg } from "../../theory/grammars/cfg";
import { endMarkerName } from "../../theory/grammars/end-marker";
import { isLanguageEmpty } from "../../theory/grammars/reachable";
import { note, warning } from "../blocks";
import type { View } from "../model";
import { symbolText } from "../symbols";
import { terminal, text } from "../text";

const NO_WORD = "derives no word of terminals, as none of its derivations ends.";

/** What every result of a grammar without a sentence says. Empty for any other grammar. */
export function emptyLanguageNote(cfg: Cfg): View {
  if (!isLanguageEmpty(cfg)) return [];
  return [warning(text`The language is empty: ${symbolText(cfg, cfg.start)} ${NO_WORD}`)];
}

/** The same as plain sentences, for the notes of an `Origin`. */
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
