import { limits } from "../../theory/core/limits";
import { ownNonterminals } from "../../theory/grammars/cfg";
import type { NamedRecursion, RecursionFinder } from "../../theory/grammars/recursion";
import { note, omissionNote, paragraph, row, table } from "../blocks";
import type { Row, Step, Text, View } from "../model";
import { symbolText } from "./symbols";
import { text } from "../text";
import { evidenceText, evidenceView } from "./evidence";
import { emptyLanguageNote } from "./notes";
import { listed } from "./spelling";

/** A derivation is a long line, so it counts as this many table rows. */
const ROWS_PER_DERIVATION = 2;
const STEPS_PER_TREE = 10;
const MOST_STEPS_IN_ROW = 12;

export type RecursionQuestion = "recursions" | "cycles";

function rowsOf(finder: RecursionFinder, shown: readonly NamedRecursion[], timed: boolean): Row[] {
  const { cfg } = finder;
  return shown.map((recursion, at) => {
    const { nonterminal, direct, position } = recursion;
    const opens = nonterminal !== shown[at - 1]?.nonterminal;
    const derivation = evidenceText(cfg, finder.evidence(recursion), MOST_STEPS_IN_ROW);
    const name = opens ? [symbolText(cfg, nonterminal)] : "";
    return row([name, `${direct ? "direct" : "indirect"} ${position}`, derivation], {
      ruleAbove: opens && at > 0,
      ...(timed && { at, active: [at] }),
    });
  });
}

const head = (question: RecursionQuestion): string[] => [
  "Nonterminal",
  question === "cycles" ? "Cycle" : "Recursion",
  "Derivation",
];

const noneText = (question: RecursionQuestion): string =>
  question === "cycles"
    ? "The grammar has no cycle: no nonterminal derives just itself."
    : "No nonterminal is recursive.";

/** Each recursion or cycle with a derivation that shows it. */
export function recursionsView(
  finder: RecursionFinder,
  all: readonly NamedRecursion[],
  question: RecursionQuestion,
): View {
  const { cfg } = finder;
  if (all.length === 0) return [paragraph(noneText(question)), ...emptyLanguageNote(cfg)];
  const shown = all.slice(0, Math.ceil(limits.tableRows / ROWS_PER_DERIVATION));
  const recursive = new Set(all.map(({ nonterminal }) => nonterminal));
  const others =
    question === "cycles" ? [] : ownNonterminals(cfg).filter((symbol) => !recursive.has(symbol));
  return [
    table(head(question), rowsOf(finder, shown, false), { rowHeaders: 1 }),
    ...omissionNote("tableRows", all.length, question, shown.length),
    ...(others.length > 0
      ? [note(text`Not recursive: ${listed(others, (symbol) => symbolText(cfg, symbol))}.`)]
      : []),
    ...emptyLanguageNote(cfg),
  ];
}

const SIDES: Record<NamedRecursion["shape"], string> = {
  left: "with nothing on its left",
  central: "with symbols on both sides",
  right: "with nothing on its right",
  cycle: "with nothing on either side",
};

/** A step for each, with its tree. */
export function recursionsWorking(
  finder: RecursionFinder,
  all: readonly NamedRecursion[],
  question: RecursionQuestion,
): View {
  const { cfg } = finder;
  const shown = all.slice(0, Math.ceil(limits.shownSteps / STEPS_PER_TREE));
  const name = (symbol: number): Text => symbolText(cfg, symbol);
  const steps = shown.map((recursion): Step => {
    const { nonterminal, direct, shape, path } = recursion;
    const between = new Set(
      path
        .map(({ rule }) => cfg.rules[rule].lhs)
        .filter((lhs) => lhs !== nonterminal && !cfg.helpers?.has(lhs)),
    );
    const way = direct ? "in one of its own rules" : text`through ${listed([...between], name)}`;
    return {
      text: text`${name(nonterminal)} comes back ${way}, ${SIDES[shape]}.`,
      body: evidenceView(cfg, finder.evidence(recursion)),
    };
  });
  const body =
    all.length === 0 ? [] : [table(head(question), rowsOf(finder, shown, true), { rowHeaders: 1 })];
  return [
    { kind: "steps", steps: all.length === 0 ? [{ text: noneText(question) }] : steps, body },
    ...omissionNote("shownSteps", all.length, question, shown.length),
    ...emptyLanguageNote(cfg),
  ];
}
