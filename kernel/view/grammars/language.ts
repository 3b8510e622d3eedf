import { formatCount, limits } from "../../theory/core/limits";
import { type Cfg, terminalNames } from "../../theory/grammars/cfg";
import { longestLengths, type Pump } from "../../theory/grammars/finiteness";
import { isLanguageEmpty } from "../../theory/grammars/reachable";
import { parseWord } from "../../theory/parsing/earley";
import { nthTree } from "../../theory/parsing/nth-tree";
import { countTrees } from "../../theory/parsing/tree-count";
import { readInput, type Word } from "../../theory/words/input";
import { omissionNote, paragraph, verdict } from "../blocks";
import type { Paragraph, Step, Text, View } from "../model";
import { derivationView } from "../parsing/derivation";
import { symbolText } from "./symbols";
import { StepLog } from "../step-log";
import { abridged, annotated, counted, sequence, set, sup, text, variable, word } from "../text";
import { evidenceText } from "./evidence";
import { emptyLanguageNote } from "./notes";
import { inProse, symbolSpelling, symbolsSpelling, widthOf } from "./spelling";
import { symbolSetWorking } from "./symbol-sets";

const STEPS_PER_DERIVATION = 5;
const MOST_STEPS_IN_LINE = 40;
const LONGEST_SHOWN = 60;

/** With at most this many sentences, a derivation wider than a line is shown a step a line. */
const MOST_SPREAD_OUT = 6;
const LINE_WIDTH = 120;

const wordText = (symbols: Word): Text =>
  symbols.length > LONGEST_SHOWN ? [word(symbols.slice(0, LONGEST_SHOWN)), " …"] : word(symbols);

/** A leftmost derivation for each sentence. `none` says why there is no sentence, if there is none. */
export function sentencesWorking(cfg: Cfg, sentences: readonly Word[], none: string): View {
  const shown = sentences.slice(0, Math.ceil(limits.shownSteps / STEPS_PER_DERIVATION));
  const terminals = terminalNames(cfg);
  const steps = shown.map((sentence): Step => {
    const parsed = parseWord(cfg, readInput(sentence, terminals));
    const tree = nthTree(parsed, countTrees(parsed.forest, parsed.root), 0);
    const line = evidenceText(cfg, { trees: [tree], length: sentence.length }, MOST_STEPS_IN_LINE);
    if (shown.length > MOST_SPREAD_OUT || widthOf(line) <= LINE_WIDTH) return { text: line };
    return { text: wordText(sentence), body: derivationView(cfg, tree) };
  });
  const members = shown.map((sentence, at) => annotated(wordText(sentence), { at, active: [at] }));
  return [
    {
      kind: "steps",
      steps: steps.length > 0 ? steps : [{ text: none }],
      body: [paragraph(set(shown.length < sentences.length ? [...members, "…"] : members))],
    },
    ...omissionNote("shownSteps", sentences.length, "derivations", shown.length),
    ...emptyLanguageNote(cfg),
  ];
}

export function emptinessVerdict(cfg: Cfg, witness: Word | undefined): Paragraph {
  const sentence = witness
    ? text`The language is not empty: a shortest sentence is ${inProse(witness, wordText(witness))}.`
    : text`The language is empty: ${symbolText(cfg, cfg.start)} derives no word of terminals.`;
  return verdict(!witness, sentence);
}

export function emptinessWorking(cfg: Cfg, witness: Word | undefined): View {
  return [
    paragraph("The language has a sentence if and only if the start symbol is productive."),
    ...symbolSetWorking(cfg, "productive"),
    ...(witness ? [emptinessVerdict(cfg, witness)] : []),
  ];
}

function pumpedText(cfg: Cfg, { u, v, w, x, y }: Pump): Text {
  const plain = (part: readonly number[]): Text[] =>
    part.length === 0 ? [] : [symbolsSpelling(cfg, part)];
  const repeated = (part: readonly number[]): Text[] =>
    plain(part).map((inner) => [part.length > 1 ? ["(", inner, ")"] : inner, sup(variable("n"))]);
  return sequence([...plain(u), ...repeated(v), ...plain(w), ...repeated(x), ...plain(y)]);
}

export function finitenessVerdict(cfg: Cfg, pump: Pump | undefined): Paragraph {
  if (pump) {
    return verdict(
      false,
      text`The language is infinite: for every ${variable("n")}, it holds ${pumpedText(cfg, pump)}`,
    );
  }
  if (isLanguageEmpty(cfg)) return verdict(true, "The language is empty, and so it is finite.");
  const longest = longestLengths(cfg).get(cfg.start)!;
  const length = Number.isSafeInteger(longest)
    ? formatCount(longest)
    : `more than ${formatCount(Number.MAX_SAFE_INTEGER)}`;
  return verdict(true, `The language is finite: its longest sentence has length ${length}.`);
}

export function finitenessWorking(cfg: Cfg, pump: Pump | undefined): View {
  const sentences = pump ? pumpSteps(cfg, pump) : lengthSteps(cfg);
  const log = new StepLog();
  const timings = sentences.map((sentence) => log.add(sentence));
  return log.view([{ ...finitenessVerdict(cfg, pump), at: timings.at(-1)!.at }]);
}

function pumpSteps(cfg: Cfg, { nonterminal, u, v, w, x, y }: Pump): Text[] {
  const name = symbolSpelling(cfg, nonterminal);
  const form = (symbols: readonly number[]): Text =>
    sequence(abridged(symbols, (s) => symbolSpelling(cfg, s), LONGEST_SHOWN));
  const reached = text`${name} is reached: ${symbolText(cfg, cfg.start)} ⇒* ${form([...u, nonterminal, ...y])}`;
  return [
    ...(nonterminal === cfg.start ? [] : [reached]),
    text`${name} derives itself and more, as often as one likes: ${name} ⇒${sup("+")} ${form([...v, nonterminal, ...x])}`,
    text`${name} can end: ${name} ⇒* ${form(w)}`,
  ];
}

function lengthSteps(cfg: Cfg): Text[] {
  const lengths = [...longestLengths(cfg)].filter(([symbol]) => !cfg.helpers?.has(symbol));
  return [
    "No useful nonterminal derives itself together with a terminal, so each has a longest word.",
    ...lengths.map(
      ([symbol, length]) =>
        text`The words of ${symbolText(cfg, symbol)} have at most ${counted(length, "symbol")}.`,
    ),
  ];
}
