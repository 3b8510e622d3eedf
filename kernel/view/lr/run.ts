import { limits } from "../../theory/core/limits";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { type LrOutcome, type LrStep, runLr } from "../../theory/lr/run";
import type { ParseFailure } from "../../theory/parsing/earley";
import type { Input } from "../../theory/words/input";
import { advice } from "../audience";
import { note, omissionNote, row, table, verdict, warning } from "../blocks";
import type { Row, Step, Text, View } from "../model";
import { failureView, inputText } from "../parsing/run";
import { treeView } from "../parsing/tree";
import { symbolText } from "../grammars/symbols";
import { code, counted, join, muted, terminal, text } from "../text";
import { type LrWording, stateText } from "./wording";

/** Entries of the stack, and tokens of the input, that one line shows. */
const WINDOW = 12;

export interface LrTrace {
  readonly wording: LrWording;
  readonly input: Input;
  readonly failure: ParseFailure | undefined;
  /** The parser rejects the word although the grammar derives it. */
  readonly missed: boolean;
}

/** The shift-reduce trace with its tree; as a working, both grow step by step. */
export function lrRunView(trace: LrTrace, stepwise: boolean): View {
  const { wording, input } = trace;
  const limit = stepwise ? "shownSteps" : "tableRows";
  const rows: Row[] = [];
  const steps: Step[] = [];
  const madeAt = new Map<DerivationTree | undefined, number>();
  let total = 0;
  const outcome = runLr(wording.table, input, (step) => {
    const at = total++;
    if (at <= limits[limit]) madeAt.set(step.trees.at(-1), at - 1);
    if (at >= limits[limit]) return;
    rows.push(row(traceCells(trace, step, at), stepwise ? { at, active: [at] } : {}));
    steps.push({ text: stepText(trace, step) });
  });
  const annotate = (node?: DerivationTree, parent?: DerivationTree): object => {
    const at = madeAt.get(node ?? parent);
    return at === undefined ? { at: steps.length - 1 } : { at, active: [at] };
  };
  const caption = outcome.failure && "What is on the stack at the end";
  const tree = treeView(wording.cfg, outcome.trees, {
    input,
    caption,
    ...(stepwise && { annotate }),
  });
  const moves = table(["", "stack", "input", "action"], rows, {
    align: ["right", "left", "right"],
    wrapColumns: [1, 2],
  });
  const columns = [[moves], ...(outcome.trees.length > 0 ? [tree] : [])];
  const body: View = [{ kind: "side-by-side", columns }];
  return [
    ...outcomeView(trace, outcome),
    ...(stepwise ? [{ kind: "steps", steps, body, bodySuffices: true } as const] : body),
    ...omissionNote(limit, total, "steps"),
  ];
}

function traceCells({ wording, input }: LrTrace, step: LrStep, index: number): Row["cells"] {
  const { states, trees, position, cell } = step;
  const from = Math.max(0, trees.length - WINDOW);
  const stack: Text[] = [from > 0 ? "…" : "0"];
  for (let depth = from; depth < trees.length; depth++) {
    stack.push([symbolText(wording.cfg, trees[depth].symbol), `\u00a0${states[depth + 1]}`]);
  }
  const rest: Text[] = input.texts.slice(position, position + WINDOW).map(terminal);
  if (position + WINDOW < input.texts.length) rest.push("…");
  else if (wording.endMarker !== "ε" || rest.length === 0) rest.push(terminal(wording.endMarker));
  const mark = cell.actions.length > 1 ? "conflict" : cell.actions.length === 0 && "wrong";
  return [
    { text: muted(String(index + 1)) },
    { text: join(stack, " ") },
    { text: join(rest, " ") },
    { text: wording.actions(cell.actions.slice(0, 1)), ...(mark && { mark }) },
  ];
}

function stepText({ wording, input }: LrTrace, { states, position, cell }: LrStep): Text {
  const { cfg, table: lr } = wording;
  const next = terminal(input.texts[position] ?? wording.endMarker);
  const seen = text`In ${stateText(states[states.length - 1])} with ${next} next`;
  const [action] = cell.actions;
  if (action === undefined) return text`${seen}, the table has no entry: an error.`;
  const says = text`${seen}, ${cell.actions.length > 1 ? "there is a conflict; as yacc does, " : ""}`;
  if (action.kind === "accept") return text`${says}accept.`;
  if (action.kind === "shift") return text`${says}shift it and go to ${stateText(action.state)}.`;
  const { lhs, rhs } = cfg.rules[action.rule];
  const below = states[states.length - 1 - rhs.length];
  return text`${says}reduce by ${wording.rule(action.rule)}: pop ${counted(rhs.length, "symbol")}, and go from ${stateText(below)} on ${symbolText(cfg, lhs)} to ${stateText(lr.goto(below, lhs))}.`;
}

function outcomeView(trace: LrTrace, { guesses, endless }: LrOutcome): View {
  const { wording, input, failure, missed } = trace;
  const word = inputText(input);
  const guessed = text`The parser met a conflict ${guesses === 1 ? "once" : `${guesses} times`}, and chose as yacc does: a shift before a reduction, and the earlier of two rules.`;
  const notes = guesses > 0 ? [note(guessed)] : [];
  if (!failure) return [verdict(true, text`${word} is accepted.`), ...notes];
  const blame = guesses > 0 ? "a choice at a conflict" : "precedence";
  const derives = text`The grammar does derive this word: it is ${blame} that loses it.${advice(text` ${code("parse(word)")} gives its trees.`)}`;
  return [
    verdict(false, text`${word} is rejected${missed ? ` by the ${wording.method} parser` : ""}.`),
    ...(endless
      ? [warning("The parser would reduce for ever without reading, and was stopped.")]
      : []),
    ...(endless && missed ? [] : failureView(wording.cfg, input, failure)),
    ...(missed ? [warning(derives)] : []),
    ...notes,
  ];
}
