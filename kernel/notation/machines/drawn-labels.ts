import { anyWhole, ARROWS } from "../core/spelling";

/** How the edges of state diagrams are labelled, where that differs from the machines' notation. */

export type MachineName = "automaton" | "mealy" | "moore" | "pda" | "turing";

const DIVIDER = new RegExp(`[/;:|]|${anyWhole(ARROWS)}`);
const DIRECTION = /[\s,/;:|→>](?:[LRSN←→<>-]|left|right|stay)\)?$/i;

/** The kind of machine that most of the labels fit. A Moore machine's are those of an automaton. */
export function kindOfLabels(labels: readonly string[]): MachineName {
  const most = (fits: (label: string) => boolean): boolean =>
    2 * labels.filter(fits).length > labels.length;
  const isTriple = (label: string): boolean => label.split(",").length === 3;
  const isDivided = (label: string): boolean => DIVIDER.test(label.slice(1).replaceAll("|", ""));
  if (most((label) => DIRECTION.test(label) && (isDivided(label) || isTriple(label))))
    if (labels.some((label) => label.includes(","))) return "turing";
  if (most((label) => isDivided(label) && label.slice(1).split(DIVIDER)[0].includes(",")))
    return "pda";
  return most(isDivided) ? "mealy" : "automaton";
}

/** One line of a label, as the labels of one or more moves in the notation of `kind`. */
export function movesOfLabel(line: string, kind: MachineName): string[] {
  const label = line.replace(/(?<=[^\s,;/→]) ?[,;]$/, "");
  return [kind === "pda" ? label.replace(/^\((.*)\)$/, "$1") : label];
}
