import { printAutomaton } from "../../notation/automata/automaton";
import { allStates, forEachMove, type Move, movesFrom, type Nfa } from "../../theory/automata/nfa";
import { limits } from "../../theory/core/limits";
import { drawnStateCount } from "../../theory/machines/sequences";
import { advice } from "../audience";
import { note, paragraph, raiseLimit, row, table, tooLargeToDraw } from "../blocks";
import {
  type DiagramMove,
  EDGES_PER_NODE,
  type MachineDiagram,
  machineGraph,
} from "../machines/graph";
import { joinSequences } from "../machines/join-sequences";
import type { Annotations, Graph, SideBySide, Text, View } from "../model";
import { code, counted, state, text } from "../text";
import { stateText, summary, symbolOf } from "./phrases";

const LONGEST_LABEL = 60;
const SHORTEST_RANGE = 5;
const MOVES_PER_NODE = 200;

export interface DiagramOptions {
  readonly caption?: Text;
  readonly state?: (state: number) => Annotations;
  readonly move?: (from: number, symbol: number, to: number) => Annotations;
}

/** The diagram with its nodes in the order of the states. Ask {@link canDraw} first. */
function automatonGraph(nfa: Nfa, options: DiagramOptions = {}): Graph {
  const starts = new Set(nfa.starts);
  const numbered = needsLegend(nfa);
  const diagram: MachineDiagram = {
    description: `State diagram of a finite automaton with ${counted(nfa.stateCount, "state")}.`,
    plain: printAutomaton({ ...nfa, positions: undefined }),
    ...(options.caption !== undefined && { caption: options.caption }),
    positions: nfa.positions,
    states: allStates(nfa).map((number) => ({
      label: numbered ? state(String(number)) : stateText(nfa, number),
      ...(starts.has(number) && { start: true }),
      ...(nfa.accepting[number] === 1 && { accepting: true }),
      ...options.state?.(number),
    })),
    moves: allStates(nfa).flatMap((from) =>
      rangesFrom(nfa, from).flatMap((range) => rangeMoves(nfa, range, options)),
    ),
  };
  return machineGraph(joinSequences(diagram, drawnStateCount(nfa)));
}

function needsLegend(nfa: Nfa): boolean {
  return allStates(nfa).some((number) => nfa.stateName(number).length > LONGEST_LABEL);
}

/** Parallel moves on consecutive characters belong together, so that ten digits read 0–9. */
function rangesFrom(nfa: Nfa, from: number): Move[][] {
  const pointOf = ({ symbol }: Move): number =>
    /^[\p{L}\p{N}]$/u.test(nfa.alphabet[symbol] ?? "") ? nfa.alphabet[symbol].codePointAt(0)! : NaN;
  const ranges: Move[][] = [];
  const latestTo = new Map<number, Move[]>();
  for (const move of movesFrom(nfa, from)) {
    const latest = latestTo.get(move.to);
    if (latest && pointOf(latest[latest.length - 1]) + 1 === pointOf(move)) latest.push(move);
    else latestTo.set(move.to, ranges[ranges.push([move]) - 1]);
  }
  return ranges;
}

function rangeMoves(nfa: Nfa, range: readonly Move[], options: DiagramOptions): DiagramMove[] {
  const moves = range.map(({ from, symbol, to }) => ({
    from,
    to,
    label: symbolOf(nfa, symbol),
    ...options.move?.(from, symbol, to),
  }));
  if (moves.length < SHORTEST_RANGE) return moves;
  const active = [...new Set(moves.flatMap((move) => move.active ?? []))];
  const label = [moves[0].label, "–", moves[moves.length - 1].label];
  return [{ ...moves[0], label, ...(active.length > 0 && { active }) }];
}

export function canDraw(nfa: Nfa): boolean {
  const most = limits.diagramNodes;
  if (drawnStateCount(nfa) > most || nfa.moveTarget.length > most * MOVES_PER_NODE) return false;
  const edges = new Set<number>();
  forEachMove(nfa, (from, _, to) => edges.add(from * nfa.stateCount + to));
  return edges.size <= most * EDGES_PER_NODE;
}

/** The diagram, with a legend if the names are too long for it; or why it is not drawn. */
export function automatonDiagram(nfa: Nfa, options: DiagramOptions = {}): View {
  const stateCount = drawnStateCount(nfa);
  if (stateCount > limits.diagramNodes) return [tooLargeToDraw(stateCount, "states")];
  if (!canDraw(nfa)) {
    const moves = counted(nfa.moveTarget.length, "move");
    const raise = raiseLimit("diagramNodes", 0);
    return [
      note(
        text`With ${moves}, this is not drawn.${advice(text` To draw it anyway, run ${raise}.`)}`,
      ),
    ];
  }
  const graph = automatonGraph(nfa, options);
  if (!needsLegend(nfa)) return [graph];
  const rows = allStates(nfa).map((s) => row([state(String(s)), "=", stateText(nfa, s)]));
  const legend = table(undefined, rows, { style: "bare", align: ["right"] });
  return [graph, { kind: "section", summary: "The states by number", body: [legend] }];
}

export function sideBySide(...columns: View[]): SideBySide {
  return { kind: "side-by-side", columns };
}

/** How an automaton is displayed: its diagram, on which a live view runs words, and a summary. */
export function automatonView(nfa: Nfa, notes: readonly Text[] = []): View {
  const body = automatonDiagram(nfa);
  if (!canDraw(nfa)) {
    const more = text`Its ${code("table()")} shows the first rows, and ${code("run(word)")} one run.`;
    return [paragraph(summary(nfa)), ...body, note(advice(more)), ...notes.map(note)];
  }
  return [
    { kind: "playground", notation: "automaton", source: printAutomaton(nfa), body },
    note(summary(nfa)),
    ...notes.map(note),
  ];
}
