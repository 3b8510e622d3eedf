import { limits } from "../../theory/core/limits";
import { type Cfg, isTerminal } from "../../theory/grammars/cfg";
import { recursiveLoops } from "../../theory/grammars/loops";
import { type Decision, type LlStarTest, lookaheadsTo } from "../../theory/parsing/ll-star";
import { StepLog, Timeline } from "../step-log";
import { note, omissionNote, row, table, tooLargeToDraw, verdict, warning } from "../blocks";
import { formViolationText } from "../grammars/forms";
import { emptyLanguageNote } from "../grammars/notes";
import { listed, symbolSpelling, symbolsSpelling } from "../grammars/spelling";
import { machineGraph } from "../machines/graph";
import type { Annotations, Block, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { abridged, enumerate, join, muted, sequence, sup, terminal, text, word } from "../text";

/** A display draws at most `limits.diagramNodes` times this many decisions. */
const DECISIONS_PER_NODE = 0.08;
/** Symbols that the substituted form of one alternative may have. */
const SUBSTITUTION_SIZE = 60;
const NUMBERS_PER_STATE = 4;

/** One sentence on why the test passes, fails or does not apply. */
export function llStarReason(test: LlStarTest, endMarker: string): Text {
  const { cfg, leftRecursion, decisions, passes } = test;
  if (leftRecursion !== undefined) {
    return formViolationText(cfg, { rule: leftRecursion, reason: "left-recursion" });
  }
  if (decisions.length === 0) return "No nonterminal has a choice of alternatives.";
  if (passes) return "Each accepting state of each look-ahead DFA is homogeneous.";
  const kind = passes === false ? "mixed" : "recursion";
  const decision = decisions.find(({ obstacle }) => obstacle?.kind === kind)!;
  return obstacleText(cfg, decision, endMarker);
}

function obstacleText(cfg: Cfg, decision: Decision, endMarker: string): Text {
  const obstacle = decision.obstacle!;
  const name = symbolSpelling(cfg, decision.nonterminal);
  const names = namesOf(cfg, lookaheadsTo(decision, obstacle.state), endMarker);
  const after = names.length === 0 ? "" : text` after ${word(names)}`;
  if (obstacle.kind === "recursion") {
    return text`The alternatives of ${name} are not apart yet${after}: the look-ahead runs through the recursion of ${symbolSpelling(cfg, obstacle.nonterminal)}.`;
  }
  const both = enumerate(obstacle.rules.map((rule) => symbolsSpelling(cfg, cfg.rules[rule].rhs)));
  return text`The alternatives ${both} of ${name} can go on alike${after}, so a state that accepts is not homogeneous.`;
}

function namesOf(cfg: Cfg, lookaheads: readonly number[], endMarker: string): string[] {
  return lookaheads.map((lookahead) => cfg.names[cfg.nonterminalCount + lookahead] ?? endMarker);
}

function llStarVerdict(test: LlStarTest, endMarker: string): View {
  const reason = llStarReason(test, endMarker);
  return [
    test.passes === undefined
      ? warning(text`The LL(*) test does not apply. ${reason}`)
      : verdict(
          test.passes,
          text`The grammar ${test.passes ? "is LL(*)" : "fails the LL(*) test"}. ${reason}`,
        ),
    ...emptyLanguageNote(test.cfg),
  ];
}

/** The decisions to draw: failing ones first, then those that need more than one symbol of look-ahead. */
function shownDecisions({ decisions }: LlStarTest): Decision[] {
  const weight = ({ obstacle, states }: Decision): number =>
    obstacle ? 2 : Number(states.filter(({ rules }) => rules.length > 1).length > 1);
  const most = Math.ceil(limits.diagramNodes * DECISIONS_PER_NODE);
  return decisions.toSorted((a, b) => weight(b) - weight(a)).slice(0, most);
}

function legend(test: LlStarTest, shown: number): View {
  if (shown === 0) return [];
  return [
    note("A state is labelled with the alternatives whose NFA states it holds."),
    ...omissionNote("diagramNodes", test.decisions.length, "decisions", shown),
  ];
}

export function llStarView(test: LlStarTest, endMarker: string): View {
  const shown = shownDecisions(test);
  const blocks = shown.map((decision) => decisionBlock(test.cfg, decision, endMarker, () => ({})));
  return [...llStarVerdict(test, endMarker), ...blocks, ...legend(test, shown.length)];
}

export function llStarWorking(test: LlStarTest, endMarker: string): View {
  const { cfg } = test;
  const log = new StepLog();
  const shown = shownDecisions(test);
  if (shown.length === 0) log.add(llStarReason(test, endMarker));
  const blocks = shown.map((decision) => {
    const timeline = new Timeline();
    const name = symbolSpelling(cfg, decision.nonterminal);
    const first = text`Substitute in the alternatives of ${name}, and join their NFAs in one start state.`;
    timeline.show([0], log.add(first));
    decision.states.forEach(({ moves }, from) => {
      for (const [lookahead, to] of moves) {
        const timing = log.add(() => {
          const path = [...lookaheadsTo(decision, from), lookahead];
          const read = word(namesOf(cfg, path, endMarker));
          const { rules } = decision.states[to];
          const left = listed(rules, (rule) => alternativeNumber(cfg, rule));
          return rules.length === 1
            ? text`After ${read} only alternative ${left} is left: a homogeneous state, which accepts.`
            : text`After ${read} the alternatives ${left} are left.`;
        });
        timeline.show([to], timing);
        timeline.show([from, lookahead], timing);
      }
    });
    const { obstacle } = decision;
    if (obstacle) timeline.light([obstacle.state], log.add(obstacleText(cfg, decision, endMarker)));
    return decisionBlock(cfg, decision, endMarker, timeline.of);
  });
  return [...log.view(blocks), ...legend(test, shown.length), ...llStarVerdict(test, endMarker)];
}

function alternativeNumber(cfg: Cfg, rule: number): string {
  return String(cfg.rulesOf[cfg.rules[rule].lhs].indexOf(rule) + 1);
}

function decisionBlock(
  cfg: Cfg,
  decision: Decision,
  endMarker: string,
  annotate: (...part: number[]) => Annotations,
): Block {
  const { nonterminal, states, obstacle } = decision;
  const rules = cfg.rulesOf[nonterminal];
  const substitute = substituter(cfg);
  const rows = rules.slice(0, limits.tableRows).map((rule, index) => {
    const { rhs } = cfg.rules[rule];
    return row([muted(String(index + 1)), symbolsSpelling(cfg, rhs), substitute(rhs)]);
  });
  const listing = [
    table(["", [symbolSpelling(cfg, nonterminal), " →"], "substituted"], rows),
    ...omissionNote("tableRows", rules.length, "alternatives"),
  ];
  if (states.length > limits.diagramNodes) {
    return { kind: "side-by-side", columns: [listing, [tooLargeToDraw(states.length, "states")]] };
  }
  const moves = states.flatMap(({ moves }, from) => [...moves].map(([on, to]) => [from, on, to]));
  const numberOf = (rule: number): string => alternativeNumber(cfg, rule);
  const graph = machineGraph({
    description: `The look-ahead DFA of ${cfg.names[nonterminal]}.`,
    states: states.map(({ rules: left }, state) => ({
      label: join(abridged(left, numberOf, NUMBERS_PER_STATE), ","),
      ...(state === 0 && { start: true }),
      ...(left.length === 1 && { accepting: true }),
      ...(state === obstacle?.state && { mark: "conflict" }),
      ...annotate(state),
    })),
    moves: moves.map(([from, on, to]) => {
      return { from, to, label: terminal(namesOf(cfg, [on], endMarker)[0]), ...annotate(from, on) };
    }),
  });
  // Labels repeat, so plain text names each state by the look-ahead that first leads to it.
  const plain = moves.map(([from, on, to]) => {
    const path = namesOf(cfg, [...lookaheadsTo(decision, from), on], endMarker);
    return `${path.join(" ")}: ${states[to].rules.map(numberOf).join(", ")}`;
  });
  return { kind: "side-by-side", columns: [listing, [{ ...graph, plain: plain.join("\n") }]] };
}

/** Writes symbols as a regular expression. Nonterminals with more than tail recursion stay. */
function substituter(cfg: Cfg): (symbols: readonly number[]) => Text {
  const stays = new Set<number>();
  for (const { members, occurrences } of recursiveLoops(cfg)) {
    const onlyTails = occurrences.every((at) => at.position === cfg.rules[at.rule].rhs.length - 1);
    if (members.length > 1 || !onlyTails) for (const member of members) stays.add(member);
  }
  let room = 0;
  const choice = (bodies: readonly (readonly number[])[]): Text[] => {
    if (bodies.length === 1) return bodies[0].flatMap(spell);
    const each = bodies.map((body) => sequence(body.flatMap(spell)));
    return [bodies.length === 0 ? "∅" : [muted("("), join(each, muted(" | ")), muted(")")]];
  };
  const spell = (symbol: number): Text[] => {
    if (isTerminal(cfg, symbol) || stays.has(symbol)) return [symbolText(cfg, symbol)];
    const bodies = cfg.rulesOf[symbol].map((rule) => cfg.rules[rule].rhs);
    if ((room -= bodies.flat().length) < 0) return [symbolText(cfg, symbol)];
    const loops = bodies.filter((rhs) => rhs.at(-1) === symbol).map((rhs) => rhs.slice(0, -1));
    const exits = choice(bodies.filter((rhs) => rhs.at(-1) !== symbol));
    if (loops.length === 0) return exits;
    const body = choice(loops);
    return [
      [body.length > 1 ? [muted("("), sequence(body), muted(")")] : body, sup("*")],
      ...exits,
    ];
  };
  return (symbols) => {
    room = SUBSTITUTION_SIZE;
    const cutOff = symbols.length > SUBSTITUTION_SIZE ? ["…"] : [];
    return sequence([...symbols.slice(0, SUBSTITUTION_SIZE).flatMap(spell), ...cutOff]);
  };
}
