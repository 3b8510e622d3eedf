import { printAutomaton, readAutomaton } from "../../../../kernel/notation/automata/automaton";
import type { Reading } from "../../../../kernel/notation/core/reading";
import { printSymbols } from "../../../../kernel/notation/machines/printing";
import { printPda, readPda } from "../../../../kernel/notation/pushdown/pda";
import {
  printTransducer,
  readMealy,
  readMoore,
} from "../../../../kernel/notation/transducers/transducers";
import { BLANKS, printTuring, readTuring } from "../../../../kernel/notation/turing/turing";
import { quote } from "../../../../kernel/notation/core/quoted";
import type { Nfa } from "../../../../kernel/theory/automata/nfa";
import { NameTable } from "../../../../kernel/theory/core/names";
import type { Control, Move } from "../../../../kernel/theory/machines/control";
import { nfaWithSequences, sequencesOf } from "../../../../kernel/theory/machines/sequences";
import { asWritten, type Pushdown } from "../../../../kernel/theory/pushdown/pushdown";
import type { Transducer } from "../../../../kernel/theory/transducers/transducer";
import {
  BLANK,
  OTHER,
  type Shift,
  shiftLetter,
  tapeSymbolName,
  type Turing,
} from "../../../../kernel/theory/turing/turing";
import type { Text } from "../../../../kernel/view/model";
import { join, terminal, text, word } from "../../../../kernel/view/text";
import type { Label } from "./sketch";

/** A machine in the terms that all kinds share, with every symbol by its name. */
export interface Skeleton {
  readonly control: Control;
  readonly moves: readonly (Move & { readonly label: Label })[];
  /** Per state of a Moore machine. */
  readonly outputs?: readonly (readonly string[])[];
}

/** What the editor needs to know of one kind of machine. */
export interface Dialect<Data = unknown> {
  readonly noun: string;
  readonly hasManyStarts?: boolean;
  readonly canAccept: boolean;
  /** Whether moves may use symbols that the `alphabet:` line lacks. */
  readonly listsInputOnly?: boolean;
  /** Between the labels of parallel moves, as they are typed and as they are drawn. */
  readonly separators: readonly [typed: string, drawn: string];
  /** How to type a label, and what an empty answer stands for. */
  readonly hint: string;
  readonly emptyLabel?: string;
  read(text: string, options: object): Reading<Data>;
  print(data: Data): string;
  skeleton(data: Data): Skeleton;
  /** `before` with other states and moves. Its settings stay. */
  rebuild(before: Data, skeleton: Skeleton): Data;
  type(label: Label, data: Data): string;
  draw(label: Label): Text;
}

const names = (alphabet: readonly string[], symbols: readonly number[]): string[] =>
  symbols.map((symbol) => alphabet[symbol]);

export const typed = (symbols: readonly string[], separator?: " "): string =>
  printSymbols(symbols, [...symbols.keys()], separator);

/** Numbers symbols as they are met. Those that no move of the old machine used were listed on purpose, and stay. */
function renumbering(
  old: readonly string[],
  used: Iterable<number>,
  first: readonly string[] = [],
): { numbers(symbols: readonly string[]): number[]; alphabet(): readonly string[] } {
  const table = new NameTable([...new Set(first)]);
  const usedOnes = new Set(used);
  return {
    numbers: (symbols) => symbols.map((name) => table.intern(name)),
    alphabet() {
      old.forEach((name, symbol) => usedOnes.has(symbol) || table.intern(name));
      return table.names;
    },
  };
}

const automaton: Dialect<Nfa> = {
  noun: "automaton",
  hasManyStarts: true,
  canAccept: true,
  separators: [", ", ", "],
  hint: "Type the symbols, with commas between them, and press Enter. Nothing means ε.",
  emptyLabel: "ε",
  read: (source) => readAutomaton(source),
  print: printAutomaton,
  skeleton(nfa) {
    const { control, moves } = sequencesOf(nfa);
    return {
      control,
      moves: moves.map(({ from, to, read }) => ({ from, to, label: [names(nfa.alphabet, read)] })),
    };
  },
  rebuild(before, { control, moves }) {
    const input = renumbering(before.alphabet, before.moveSymbol);
    const numbered = moves.map(({ from, to, label }) => ({
      from,
      to,
      read: input.numbers(label[0]),
    }));
    return nfaWithSequences({ ...control, lexicon: before.lexicon }, input.alphabet(), numbered);
  },
  type: ([read]) => typed(read),
  draw: ([read]) => word(read),
};

const mealy: Dialect<Transducer> = {
  noun: "Mealy machine",
  canAccept: false,
  separators: [", ", "\n"],
  hint: "Type input/output, as in a/x, b/y, and press Enter.",
  read: (source) => readMealy(source),
  print: printTransducer,
  skeleton: (machine) => ({
    control: machine,
    moves: machine.moves.map(({ from, to, read, output }) => ({
      from,
      to,
      label: [names(machine.alphabet, read), names(machine.outputAlphabet, output)],
    })),
    outputs: machine.stateOutputs?.map((output) => names(machine.outputAlphabet, output)),
  }),
  rebuild(before, { control, moves, outputs }) {
    const input = renumbering(
      before.alphabet,
      before.moves.flatMap(({ read }) => read),
    );
    const written = before.stateOutputs ?? before.moves.map((move) => move.output);
    const output = renumbering(before.outputAlphabet, written.flat());
    return {
      ...before,
      ...control,
      moves: moves.map(({ from, to, label }) => ({
        from,
        to,
        read: input.numbers(label[0]),
        output: output.numbers(label[1]),
      })),
      stateOutputs: before.stateOutputs && outputs?.map(output.numbers),
      alphabet: input.alphabet(),
      outputAlphabet: output.alphabet(),
    };
  },
  type: ([read, output]) => `${typed(read)}/${typed(output)}`,
  draw: ([read, output]) => text`${word(read)} / ${word(output)}`,
};

