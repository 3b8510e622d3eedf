import type { NotationName } from "../../../kernel/view/model";

interface Template {
  readonly label: string;
  readonly variable: string;
  readonly lines: readonly string[];
}

/** A small example of each notation, to be typed over. */
export const TEMPLATES: Readonly<Record<NotationName, Template>> = {
  grammar: {
    label: "Grammar",
    variable: "G",
    lines: ["E -> F C", "C -> + F C | ε", "F -> ( E ) | a"],
  },
  ebnf: {
    label: "EBNF Grammar",
    variable: "G",
    lines: ['List = "[" [ Item { "," Item } ] "]" .', 'Item = "a" | List .'],
  },
  automaton: {
    label: "Finite Automaton",
    variable: "A",
    lines: ["-> q0 -> a q0 | b q0 | a q1", "   q1 -> b q2", "() q2"],
  },
  regex: { label: "Regular Expression", variable: "R", lines: ["(a|b)*ab"] },
  mealy: {
    label: "Mealy Machine",
    variable: "M",
    lines: ["-> even -> 0/0 even | 1/1 odd", "   odd  -> 0/1 odd  | 1/0 even"],
  },
  moore: {
    label: "Moore Machine",
    variable: "M",
    lines: ["-> even/0 -> 0 even | 1 odd", "   odd/1  -> 0 odd  | 1 even"],
  },
  pda: {
    label: "Pushdown Automaton",
    variable: "P",
    lines: [
      "start: p",
      "accept: r",
      "stack: Z",
      "p -- a, ε / A --> p",
      "p -- ε, ε / ε --> q",
      "q -- b, A / ε --> q",
      "q -- ε, Z / Z --> r",
    ],
  },
  turing: {
    label: "Turing Machine",
    variable: "T",
    lines: [
      "start: flip",
      "accept: done",
      "flip -- 0 / 1, R --> flip",
      "flip -- 1 / 0, R --> flip",
      "flip -- □ / □, L --> done",
    ],
  },
};

export function isNotation(name: unknown): name is NotationName {
  return typeof name === "string" && Object.hasOwn(TEMPLATES, name);
}

/** The first line of a new cell, with a variable that none of the `existing` cells mentions. */
export function freshMagicLine(notation: NotationName, existing: readonly string[]): string {
  const { variable } = TEMPLATES[notation];
  const bindings = /(?:%%\w+|\b(?:const|let|var)) +(\w+)/g;
  const taken = new Set([...existing.join("\n").matchAll(bindings)].map(([, name]) => name));
  let name = variable;
  for (let number = 2; taken.has(name); number++) name = variable + number;
  return `%%${notation} ${name}`;
}
