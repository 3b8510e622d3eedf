import { nfaOfGrammar } from "../../theory/automata/from-grammar";
import { findNonlinearRule, linearity } from "../../theory/automata/linear-grammar";
import { acceptingStates, type Nfa } from "../../theory/automata/nfa";
import { hasEpsilonMoves } from "../../theory/automata/properties";
import { grammarOfNfa, type GrammarShape } from "../../theory/automata/to-grammar";
import { limits } from "../../theory/core/limits";
import { recordSteps } from "../../theory/core/listener";
import type { Cfg } from "../../theory/grammars/cfg";
import { grammarListing } from "../grammars/listing";
import type { Text, View } from "../model";
import { ruleText, symbolText } from "../grammars/symbols";
import { abridged, enumerate, text } from "../text";
import { automatonDiagram, sideBySide } from "./diagram";
import { agreeing, moveText, stateList, stateText } from "./phrases";
import { StepLog, Timeline } from "../step-log";

/** Why a grammar is neither right- nor left-linear, by a rule for each. */
export function nonlinearityText(cfg: Cfg): Text {
  const [right, left] = (["right", "left"] as const).map((side) => findNonlinearRule(cfg, side)!);
  if (right === left) return text`${ruleText(cfg, right)} is neither right- nor left-linear`;
  return text`${ruleText(cfg, right)} is not right-linear, and ${ruleText(cfg, left)} is not left-linear`;
}

function opening(cfg: Cfg, nfa: Nfa): Text {
  const side = linearity(cfg);
  const start = symbolText(cfg, cfg.start);
  if (side === "left") {
    return text`The grammar is left-linear. Each nonterminal becomes the state that its words lead to, from a new start state ${stateList(nfa, nfa.starts)}. ${start} accepts.`;
  }
  if (side === undefined) {
    return text`The grammar is not regular in form: ${nonlinearityText(cfg)}. But it is not self-embedding, so each nonterminal can get its own states for each thing that follows it.`;
  }
  const added = acceptingStates(nfa).filter((state) => state >= cfg.nonterminalCount);
  const ending =
    added.length > 0
      ? text` Rules without a nonterminal lead to a new accepting state, ${stateList(nfa, added)}.`
      : "";
  return text`The grammar is right-linear. Each nonterminal becomes a state, and ${start} starts.${ending}`;
}

function ruleSentence(cfg: Cfg, rule: number | undefined, path: Text | undefined): Text {
  if (rule === undefined)
    return text`A left recursion loops on a primed state, and ends by ${path!}.`;
  const effect = path
    ? text`gives ${path}`
    : text`makes ${symbolText(cfg, cfg.rules[rule].lhs)} accepting`;
  return text`The rule ${ruleText(cfg, rule)} ${effect}.`;
}

export function fromGrammarWorking(cfg: Cfg): View {
  const [nfa, steps, total] = recordSteps(nfaOfGrammar, [cfg], limits.shownSteps);
  const log = new StepLog();
  const [inDiagram, inGrammar] = [new Timeline(), new Timeline()];
  log.add(opening(cfg, nfa));
  for (const { rule, moves } of steps) {
    const path = enumerate(abridged(moves, (move) => moveText(nfa, move)));
    const timing = log.add(ruleSentence(cfg, rule, moves.length > 0 ? path : undefined));
    if (rule !== undefined) inGrammar.light([rule], timing);
    if (rule !== undefined && moves.length === 0) inDiagram.light([cfg.rules[rule].lhs], timing);
    for (const { from, symbol, to } of moves) inDiagram.show([from, symbol, to], timing);
  }
  log.skip(total - steps.length);
  return log.view([
    sideBySide(
      grammarListing(cfg, inGrammar.of),
      automatonDiagram(nfa, { state: inDiagram.of, move: inDiagram.of }),
    ),
  ]);
}

export function toGrammarWorking(nfa: Nfa, shape: GrammarShape): View {
  const [value, steps, total] = recordSteps(grammarOfNfa, [nfa, shape], limits.shownSteps);
  const { cfg, source, addsStart } = value;
  const log = new StepLog();
  const [inDiagram, inGrammar] = [new Timeline(), new Timeline()];
  if (hasEpsilonMoves(nfa)) log.add("Remove the ε-moves first.");
  if (shape.side === "left")
    log.add(
      "For a left-linear grammar, reverse the automaton, and write each right side backwards.",
    );
  if (addsStart) {
    log.add(
      text`Add a start state ${stateList(source, source.starts)} with the moves of the old start, so that there is just one, and no rule leads back to it.`,
    );
  }
  log.add(
    text`Each useful state becomes a nonterminal, and the start symbol is ${symbolText(cfg, cfg.start)}.`,
  );
  for (const { rule, from, move } of steps) {
    const { rhs } = cfg.rules[rule];
    const cause = !move
      ? text`${stateText(source, from)} accepts, which`
      : text`The move ${moveText(source, move)}${agreeing(rhs, " ends in an accepting state, so it", "")}`;
    const timing = log.add(text`${cause} gives ${ruleText(cfg, rule)}.`);
    inGrammar.show([rule], timing);
    inDiagram.light(move ? [move.from, move.symbol, move.to] : [from], timing);
  }
  log.skip(total - steps.length);
  return log.view([
    sideBySide(
      automatonDiagram(source, { state: inDiagram.of, move: inDiagram.of }),
      grammarListing(cfg, inGrammar.of),
    ),
  ]);
}
