import type { Conventions } from "../../theory/core/conventions";
import type { Ll1Failure } from "../../theory/ll/search/search";
import { advice } from "../audience";
import { paragraph } from "../blocks";
import { grammarListing } from "../grammars/listing";
import { LookaheadStyle } from "../grammars/lookahead-style";
import type { View } from "../model";
import { abridged, counted } from "../text";
import { conflictText } from "./conflicts";

const MOST_CONFLICTS = 10;
const MOST_RULES_LISTED = 60;

/** Reports that the search found no LL(1) grammar. One may still exist. */
export function searchFailureView(
  { closest, tried, exhausted }: Ll1Failure,
  maxTries: number,
  conventions: Conventions,
): View {
  const { cfg, conflicts } = closest;
  const style = new LookaheadStyle(closest.sets, conventions);
  const further = exhausted ? "" : ` To search further, run toLL1({ maxTries: ${10 * maxTries} }).`;
  const extent = exhausted
    ? `among ${counted(tried, "grammar")} tried`
    : `within the bound of ${counted(maxTries, "try", "tries")}`;
  const only =
    cfg.rules.length <= MOST_RULES_LISTED
      ? undefined
      : [...new Set(conflicts.slice(0, MOST_CONFLICTS).map(({ row }) => row.nonterminal))];
  return [
    paragraph(
      `No LL(1) grammar was found ${extent}. The closest has ${counted(conflicts.length, "conflict")}:`,
    ),
    {
      kind: "list",
      items: abridged(conflicts, (each) => conflictText(style, each), MOST_CONFLICTS),
    },
    ...grammarListing(cfg, undefined, only),
    paragraph([
      "The language may have no LL(1) grammar at all, as with a dangling else.",
      advice(further),
    ]),
  ];
}
