import {
  initialOutput,
  outputOf,
  type Transducer,
  type TransducerMove,
} from "../../theory/transducers/transducer";
import type { Translation } from "../../theory/transducers/translate";
import { row, table, verdict } from "../blocks";
import { namesRead, stateOf, wordOf } from "../machines/phrases";
import {
  type Course,
  lighting,
  litDiagram,
  type Moment,
  type RunOptions,
  runSteps,
} from "../machines/run";
import { spacesNote } from "../words/spaces";
import type { Row, Text, View } from "../model";
import { type Rejection, stuckText } from "../words/rejection";
import { tapeView } from "../machines/tape";
import { shortWord, text } from "../text";
import { outputText, transducerPicture } from "./display";

const LONGEST_PART = 30;

export function transducerRejection(machine: Transducer, run: Translation): Rejection | undefined {
  if (!run.stuck) return undefined;
  const symbols = machine.moves.flatMap(({ from, read }) => (from === run.state ? read[0] : []));
  const expected = [...new Set(symbols)].filter((symbol) => symbol !== run.input.symbols[run.read]);
  return { at: run.read, expected: expected.sort((a, b) => a - b), endExpected: true };
}

/** Why a word could not be read to its end. */
export function whyStuck(
  machine: Transducer,
  { input, read, state, stuck = [] }: Translation,
): Text {
  const moves = stuck.length === 0 ? "is no move" : `are ${stuck.length} moves`;
  const fix =
    stuck.length === 0
      ? "Add one to translate this word."
      : "Keep one, since a translation cannot choose.";
  const from = stateOf(machine, state);
  return stuckText(
    input,
    machine.alphabet,
    read,
    (found) => text`there ${moves} from ${from} on ${found}. ${fix}`,
  );
}

function moveSentence(machine: Transducer, move: TransducerMove): Text {
  const [from, to] = [stateOf(machine, move.from), stateOf(machine, move.to)];
  const read = wordOf(machine.alphabet, move.read);
  const added = outputText(machine, outputOf(machine, move));
  return machine.stateOutputs
    ? text`In ${from}, read ${read} and go to ${to}, which writes ${added}.`
    : text`In ${from}, read ${read}, write ${added} and go to ${to}.`;
}

function startSentence(machine: Transducer): Text {
  const output = initialOutput(machine);
  const writes = output.length > 0 ? text`, which writes ${outputText(machine, output)}` : "";
  return text`Start in ${stateOf(machine, machine.starts[0])}${writes}.`;
}

/** The translation of a word by a Mealy or a Moore machine, move by move. */
export function translationView(
  machine: Transducer,
  run: Translation,
  options: RunOptions = {},
): View {
  const word = namesRead(machine.alphabet, run.input);
  const output = run.output.map((symbol) => machine.outputAlphabet[symbol]);
  const steps = run.moves.length;
  function* moments(): Generator<Moment<Row>> {
    let [read, written] = [0, initialOutput(machine).length];
    for (let step = 0; step <= steps; step++) {
      const move = step > 0 ? run.moves[step - 1] : undefined;
      const made = move === undefined ? undefined : machine.moves[move];
      const state = made?.to ?? machine.starts[0];
      read += made?.read.length ?? 0;
      written += made ? outputOf(machine, made).length : 0;
      const soFar = output.slice(Math.max(0, written - LONGEST_PART), written);
      const tail = [written > soFar.length ? "…" : "", shortWord(soFar)];
      yield {
        sentence: made ? moveSentence(machine, made) : startSentence(machine),
        memory: () => [
          tapeView(run.input.texts, read, { label: "input", steps }),
          tapeView(soFar, Math.max(0, soFar.length - 1), {
            label: "output",
            consumes: false,
            steps,
          }),
        ],
        entry: (timing) =>
          row([stateOf(machine, state), shortWord(word, read, LONGEST_PART), tail], timing),
        light: lighting(state, move),
      };
    }
  }
  const course: Course<Row> = {
    length: steps,
    moments: moments(),
    trace: (rows) =>
      table(["state", "input left", "output"], rows, { align: ["left", "right", "left"] }),
    diagram: litDiagram(transducerPicture(machine)),
  };
  const outcome = run.stuck
    ? text`The word ${shortWord(word)} has no translation. ${whyStuck(machine, run)}`
    : text`The word ${shortWord(word)} is translated to ${shortWord(output)}.`;
  return [
    verdict(!run.stuck, outcome),
    ...spacesNote(run.input, machine.alphabet),
    ...runSteps(course, options),
  ];
}
