import type { Nfa } from "../../theory/automata/nfa";
import { NerodeError } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import { NameTable } from "../../theory/core/names";
import type { Position } from "../../theory/core/positions";
import type { Control, Move } from "../../theory/machines/control";
import { nfaWithSequences } from "../../theory/machines/sequences";
import { type Pushdown, tidyPushdown } from "../../theory/pushdown/pushdown";
import { BLANK, BLANK_SIGN, type Shift, type Turing } from "../../theory/turing/turing";
import { cited, citedList } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { Program } from "../simulators/program";
import { type Choice, choiceOf } from "./labels";
import { parseProject, type Project } from "./project";

type Machine =
  | { readonly kind: "automaton"; readonly data: Nfa }
  | { readonly kind: "pda"; readonly data: Pushdown }
  | { readonly kind: "turing"; readonly data: Turing };

interface Transition extends Move, Choice {
  readonly typed: Project["transitions"][number];
}

interface Diagram {
  readonly control: Control;
  readonly transitions: readonly Transition[];
  readonly notes: Set<string>;
}

/** Any one character but those that spell the empty word. A named symbol goes before it. */
const ANY_CHARACTER = { source: String.raw`[^\sελ]`, flags: "u" };

/** Reads a project that Automatarium has exported, with the meaning that its simulator gives it. */
export function readAutomatarium(text: string): Reading<Machine> {
  const source = Source.of(text);
  const { notes } = source;
  const project = parseProject(source);
  const diagram = diagramOf(project, notes);
  const type = project.projectType ?? project.config?.type ?? "FSA";
  const machine: Machine =
    type === "TM"
      ? { kind: "turing", data: turingOf(diagram) }
      : type === "PDA"
        ? { kind: "pda", data: pushdownOf(diagram) }
        : { kind: "automaton", data: automatonOf(diagram) };
  if (project.comments.length > 0 || project.states.some(({ label }) => label !== ""))
    notes.add("The project's comments, and the labels under its states, are not shown.");
  const { single = "", batch = [] } = project.tests ?? {};
  const tests = [...new Set([single, ...batch])].filter((word) => word !== "");
  if (tests.length > 0) notes.add(`The project was tested on ${citedList(tests)}.`);
  return source.reading(machine);
}

function diagramOf(project: Project, notes: Set<string>): Diagram {
  enforceLimit("states", project.states.length, "Reading the machine");
  const numbers = new Map<unknown, number>();
  const names = new NameTable();
  const positions = new Map<number, Position>();
  const accepting = new Set<number>();
  project.states.forEach(({ id, name, isFinal, x, y }, number) => {
    if (numbers.has(id))
      throw new NerodeError(`Two states have the id ${cited(`${id}`)}. Give each its own.`);
    numbers.set(id, number);
    const wanted = name.trim() || `${project.config?.statePrefix ?? "q"}${id}`;
    const isTaken = names.find(wanted) !== undefined;
    names.addFresh(isTaken ? `${wanted}#${id}` : wanted);
    if (isTaken)
      notes.add(`Several states are named ${cited(wanted)}, so the later get their ids.`);
    if (isFinal) accepting.add(number);
    if (Number.isFinite(x) && Number.isFinite(y)) positions.set(number, [x!, y!]);
  });
  const start = numbers.get(project.initialState);
  if (start === undefined) {
    throw new NerodeError(
      numbers.size === 0
        ? "This project has no states. Draw some in Automatarium, and export it again."
        : "This machine has no initial state. In Automatarium, right-click the start state and set it as initial.",
    );
  }
  const transitions = project.transitions.flatMap((typed): Transition[] => {
    const [from, to] = [numbers.get(typed.from), numbers.get(typed.to)];
    if (/[λε]/.test(typed.read + typed.pop + typed.push + typed.write))
      notes.add("A typed λ or ε is read as a symbol, as in Automatarium. Leave the field empty.");
    if (from !== undefined && to !== undefined)
      return [{ from, to, typed, ...choiceOf(typed.read) }];
    notes.add("A transition from or to a state that is not in the file is left out.");
    return [];
  });
  const placed = positions.size > 0 && { positions };
  const control = { states: names.names, starts: [start], accepting, ...placed };
  return { control, transitions, notes };
}

