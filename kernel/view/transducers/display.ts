import { printTransducer } from "../../notation/transducers/transducers";
import { limits } from "../../theory/core/limits";
import { recordSteps } from "../../theory/core/listener";
import { mealyOfMoore, mooreOfMealy } from "../../theory/transducers/convert";
import {
  initialOutput,
  type Transducer,
  type TransducerMove,
  transducerRivals,
} from "../../theory/transducers/transducer";
import { note, omissionNote } from "../blocks";
import { controlDiagram, machineDisplay, type Picture, plainLines } from "../machines/diagram";
import { commonSets, sizeText, stateOf, tupleView, wholeSet, wordOf } from "../machines/phrases";
import { timing } from "../machines/run";
import { moveTable } from "../machines/table";
import type { Annotations, Text, View } from "../model";
import { StepLog } from "../step-log";
import { abridged, enumerate, join, terminal, text } from "../text";

const nounOf = (machine: Transducer): string =>
  machine.stateOutputs ? "Moore machine" : "Mealy machine";

export const outputText = (machine: Transducer, output: readonly number[]): Text =>
  wordOf(machine.outputAlphabet, output);

function withOutput(
  machine: Transducer,
  subject: Text,
  output: readonly number[] | undefined,
): Text {
  return output ? text`${subject} / ${outputText(machine, output)}` : subject;
}

const ownOutput = (machine: Transducer, move: TransducerMove): readonly number[] | undefined =>
  machine.stateOutputs ? undefined : move.output;

/** If any state has a long name, outputs go on a second line, which keeps the circles small. */
function stateLabel(machine: Transducer, state: number): Text {
  const output = machine.stateOutputs?.[state];
  if (!output) return stateOf(machine, state);
  const gap = machine.states.some((name) => name.length > 2) ? "\n/\u00a0" : "/";
  return [stateOf(machine, state), gap, outputText(machine, output)];
}

export function transducerPicture(machine: Transducer): Picture {
  return {
    noun: nounOf(machine),
    control: machine,
    source: () => printTransducer(machine),
    lines: plainLines(machine.moves, (move) =>
      withOutput(machine, wordOf(machine.alphabet, move.read), ownOutput(machine, move)),
    ),
    stateLabel: (state) => stateLabel(machine, state),
  };
}

export function transducerTable(machine: Transducer): View {
  const { stateOutputs } = machine;
  return moveTable(machine, machine.moves, {
    column: (read) => wordOf(machine.alphabet, read),
    entry: (move) => withOutput(machine, stateOf(machine, move.to), ownOutput(machine, move)),
    last: stateOutputs && {
      head: "output",
      text: (state) => outputText(machine, stateOutputs[state]),
    },
  });
}

export function transducerView(machine: Transducer, notes: readonly Text[] = []): View {
  const [rivals] = transducerRivals(machine);
  const choice = rivals && machine.states[machine.moves[rivals[0]].from];
  return machineDisplay({
    picture: transducerPicture(machine),
    notation: machine.stateOutputs ? "moore" : "mealy",
    listing: () => transducerTable(machine),
    summary: `${nounOf(machine)} with ${sizeText(machine, machine.moves.length)}.`,
    notes: rivals
      ? [
          ...notes,
          `It is not deterministic: a word that meets the choice in ${choice} has no translation.`,
        ]
      : notes,
  });
}

export function transducerTuple(machine: Transducer): View {
  const { Q, Σ } = commonSets(machine, machine.alphabet);
  const members = join([Q[0], "Σ", "Δ", "δ", "λ", stateOf(machine, machine.starts[0])], ", ");
  const legend = machine.stateOutputs
    ? "The entries give δ, and the last column λ."
    : "Each entry is δ / λ.";
  const sets: [Text, Text][] = [Q, Σ, ["Δ", wholeSet(machine.outputAlphabet, terminal)]];
  return tupleView(members, sets, [...transducerTable(machine), note(legend)]);
}

/** What a Moore machine's translations lose when it becomes a Mealy machine. */
export function lostOutputNotes(moore: Transducer): string[] {
  const lost = initialOutput(moore).map((symbol) => moore.outputAlphabet[symbol]);
  if (lost.length === 0) return [];
  return [
    `The Moore machine writes ${lost.join(" ")} before it reads anything. A Mealy machine cannot, so its translations lack that beginning.`,
  ];
}

export function toMealyWorking(moore: Transducer): View {
  const mealy = mealyOfMoore(moore);
  const entered = new Set(moore.moves.map((move) => move.to));
  const log = new StepLog();
  const timings = moore.stateOutputs!.map((output, state) =>
    log.add(() =>
      entered.has(state)
        ? text`${stateOf(moore, state)} writes ${outputText(moore, output)}, so each move into it now does.`
        : text`No move enters ${stateOf(moore, state)}, so none takes over its output.`,
    ),
  );
  const lit = (state: number): Annotations =>
    timings[state].active.length > 0 ? { active: [state] } : {};
  const body = controlDiagram(transducerPicture(mealy), {
    state: lit,
    move: (move) => lit(mealy.moves[move].to),
  });
  return [...log.view(body), ...lostOutputNotes(moore).map(note)];
}

export function toMooreWorking(mealy: Transducer): View {
  const [moore, splits, total] = recordSteps(mooreOfMealy, [mealy], limits.shownSteps - 1);
  const steps = splits.map(({ state, copies }) => {
    const outputs = enumerate(
      abridged(copies, (copy) => outputText(moore, moore.stateOutputs![copy])),
    );
    const names = enumerate(abridged(copies, (copy) => stateOf(moore, copy)));
    const start = state === mealy.starts[0] ? " (ε at the start)" : "";
    return {
      text:
        copies.length === 1
          ? text`${stateOf(mealy, state)} needs only one output, ${outputs}.`
          : text`${stateOf(mealy, state)} is entered with ${outputs}${start}, so it splits into ${names}.`,
    };
  });
  steps.push({
    text: "Each copy takes over the moves of its state. A move leads to the copy that has its output.",
  });
  const stepOf = new Map(
    splits.flatMap(({ copies }, step) => copies.map((copy) => [copy, step] as const)),
  );
  const last = steps.length - 1;
  const body = controlDiagram(transducerPicture(moore), {
    state: (state) => timing(stepOf.get(state) ?? last),
    move: () => timing(last),
  });
  return [{ kind: "steps", steps, body }, ...omissionNote("shownSteps", total + 1, "steps")];
}
