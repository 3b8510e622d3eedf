import { Grammar } from "../api/grammars/grammar";
import { Mealy, Moore } from "../api/transducers/mealy-and-moore";
import { Pda } from "../api/pushdown/pda";
import { TuringMachine } from "../api/turing/turing-machine";
import { Automaton } from "../api/automata/automaton";
import { Regex } from "../api/regex/regex";
import type { JflapData } from "../notation/jflap/jflap-data";
import type { Ebnf } from "../theory/ebnf/ebnf";
import type { Text } from "../view/model";

/** What a file can hold. */
export type Value = Grammar | Automaton | Regex | Mealy | Moore | Pda | TuringMachine;

/** @internal The data inside a value. */
export type Contents = JflapData & { readonly ebnf?: Ebnf };

/** @internal */
export function valueWith({ kind, value, ebnf }: Contents, notes: readonly Text[]): Value {
  switch (kind) {
    case "grammar":
      return new Grammar(value, { notes }, ebnf);
    case "automaton":
      return new Automaton(value, { notes });
    case "regex":
      return new Regex(value, { notes });
    case "mealy":
      return new Mealy(value, { notes });
    case "moore":
      return new Moore(value, { notes });
    case "pda":
      return new Pda(value, { notes });
    case "turing":
      return new TuringMachine(value, { notes });
  }
}

/** @internal Nothing, if it is no such value. */
export function contentsOf(value: unknown): Contents | undefined {
  if (value instanceof Grammar) return { kind: "grammar", value: value.cfg, ebnf: value.ebnf };
  if (value instanceof Automaton) return { kind: "automaton", value: value.nfa };
  if (value instanceof Regex) return { kind: "regex", value: value.tree };
  if (value instanceof Mealy) return { kind: "mealy", value: value.transducer };
  if (value instanceof Moore) return { kind: "moore", value: value.transducer };
  if (value instanceof Pda) return { kind: "pda", value: value.pda };
  if (value instanceof TuringMachine) return { kind: "turing", value: value.turing };
  return undefined;
}
