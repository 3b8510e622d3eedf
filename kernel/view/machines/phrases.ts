import { limits } from "../../theory/core/limits";
import type { Control } from "../../theory/machines/control";
import type { Rivals } from "../../theory/machines/rivals";
import type { Input, Word } from "../../theory/words/input";
import { omissionNote, paragraph, row, table, verdict } from "../blocks";
import { memberText } from "../grammars/spelling";
import type { Annotations, Row, Text, View } from "../model";
import { abridged, counted, set, state, terminal, text, variable, word } from "../text";

export const stateOf = (control: Control, number: number): Text => state(control.states[number]);

/** A symbol that could be taken for a label's own punctuation, for ε or for two symbols is quoted. */
export const inLabel = (name: string): string => (/^[,/ε]$|\s/.test(name) ? `'${name}'` : name);

export function wordOf(alphabet: readonly string[], symbols: readonly number[]): Text {
  const names = symbols.map((symbol) => inLabel(alphabet[symbol]));
  return names.length > 0 && names.every((name) => [...name].length === 1)
    ? names.map(terminal)
    : word(names);
}

/** The tokens of a word by name, and the text of those that are not in the alphabet. */
export function namesRead(alphabet: readonly string[], input: Input): Word {
  return input.texts.map((text, index) => alphabet[input.symbols[index]] ?? text);
}

/** "3 states and 7 transitions". */
export function sizeText(control: Control, moves: number): string {
  return `${counted(control.states.length, "state")} and ${counted(moves, "transition")}`;
}

export const wholeSet = <Item>(items: readonly Item[], show: (item: Item) => Text): Text =>
  set(abridged(items, show, limits.tableRows));

/** The sets that every machine's tuple has, as the left and right sides of equations. */
export function commonSets(
  control: Control,
  alphabet: readonly string[],
): Record<"Q" | "Σ" | "F", [Text, Text]> {
  const accepting = control.states.filter((_, number) => control.accepting.has(number));
  return {
    Q: [variable("Q"), wholeSet(control.states, state)],
    Σ: ["Σ", wholeSet(alphabet, memberText)],
    F: [variable("F"), wholeSet(accepting, state)],
  };
}

/** `M = (…), where`, the sets, and then `functions`. */
export function tupleView(members: Text, sets: readonly [Text, Text][], functions: View): View {
  const rows = sets.map(([name, value]) => row([name, "=", value]));
  return [
    paragraph(text`${variable("M")} = (${members}), where`),
    table(undefined, rows, { style: "bare", align: ["right"] }),
    ...functions,
  ];
}

/** One value of δ. Equations with the same `key` have the same left side. */
export interface Equation {
  readonly key: string;
  readonly sides: () => readonly [left: Text, right: Text, remark?: Text];
  readonly annotations?: Annotations;
}

/** A line for each equation, with ∋ where δ has several values. */
export function equationsView(equations: readonly Equation[]): View {
  if (equations.length === 0) return [paragraph("There are no transitions.")];
  const counts = new Map<string, number>();
  for (const { key } of equations) counts.set(key, (counts.get(key) ?? 0) + 1);
  const rows = equations.slice(0, limits.tableRows).map(({ key, sides, annotations }): Row => {
    const [left, right, remark = ""] = sides();
    return row([left, counts.get(key) === 1 ? "=" : "∋", right, remark], annotations);
  });
  return [
    table(undefined, rows, { style: "bare" }),
    ...omissionNote("tableRows", equations.length, "lines"),
  ];
}

/** Whether a machine is deterministic, with a step for each pair of moves that compete. */
export function determinismView(
  rivals: readonly Rivals[],
  moveText: (move: number) => Text,
  reason: (pair: Rivals) => Text,
  diagram: (lit: (move: number) => Annotations | undefined) => View,
): View {
  const shown = rivals.slice(0, limits.shownSteps);
  const steps = shown.map((pair) => ({
    text: text`${moveText(pair[0])} and ${moveText(pair[1])} both apply ${reason(pair)}.`,
  }));
  const times = new Map<number, Annotations & { active: number[] }>();
  shown.forEach((pair, step) => {
    for (const move of pair)
      if (!times.get(move)?.active.push(step))
        times.set(move, { active: [step], mark: "conflict" });
  });
  const ok = rivals.length === 0;
  return [
    verdict(ok, ok ? "The machine is deterministic." : "The machine is not deterministic."),
    {
      kind: "steps",
      steps: ok
        ? [{ text: "No two moves of one state can apply in the same configuration." }]
        : steps,
      body: diagram((move) => times.get(move)),
    },
    ...omissionNote("shownSteps", rivals.length, "pairs"),
  ];
}
