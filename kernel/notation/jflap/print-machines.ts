import type { Nfa } from "../../theory/automata/nfa";
import { NerodeError } from "../../theory/core/errors";
import { type SequenceMove, sequencesOf } from "../../theory/machines/sequences";
import { withAcceptance } from "../../theory/pushdown/acceptance";
import type { Pushdown } from "../../theory/pushdown/pushdown";
import { outputOf, type Transducer } from "../../theory/transducers/transducer";
import { cited } from "../core/phrases";
import { characterRange } from "../core/ranges";
import { printAutomatonElement, withNewStart } from "./print-states";
import { TYPED_EPSILON } from "./read-labels";
import { wordsSpelledAlike } from "./spelled-alike";
import {
  comment,
  field,
  type Lines,
  renamingComment,
  requireNoBracket,
  singleCharacters,
} from "./xml-lines";

type Strings = readonly (readonly number[])[];

const hint = (option: string, value: string): string =>
  comment(`Nerode reads this with ${option}: ${value}`);

const spelled = (names: readonly string[], symbols: readonly number[]): string =>
  symbols.map((symbol) => names[symbol]).join("");

/** What a move of a pushdown automaton or a transducer reads. `load` takes `[a-c]` for a range. */
function readField(names: readonly string[], symbols: readonly number[]): string {
  const label = spelled(names, symbols);
  if (symbols.length > 1 && label.startsWith("[") && characterRange(label)) {
    throw new NerodeError(
      `In a JFLAP file, the sequence ${cited(label)} would be taken for a range. Read it in several moves, or save as text.`,
    );
  }
  return field("read", label);
}

/** JFLAP reads characters, so it cannot keep `1 0` apart from `10`. */
function requireDistinctTexts(names: readonly string[], moves: readonly SequenceMove[]): void {
  const read = new Set(moves.flatMap((move) => move.read));
  const words = wordsSpelledAlike([...read].map((symbol) => names[symbol]));
  if (words === undefined) return;
  const [one, other] = words.map((word) => cited(word.join(" ")));
  throw new NerodeError(
    `JFLAP reads characters, so it cannot tell the word ${one} from ${other}. Use single characters, or save as text.`,
  );
}

/** JFLAP takes a longer symbol for a sequence of characters. A comment lets it be read back whole. */
function symbolHint(...uses: [names: readonly string[], strings: Strings][]): Lines {
  const names = uses.flatMap(([alphabet]) => alphabet);
  const unfit = names.find((name) => TYPED_EPSILON.test(name));
  if (unfit !== undefined)
    throw new NerodeError(
      `In a JFLAP file, the symbol ${unfit} would be taken for the empty word. Rename it, or save as text.`,
    );
  const long = names.find((name) => [...name].length > 1);
  if (long === undefined) return [];
  if (uses.every(([, strings]) => strings.every((string) => string.length < 2)))
    return [hint("symbols", "words")];
  throw new NerodeError(
    `A JFLAP file cannot tell the symbol ${cited(long)} from a sequence, and this machine has both. Use single characters, or save as text.`,
  );
}

/** Several start states, or none, become a new one with ε-moves. */
export function printFiniteAutomaton(nfa: Nfa): Lines {
  const { control, moves } = sequencesOf(nfa);
  for (const { read } of moves) for (const symbol of read) requireNoBracket(nfa.alphabet[symbol]);
  requireDistinctTexts(nfa.alphabet, moves);
  const hasOneStart = nfa.starts.length === 1;
  const entries = hasOneStart
    ? []
    : nfa.starts.map((to) => ({ from: control.states.length, read: [], to }));
  return [
    ...symbolHint([nfa.alphabet, moves.map((move) => move.read)]),
    ...printAutomatonElement(
      hasOneStart ? control : withNewStart(control),
      [...moves, ...entries],
      ({ read }) => [field("read", spelled(nfa.alphabet, read))],
    ),
  ];
}

/** JFLAP's stack starts as Z. Unless ours does too, a new start state replaces that. */
export function printPushdown(original: Pushdown): Lines {
  const pda = original.acceptBy === "both" ? withAcceptance(original, "final-state") : original;
  requireDistinctTexts(pda.alphabet, pda.moves);
  const characters = singleCharacters(pda.stackAlphabet, (name) => !TYPED_EPSILON.test(name));
  const names = [...characters, "Z"];
  const startsAsZ = spelled(names, pda.initialStack) === "Z";
  const entry = {
    from: pda.states.length,
    read: [],
    pop: [characters.length],
    push: pda.initialStack,
    to: pda.starts[0],
  };
  return [
    hint("acceptBy", pda.acceptBy),
    ...symbolHint([pda.alphabet, pda.moves.map((move) => move.read)]),
    ...renamingComment(pda.stackAlphabet, characters),
    ...printAutomatonElement(
      startsAsZ ? pda : withNewStart(pda),
      startsAsZ ? pda.moves : [...pda.moves, entry],
      ({ read, pop, push }) => [
        readField(pda.alphabet, read),
        field("pop", spelled(names, pop)),
        field("push", spelled(names, push)),
      ],
    ),
  ];
}

export function printTransducerElements(machine: Transducer): Lines {
  const { alphabet, outputAlphabet, moves, stateOutputs } = machine;
  requireDistinctTexts(alphabet, moves);
  return [
    ...symbolHint(
      [alphabet, moves.map((move) => move.read)],
      [outputAlphabet, stateOutputs ?? moves.map((move) => move.output)],
    ),
    ...printAutomatonElement(
      machine,
      moves,
      (move) => [
        readField(alphabet, move.read),
        field("transout", spelled(outputAlphabet, outputOf(machine, move))),
      ],
      (state) =>
        stateOutputs ? [field("output", spelled(outputAlphabet, stateOutputs[state]))] : [],
    ),
  ];
}
