import { limits, withinLimits } from "../../theory/core/limits";
import { isTerminal } from "../../theory/grammars/cfg";
import { type Counterexample, counterexample } from "../../theory/lr/counterexample";
import { type Conflict, conflictKind, type LrTable } from "../../theory/lr/table";
import { Walker } from "../../theory/lr/walker";
import { leftSide } from "../../theory/parsing/items";
import { DOT } from "../../theory/parsing/tree-walks";
import { heading, note, omissionNote, paragraph, row, stepsBlock, table } from "../blocks";
import type { Paragraph, Text, View } from "../model";
import { aroundDot } from "../parsing/items";
import { treeView } from "../parsing/tree";
import { symbolsText, symbolText } from "../grammars/symbols";
import { counted, enumerate, join, muted, nonterminal, strong, text } from "../text";
import { type LrWording, stateText } from "./wording";

const STACK_SHOWN = 30;
/** Up to this size of the grammar, displays search for examples without being asked. */
const SMALL_GRAMMAR_ITEMS = 400;

export function isSmall({ table: lr }: LrWording): boolean {
  return lr.items.count <= SMALL_GRAMMAR_ITEMS;
}

export type ConflictCause = "ambiguity" | "lookahead" | "merged-states";

export function causeOf(lr: LrTable, conflict: Conflict): ConflictCause {
  const { finding } = counterexample(lr, conflict);
  if (finding === "ambiguous") return "ambiguity";
  const merges = lr.method === "slr" || lr.method === "lalr";
  const byMerging = finding === "merged" || (finding === "spurious" && lr.method === "lalr");
  return merges && byMerging ? "merged-states" : "lookahead";
}

const CAUSE_NAMES: Readonly<Record<ConflictCause, string>> = {
  ambiguity: "ambiguity",
  lookahead: "too little look-ahead",
  "merged-states": "merged states",
};

/** "2 shift/reduce conflicts and 1 reduce/reduce conflict", or "no conflict". */
export function conflictCounts(conflicts: readonly Conflict[]): Text {
  const counts = ["shift/reduce", "reduce/reduce"].flatMap((kind) => {
    const count = conflicts.filter((conflict) => conflictKind(conflict) === kind).length;
    return count === 0 ? [] : [counted(count, `${kind} conflict`)];
  });
  return counts.length === 0 ? "no conflict" : enumerate(counts);
}

function placeText(wording: LrWording, { state, terminal }: Conflict): Text {
  const on = terminal === undefined ? "" : text` on ${wording.lookahead(terminal)}`;
  return [stateText(state), on];
}

function clashingItems(wording: LrWording, { state, terminal, actions }: Conflict): Text[] {
  const walker = Walker.of(wording.table);
  return actions.map((action) => wording.item(walker.itemsBehind(state, terminal, action)[0]));
}

/** "In I₄ on z, [A → u • z] collides with [B → u •]." */
export function conflictSentence(wording: LrWording, conflict: Conflict): Text {
  const [first, second] = clashingItems(wording, conflict);
  return text`In ${placeText(wording, conflict)}, [${first}] collides with [${second}].`;
}

/** The conflicts from number `from` on, a line each. This searches for no example. */
export function conflictList(wording: LrWording, most: number, from: number = 0): View {
  const { conflicts } = wording.table;
  const rows = conflicts.slice(from, from + most).map((conflict, index) => {
    const { state, terminal } = conflict;
    const items = join(clashingItems(wording, conflict), "\n");
    const next = terminal === undefined ? "any" : wording.lookahead(terminal);
    return row([String(from + index), String(state), next, conflictKind(conflict), items]);
  });
  const head = ["conflict", "state", "look-ahead", "kind", "items"];
  return rows.length === 0 ? [] : [table(head, rows, { align: ["right", "right"] })];
}

/** Every conflict, as far as the limit on rows goes. */
export function allConflictsView(wording: LrWording): View {
  const { conflicts } = wording.table;
  if (conflicts.length === 0) return [paragraph("There is no conflict.")];
  return [
    ...conflictList(wording, limits.tableRows),
    ...omissionNote("tableRows", conflicts.length, "conflicts"),
  ];
}

/** A conflict with its cause, an input that reaches it, and the derivation behind each action. */
export function conflictView(wording: LrWording, conflict: Conflict): View {
  const example = withinLimits(() => counterexample(wording.table, conflict));
  if (!example) return withoutExamples(wording, conflict);
  const kind = conflictKind(conflict).replace(/^./, (letter) => letter.toUpperCase());
  const doubt = example.finding === "undecided" ? ", or an ambiguity not found" : "";
  const cause = CAUSE_NAMES[causeOf(wording.table, conflict)] + doubt;
  const columns = [0, 1].map((side) => readingView(wording, conflict, example, side));
  return [
    heading(text`${kind} conflict in ${placeText(wording, conflict)}: ${cause}`),
    paragraph(causeText(wording, conflict, example)),
    { kind: "side-by-side", columns },
    ...unproductiveNote(wording, example),
  ];
}

