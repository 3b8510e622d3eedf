import { limits } from "../../theory/core/limits";
import { closureOf, type Core } from "../../theory/lr/lr0";
import { ACCEPT_ITEM } from "../../theory/parsing/items";
import { note, omissionNote, row, table, tooLargeToDraw } from "../blocks";
import type { Annotations, GraphEdge, GraphNode, Row, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { abridged, counted, join, text } from "../text";
import { type ItemLineOptions, type LrWording, stateKey, stateText } from "./wording";

/** Times `limits.tableRows`: the most item lines of one state, and the most characters of JSON for all. */
const LINES_PER_STATE = 0.15;
const SIZE_PER_ROW = 1500;
const ITEMS_PER_NODE = 10;
const GOTOS_SHOWN = 6;
const EDGES_PER_NODE = 5;

/** When each part of an automaton appears in a working. */
export interface AutomatonTiming {
  readonly state?: (state: number) => Annotations;
  readonly move?: (from: number, symbol: number) => Annotations;
  readonly items?: (state: number) => Omit<ItemLineOptions, "most">;
}

const KERNEL_NOTE = note("Each set has its kernel first, and then in grey what the closure adds.");

function linesOf(wording: LrWording, state: number, timing: AutomatonTiming): Text[] {
  const most = Math.ceil(limits.tableRows * LINES_PER_STATE);
  return wording.itemLines(state, { most, ...timing.items?.(state) });
}

function conflictMarks({ table }: LrWording): (state: number) => Annotations {
  const states = new Set(table.conflicts.map(({ state }) => state));
  return (state) => (states.has(state) ? { mark: "conflict" } : {});
}

export function gotoText({ cfg }: LrWording, from: number, symbol: number): Text {
  return text`goto(${stateText(from)}, ${symbolText(cfg, symbol)})`;
}

/** Each state as `goto(s, X)` with its items. */
export function itemSetsView(wording: LrWording, timing: AutomatonTiming = {}): View {
  const { states } = wording.table;
  const sources = states.slice(0, limits.tableRows).map((): [number, number][] => []);
  states.forEach(({ core, targets }, from) => {
    core.symbols.forEach((symbol, move) => {
      const known = sources[targets[move]];
      if (known?.length <= GOTOS_SHOWN) known.push([from, symbol]);
    });
  });
  const markOf = conflictMarks(wording);
  const rows: Row[] = [];
  for (let room = limits.tableRows * SIZE_PER_ROW; room > 0 && sources[rows.length];) {
    const state = rows.length;
    const lines = linesOf(wording, state, timing);
    const gotos = abridged(
      sources[state],
      ([from, symbol]) => ({
        text: gotoText(wording, from, symbol),
        links: [stateKey(from)],
        ...timing.move?.(from, symbol),
      }),
      GOTOS_SHOWN,
    );
    const name = { text: stateText(state), ...markOf(state) };
    const cells = [name, state === 0 ? "start" : join(gotos, "\n"), join(lines, "\n")];
    rows.push(row(cells, { ruleAbove: state > 0, key: stateKey(state), ...timing.state?.(state) }));
    room -= JSON.stringify(lines).length;
  }
  return [
    table(["state", "reached as", "items"], rows, { rowHeaders: 1 }),
    KERNEL_NOTE,
    ...omissionNote("tableRows", states.length, "states", rows.length),
  ];
}

export function canDrawAutomaton({ table }: LrWording, most = limits.diagramNodes): boolean {
  if (table.states.length > most) return false;
  const sum = (size: (core: Core) => number): number =>
    table.states.reduce((all, { core }) => all + size(core), 0);
  return (
    sum((core) => core.symbols.length) <= most * EDGES_PER_NODE &&
    sum((core) => closureOf(table.items, core).length) <= most * ITEMS_PER_NODE
  );
}

/** The automaton with the items of each state in a box. */
export function lrDiagram(wording: LrWording, timing: AutomatonTiming = {}): View {
  const { states, cfg } = wording.table;
  if (!canDrawAutomaton(wording)) {
    const moves = states.reduce((sum, { core }) => sum + core.symbols.length, 0);
    const tooMany = states.length > limits.diagramNodes;
    return [tooLargeToDraw(tooMany ? states.length : moves, tooMany ? "states" : "moves")];
  }
  const markOf = conflictMarks(wording);
  const nodes = states.map(({ core }, state): GraphNode => ({
    shape: "box",
    title: stateText(state),
    label: join(linesOf(wording, state, timing), "\n"),
    key: stateKey(state),
    ...(state === 0 && { start: true }),
    ...(core.complete.includes(ACCEPT_ITEM) && { accepting: true }),
    ...markOf(state),
    ...timing.state?.(state),
  }));
  const edges = states.flatMap(({ core, targets, blocked }, from) =>
    Array.from(core.symbols, (symbol, move): GraphEdge => ({
      from,
      to: targets[move],
      label: symbolText(cfg, symbol),
      ...(blocked?.has(symbol) && { dashed: true }),
      ...timing.move?.(from, symbol),
    })),
  );
  const drawn = edges.filter(({ to }) => to >= 0);
  const description = `The ${wording.method} automaton, with ${counted(states.length, "state")}.`;
  return [
    { kind: "graph", nodes, edges: drawn, description },
    ...(drawn.some(({ dashed }) => dashed) ? [note("Precedence forbids the dashed shifts.")] : []),
  ];
}
