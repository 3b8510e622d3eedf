import type { BitSet } from "../../theory/core/bit-set";
import { limits } from "../../theory/core/limits";
import { recordSteps } from "../../theory/core/listener";
import { isTerminal } from "../../theory/grammars/cfg";
import {
  firstInclusions,
  followInclusions,
  type Occurrence,
} from "../../theory/grammars/first-follow";
import { type InclusionSystem, solveInclusions } from "../../theory/grammars/inclusions";
import { nullableSymbols } from "../../theory/grammars/nullable";
import { heading, omissionNote, paragraph, row, table, tooLargeToDraw } from "../blocks";
import type { Graph, GraphEdge, Step, Text, View } from "../model";
import { abridged, join, muted, set, sub, text, variable } from "../text";
import { firstFollowView } from "./first-follow";
import { followConstraintsView } from "./first-follow-rounds";
import type { LookaheadStyle } from "./lookahead-style";
import { listed, ruleSpelling, symbolSpelling } from "./spelling";

const MOST_IN_NODE = 8;
const EPSILON_FREE: Text = [variable("F"), sub("ε")];

/** First₁ and Follow₁ as two systems of inclusions, each solved along its dependency graph. */
export function componentsWorking(style: LookaheadStyle): View {
  const { cfg, sets, conventions } = style;
  const nullable = nullableSymbols(cfg);
  const name = (symbol: number): Text => symbolSpelling(cfg, symbol);
  const empty = [...cfg.rulesOf.keys()].filter((symbol) => nullable[symbol]);
  const [system, causes] = recordSteps(firstInclusions, [cfg, nullable]);
  const first = propagation(style, system, EPSILON_FREE);
  const followSystem = followInclusions(cfg, { nullable, first: first.solution });
  const follow = propagation(style, followSystem, "Follow");
  const a = variable([..."AXNY"].find((letter) => !cfg.names.includes(letter)) ?? "A");
  const firstOfA = text`First(${a})`;
  const withEpsilon = text`${firstOfA} is ${EPSILON_FREE}(${a}), with ε added where empty(${a}) holds.`;
  return [
    heading("Nullable nonterminals"),
    paragraph(
      empty.length === 0
        ? text`No nonterminal derives ε: empty(${a}) is false for all.`
        : text`empty(${a}), that is ${a} ⇒* ε, holds for ${listed(empty, name)} and for no other nonterminal.`,
    ),
    heading("First: the inclusions"),
    paragraph(
      text`${EPSILON_FREE}(${a}) is ${firstOfA} without ε. Each symbol of a rule that only nullable symbols precede gives an inclusion.`,
    ),
    ...firstConstraintsView(style, causes),
    heading("First: the dependency graph"),
    ...first.view,
    ...(conventions.epsilonInFirst ? [paragraph(withEpsilon)] : []),
    ...equations(style),
    heading("Follow: the inclusions"),
    ...followConstraintsView(style, sets.followSources()),
    heading("Follow: the dependency graph"),
    ...follow.view,
    heading("Result"),
    ...firstFollowView(style),
  ];
}

function equations(style: LookaheadStyle): View {
  if (style.cfg.nonterminalCount > limits.diagramNodes) return [];
  const rows = [...style.cfg.rulesOf.keys()].map((symbol) => {
    const name = { kind: "First" as const, symbols: [symbol] };
    return row([style.nameText(name), "=", style.setText(style.members(name), 4 * MOST_IN_NODE)]);
  });
  return [table(undefined, rows, { style: "bare", align: ["right", "center"] })];
}

function firstConstraintsView(style: LookaheadStyle, causes: readonly Occurrence[]): View {
  const { cfg, sets } = style;
  const setOf = (symbol: number): Text =>
    isTerminal(cfg, symbol)
      ? style.setText([sets.packer.letter(symbol)])
      : text`${EPSILON_FREE}(${symbolSpelling(cfg, symbol)})`;
  const rows = causes.slice(0, limits.tableRows).map(({ rule, position }) => {
    const { lhs, rhs } = cfg.rules[rule];
    const cause = muted(["\u2003by ", ruleSpelling(cfg, rule)]);
    return row([setOf(lhs), "⊇", setOf(rhs[position]), cause]);
  });
  return [
    table(undefined, rows, { style: "bare", align: ["right", "center"] }),
    ...omissionNote("tableRows", causes.length, "inclusions"),
  ];
}