const moore: Dialect<Transducer> = {
  ...mealy,
  noun: "Moore machine",
  separators: automaton.separators,
  hint: "Type the symbols, with commas between them, and press Enter.",
  read: (source) => readMoore(source),
  type: ([read]) => typed(read),
  draw: automaton.draw,
};

const pda: Dialect<Pushdown> = {
  noun: "pushdown automaton",
  canAccept: true,
  separators: [" | ", "\n"],
  hint: "Type input, pop / push, as in a, Z / A Z, with | between moves, and press Enter.",
  emptyLabel: "ε, ε / ε",
  read: readPda,
  print: printPda,
  skeleton(machine) {
    const stack = (symbols: readonly number[]): string[] =>
      names(machine.stackAlphabet, asWritten(machine.stackTop, symbols));
    const moves = machine.moves.map(({ from, to, read, pop, push }) => ({
      from,
      to,
      label: [names(machine.alphabet, read), stack(pop), stack(push)],
    }));
    return { control: machine, moves };
  },
  rebuild(before, { control, moves }) {
    const input = renumbering(
      before.alphabet,
      before.moves.flatMap(({ read }) => read),
    );
    const stack = renumbering(
      before.stackAlphabet,
      before.moves.flatMap(({ pop, push }) => [...pop, ...push]),
    );
    const topFirst = (symbols: readonly string[]): readonly number[] =>
      asWritten(before.stackTop, stack.numbers(symbols));
    return {
      ...before,
      ...control,
      initialStack: topFirst(
        names(before.stackAlphabet, asWritten(before.stackTop, before.initialStack)),
      ),
      moves: moves.map(({ from, to, label: [read, pop, push] }) => ({
        from,
        to,
        read: input.numbers(read),
        pop: topFirst(pop),
        push: topFirst(push),
      })),
      alphabet: input.alphabet(),
      stackAlphabet: stack.alphabet(),
    };
  },
  type: ([read, pop, push]) => `${typed(read)}, ${typed(pop, " ")} / ${typed(push, " ")}`,
  draw: ([read, pop, push]) => text`${word(read)}, ${word(pop)} / ${word(push)}`,
};

/** A label has a part for each tape: what is read, what is written, and the direction. */
const turing: Dialect<Turing> = {
  noun: "Turing machine",
  listsInputOnly: true,
  canAccept: true,
  separators: [" | ", "\n"],
  hint: "Type read / write, direction, as in a / b, R, with | between moves, and press Enter. _ is the blank.",
  read: readTuring,
  print: printTuring,
  skeleton: (machine) => ({
    control: machine,
    moves: machine.moves.map(({ from, to, read, write, shift }) => ({
      from,
      to,
      label: read.map((symbol, tape) => [
        tapeSymbolName(machine, symbol),
        tapeSymbolName(machine, write[tape]),
        shiftLetter(shift[tape]),
      ]),
    })),
  }),
  rebuild(before, { control, moves }) {
    const { tapeAlphabet, inputSymbols, otherName } = before;
    const inputs = names(tapeAlphabet, inputSymbols ?? []);
    const used = before.moves.flatMap(({ read, write }) => [...read, ...write]);
    const tape = renumbering(tapeAlphabet, used, [tapeAlphabet[BLANK], ...inputs]);
    const numberOf = (name: string): number =>
      name === otherName ? OTHER : tape.numbers([name])[0];
    return {
      ...before,
      ...control,
      tapes: moves[0]?.label.length ?? before.tapes,
      inputSymbols: inputSymbols && tape.numbers(inputs),
      moves: moves.map(({ from, to, label }) => {
        const symbols = label.map(([read, write]) => [numberOf(read), numberOf(write)]);
        const shift = label.map((part) => ("LSR".indexOf(part[2]) - 1) as Shift);
        return {
          from,
          to,
          read: symbols.map(([read]) => read),
          write: symbols.map(([, write]) => write),
          shift,
        };
      }),
      tapeAlphabet: tape.alphabet(),
    };
  },
  type(label, { tapeAlphabet }) {
    const symbol = (name: string): string =>
      BLANKS.includes(name) && name !== tapeAlphabet[BLANK] ? quote(name) : typed([name]);
    return label
      .map(([read, write, shift]) => `${symbol(read)} / ${symbol(write)}, ${shift}`)
      .join(" ; ");
  },
  draw: (label) =>
    join(
      label.map(([read, write, shift]) => text`${terminal(read)} / ${terminal(write)}, ${shift}`),
      " ; ",
    ),
};

/** By the name of the kind. */
export const DIALECTS: ReadonlyMap<string, Dialect> = new Map(
  Object.entries<Dialect>({ automaton, mealy, moore, pda, turing }),
);
