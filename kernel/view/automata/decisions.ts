import type { Loop } from "../../theory/automata/loops";
import type { Redundancy } from "../../theory/automata/minimality";
import { allStates, EPSILON, type Nfa, targetsOf } from "../../theory/automata/nfa";
import {
  findMissingMove,
  findNondeterminism,
  type Nondeterminism,
} from "../../theory/automata/properties";
import { distancesFrom } from "../../theory/automata/shortest-word";
import { trim } from "../../theory/automata/trim";
import type { Word } from "../../theory/words/input";
import { verdict } from "../blocks";
import type { Annotations, Paragraph, Text, View } from "../model";
import { counted, shortWord, sup, text, variable } from "../text";
import { automatonDiagram } from "./diagram";
import { fillPairTable, pairTableView } from "./pair-table";
import { stateList, stateText, symbolOf } from "./phrases";
import { loopWorking } from "./pumping";
import { StepLog } from "../step-log";
import { transitionTable } from "./table";

export function emptinessVerdict(witness: Word | undefined): Paragraph {
  if (!witness) return verdict(true, "The language is empty: no accepting state can be reached.");
  return verdict(
    false,
    text`The language is not empty: a shortest word in it is ${shortWord(witness)}.`,
  );
}

export function emptinessWorking(nfa: Nfa, witness: Word | undefined): View {
  const log = new StepLog();
  const distances = distancesFrom(nfa, nfa.starts);
  const layers: number[][] = [];
  for (const state of allStates(nfa)) {
    if (distances[state] >= 0 && distances[state] <= (witness?.length ?? Infinity))
      (layers[distances[state]] ??= []).push(state);
  }
  const timings = layers.map((states, length) =>
    log.add(
      () => text`Words of length ${length} are the first to reach ${stateList(nfa, states)}.`,
    ),
  );
  const finals = layers.at(-1)?.filter((state) => nfa.accepting[state]) ?? [];
  log.add(
    witness
      ? text`${stateList(nfa, finals)} accepts, so the search stops.`
      : "No further state can be reached, and none of these accepts.",
  );
  const lit = (state: number): Annotations => ({ active: timings[distances[state]]?.active ?? [] });
  return [emptinessVerdict(witness), ...log.view(automatonDiagram(nfa, { state: lit }))];
}

export function finitenessVerdict(answer: Loop | bigint): Paragraph {
  if (typeof answer === "bigint")
    return verdict(true, `The language is finite: it has ${counted(answer, "word")}.`);
  const { x, y, z } = answer;
  const i = variable("i");
  const around = (part: Word): Text => (part.length > 0 ? shortWord(part) : "");
  const family = [
    around(x),
    y.length > 1 ? ["(", shortWord(y), ")"] : shortWord(y),
    sup(i),
    around(z),
  ];
  return verdict(
    false,
    text`The language is infinite: it holds ${family} for every ${i}. The shortest word that goes round a loop is ${shortWord([...x, ...y, ...z])}.`,
  );
}

export function finitenessWorking(nfa: Nfa, answer: Loop | bigint): View {
  if (typeof answer !== "bigint") return [finitenessVerdict(answer), ...loopWorking(nfa, answer)];
  const log = new StepLog();
  const trimmed = trim(nfa);
  log.add(
    "Only states on a path from the start to an accepting state matter, so the others are left out.",
  );
  log.add(
    `No cycle among them reads a symbol, so every word is shorter than ${counted(trimmed.stateCount, "symbol")}.`,
  );
  return [finitenessVerdict(answer), ...log.view(automatonDiagram(trimmed))];
}

/** A clause on why an automaton is not deterministic. */
export function nondeterminismText(nfa: Nfa, cause: Nondeterminism): Text {
  if (cause.kind === "starts") return `it has ${counted(nfa.starts.length, "start state")}`;
  const from = stateText(nfa, cause.state);
  if (cause.kind === "epsilon") return text`${from} has an ε-move`;
  return text`${symbolOf(nfa, cause.symbol)} leads from ${from} to ${stateList(nfa, cause.targets)}`;
}

export function determinismVerdict(nfa: Nfa): Paragraph {
  const cause = findNondeterminism(nfa);
  if (cause) return verdict(false, text`Not deterministic: ${nondeterminismText(nfa, cause)}.`);
  const gap = findMissingMove(nfa);
  if (!gap)
    return verdict(
      true,
      "Deterministic and complete: each state has exactly one move on each symbol.",
    );
  return verdict(
    true,
    text`Deterministic, but not complete: ${stateText(nfa, gap.from)} has no move on ${symbolOf(nfa, gap.symbol)}.`,
  );
}

export function determinismWorking(nfa: Nfa): View {
  const log = new StepLog();
  const outcome = determinismVerdict(nfa);
  log.add(
    "A DFA has one start state, no ε-move, and at most one state in each entry of its table.",
  );
  const { active } = log.add(outcome.text);
  const cell = (state: number, symbol: number): Annotations =>
    targetsOf(nfa, state, symbol).length > (symbol === EPSILON ? 0 : 1)
      ? { mark: "conflict", active }
      : {};
  return log.view(transitionTable(nfa, { cell }));
}

/** A clause on why a DFA is not minimal. */
export function redundancyText(dfa: Nfa, { kind, states }: Redundancy): Text {
  const names = stateList(dfa, states);
  if (kind === "equivalent") return text`no word tells ${names} apart`;
  return kind === "dead"
    ? text`no accepting state can be reached from ${names}`
    : text`no word leads to ${names}`;
}

function minimalityVerdict(nfa: Nfa, redundancy: Redundancy | undefined): Paragraph {
  const cause = findNondeterminism(nfa);
  if (cause)
    return verdict(
      false,
      text`Not a minimal DFA, since it is not deterministic: ${nondeterminismText(nfa, cause)}.`,
    );
  if (redundancy) return verdict(false, text`Not minimal: ${redundancyText(nfa, redundancy)}.`);
  return verdict(
    true,
    "Minimal: every state can be reached, and a word tells each pair of states apart.",
  );
}

export function minimalityView(nfa: Nfa, redundancy: Redundancy | undefined): View {
  return [
    minimalityVerdict(nfa, redundancy),
    ...(findNondeterminism(nfa) ? [] : pairTableView(nfa)),
  ];
}

export function minimalityWorking(nfa: Nfa, redundancy: Redundancy | undefined): View {
  const log = new StepLog();
  const outcome = minimalityVerdict(nfa, redundancy);
  const comparable = !findNondeterminism(nfa) && (!redundancy || redundancy.kind === "equivalent");
  log.add(
    comparable ? "The automaton is deterministic, and every state can be reached." : outcome.text,
  );
  return [outcome, ...log.view(comparable ? fillPairTable(nfa, log) : automatonDiagram(nfa))];
}
