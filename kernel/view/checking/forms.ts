import { findNonlinearRule, linearity } from "../../theory/automata/linear-grammar";
import { findRedundancy } from "../../theory/automata/minimality";
import { allStates, EPSILON, type Nfa, targetsOf } from "../../theory/automata/nfa";
import { findMissingMove, findNondeterminism } from "../../theory/automata/properties";
import type { Language } from "../../theory/checking/difference";
import type { Cfg } from "../../theory/grammars/cfg";
import {
  chomskyViolation,
  epsilonViolation,
  type FormViolation,
  greibachViolation,
  leftRecursionViolation,
} from "../../theory/grammars/forms";
import { llTable } from "../../theory/ll/table";
import { type Pushdown, pushdownRivals } from "../../theory/pushdown/pushdown";
import { nondeterminismText, redundancyText } from "../automata/decisions";
import { nonlinearityText } from "../automata/grammars";
import { stateText, symbolOf } from "../automata/phrases";
import { formViolationText } from "../grammars/forms";
import { conflictText } from "../ll/conflicts";
import type { Text } from "../model";
import { moveSides } from "../pushdown/phrases";
import { ruleText } from "../grammars/symbols";
import { enumerate, join, text } from "../text";

/** Each test gives a sentence on what breaks the form, or nothing. */
interface FormTests {
  readonly name: string;
  readonly automaton?: (nfa: Nfa) => Text | undefined;
  readonly regex?: (nfa: Nfa) => Text | undefined;
  readonly grammar?: (cfg: Cfg) => Text | undefined;
  readonly pda?: (pda: Pushdown) => Text | undefined;
}

function nondeterminism(nfa: Nfa): Text | undefined {
  const cause = findNondeterminism(nfa);
  return cause && text`${nondeterminismText(nfa, cause)}.`;
}

function byRule(find: (cfg: Cfg) => FormViolation | undefined): FormTests["grammar"] {
  return (cfg) => {
    const violation = find(cfg);
    return violation && formViolationText(cfg, violation);
  };
}

function linear(side: "right" | "left"): FormTests {
  return {
    name: `${side}-linear`,
    grammar: (cfg) => {
      const rule = findNonlinearRule(cfg, side);
      if (rule === undefined) return undefined;
      return text`${ruleText(cfg, rule)} has a nonterminal that is not at its ${side} end.`;
    },
  };
}

export const FORMS = {
  deterministic: {
    name: "deterministic",
    automaton: nondeterminism,
    pda: (pda) => {
      const rivals = pushdownRivals(pda).at(0);
      const moves = rivals?.map((move) => join(moveSides(pda, pda.moves[move]), " ∋ "));
      return moves && text`${enumerate(moves)} can apply at the same time.`;
    },
  },
  complete: {
    name: "complete",
    automaton: (nfa) => {
      const gap = findMissingMove(nfa);
      return gap && text`${stateText(nfa, gap.from)} has no move on ${symbolOf(nfa, gap.symbol)}.`;
    },
  },
  minimal: {
    name: "a minimal DFA",
    automaton: (nfa) => {
      const choice = nondeterminism(nfa);
      const redundancy = choice === undefined ? findRedundancy(nfa) : undefined;
      return redundancy ? text`${redundancyText(nfa, redundancy)}.` : choice;
    },
  },
  regular: {
    name: "regular in form",
    automaton: () => undefined,
    regex: () => undefined,
    grammar: (cfg) => (linearity(cfg) ? undefined : text`${nonlinearityText(cfg)}.`),
  },
  "right-linear": linear("right"),
  "left-linear": linear("left"),
  "epsilon-free": {
    name: "ε-free",
    automaton: (nfa) => {
      const state = allStates(nfa).find((each) => targetsOf(nfa, each, EPSILON).length > 0);
      return state === undefined ? undefined : text`${stateText(nfa, state)} has an ε-move.`;
    },
    grammar: byRule(epsilonViolation),
    pda: (pda) => {
      const move = pda.moves.find(({ read }) => read.length === 0);
      return move && text`${join(moveSides(pda, move), " ∋ ")} reads nothing.`;
    },
  },
  cnf: { name: "in Chomsky normal form", grammar: byRule(chomskyViolation) },
  gnf: { name: "in Greibach normal form", grammar: byRule(greibachViolation) },
  "no-left-recursion": { name: "free of left recursion", grammar: byRule(leftRecursionViolation) },
  ll1: {
    name: "LL(1)",
    grammar: (cfg) => {
      const table = llTable(cfg, 1, false);
      return table.conflicts.length > 0 ? conflictText(table, table.conflicts[0]) : undefined;
    },
  },
} satisfies Record<string, FormTests>;

const KIND_NAMES: Readonly<Record<Language["kind"], string>> = {
  automaton: "a finite automaton",
  regex: "a regular expression",
  grammar: "a grammar",
  pda: "a pushdown automaton",
};

export interface FormFinding {
  readonly name: string;
  /** What breaks the form; nothing if the answer has it. */
  readonly breach: Text | undefined;
}

export function testForm(form: keyof typeof FORMS, answer: Language): FormFinding {
  const tests: FormTests = FORMS[form];
  const { name } = tests;
  if (!tests[answer.kind]) {
    const kinds = Object.entries(KIND_NAMES).flatMap(([kind, noun]) => (kind in tests ? noun : []));
    const breach = text`it is ${KIND_NAMES[answer.kind]}, and only ${enumerate(kinds, "or")} can be that.`;
    return { name, breach };
  }
  if (answer.kind === "grammar") return { name, breach: tests.grammar?.(answer.cfg) };
  if (answer.kind === "pda") return { name, breach: tests.pda?.(answer.pda) };
  return { name, breach: tests[answer.kind]?.(answer.nfa) };
}
