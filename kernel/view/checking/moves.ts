import { readConfigurations, type WrittenConfiguration } from "../../notation/checking/sequences";
import { type Configuration, isAccepting, successors } from "../../theory/pushdown/configurations";
import type { Pushdown } from "../../theory/pushdown/pushdown";
import type { Word } from "../../theory/words/input";
import { listed } from "../grammars/spelling";
import { stateOf } from "../machines/phrases";
import type { Text } from "../model";
import { acceptanceText, configurationText } from "../pushdown/phrases";
import { counted, shortWord, text } from "../text";
import { type Fault, type Marks, sequenceMarks } from "./marks";

export interface MoveDemands {
  readonly word?: Word;
  /** Whether the machine accepts a word by any sequence of moves. */
  readonly accepts: (word: Word) => boolean;
}

/** Marks a move sequence up to its first wrong move. For a word of the language it must accept. */
export function markMoves(source: string, machine: Pushdown, demands: MoveDemands): Marks {
  const written = readConfigurations(source, machine);
  const names = (symbols: readonly number[]): Word => symbols.map((each) => machine.alphabet[each]);
  const show = ({ state, rest, stack }: WrittenConfiguration): Text =>
    machine.stackAlphabet.length === 0
      ? text`(${stateOf(machine, state)}, ${shortWord(names(rest))})`
      : configurationText(machine, names(rest), { state, read: 0, stack });
  const lines = written.map(([reading]) => show(reading));
  const wrong = (at: number, place: string, reason: Text, hint: Text = reason): Marks =>
    sequenceMarks(lines, "⊢", "", { at, fault: { place, reason, hint } satisfies Fault });

  const start = written[0].find(
    ({ state, rest, stack }) =>
      machine.starts.includes(state) &&
      stack.join() === machine.initialStack.join() &&
      JSON.stringify(names(rest)) === JSON.stringify(demands.word ?? names(rest)),
  );
  if (!start) {
    const state = machine.starts[0] ?? written[0][0].state;
    const rest = demands.word?.map((name) => machine.alphabet.indexOf(name)) ?? written[0][0].rest;
    const right = show({
      state,
      rest: rest.filter((symbol) => symbol >= 0),
      stack: machine.initialStack,
    });
    return wrong(
      0,
      "The start",
      text`The automaton starts in ${right}.`,
      "This is not how the automaton starts on the word.",
    );
  }
  const input = start.rest;
  const asWritten = (now: Configuration): WrittenConfiguration => ({
    ...now,
    rest: input.slice(now.read),
  });
  const keyOf = ({ state, rest, stack }: WrittenConfiguration): string =>
    `${state};${rest};${stack}`;
  const nextAfter = (now: Configuration): Configuration[] =>
    successors(machine, input, now).map(({ next }) => next);
  lines[0] = show(start);
  let now: Configuration = { ...start, read: 0 };
  for (let at = 1; at < written.length; at++) {
    const possible = nextAfter(now);
    const claimed = written[at].map(keyOf);
    const next = possible.find((each) => claimed.includes(keyOf(asWritten(each))));
    if (!next) {
      const side =
        machine.stackAlphabet.length > 0
          ? ` The top of the stack is on the ${machine.stackTop}.`
          : "";
      const reason =
        possible.length === 0
          ? text`No move applies in ${lines[at - 1]}.`
          : text`No move leads there. The moves that apply lead to ${listed(possible, (each) => show(asWritten(each)))}.${side}`;
      return wrong(at, `Move ${at}`, reason, `No single move of the automaton leads there.${side}`);
    }
    lines[at] = show(asWritten((now = next)));
  }
  const [last, moves] = [written.length - 1, counted(written.length - 1, "move")];
  if (isAccepting(machine, input, now))
    return sequenceMarks(lines, "⊢", `this accepts the word in ${moves}`);
  if (demands.accepts(names(input))) {
    const state = nextAfter(now).length === 0 ? "is stuck" : "stops too early or has gone astray";
    return wrong(
      last,
      "The end",
      `Every move is right, but the sequence ${state}. Another one accepts the word, by ${acceptanceText(machine)}.`,
    );
  }
  if (now.read < input.length && nextAfter(now).length > 0) {
    return wrong(last, "The end", "Every move is right, but the automaton can go on.");
  }
  return sequenceMarks(
    lines,
    "⊢",
    `${last === 1 ? "the move is" : `all ${moves} are`} allowed, and the word is rejected`,
  );
}