/** The moves on input symbols. An exclusion also fits those that the file never names. */
function readingMoves({ control, transitions, notes }: Diagram): {
  control: Control;
  alphabet: string[];
  moves: (Transition & { read: number[] })[];
} {
  const alphabet = new NameTable(
    [...new Set(transitions.flatMap(({ symbols }) => symbols))].sort(),
  );
  const exclusions = transitions.filter(({ excluded }) => excluded);
  enforceLimit("items", 20 * exclusions.length * alphabet.names.length, "Spelling out exclusions");
  if (exclusions.length > 0) {
    alphabet.intern("other");
    notes.add(
      `${cited(exclusions[0].typed.read)} is spelled out as one move for each symbol that it fits, where “other” is any character that the file never names. Such a move always reads a symbol, though Automatarium also makes it at the end of the word.`,
    );
  }
  const moves = transitions.flatMap((transition) => {
    const listed = new Set(transition.symbols.map((symbol) => alphabet.intern(symbol)));
    const fitting = transition.excluded
      ? [...alphabet.names.keys()].filter((symbol) => !listed.has(symbol))
      : [...listed];
    const reads = fitting.length === 0 ? [[]] : fitting.map((symbol) => [symbol]);
    return reads.map((read) => ({ ...transition, read }));
  });
  const lexicon = { classes: [{ name: "other", ...ANY_CHARACTER }], skip: [] };
  return {
    control: { ...control, ...(exclusions.length > 0 && { lexicon }) },
    alphabet: alphabet.names,
    moves,
  };
}

function automatonOf(diagram: Diagram): Nfa {
  const { control, alphabet, moves } = readingMoves(diagram);
  return nfaWithSequences(control, alphabet, moves);
}

/** The stack starts empty, and must end so. The simulator ignores the project's own setting. */
function pushdownOf(diagram: Diagram): Pushdown {
  const { control, alphabet, moves } = readingMoves(diagram);
  const stack = new NameTable();
  const entry = (text: string): number[] => (text === "" ? [] : [stack.intern(text)]);
  const stackMoves = moves.map(({ from, to, read, typed }) => ({
    from,
    to,
    read,
    pop: entry(typed.pop),
    push: entry(typed.push),
  }));
  const long = stack.names.filter((name) => [...name].length > 1);
  if (long.length > 0) {
    diagram.notes.add(
      `What a move pops or pushes is one stack symbol, as in Automatarium: so too ${citedList(long)}.`,
    );
  }
  return tidyPushdown({
    ...control,
    alphabet,
    stackAlphabet: stack.names,
    moves: stackMoves,
    initialStack: [],
    acceptBy: "both",
    stackTop: "left",
  });
}

/** An empty field is the blank, which an exclusion also fits. */
function turingOf({ control, transitions }: Diagram): Turing {
  const program = new Program(BLANK_SIGN);
  const symbolOf = (text: string): number => (text === "" ? BLANK : program.symbols.intern(text));
  for (const { symbols, typed } of transitions) [...symbols, typed.write].forEach(symbolOf);
  const { anySymbol } = program;
  for (const { from, to, symbols, excluded, typed } of transitions) {
    const listed = new Set(symbols.map(symbolOf));
    if (listed.size === 0 && !excluded) listed.add(BLANK);
    const shift: Shift = typed.direction === "L" ? -1 : typed.direction === "R" ? 1 : 0;
    for (const read of excluded ? anySymbol.filter((symbol) => !listed.has(symbol)) : listed)
      program.add({ from, to, read: [read], write: [symbolOf(typed.write)], shift: [shift] });
  }
  return program.machine(control);
}
