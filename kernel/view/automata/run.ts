import { moveSet } from "../../theory/automata/closure";
import { EPSILON, movesFrom, type Nfa } from "../../theory/automata/nfa";
import { isDeterministic } from "../../theory/automata/properties";
import { inputFor, type Outcome, simulate } from "../../theory/automata/simulate";
import { limits } from "../../theory/core/limits";
import type { Input, Word, WordInput } from "../../theory/words/input";
import { paragraph, verdict } from "../blocks";
import { namesRead } from "../machines/phrases";
import { type Course, type Moment, type RunOptions, runSteps } from "../machines/run";
import type { Paragraph, Text, View } from "../model";
import { type Rejection, stuckText } from "../words/rejection";
import { spacesNote } from "../words/spaces";
import { tapeView } from "../machines/tape";
import { abridged, annotated, enumerate, join, shortWord, text } from "../text";
import { automatonDiagram, canDraw } from "./diagram";
import { agreeing, stateList, stateSet, stateText, symbolOf } from "./phrases";
import { lightClosure, lightMoves } from "./subsets";

const LONGEST_REST = 16;

/** `(q, rest of the word)`. */
export function configurationText(states: Text, word: Word, read: number): Text {
  return text`(${states},\u00a0${shortWord(word, read, LONGEST_REST)})`;
}

/** Accepted or rejected, and for a rejection where and why. */
export function runVerdict(nfa: Nfa, input: Input, outcome: Outcome): Paragraph {
  const word = shortWord(namesRead(nfa.alphabet, input));
  if (outcome.accepted) return verdict(true, text`The word ${word} is accepted.`);
  return verdict(false, text`The word ${word} is rejected. ${endOfRun(nfa, input, outcome)}`);
}

/** A sentence on why the run ended as it did. */
export function endOfRun(nfa: Nfa, input: Input, outcome: Outcome): Text {
  const { accepted, read, lastStates } = outcome;
  if (lastStates.length === 0) return "There is no start state.";
  if (accepted) {
    const finals = lastStates.filter((state) => nfa.accepting[state]);
    return text`The word is read, and ${stateList(nfa, finals)} ${agreeing(finals, "accepts", "accept")}.`;
  }
  if (read === input.symbols.length) {
    const fault = agreeing(lastStates, "which does not accept", "none of which accepts");
    return text`The run ends in ${stateList(nfa, lastStates)}, ${fault}.`;
  }
  const { expected = [] } = automatonRejection(nfa, outcome);
  const others = enumerate(abridged(expected, (symbol) => symbolOf(nfa, symbol)));
  const only = expected.length > 0 ? text`, only on ${others}` : "";
  const from = stateList(nfa, lastStates, "or");
  return stuckText(
    input,
    nfa.alphabet,
    read,
    (found) => text`there is no move from ${from} on ${found}${only}.`,
  );
}

export function automatonRejection(nfa: Nfa, { read, lastStates }: Outcome): Rejection {
  const symbols = lastStates.flatMap((state) => movesFrom(nfa, state).map((move) => move.symbol));
  return {
    at: read,
    expected: [...new Set(symbols)].filter((symbol) => symbol !== EPSILON).sort((a, b) => a - b),
    endExpected: lastStates.some((state) => nfa.accepting[state]),
  };
}

/**
 * A run by state sets: the verdict, then one step for each symbol, with the tape. The body is the
 * sequence of configurations and the automaton's diagram, lit step by step.
 */
export function automatonRunView(nfa: Nfa, word: WordInput): View {
  return stateSetsView(nfa, inputFor(nfa, word), { printsDiagram: true });
}

export function stateSetsView(nfa: Nfa, input: Input, options: RunOptions = {}): View {
  const symbols = namesRead(nfa.alphabet, input);
  const drawn = canDraw(nfa);
  const deterministic = isDeterministic(nfa);
  const where = (states: readonly number[]): Text =>
    deterministic ? stateText(nfa, states[0]) : stateSet(nfa, states);
  const sets: (readonly number[])[] = [];
  const outcome = simulate(nfa, input.symbols, ({ read, states }) => {
    if (read < limits.shownSteps) sets.push(states);
  });
  const moments = sets.map((states, read): Moment<Text> => {
    const [before, symbol] = [sets[read - 1], input.symbols[read - 1]];
    const moved = read === 0 ? nfa.starts : moveSet(nfa, before, symbol);
    const closure =
      states.length > moved.length ? text`, and ε-moves make that ${where(states)}` : "";
    const sentence =
      read === 0
        ? text`Start in ${where(moved)}${closure}.`
        : text`Reading ${symbolOf(nfa, symbol)} leads from ${where(before)} to ${where(moved)}${closure}.`;
    return {
      sentence: read === outcome.read ? [sentence, " ", endOfRun(nfa, input, outcome)] : sentence,
      memory: () => [tapeView(symbols, read, { steps: symbols.length })],
      entry: (timing) =>
        annotated(
          [read === 0 ? "" : "⊢\u00a0", configurationText(where(states), symbols, read)],
          timing,
        ),
      light(timeline, timing) {
        if (drawn) lightClosure(timeline, nfa, states, timing);
        if (drawn && read > 0) lightMoves(timeline, nfa, before, symbol, timing);
      },
    };
  });
  const { read, lastStates } = outcome;
  const course: Course<Text> = {
    length: read,
    moments,
    last: (timing) =>
      annotated(text`⊢ … ⊢\u00a0${configurationText(where(lastStates), symbols, read)}`, timing),
    trace: (entries) => paragraph(join(entries, " ")),
    diagram: ({ of }) => (drawn ? automatonDiagram(nfa, { state: of, move: of }) : []),
  };
  return [
    runVerdict(nfa, input, outcome),
    ...spacesNote(input, nfa.alphabet),
    ...runSteps(course, options),
  ];
}