/** The graph with each node's own symbols, its components, and the graph after propagation. */
function propagation(
  style: LookaheadStyle,
  system: InclusionSystem,
  label: Text,
): { solution: BitSet[]; view: View } {
  const { cfg, sets } = style;
  const [solution, found] = recordSteps(solveInclusions, [system]);
  const components = found.map((component) => component.toSorted((a, b) => a - b));
  const name = (symbol: number): Text => symbolSpelling(cfg, symbol);
  const names = (component: readonly number[]): Text[] => abridged(component, name, MOST_IN_NODE);
  const wordsOf = (bits: BitSet): string[] => sets.sorted(sets.fromBits(bits));
  const componentOf: number[] = [];
  components.forEach((members, index) =>
    members.forEach((member) => (componentOf[member] = index)),
  );
  const sourcesOf = (members: readonly number[]): number[] => [
    ...new Set(members.flatMap((member) => Array.from(system.includes[member]))),
  ];
  const steps = components.slice(0, limits.shownSteps).map((members, index): Step => {
    const outside = sourcesOf(members).filter((symbol) => componentOf[symbol] !== index);
    const result = style.setText(wordsOf(solution[members[0]]), 2 * MOST_IN_NODE);
    const subject =
      members.length === 1
        ? text`${name(members[0])} has its own symbols`
        : text`${listed(members, name)} include one another, so they share their own symbols`;
    const others =
      outside.length === 0
        ? ""
        : text` and all of ${listed(outside, (symbol) => text`${label}(${name(symbol)})`)}`;
    return { text: text`${subject}${others}: ${result}.` };
  });
  const before = (): Graph => ({
    kind: "graph",
    description: "Dependency graph, with each nonterminal's own symbols",
    caption: text`Each node with its own symbols. An edge leads from a set to one that includes it.`,
    nodes: system.own.map((bits, symbol) => ({
      shape: "box",
      title: name(symbol),
      label: style.setText(wordsOf(bits), MOST_IN_NODE),
    })),
    edges: system.own.flatMap((_, to) => sourcesOf([to]).map((from) => ({ from, to }))),
  });
  const after = (): Graph => ({
    kind: "graph",
    description: "The strongly connected components, after propagation",
    caption: "The components after propagation. What came along an edge is marked.",
    nodes: components.map((members, index) => {
      const own = new Set(members.flatMap((member) => wordsOf(system.own[member])));
      const at = Math.min(index, steps.length - 1);
      const label = style.setText(wordsOf(solution[members[0]]), MOST_IN_NODE, (word) =>
        own.has(word) ? undefined : { mark: "new", at },
      );
      return { shape: "box", title: join(names(members), ", "), label, active: [at] };
    }),
    edges: components.flatMap((members, to): GraphEdge[] =>
      [...new Set(sourcesOf(members).map((symbol) => componentOf[symbol]))]
        .filter((from) => from !== to)
        .map((from) => ({ from, to, active: [to] })),
    ),
  });
  const drawn = cfg.nonterminalCount <= limits.diagramNodes;
  const list = join(
    abridged(components, (members) => set(names(members)), limits.tableRows),
    ", ",
  );
  const single =
    components.length === cfg.nonterminalCount ? "Every node is its own component. " : "";
  const view: View = [
    drawn ? before() : tooLargeToDraw(cfg.nonterminalCount, "nonterminals"),
    paragraph(
      text`${single}The strongly connected components, each after those that it includes: ${list}.`,
    ),
    { kind: "steps", steps, body: drawn ? [after()] : [] },
    ...omissionNote("shownSteps", components.length, "steps"),
  ];
  return { solution, view };
}
