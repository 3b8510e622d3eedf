import type { Conventions } from "../../theory/core/conventions";
import type { Ll1Failure } from "../../theory/ll/search/search";
import { advice } from "../audience";
import { paragraph } from "../blocks";
import { grammarListing } from "../grammars/listing";
import type { View } from "../model";
import { abridged, counted } from "../text";
import { conflictText } from "./conflicts";
import { LlWording } from "./wording";

const MOST_CONFLICTS = 10;
const MOST_RULES_LISTED = 60;

/** Says that no LL(1) grammar was found, which is not to say that there is none. */
export function searchFailureView(
  { closest, tried, exhausted }: Ll1Failure,
  maxTries: number,
  conventions: Conventions,
): View {
  const { cfg, conflicts } = closest;
  const { style } = new LlWording(closest, conventions);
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
      items: abridged(conflicts, (each) => conflictText(closest, each, style), MOST_CONFLICTS),
    },
    ...grammarListing(cfg, undefined, only),
    paragraph([
      "The language may have no LL(1) grammar at all, as with a dangling else.",
      advice(further),
    ]),
  ];
}
