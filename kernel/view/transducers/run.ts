import { initialOutput, outputOf, type Transducer } from "../../theory/transducers/transducer";
import { translate, type Translation } from "../../theory/transducers/translate";
import { UNKNOWN_SYMBOL, type WordInput } from "../../theory/words/input";
import { row, table, verdict } from "../blocks";
import { namesRead, stateOf, wordOf } from "../machines/phrases";
import { type Moment, momentsShown, type RunOptions, runSteps, timing } from "../machines/run";
import type { Row, Text, View } from "../model";
import { foundText, placeText } from "../words/rejection";
import { tapeView } from "../machines/tape";
import { shortWord, text } from "../text";
import { outputText, transducerPicture } from "./display";

const LONGEST_PART = 30;

/** The translation of a word by a Mealy or a Moore machine, move by move. */
export function transducerRunView(machine: Transducer, word: WordInput): View {
  return translationView(machine, translate(machine, word));
}

/** Why a word could not be read to its end. */
export function whyStuck(
  machine: Transducer,
  { input, read, state, stuck = [] }: Translation,
): Text {
  const [place, found] = [placeText(input, read), foundText(input, machine.alphabet, read)];
  if (input.symbols[read] === UNKNOWN_SYMBOL)
    return text`At ${place}, ${found} is not in the alphabet.`;
  const moves = stuck.length === 0 ? "is no move" : `are ${stuck.length} moves`;
  const fix =
    stuck.length === 0
      ? "Add one to translate this word."
      : "Keep one, since a translation cannot choose.";
  return text`At ${place}, there ${moves} from ${stateOf(machine, state)} on ${found}. ${fix}`;
}

export function translationView(
  machine: Transducer,
  run: Translation,
  options: RunOptions = {},
): View {
  const word = namesRead(machine.alphabet, run.input);
  const output = run.output.map((symbol) => machine.outputAlphabet[symbol]);
  const moments: Moment[] = [];
  const rows: Row[] = [];
  let [state] = machine.starts;
  const steps = run.moves.length;
  let read = 0;
  let written = initialOutput(machine).length;
  for (let step = 0; step < momentsShown(steps); step++) {
    const move = step > 0 ? run.moves[step - 1] : undefined;
    const writes =
      written > 0 ? text`, which writes ${outputText(machine, initialOutput(machine))}` : "";
    let sentence = text`Start in ${stateOf(machine, state)}${writes}.`;
    if (move !== undefined) {
      const made = machine.moves[move];
      const [symbols, added] = [
        wordOf(machine.alphabet, made.read),
        outputText(machine, outputOf(machine, made)),
      ];
      const target = stateOf(machine, made.to);
      sentence = machine.stateOutputs
        ? text`In ${stateOf(machine, state)}, read ${symbols} and go to ${target}, which writes ${added}.`
        : text`In ${stateOf(machine, state)}, read ${symbols}, write ${added} and go to ${target}.`;
      state = made.to;
      read += made.read.length;
      written += outputOf(machine, made).length;
    }
    const soFar = output.slice(Math.max(0, written - LONGEST_PART), written);
    const memory = [
      tapeView(run.input.texts, read, { label: "input", steps }),
      tapeView(soFar, Math.max(0, soFar.length - 1), { label: "output", consumes: false, steps }),
    ];
    moments.push({ state, move, sentence, memory });
    const tail = [written > soFar.length ? "…" : "", shortWord(soFar)];
    rows.push(
      row([stateOf(machine, state), shortWord(word, read, LONGEST_PART), tail], timing(step)),
    );
  }
  const trace = table(["state", "input left", "output"], rows, {
    align: ["left", "right", "left"],
  });
  return [
    run.stuck
      ? verdict(
          false,
          text`The word ${shortWord(word)} has no translation. ${whyStuck(machine, run)}`,
        )
      : verdict(true, text`The word ${shortWord(word)} is translated to ${shortWord(output)}.`),
    ...runSteps(transducerPicture(machine), moments, trace, steps, options, moments.length),
  ];
}
