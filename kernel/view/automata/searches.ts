import { backtrack, type BacktrackingOutcome } from "../../theory/automata/backtracking";
import { type ComputationNode, computationTree } from "../../theory/automata/computation-tree";
import { type Configuration, symbolBetween } from "../../theory/automata/configurations";
import { EPSILON, type Nfa, targetsOf } from "../../theory/automata/nfa";
import type { Outcome } from "../../theory/automata/simulate";
import { limits } from "../../theory/core/limits";
import type { Input } from "../../theory/words/input";
import { advice } from "../audience";
import { note, paragraph, raiseLimit } from "../blocks";
import { namesRead } from "../machines/phrases";
import type { RunOptions } from "../machines/run";
import type { Annotations, Text, TreeNode, View } from "../model";
import { tapeView } from "../machines/tape";
import { annotated, counted, join, muted, shortWord, text } from "../text";
import { automatonDiagram } from "./diagram";
import { stateText, symbolOf } from "./phrases";
import { spacesNote } from "../words/spaces";
import { stateSetsView, configurationText, endOfRun, runVerdict } from "./run";
import { StepLog, Timeline } from "../step-log";

const effort = (steps: number, others: number, noun: string): string =>
  `${counted(steps, "step")} and ${counted(others, noun)}`;

/** The path that backtracking found, as a sequence of configurations. */
export function backtrackingView(nfa: Nfa, input: Input, outcome: BacktrackingOutcome): View {
  const symbols = namesRead(nfa.alphabet, input);
  const log = new StepLog();
  const timeline = new Timeline();
  const configurations: Text[] = [];
  outcome.path().forEach(({ state, read }, index, path) => {
    const before = path[index - 1];
    const symbol = before ? symbolBetween(before, path[index], input.symbols) : EPSILON;
    const sentence = (): Text =>
      before
        ? text`The move on ${symbolOf(nfa, symbol)} leads to ${stateText(nfa, state)}.`
        : text`Start in ${stateText(nfa, state)}.`;
    const timing = log.add(sentence, () => [tapeView(symbols, read, { steps: path.length })]);
    if (timing.active.length === 0) return;
    timeline.light([state], timing);
    if (before) timeline.light([before.state, symbol, state], timing);
    configurations.push(
      annotated(
        [before ? "⊢\u00a0" : "", configurationText(stateText(nfa, state), symbols, read)],
        timing,
      ),
    );
  });
  const body = [
    paragraph(join(configurations, " ")),
    ...automatonDiagram(nfa, { state: timeline.of, move: timeline.of }),
  ];
  const which = outcome.accepted
    ? "found this path"
    : "tried every path, of which this one read most,";
  return [
    runVerdict(nfa, input, outcome),
    ...spacesNote(input, nfa.alphabet),
    ...log.view(body, { bodySuffices: true }),
    note(`Backtracking ${which} in ${effort(outcome.steps, outcome.backtracks, "backtrack")}.`),
  ];
}

/** Every move that backtracking tries, with the tree that they form. */
export function backtrackingWorking(nfa: Nfa, input: Input): View {
  const symbols = namesRead(nfa.alphabet, input);
  const log = new StepLog();
  const nodes: TreeNode[] = [];
  const nodeOf = new Map<string, number>();
  const keyOf = ({ state, read }: Configuration): string => `${state} ${read}`;
  const shown = ({ state, read }: Configuration): Text =>
    configurationText(stateText(nfa, state), symbols, read);
  const outcome = backtrack(
    nfa,
    input.symbols,
    ({ from, symbol, to, afterBacktrack, isRepeat }) => {
      const timing = log.add(() => {
        const repeat = isRepeat ? ", which has been tried before" : "";
        if (!from) return text`Start in ${shown(to)}${repeat}.`;
        return afterBacktrack
          ? text`That fails. Go back to ${shown(from)} and take its next choice, ${shown(to)}${repeat}.`
          : text`${shown(from)} ⊢ ${shown(to)}${repeat}.`;
      });
      if (nodes.length >= limits.diagramNodes) return;
      if (!isRepeat) nodeOf.set(keyOf(to), nodes.length);
      const parent = from && nodeOf.get(keyOf(from));
      nodes.push({ ...treeNode(nfa, input, { ...to, parent, symbol, isRepeat }), ...timing });
    },
  );
  log.add(
    outcome.accepted
      ? "The word is read and the state accepts, so the search stops."
      : text`No choice is left. ${endOfRun(nfa, input, outcome)}`,
  );
  const isWhole = outcome.steps < limits.diagramNodes;
  return [
    runVerdict(nfa, input, outcome),
    ...spacesNote(input, nfa.alphabet),
    ...log.view(treeBlocks(nodes, "The choices that were tried, from left to right", isWhole), {
      countsFromZero: true,
    }),
  ];
}

