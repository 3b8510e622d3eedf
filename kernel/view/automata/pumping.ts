import { backtrack } from "../../theory/automata/backtracking";
import type { Loop } from "../../theory/automata/loops";
import { EPSILON, type Nfa } from "../../theory/automata/nfa";
import { inputFor } from "../../theory/automata/simulate";
import type { Word } from "../../theory/words/input";
import { note, paragraph, row, table } from "../blocks";
import type { Text, View } from "../model";
import { annotated, counted, join, shortWord, sup, text, variable } from "../text";
import { automatonDiagram, canDraw } from "./diagram";
import { stateText } from "./phrases";
import { StepLog, Timeline } from "../step-log";

const SHOWN_POWERS = [0, 1, 2, 3];
const [X, Y, Z, I] = ["x", "y", "z", "i"].map(variable);

export function pumpingView(nfa: Nfa, { state, x, y, z }: Loop): View {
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
    paragraph(
      text`${shortWord([...x, ...y, ...z])} = ${X}${Y}${Z} with ${parts}, where ${Y} leads from ${stateText(nfa, state)} back to it.`,
    ),
    table([[I], [X, Y, sup(I), Z, ", accepted"]], rows, { align: ["right"] }),
    note(
      text`|${X}${Y}| = ${x.length + y.length}, and the pumping length is ${nfa.stateCount}, as the automaton has ${counted(nfa.stateCount, "state")}.`,
    ),
  ];
}

/** The way to a loop, round it and on, each lit in the diagram. */
export function loopWorking(nfa: Nfa, { state, x, y, z }: Loop): View {
  const log = new StepLog();
  const timeline = new Timeline();
  const name = stateText(nfa, state);
  const only = Uint8Array.from(nfa.accepting, (_, other) => +(other === state));
  const leg = (sentence: Text, word: Word, ends: Partial<Nfa>): void => {
    const timing = log.add(sentence);
    if (!canDraw(nfa)) return;
    const { symbols } = inputFor(nfa, word);
    backtrack({ ...nfa, ...ends }, symbols)
      .path()
      .forEach((here, index, path) => {
        timeline.light([here.state], timing);
        const before = path[index - 1];
        if (before)
          timeline.light(
            [before.state, here.read > before.read ? symbols[before.read] : EPSILON, here.state],
            timing,
          );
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
