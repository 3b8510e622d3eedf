import { limits } from "../../theory/core/limits";
import { recordSteps } from "../../theory/core/listener";
import { derivativeAutomaton } from "../../theory/regex/derivatives";
import {
  childrenOf,
  type Expression,
  isCounted,
  type RegexTree,
  type Symbols,
} from "../../theory/regex/expression";
import { glushkov } from "../../theory/regex/glushkov";
import { thompson } from "../../theory/regex/thompson";
import { acceptingStates } from "../../theory/automata/nfa";
import { automatonDiagram } from "../automata/diagram";
import { stateSet, stateText, symbolOf } from "../automata/phrases";
import { StepLog, Timeline, type Timing } from "../step-log";
import { transitionTable } from "../automata/table";
import type { Text, View } from "../model";
import { abridged, enumerate, sub, text, variable } from "../text";
import { expressionText, isDigit, positionMark, type Plus } from "./regex";

function thompsonRecipe(node: Expression): string {
  if (node.kind === "symbols")
    return node.names.length > 1 ? "one move for each symbol" : "one move";
  if (node.kind === "union")
    return node.parts.length === 0 ? "no move" : "ε-moves into each alternative and out of it";
  if (node.kind === "concat" && node.parts.length === 0) return "one ε-move";
  if (node.kind !== "repeat" || isCounted(node))
    return "the pieces in a row, each starting where the last one ends";
  const extras = [
    ...(node.max > 1 ? ["one back to repeat it"] : []),
    ...(node.min === 0 ? ["one past it to skip it"] : []),
  ];
  return `ε-moves into the piece and out of it, ${extras.length > 1 ? extras.join(", and ") : `and ${extras[0]}`}`;
}

export function thompsonWorking(regex: RegexTree, plus: Plus): View {
  const [nfa, steps, total] = recordSteps(thompson, [regex], limits.shownSteps);
  const log = new StepLog();
  const timeline = new Timeline();
  for (const { expression, start, end, moves } of steps) {
    const [from, to] = [stateText(nfa, start), stateText(nfa, end)];
    const timing = log.add(
      text`The piece for ${expressionText(expression, { plus })} goes from state ${from} to state ${to}: ${thompsonRecipe(expression)}.`,
    );
    for (const state of [start, end]) timeline.show([state], timing);
    for (const move of moves) timeline.show([move.from, move.symbol, move.to], timing);
  }
  log.skip(total - steps.length);
  return log.view(automatonDiagram(nfa, { state: timeline.of, move: timeline.of }));
}

function hasCounts(node: Expression): boolean {
  return (node.kind === "repeat" && isCounted(node)) || childrenOf(node).some(hasCounts);
}

export function glushkovWorking(regex: RegexTree, plus: Plus): View {
  const [nfa, steps] = recordSteps(glushkov, [regex]);
  const leaves: Symbols[] = steps.flatMap((step) => (step.kind === "position" ? step.symbols : []));
  const amongDigits = leaves.some(({ names }) => names.some(isDigit));
  const positionText = (position: number): Text =>
    position === 0
      ? "start"
      : [expressionText(leaves[position - 1], { plus }), positionMark(position, amongDigits)];
  const listed = (positions: readonly number[], conjunction?: string): Text =>
    enumerate(abridged(positions, positionText), conjunction);
  const log = new StepLog();
  const timeline = new Timeline();
  const connect = (
    sources: readonly number[],
    targets: readonly number[],
    timing: Timing,
  ): void => {
    if (nfa.stateCount > limits.diagramNodes) return;
    for (const from of sources) for (const to of targets) timeline.show([from, to], timing);
  };
  const marked = hasCounts(regex.root)
    ? text`with the counts written out, ${listed([...leaves.keys()].map((i) => i + 1))}`
    : expressionText(regex.root, { plus, numbered: true });
  log.add(
    text`Number the symbols: ${marked}. Position ${variable("i")} becomes the state ${variable("q")}${sub(variable("i"))}, and ${stateText(nfa, 0)} starts.`,
  );
  const { first, last } = steps.find((step) => step.kind === "ends")!;
  connect(
    [0],
    first,
    log.add(
      first.length > 0
        ? text`A word can begin with ${listed(first, "or")}.`
        : "No word begins with a symbol.",
    ),
  );
  for (const step of steps) {
    if (step.kind !== "follow") continue;
    const { cause, from, to } = step;
    const where = cause.kind === "repeat" && !isCounted(cause) ? "Going round" : "Within";
    connect(
      from,
      to,
      log.add(
        () =>
          text`${where} ${expressionText(cause, { plus })}, ${listed(from, "or")} can be followed by ${listed(to, "or")}.`,
      ),
    );
  }
  const ending =
    last.length > 0
      ? text`A word can end with ${listed(last, "or")}`
      : "No word ends with a symbol";
  const empty = regex.root.nullable ? ", and the empty word is matched" : "";
  const { at } = log.add(
    text`${ending}${empty}, so the accepting states are ${stateSet(nfa, acceptingStates(nfa))}.`,
  );
  return log.view([
    ...transitionTable(nfa, {
      column: { head: "position", text: positionText },
      cell: () => ({ at }),
    }),
    ...automatonDiagram(nfa, { move: (from, _, to) => timeline.of(from, to) }),
  ]);
}

export function derivativesWorking(regex: RegexTree, plus: Plus): View {
  const [value, steps, total] = recordSteps(derivativeAutomaton, [regex], limits.shownSteps);
  const { dfa, expressions } = value;
  const written = (state: number): Text => expressionText(expressions[state], { plus });
  const log = new StepLog();
  const [inDiagram, inTable] = [new Timeline(), new Timeline()];
  const start = log.add(
    text`The start state is the expression: ${stateText(dfa, 0)} = ${written(0)}. Its derivative by a symbol matches what can follow that symbol.`,
  );
  inDiagram.show([0], start);
  for (const { from, symbol, to, isNew } of steps) {
    const result =
      to === undefined
        ? "∅, so there is no move"
        : text`${written(to)} = ${stateText(dfa, to)}${isNew ? ", a new state" : ""}`;
    const timing = log.add(
      text`∂${sub(symbolOf(dfa, symbol))}(${stateText(dfa, from)}) = ${result}.`,
    );
    inTable.show([from, symbol], timing);
    if (to !== undefined)
      for (const part of [[to], [from, symbol, to]]) inDiagram.show(part, timing);
  }
  log.skip(total - steps.length);
  const { at } = log.add(
    text`The states whose expression matches ε accept: ${stateSet(dfa, acceptingStates(dfa))}.`,
  );
  return log.view([
    ...transitionTable(dfa, {
      column: { head: "expression", text: written },
      row: (state) => ({ at: inDiagram.of(state).at ?? at }),
      cell: (state, symbol) => ({ at, ...inTable.of(state, symbol) }),
    }),
    ...automatonDiagram(dfa, {
      state: (state) => ({ at, ...inDiagram.of(state) }),
      move: (...move) => ({ at, ...inDiagram.of(...move) }),
    }),
  ]);
}
