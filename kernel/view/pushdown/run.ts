import { limits } from "../../theory/core/limits";
import {
  applyMove,
  type Configuration,
  configurationAfter,
  initialConfiguration,
} from "../../theory/pushdown/configurations";
import { asWritten, type Pushdown, type PushdownMove } from "../../theory/pushdown/pushdown";
import { type PushdownRun, runPushdown } from "../../theory/pushdown/run";
import { UNKNOWN_SYMBOL, type Word, type WordInput } from "../../theory/words/input";
import { note, row, table, verdict } from "../blocks";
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
import { foundText, type Rejection, rejectionText } from "../words/rejection";
import { LONG_RUN, tapeView } from "../machines/tape";
import { abridged, counted, enumerate, muted, shortWord, text } from "../text";
import { pdaPicture } from "./display";
import {
  acceptanceText,
  configurationText,
  moveLabel,
  roleText,
  stackSymbol,
  stackText,
} from "./phrases";

const STACK_SHOWN = 30;
const PART_IN_A_LONG_RUN = 8;
const ROLE_NOUNS = new Map([
  ["expand", ["expansion", "expansions"]],
  ["match", ["match", "matches"]],
  ["shift", ["shift", "shifts"]],
  ["reduce", ["reduction", "reductions"]],
]);

/** Decides a word, and shows a shortest accepting move sequence or how far any sequence gets. */
export function pdaRunView(pda: Pushdown, word: WordInput): View {
  return pushdownRunView(pda, runPushdown(pda, word), { printsDiagram: true });
}

export function pushdownRunView(pda: Pushdown, run: PushdownRun, options: RunOptions = {}): View {
  const word = namesRead(pda.alphabet, run.input);
  const moves = run.length <= limits.items ? run.moves() : undefined;
  const outcome = run.accepted
    ? verdict(
        true,
        text`The word ${shortWord(word)} is accepted by ${acceptanceText(pda)} in ${counted(run.length, "move")}${roleCounts(pda, moves ?? [])}.`,
      )
    : verdict(false, text`The word ${shortWord(word)} is rejected. ${whyRejected(pda, run)}`);
  if (!moves) return [outcome, note("The move sequence is too long to list.")];
  const part = moves.length > 2 * LONG_RUN ? PART_IN_A_LONG_RUN : undefined;
  function* moments(moves: readonly number[]): Generator<Moment<Row>> {
    let now = initialConfiguration(pda);
    for (let step = 0; step <= moves.length; step++) {
      const move = step > 0 ? moves[step - 1] : undefined;
      const made = move === undefined ? undefined : pda.moves[move];
      if (move !== undefined) now = applyMove(pda, now, move);
      const remark = made ? muted(["\u2003", roleText(pda, made) ?? moveLabel(pda, made)]) : "";
      yield {
        sentence: made ? moveSentence(pda, made) : startSentence(pda),
        memory: () => memoryView(pda, run.input.texts, now, moves.length),
        entry: (timing) =>
          row([made ? "⊢" : "", configurationText(pda, word, now, part), remark], timing),
        light: lighting(now.state, move),
      };
    }
  }
  const course: Course<Row> = {
    length: moves.length,
    moments: moments(moves),
    last: (timing) =>
      row(["⊢*", configurationText(pda, word, configurationAfter(pda, moves), part), ""], timing),
    trace: (rows) => table(undefined, rows, { style: "bare" }),
    diagram: litDiagram(pdaPicture(pda)),
  };
  const partial = run.accepted ? [] : [note("No move sequence reads further than this one.")];
  return [
    outcome,
    ...spacesNote(run.input, pda.alphabet),
    ...partial,
    ...runSteps(course, options),
    ...tokenNote(pda, run),
  ];
}

function roleCounts(pda: Pushdown, moves: readonly number[]): string {
  const counts = [...ROLE_NOUNS].flatMap(([role, [one, many]]) => {
    const count = moves.filter((move) => pda.moves[move].role === role).length;
    return count > 0 ? [counted(count, one, many)] : [];
  });
  const last = moves.some((move) => pda.moves[move].role === "accept") ? ["the last move"] : [];
  return counts.length > 0 ? ` (${[...counts, ...last].join(", ")})` : "";
}

export function pushdownRejection({ input, read, expected, endExpected }: PushdownRun): Rejection {
  // A move that reads several symbols can fail although its first one fits.
  return {
    at: read,
    expected: expected.filter((each) => each !== input.symbols[read]),
    endExpected,
  };
}

function whyRejected(pda: Pushdown, run: PushdownRun): Text {
  const { input, read } = run;
  if (read < input.symbols.length) {
    const isForeign = input.symbols[read] === UNKNOWN_SYMBOL;
    return rejectionText(input, pda.alphabet, isForeign ? { at: read } : pushdownRejection(run));
  }
  const goals = [
    ...(pda.acceptBy === "empty-stack" ? [] : [" in an accepting state"]),
    ...(pda.acceptBy === "final-state" ? [] : [" with an empty stack"]),
  ];
  return `No move sequence that reads all of it ends${goals.join("")}.`;
}

function startSentence(pda: Pushdown): Text {
  const stack =
    pda.initialStack.length > 0
      ? text`${stackText(pda, pda.initialStack)} on the stack`
      : "an empty stack";
  return text`Start in ${stateOf(pda, pda.starts[0])} with ${stack}.`;
}

function moveSentence(pda: Pushdown, move: PushdownMove): Text {
  const { from, read, pop, push, to } = move;
  const deeds = [
    ...(read.length > 0 ? [text`read ${wordOf(pda.alphabet, read)}`] : []),
    ...(pop.length > 0 ? [text`pop ${stackText(pda, pop)}`] : []),
    ...(push.length > 0 ? [text`push ${stackText(pda, push)}`] : []),
    from === to ? "stay" : text`go to ${stateOf(pda, to)}`,
  ];
  const role = roleText(pda, move);
  return text`In ${stateOf(pda, from)}, ${role ? [role, ": "] : ""}${enumerate(deeds)}.`;
}

function memoryView(
  pda: Pushdown,
  texts: Word,
  { read, stack }: Configuration,
  steps: number,
): View {
  const names = asWritten(
    pda.stackTop,
    stack.slice(0, STACK_SHOWN).map((symbol) => stackSymbol(pda, symbol)),
  );
  const top = pda.stackTop === "left" ? 0 : Math.max(0, names.length - 1);
  return [
    tapeView(texts, read, { label: "input", steps }),
    tapeView(names, top, { label: "stack", consumes: false, steps }),
  ];
}

/** Says which class each token was taken for, since the configurations show only the classes. */
function tokenNote(pda: Pushdown, { input }: PushdownRun): View {
  const firsts = new Map<string, number>();
  input.texts.forEach((text, at) => {
    if ((pda.alphabet[input.symbols[at]] ?? text) !== text && !firsts.has(text))
      firsts.set(text, at);
  });
  const tokens = abridged([...firsts.values()], (at) => foundText(input, pda.alphabet, at), 8);
  return firsts.size > 0 ? [note(text`Read by their patterns: ${enumerate(tokens)}.`)] : [];
}
