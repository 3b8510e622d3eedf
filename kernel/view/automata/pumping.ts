import { backtrack } from "../../theory/automata/backtracking";
import { symbolBetween } from "../../theory/automata/configurations";
import type { Loop } from "../../theory/automata/loops";
import { type Nfa } from "../../theory/automata/nfa";
import { isDeterministic } from "../../theory/automata/properties";
import type { Cut } from "../../theory/automata/pumping";
import { inputFor } from "../../theory/automata/simulate";
import type { Word } from "../../theory/words/input";
import { note, paragraph, row, table } from "../blocks";
import type { Text, View } from "../model";
import { annotated, counted, join, shortWord, sup, text, variable } from "../text";
import { automatonDiagram, canDraw } from "./diagram";
import { stateSet, stateText } from "./phrases";
import { StepLog, Timeline } from "../step-log";

const SHOWN_POWERS = [0, 1, 2, 3];
const [X, Y, Z, I] = ["x", "y", "z", "i"].map(variable);

/** A decomposition that can be pumped although y does not lead back to the state where it starts. */
export interface Drift extends Omit<Loop, "state">, Pick<Cut, "rounds"> {}

export function pumpingView(nfa: Nfa, pumping: Loop | Drift): View {
  const { x, y, z } = pumping;
  const reason =
    "state" in pumping
      ? text`, where ${Y} leads from ${stateText(nfa, pumping.state)} back to it.`
      : text`. Here ${Y} is no loop of the run, but however often it is read, ${Z} is accepted after it.`;
  const pumped = (times: number): Text => {
    const loops = Array.from({ length: times }, () => annotated(shortWord(y), { mark: "new" }));
    const parts = [
      ...(x.length > 0 ? [shortWord(x)] : []),
      ...loops,
      ...(z.length > 0 ? [shortWord(z)] : []),
    ];
    return parts.length > 0 ? join(parts, " ") : "ε";
  };
  const parts = text`${X} = ${shortWord(x)}, ${Y} = ${shortWord(y)} and ${Z} = ${shortWord(z)}`;
  const rows = SHOWN_POWERS.map((times) => row([String(times), [pumped(times)]]));
  return [
    paragraph(text`${shortWord([...x, ...y, ...z])} = ${X}${Y}${Z} with ${parts}${reason}`),
    table([[I], [X, Y, sup(I), Z, ", accepted"]], rows, { align: ["right"] }),
    note(
      text`|${X}${Y}| = ${x.length + y.length}, and the pumping length is ${nfa.stateCount}, as the automaton has ${counted(nfa.stateCount, "state")}.`,
    ),
  ];
}

/** One step each for x, y and z, which highlights that part of the path in the diagram. */
export function loopWorking(nfa: Nfa, { state, x, y, z }: Loop): View {
  const log = new StepLog();
  const timeline = new Timeline();
  const name = stateText(nfa, state);
  const only = Uint8Array.from(nfa.accepting, (_, other) => +(other === state));
  const leg = (sentence: Text, word: Word, ends: Partial<Nfa>): void => {
    const timing = log.add(sentence);
    if (!canDraw(nfa)) return;
    const { symbols } = inputFor(nfa, word);
    const path = backtrack({ ...nfa, ...ends }, symbols).path();
    path.forEach((to, index) => {
      timeline.light([to.state], timing);
      const from = path[index - 1];
      if (from) timeline.light([from.state, symbolBetween(from, to, symbols), to.state], timing);
    });
  };
  leg(text`${X} = ${shortWord(x)} leads from the start to ${name}.`, x, { accepting: only });
  leg(text`${Y} = ${shortWord(y)} leads from ${name} back to ${name}.`, y, {
    starts: [state],
    accepting: only,
  });
  leg(text`${Z} = ${shortWord(z)} leads on from ${name} to an accepting state.`, z, {
    starts: [state],
  });
  log.add(
    text`The loop can be taken any number of times, so ${X}${Y}${sup(I)}${Z} is accepted for every ${I} ≥ 0.`,
  );
  return log.view(automatonDiagram(nfa, { state: timeline.of, move: timeline.of }));
}

/** One step for the states after each xyⁱ, until a set of states repeats. */
export function driftWorking(nfa: Nfa, { z, rounds }: Drift): View {
  const log = new StepLog();
  const timeline = new Timeline();
  const deterministic = isDeterministic(nfa);
  const power = (times: number): Text => [X, Y, sup(String(times))];
  const earlier = rounds.findIndex((states) => states.join() === rounds.at(-1)!.join());
  rounds.forEach((states, times) => {
    const timing = log.add(() => {
      const place = deterministic ? stateText(nfa, states[0]) : stateSet(nfa, states);
      return times < rounds.length - 1
        ? text`${power(times)} leads to ${place}, from where ${Z} = ${shortWord(z)} is accepted.`
        : text`${power(times)} leads to ${place}, as ${power(earlier)} does.`;
    });
    if (canDraw(nfa)) for (const state of states) timeline.light([state], timing);
  });
  log.add(
    text`From there on the states repeat, so ${X}${Y}${sup(I)}${Z} is accepted for every ${I} ≥ 0.`,
  );
  return log.view(automatonDiagram(nfa, { state: timeline.of }));
}