function withoutExamples(wording: LrWording, conflict: Conflict): Paragraph[] {
  return [
    paragraph(conflictSentence(wording, conflict)),
    note("The shortest input that reaches this conflict is too long to write out."),
  ];
}

/** A conflict as a working: the path to its state, and then each action. */
export function conflictWorking(wording: LrWording, conflict: Conflict): View {
  const { cfg, table: lr } = wording;
  const example = withinLimits(() => counterexample(lr, conflict));
  if (!example) {
    const [clash, ...body] = withoutExamples(wording, conflict);
    return [stepsBlock([clash.text], body)];
  }
  const steps = [text`The parser starts in ${stateText(0)}.`];
  let state = 0;
  for (const symbol of example.readings[0].stack.slice(0, limits.shownSteps)) {
    const how = isTerminal(cfg, symbol) ? "shifts" : "reduces what it reads to";
    state = lr.goto(state, symbol);
    steps.push(text`It ${how} ${symbolText(cfg, symbol)} and is in ${stateText(state)}.`);
  }
  const columns = example.readings.map(({ item }, side) => {
    const action = wording.action(conflict.actions[side]);
    const at = steps.push(text`There, ${wording.item(item)} says: ${action}.`) - 1;
    return readingView(wording, conflict, example, side).map((block) => ({ ...block, at }));
  });
  steps.push(causeText(wording, conflict, example));
  const [title] = conflictView(wording, conflict);
  return [title, stepsBlock(steps, [{ kind: "side-by-side", columns }])];
}

function readingView(
  wording: LrWording,
  conflict: Conflict,
  { readings }: Counterexample,
  side: number,
): View {
  const reading = readings[side];
  const { before, after, stack } = reading;
  const verb = conflict.actions[side].kind;
  const label = (name: Text): Text => [name, "\u2002"];
  const lines = [
    row([label(strong(verb)), wording.item(reading.item)]),
    row([
      label(muted("stack")),
      [stack.length > STACK_SHOWN ? "… " : "", symbolsText(wording.cfg, stack.slice(-STACK_SHOWN))],
    ]),
    row([label(muted("input")), aroundDot(wording.cfg, before.concat(after), before.length)]),
  ];
  const tree = treeView(wording.cfg, reading.focus, {
    showHelpers: true,
    annotate: (node) => (node?.children.includes(DOT) ? { mark: "new" } : undefined),
  });
  return [table(undefined, lines, { style: "bare" }), ...tree];
}

function causeText(wording: LrWording, conflict: Conflict, example: Counterexample): Text {
  const { cfg, table: lr } = wording;
  const { finding, readings } = example;
  if (finding === "ambiguous") {
    return "The same input has a tree for each action, so the grammar is ambiguous and no look-ahead can decide.";
  }
  const next = conflict.terminal === undefined ? undefined : wording.lookahead(conflict.terminal);
  if (finding === "undecided" || finding === "separable") {
    const seen = next ? text`the same stack and ${next} next` : "the same stack";
    const lack = next ? "one symbol of look-ahead cannot decide" : "look-ahead is needed to decide";
    const search =
      finding === "separable"
        ? "The inputs always differ further on: this conflict hides no ambiguity."
        : "A bounded search found no single input with both trees, which does not rule one out.";
    return text`With ${seen}, either action can be the right one, so ${lack}. ${search}`;
  }
  if (finding === "merged") {
    return text`Each action can be right with ${next!} next, but never after the same stack. Canonical LR(1) keeps these stacks in different states; ${wording.method} has one state for both.`;
  }
  const lhs = leftSide(lr.items, readings.find(({ fits }) => !fits)!.item);
  const name = lhs < 0 ? nonterminal(wording.addedStart) : symbolText(cfg, lhs);
  const fact = text`${next!} never follows ${name} in this state`;
  if (lr.method === "lr0") {
    return text`LR(0) acts on a complete item whatever comes next. Yet ${fact}, so one symbol of look-ahead decides.`;
  }
  if (lr.method === "slr") {
    return text`SLR(1) reduces on all of Follow(${name}) = ${wording.lookaheadSet(lr.sets.follow[lhs])}. Yet ${fact}, and the exact look-aheads of LALR(1) decide.`;
  }
  return text`With the shifts that precedence allows, ${fact}. The look-ahead stems from a path that precedence has cut.`;
}

function unproductiveNote({ cfg }: LrWording, { readings }: Counterexample): View {
  const leaves = readings.flatMap(({ before, after }) => [...before, ...after]);
  const stuck = leaves.find((symbol) => !isTerminal(cfg, symbol));
  if (stuck === undefined) return [];
  return [
    note(
      text`${symbolText(cfg, stuck)} derives no word, so it stays in the example. Removing useless symbols may remove this conflict.`,
    ),
  ];
}
