import { moveSet } from "../../theory/automata/closure";
import { EPSILON, movesFrom, type Nfa } from "../../theory/automata/nfa";
import { isDeterministic } from "../../theory/automata/properties";
import {
  inputFor,
  type Outcome,
  simulate,
  type SimulationStep,
} from "../../theory/automata/simulate";
import { type Input, UNKNOWN_SYMBOL, type Word, type WordInput } from "../../theory/words/input";
import { screenOnly } from "../audience";
import { paragraph, verdict } from "../blocks";
import { namesRead } from "../machines/phrases";
import { momentsTraced, type RunOptions, traceOmissionNote } from "../machines/run";
import type { Paragraph, Text, View } from "../model";
import { foundText, placeText } from "../words/rejection";
import { tapeView } from "../machines/tape";
import { abridged, annotated, enumerate, join, shortWord, text } from "../text";
import { automatonDiagram, canDraw } from "./diagram";
import { agreeing, stateList, stateSet, stateText, symbolOf } from "./phrases";
import { StepLog, Timeline } from "../step-log";
import { lightClosure, lightMoves } from "./subsets";

const LONGEST_REST = 16;

/** The symbols by name, and the text of those that are not in the alphabet. */
export function symbolsRead(nfa: Nfa, input: Input): Word {
  return namesRead(nfa.alphabet, input);
}

/** `(q, rest of the word)`. */
export function configurationText(states: Text, word: Word, read: number): Text {
  return text`(${states},\u00a0${shortWord(word, read, LONGEST_REST)})`;
}

/** Accepted or rejected, and for a rejection where and why. */
export function runVerdict(nfa: Nfa, input: Input, outcome: Outcome): Paragraph {
  const word = shortWord(symbolsRead(nfa, input));
  if (outcome.accepted) return verdict(true, text`The word ${word} is accepted.`);
  return verdict(false, text`The word ${word} is rejected. ${endOfRun(nfa, input, outcome)}`);
}

/** A sentence on why the run ended as it did. */
export function endOfRun(nfa: Nfa, input: Input, { accepted, read, lastStates }: Outcome): Text {
  if (lastStates.length === 0) return "There is no start state.";
  if (accepted) {
    const finals = lastStates.filter((state) => nfa.accepting[state]);
    return text`The word is read, and ${stateList(nfa, finals)} ${agreeing(finals, "accepts", "accept")}.`;
  }
  if (read === input.symbols.length) {
    const fault = agreeing(lastStates, "which does not accept", "none of which accepts");
    return text`The run ends in ${stateList(nfa, lastStates)}, ${fault}.`;
  }
  const place = placeText(input, read);
  const found = foundText(input, nfa.alphabet, read);
  if (input.symbols[read] === UNKNOWN_SYMBOL) {
    return text`At ${place}, ${found} is not in the alphabet.`;
  }
  const symbols = lastStates.flatMap((state) => movesFrom(nfa, state).map((move) => move.symbol));
  const possible = [...new Set(symbols)]
    .filter((symbol) => symbol !== EPSILON)
    .sort((a, b) => a - b);
  const others = enumerate(abridged(possible, (symbol) => symbolOf(nfa, symbol)));
  const only = possible.length > 0 ? text`, only on ${others}` : "";
  return text`At ${place}, there is no move from ${stateList(nfa, lastStates, "or")} on ${found}${only}.`;
}

/**
 * A run by state sets: the verdict, then one step for each symbol, with the tape. The body is the
 * sequence of configurations and the automaton's diagram, lit step by step.
 */
export function automatonRunView(nfa: Nfa, word: WordInput): View {
  return stateSetsView(nfa, inputFor(nfa, word), { printsDiagram: true });
}

export function stateSetsView(nfa: Nfa, input: Input, options: RunOptions = {}): View {
  const symbols = symbolsRead(nfa, input);
  const drawn = canDraw(nfa);
  const deterministic = isDeterministic(nfa);
  const where = (states: readonly number[]): Text =>
    deterministic ? stateText(nfa, states[0]) : stateSet(nfa, states);
  const log = new StepLog();
  const timeline = new Timeline();
  const configurations: Text[] = [];
  const tape = (read: number): (() => View) | undefined =>
    options.sentences ? undefined : () => [tapeView(symbols, read, { steps: symbols.length })];
  let before: readonly number[] = [];

  const sentence = ({ read, states }: SimulationStep): Text => {
    const moved = read === 0 ? nfa.starts : moveSet(nfa, before, input.symbols[read - 1]);
    const closure =
      states.length > moved.length ? text`, and ε-moves make that ${where(states)}` : "";
    if (read === 0) return text`Start in ${where(moved)}${closure}.`;
    const symbol = symbolOf(nfa, input.symbols[read - 1]);
    return text`Reading ${symbol} leads from ${where(before)} to ${where(moved)}${closure}.`;
  };
  const outcome = simulate(nfa, input.symbols, (step) => {
    const { read, states } = step;
    const timing = log.add(() => sentence(step), tape(read));
    if (timing.active.length === 0) return;
    const configuration = configurationText(where(states), symbols, read);
    configurations.push(annotated([read === 0 ? "" : "⊢\u00a0", configuration], timing));
    if (drawn) lightClosure(timeline, nfa, states, timing);
    if (drawn && read > 0) lightMoves(timeline, nfa, before, input.symbols[read - 1], timing);
    before = states;
  });
  const { read, lastStates } = outcome;
  const traced = momentsTraced(read, options);
  const isAbridged = traced < configurations.length;
  if (traced <= read) {
    const end = text`⊢ … ⊢\u00a0${configurationText(where(lastStates), symbols, read)}`;
    configurations.splice(traced, Infinity, annotated(end, { at: configurations.length - 1 }));
  }
  log.conclude(endOfRun(nfa, input, outcome));
  const diagram = drawn ? automatonDiagram(nfa, { state: timeline.of, move: timeline.of }) : [];
  const body = [
    paragraph(join(configurations, " ")),
    ...(options.printsDiagram ? diagram : screenOnly(diagram)),
  ];
  const [steps, ...omitted] = log.view(body, {
    bodySuffices: !options.sentences,
    countsFromZero: true,
  });
  return [
    runVerdict(nfa, input, outcome),
    steps,
    ...(isAbridged ? traceOmissionNote(read, traced) : omitted),
  ];
}
