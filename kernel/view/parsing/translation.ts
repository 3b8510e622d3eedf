import type { Cfg } from "../../theory/grammars/cfg";
import { note, paragraph } from "../blocks";
import { grammarListing } from "../grammars/listing";
import type { View } from "../model";
import { counted } from "../text";

/** The rules of a translation, with those marked that it cannot translate yet. */
export function translationView(cfg: Cfg, isCovered: (rule: number) => boolean): View {
  const missing = cfg.rules.filter((_, rule) => !isCovered(rule)).length;
  return [
    paragraph("A translation of the grammar"),
    ...grammarListing(cfg, (rule) => (isCovered(rule) ? undefined : { mark: "wrong" })),
    note(
      missing === 0
        ? "Every rule has an action, or passes its one value on."
        : `${counted(missing, "marked rule has", "marked rules have")} no action yet.`,
    ),
  ];
}
