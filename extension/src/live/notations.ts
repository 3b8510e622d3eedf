import { readEbnf } from "../../../kernel/notation/ebnf/read-ebnf";
import { readGrammar } from "../../../kernel/notation/grammars/read-grammar";
import { readAutomaton } from "../../../kernel/notation/automata/automaton";
import { readPda } from "../../../kernel/notation/pushdown/pda";
import { readMealy, readMoore } from "../../../kernel/notation/transducers/transducers";
import { readTuring } from "../../../kernel/notation/turing/turing";
import { readRegex } from "../../../kernel/notation/regex/read-regex";
import { type Cfg, terminalNames } from "../../../kernel/theory/grammars/cfg";
import { sequencesOf } from "../../../kernel/theory/machines/sequences";
import type { Transducer } from "../../../kernel/theory/transducers/transducer";
import { automatonRunView } from "../../../kernel/view/automata/run";
import type { NotationName, View } from "../../../kernel/view/model";
import { grammarRunView } from "../../../kernel/view/parsing/run";
import { pdaRunView } from "../../../kernel/view/pushdown/run";
import { regexRunView } from "../../../kernel/view/regex/regex";
import { transducerRunView } from "../../../kernel/view/transducers/run";
import { turingRunView } from "../../../kernel/view/turing/run";

export interface Vocabulary {
  /** Nonterminals or states. */
  readonly names: readonly string[];
  readonly symbols: readonly string[];
}

/** A text that has been read, whatever its notation. */
export interface Runnable extends Vocabulary {
  run(word: string): View;
}

function ofGrammar(cfg: Cfg): Runnable {
  return {
    names: cfg.names.slice(0, cfg.nonterminalCount),
    symbols: terminalNames(cfg),
    run: (word) => grammarRunView(cfg, word),
  };
}

function ofTransducer(machine: Transducer): Runnable {
  return {
    names: machine.states,
    symbols: [...machine.alphabet, ...machine.outputAlphabet],
    run: (word) => transducerRunView(machine, word),
  };
}

/** The kernel's own readers and runs, so that the browser gives the same answers. */
export const NOTATIONS: Readonly<
  Record<NotationName, (text: string, options?: object) => Runnable>
> = {
  grammar: (text, options) => ofGrammar(readGrammar(text, options).value),
  ebnf: (text, options) => ofGrammar(readEbnf(text, options).value.cfg),
  automaton(text) {
    const nfa = readAutomaton(text).value;
    const names = sequencesOf(nfa).control.states;
    return { names, symbols: nfa.alphabet, run: (word) => automatonRunView(nfa, word) };
  },
  regex(text, options) {
    const regex = readRegex(text, options).value;
    return {
      names: [],
      symbols: regex.alphabet,
      run: (word) => regexRunView(regex, word),
    };
  },
  mealy: (text) => ofTransducer(readMealy(text).value),
  moore: (text) => ofTransducer(readMoore(text).value),
  pda(text, options) {
    const pda = readPda(text, options).value;
    const symbols = [...pda.alphabet, ...pda.stackAlphabet];
    return { names: pda.states, symbols, run: (word) => pdaRunView(pda, word) };
  },
  turing(text, options) {
    const machine = readTuring(text, options).value;
    const { states, tapeAlphabet } = machine;
    return { names: states, symbols: tapeAlphabet, run: (word) => turingRunView(machine, word) };
  },
};
