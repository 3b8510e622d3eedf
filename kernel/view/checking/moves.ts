import type { MovesJudgement, WrittenConfiguration } from "../../theory/checking/moves";
import type { Pushdown } from "../../theory/pushdown/pushdown";
import { listed } from "../grammars/spelling";
import { stateOf } from "../machines/phrases";
import type { Text } from "../model";
import { acceptanceText, configurationText } from "../pushdown/phrases";
import { counted, shortWord, text } from "../text";
import { type Fault, type Marks, sequenceMarks } from "./marks";

export function moveMarks(judged: MovesJudgement, machine: Pushdown): Marks {
  const hasStack = machine.stackAlphabet.length > 0;
  const show = ({ state, rest, stack }: WrittenConfiguration): Text => {
    const names = rest.map((symbol) => machine.alphabet[symbol]);
    return hasStack
      ? configurationText(machine, names, { state, read: 0, stack })
      : text`(${stateOf(machine, state)}, ${shortWord(names)})`;
  };
  const faultOf = ({ at, kind, expected }: NonNullable<MovesJudgement["firstWrong"]>): Fault => {
    if (kind === "start") {
      const hint = "This is not how the automaton starts on the word.";
      return {
        place: "The start",
        reason: text`The automaton starts in ${show(expected[0])}.`,
        hint,
      };
    }
    if (kind === "move") {
      const side = hasStack ? ` The top of the stack is on the ${machine.stackTop}.` : "";
      const reason =
        expected.length === 0
          ? text`No move applies in ${show(judged.entries[at - 1].written)}.`
          : text`No move leads there. The moves that apply lead to ${listed(expected, show)}.${side}`;
      return {
        place: `Move ${at}`,
        reason,
        hint: `No single move of the automaton leads there.${side}`,
      };
    }
    const state = kind === "stuck" ? "is stuck" : "stops too early or has gone astray";
    const reason =
      kind === "unfinished"
        ? "Every move is right, but the automaton can go on."
        : `Every move is right, but the sequence ${state}. Another one accepts the word, by ${acceptanceText(machine)}.`;
    return { place: "The end", reason };
  };
  const moves = counted(judged.total - 1, "move");
  const praise = judged.accepted
    ? `this accepts the word in ${moves}`
    : `${judged.total === 2 ? "the move is" : `all ${moves} are`} allowed, and the word is rejected`;
  return sequenceMarks(judged, "⊢", show, praise, judged.firstWrong && faultOf(judged.firstWrong));
}
