import { howToRaise } from "../../theory/core/limits";
import { groupBy } from "../../theory/core/maps";
import type { LeastK } from "../../theory/ll/least-k";
import { advice } from "../audience";
import { row, table, verdict, warning } from "../blocks";
import { listed, ownerOf } from "../grammars/spelling";
import type { Paragraph, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { abridged, code, counted, join, text } from "../text";
import { conflictsView, leftRecursionCause } from "./conflicts";
import { className, type LlWording } from "./wording";

const MOST_NONTERMINALS = 8;
const MOST_LOOKAHEADS = 4;
/** The search for examples grows quickly with k. */
const MOST_K_WITH_EXAMPLES = 10;

function verdictOf({ outcome, tables }: LeastK): Paragraph {
  const last = tables[tables.length - 1];
  const { cfg, k } = last;
  const family = `${last.strong ? "strong " : ""}LL(k)`;
  const upTo = `The grammar is not ${family} for ${k === 1 ? "k = 1" : `any k up to ${k}`}.`;
  switch (outcome) {
    case "found":
      return verdict(true, `The least k is ${k}: the grammar is ${className(last)}.`);
    case "left-recursion":
      return verdict(
        false,
        text`The grammar is not ${family} for any k, as ${leftRecursionCause(cfg).clause}.`,
      );
    case "whole-input":
      return verdict(
        false,
        `The grammar is not ${family} for any k: a conflict remains with all the rest of the input in sight.`,
      );
    case "bound":
      return warning(
        text`${upTo} Larger k were not tried${advice(text`; ${code(`leastK(${2 * k})`)} goes on`)}.`,
      );
    case "limit":
      return warning(
        text`${upTo} For k = ${k + 1} the sets grew too large${advice(text`; to go on, run ${code(howToRaise("lookaheads"))}`)}.`,
      );
  }
}

function summaryOf({ cfg, style, table: { conflicts } }: LlWording): Text {
  if (conflicts.length === 0) return "none";
  if (conflicts[0].kind === "left-recursion") return leftRecursionCause(cfg).clause;
  const byOwner = groupBy(conflicts, ({ row }) => ownerOf(cfg, row.nonterminal));
  const lines = abridged(
    [...byOwner],
    ([owner, own]) => {
      const words = [...new Set(own.map(({ lookahead }) => lookahead))];
      const on = words.length === 1 ? style.prose(words[0]) : style.setText(words, MOST_LOOKAHEADS);
      return text`${symbolText(cfg, owner)} on ${on}`;
    },
    MOST_NONTERMINALS,
  );
  return join(lines, "\n");
}

/** The verdict, and where each k conflicts. `wordings` follow the tables. */
export function leastKView(found: LeastK, wordings: readonly LlWording[]): View {
  const rows = wordings.map((wording, index) =>
    row([String(index + 1), summaryOf(wording)], { ruleAbove: index > 0 }),
  );
  return [
    verdictOf(found),
    table(["k", "Conflicts"], rows, { align: ["right"] }),
    ...wordings[0].style.notes(),
  ];
}

export function leastKWorking(found: LeastK, wordings: readonly LlWording[]): View {
  const steps = wordings.map((wording) => {
    const { conflicts, k } = wording.table;
    const owners = [...new Set(conflicts.map(({ row }) => ownerOf(wording.cfg, row.nonterminal)))];
    const where = listed(owners, (symbol) => symbolText(wording.cfg, symbol));
    if (conflicts.length === 0)
      return { text: `With k = ${k}, the look-ahead decides every choice.` };
    return {
      text: text`With k = ${k}, there ${conflicts.length === 1 ? "is" : "are"} ${counted(conflicts.length, "conflict")}, in ${where}.`,
      ...(k <= MOST_K_WITH_EXAMPLES && { body: conflictsView(wording) }),
    };
  });
  return [
    { kind: "steps", steps, body: [{ ...verdictOf(found), at: steps.length - 1 }] },
    ...wordings[0].style.notes(),
  ];
}
