import type { Nfa } from "../../theory/automata/nfa";
import { NameTable } from "../../theory/core/names";
import { nfaWithSequences } from "../../theory/machines/sequences";
import { type Pushdown, tidyPushdown } from "../../theory/pushdown/pushdown";
import { tidyTransducer, type Transducer } from "../../theory/transducers/transducer";
import { blockedPop } from "../pushdown/pda";
import { childrenOf, type JflapDocument } from "./document";
import { readsOf, symbolsOf, wordField } from "./read-labels";
import { readSkeleton, type Transition } from "./read-states";

/** Sorted, since JFLAP saves transitions in no particular order. */
function inputAlphabet(file: JflapDocument, transitions: readonly Transition[]): NameTable {
  const seen = new NameTable();
  for (const { element } of transitions) readsOf(file, element, seen);
  return new NameTable([...seen.names].sort());
}

export function readFiniteAutomaton(file: JflapDocument): Nfa {
  const { control, transitions } = readSkeleton(file, true);
  const alphabet = inputAlphabet(file, transitions);
  const moves = transitions.flatMap(({ from, to, element }) =>
    readsOf(file, element, alphabet).map((read) => ({ from, read, to })),
  );
  return nfaWithSequences(control, alphabet.names, moves);
}

export function readPushdown(file: JflapDocument): Pushdown {
  const { control, transitions } = readSkeleton(file);
  const alphabet = inputAlphabet(file, transitions);
  const stack = new NameTable();
  const stackString = (text: string): number[] => [...text].map((symbol) => stack.intern(symbol));
  const initialStack = stackString(file.options.initialStack ?? "Z");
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
      `The stack starts as Z, as in JFLAP, and no move of the start state applies to that. To start with ${wanted}, use load(path, { initialStack: ${wanted} }).`,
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

export function readTransducer(file: JflapDocument, kind: "mealy" | "moore"): Transducer {
  const { control, states, transitions } = readSkeleton(file);
  const alphabet = inputAlphabet(file, transitions);
  const outputs = new NameTable();
  const entering = new Map(transitions.map(({ to, element }) => [to, element]));
  const stateOutput = (state: (typeof states)[number], number: number): number[] => {
    const repeated = childrenOf(state, "output").length === 0 ? entering.get(number) : undefined;
    return symbolsOf(
      file,
      repeated ? wordField(file, repeated, "transout") : wordField(file, state, "output"),
      outputs,
    );
  };
  const stateOutputs = kind === "moore" ? states.map(stateOutput) : undefined;
  const moves = transitions.flatMap(({ from, to, element }) => {
    const output = stateOutputs
      ? []
      : symbolsOf(file, wordField(file, element, "transout"), outputs);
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
