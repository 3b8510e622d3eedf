import type { Nfa } from "../../theory/automata/nfa";
import { isDeterministic } from "../../theory/automata/properties";
import { unusedName } from "../../theory/automata/state-names";
import { usefulStates } from "../../theory/automata/trim";
import { limits } from "../../theory/core/limits";
import { withClasses } from "../../theory/regex/classes";
import { eliminateStates, type LabelledEdge } from "../../theory/regex/state-elimination";
import { advice } from "../audience";
import { StepLog } from "../step-log";
import { paragraph } from "../blocks";
import type { Graph, Text, View } from "../model";
import { abridged, code, counted, enumerate, state, text } from "../text";
import { expressionText, type Plus } from "./regex";

/** Every step has a diagram, so each state counts as this many against the limit on diagram nodes. */
const STATES_PER_DRAWN = 12;
const PIECES_ON_AN_EDGE = 40;

/** `nfa` is `original`, or a smaller automaton for its language. */
export function eliminationWorking(
  original: Nfa,
  nfa: Nfa,
  order: readonly number[],
  plus: Plus,
): View {
  const [start, end] = [nfa.stateCount, nfa.stateCount + 1];
  const added = [unusedName(nfa, "s"), unusedName(nfa, "f")];
  const nameOf = (number: number): Text =>
    state(number < start ? nfa.stateName(number) : added[number - start]());
  const useful = usefulStates(nfa);
  const drawn =
    useful.reduce((sum, mark) => sum + mark, 0) * STATES_PER_DRAWN <= limits.diagramNodes;
  const log = new StepLog();
  if (nfa !== original) {
    log.add(
      text`Start from ${isDeterministic(nfa) ? "the minimal DFA" : "the minimal DFA of the reversed language, reversed again"}, as it gives a much shorter expression.${advice(text` To use the automaton as it is, give an ${code("order")}.`)}`,
    );
  }
  const edges = new Map<string, LabelledEdge>();

  const diagram = (changed: readonly LabelledEdge[]): Graph => {
    const all = [...edges.values()];
    const states = [...new Set([start, ...all.flatMap(({ from, to }) => [from, to]), end])];
    return {
      kind: "graph",
      description: `An automaton with ${counted(states.length, "state")} and expressions on its edges.`,
      nodes: states.map((number) => ({
        label: nameOf(number),
        start: number === start,
        accepting: number === end,
      })),
      edges: all.map((edge) => ({
        from: states.indexOf(edge.from),
        to: states.indexOf(edge.to),
        label: expressionText(withClasses(edge.label), { plus, most: PIECES_ON_AN_EDGE }),
        ...(changed.includes(edge) && { mark: "new" }),
      })),
    };
  };
  const { root } = eliminateStates(nfa, order, ({ state: removed, changed }) => {
    if (drawn) {
      for (const edge of changed) edges.set(`${edge.from} ${edge.to}`, edge);
      for (const [key, { from, to }] of edges)
        if (from === removed || to === removed) edges.delete(key);
    }
    const sentence = (): Text => {
      if (removed === undefined) {
        const useless = useful.includes(0)
          ? " States that no accepted word passes are left out."
          : "";
        return text`Add a start state ${nameOf(start)} and an accepting state ${nameOf(end)}, joined to the old ones by ε.${useless}`;
      }
      const labels = abridged(
        changed,
        ({ from, to, label }) =>
          text`${nameOf(from)} → ${nameOf(to)} becomes ${expressionText(withClasses(label), { plus })}`,
        6,
      );
      return text`Take out ${nameOf(removed)}. For the paths through it, ${enumerate(labels)}.`;
    };
    log.add(sentence, drawn ? () => [diagram(removed === undefined ? [] : changed)] : undefined);
  });
  const { at } = log.add(
    text`What is left between ${nameOf(start)} and ${nameOf(end)} is the expression.`,
  );
  return log.view([
    { ...paragraph(expressionText(root, { plus, most: limits.tableRows * 10 })), at },
  ]);
}
