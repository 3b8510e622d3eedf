import type { Nfa } from "../../theory/automata/nfa";
import { NameTable } from "../../theory/core/names";
import { nfaWithSequences } from "../../theory/machines/sequences";
import { type Pushdown, tidyPushdown } from "../../theory/pushdown/pushdown";
import { tidyTransducer, type Transducer } from "../../theory/transducers/transducer";
import { blockedPop } from "../pushdown/pda";
import { childrenOf, fieldOf, type JflapDocument, textOf } from "./document";
import { readsOf, symbolsOf, TYPED_EPSILON, wordField } from "./read-labels";
import type { Skeleton, Transition } from "./read-states";

/** Sorted, since JFLAP saves transitions in no particular order. */
function inputAlphabet(file: JflapDocument, transitions: readonly Transition[]): NameTable {
  const seen = new NameTable();
  for (const { element } of transitions) readsOf(file, element, seen);
  // What JFLAP 8 declares are the pieces of its labels, which an option may put together otherwise.
  const { commas, symbols } = file.options;
  const hasRange = transitions.some(({ element }) => fieldOf(element, "input").startsWith("["));
  const isRecut = commas === "choice" || symbols === "words" || hasRange;
  const declared = isRecut ? [] : file.alphabet("input").symbols;
  const unused = declared.filter((symbol) => !TYPED_EPSILON.test(symbol));
  return new NameTable([...seen.names, ...unused].sort());
}

export function readFiniteAutomaton(file: JflapDocument, { control, transitions }: Skeleton): Nfa {
  const alphabet = inputAlphabet(file, transitions);
  const moves = transitions.flatMap(({ from, to, element }) =>
    readsOf(file, element, alphabet).map((read) => ({ from, read, to })),
  );
  return nfaWithSequences(control, alphabet.names, moves);
}

export function readPushdown(file: JflapDocument, { control, transitions }: Skeleton): Pushdown {
  const alphabet = inputAlphabet(file, transitions);
  const stack = new NameTable();
  const stackString = (text: string): number[] =>
    file.cut(text, "stack").map((symbol) => stack.intern(symbol));
  const bottom = textOf(file.members("BOS_symbol", "value")[0]) || "Z";
  const initialStack = stackString(file.options.initialStack ?? bottom);
  const moves = transitions.flatMap(({ from, to, element }) => {
    const [pop, push] = ["pop", "push"].map((name) => stackString(wordField(file, element, name)));
    return readsOf(file, element, alphabet).map((read) => ({ from, read, pop, push, to }));
  });
  const { acceptBy = control.accepting.size > 0 ? "final-state" : "empty-stack" } = file.options;
  if (file.options.acceptBy === undefined) {
    const other = acceptBy === "final-state" ? "empty-stack" : "final-state";
    const [used, offered] = [acceptBy, other].map((mode) => mode.replace("-", " "));
    file.note(
      "acceptance",
      `A JFLAP file does not say how the automaton accepts, so ${used} is used. For ${offered}, use load(path, { acceptBy: "${other}" }).`,
    );
  }
  const blocked = blockedPop({ moves, starts: control.starts, initialStack });
  if (file.options.initialStack === undefined && blocked) {
    const wanted = JSON.stringify(blocked.map((symbol) => stack.names[symbol]).join(""));
    file.note(
      "bottom",
      `The stack starts as ${bottom}, as in JFLAP, and no move of the start state applies to that. To start with ${wanted}, use load(path, { initialStack: ${wanted} }).`,
    );
  }
  return tidyPushdown({
    ...control,
    alphabet: alphabet.names,
    stackAlphabet: stack.names,
    moves,
    initialStack,
    acceptBy,
    stackTop: "left",
  });
}

/** What a state or a move writes, as it was typed. Only a Moore machine has `ofState`. */
export type Outputs =
  | { readonly ofState: (state: number) => string }
  | { readonly ofMove: (transition: Transition) => string };

/** Up to JFLAP 7. Some files have a Moore state's output only on the transitions into it. */
export function inlineOutputs(file: JflapDocument, { states, transitions }: Skeleton): Outputs {
  if (file.type === "mealy")
    return { ofMove: ({ element }) => wordField(file, element, "transout") };
  const entering = new Map(transitions.map(({ to, element }) => [to, element]));
  return {
    ofState(number) {
      const state = states[number];
      const repeated = childrenOf(state, "output").length === 0 ? entering.get(number) : undefined;
      return repeated ? wordField(file, repeated, "transout") : wordField(file, state, "output");
    },
  };
}

export function readTransducer(
  file: JflapDocument,
  { control, states, transitions }: Skeleton,
  typed: Outputs,
): Transducer {
  const alphabet = inputAlphabet(file, transitions);
  const outputs = new NameTable();
  const written = (text: string): number[] => symbolsOf(file, text, outputs, "output");
  const stateOutputs =
    "ofState" in typed ? states.map((_, state) => written(typed.ofState(state))) : undefined;
  const moves = transitions.flatMap((transition) => {
    const { from, to, element } = transition;
    const output = "ofMove" in typed ? written(typed.ofMove(transition)) : [];
    return readsOf(file, element, alphabet).map((read) => {
      if (read.length > 0) return { from, read, output, to };
      return file.fail(
        element,
        "This transition reads nothing, and each move of a Mealy or Moore machine must read a symbol.",
        "Give it a symbol to read, or remove it.",
      );
    });
  });
  return tidyTransducer({
    ...control,
    alphabet: alphabet.names,
    outputAlphabet: outputs.names,
    moves,
    stateOutputs,
  });
}