export const THREADS_TOOK_TURNS =
  "In the browser the threads ran one after another. The counts are the same, and the times are not.";

export function threadsView(
  nfa: Nfa,
  input: Input,
  outcome: Outcome & { threads: number; tookTurns?: boolean },
  options: RunOptions,
): View {
  const summary = `The run took ${effort(outcome.steps, outcome.threads, "thread")}. Each set holds the states that some thread was in.`;
  return [
    ...stateSetsView(nfa, input, options),
    note(summary),
    ...(outcome.tookTurns ? [note(THREADS_TOOK_TURNS)] : []),
  ];
}

export function threadsWorking(
  nfa: Nfa,
  input: Input,
  outcome: Outcome & { threads: number },
): View {
  const log = new StepLog();
  log.add(
    "A thread starts in each start state. Where there is a choice, it takes one move and starts a new thread for each other.",
  );
  log.add(
    "A thread ends when it is stuck, or when it comes to a state and a place in the word where another has been.",
  );
  log.add(
    text`All have ended after ${effort(outcome.steps, outcome.threads, "thread")}. ${endOfRun(nfa, input, outcome)}`,
  );
  return [
    runVerdict(nfa, input, outcome),
    ...spacesNote(input, nfa.alphabet),
    ...log.view(computationTreeView(nfa, input, true)),
  ];
}

function treeNode(
  nfa: Nfa,
  input: Input,
  { state, read, parent, symbol, isRepeat }: ComputationNode,
): TreeNode {
  const isStuck = [EPSILON, input.symbols[read]].every(
    (each) => targetsOf(nfa, state, each).length === 0,
  );
  const accepts = read === input.symbols.length && nfa.accepting[state] === 1;
  const mark: Annotations = isRepeat
    ? {}
    : accepts
      ? { mark: "right" }
      : isStuck
        ? { mark: "wrong" }
        : {};
  return {
    label: isRepeat ? muted([stateText(nfa, state), " …"]) : stateText(nfa, state),
    ...(parent !== undefined && { parent, edge: symbolOf(nfa, symbol) }),
    ...mark,
  };
}

function treeBlocks(nodes: readonly TreeNode[], caption: Text, isWhole: boolean): View {
  if (nodes.length === 0) return [];
  const tree = {
    kind: "tree",
    nodes,
    caption,
    description: `A computation tree with ${counted(nodes.length, "node")}.`,
  } as const;
  const more = advice(text` To see more of it, run ${raiseLimit("diagramNodes", 0)}.`);
  return isWhole ? [tree] : [tree, note(text`The tree goes on.${more}`)];
}

/** All the choices on a word. Equal subtrees are drawn once if the whole tree would be too large. */
export function computationTreeView(nfa: Nfa, input: Input, shared: boolean = false): View {
  const { nodes, isWhole } = computationTree(nfa, input.symbols, {
    most: limits.diagramNodes,
    shared,
  });
  if (!isWhole && !shared) return computationTreeView(nfa, input, true);
  const repeats = nodes.some((node) => node.isRepeat)
    ? " A state with … goes on as it does elsewhere in the tree."
    : "";
  const caption = text`The choices on ${shortWord(namesRead(nfa.alphabet, input))}.${repeats}`;
  return treeBlocks(
    nodes.map((node) => treeNode(nfa, input, node)),
    caption,
    isWhole,
  );
}
