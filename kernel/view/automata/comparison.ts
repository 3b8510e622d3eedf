import {
  type ComparisonStep,
  type Difference,
  findDifference,
  findExcess,
} from "../../theory/automata/compare";
import type { Nfa } from "../../theory/automata/nfa";
import { isDeterministic } from "../../theory/automata/properties";
import { limits } from "../../theory/core/limits";
import { type Listener, recordSteps } from "../../theory/core/listener";
import type { Word } from "../../theory/words/input";
import { note, omissionNote, row, table, verdict } from "../blocks";
import type { Paragraph, Text, View } from "../model";
import { type Cutter, operandCutNotes, differenceCutNotes } from "../words/symbol-cuts";
import { counted, shortWord, text } from "../text";
import { automatonDiagram, sideBySide } from "./diagram";
import { stateSet, stateText } from "./phrases";
import { StepLog } from "../step-log";
import { tabulatedStates } from "./table";

function differenceText({ witness, acceptedBy }: Difference): Text {
  const [has, lacks] = acceptedBy === "left" ? ["first", "second"] : ["second", "first"];
  return text`the word ${shortWord(witness)} is in the ${has} language and not in the ${lacks}. No shorter word shows it.`;
}

function cutters(left: Nfa, right: Nfa): [Cutter, Cutter] {
  return [
    { name: "the first", alphabet: left.alphabet, lexicon: left.lexicon },
    { name: "the second", alphabet: right.alphabet, lexicon: right.lexicon },
  ];
}

/** Notes for the result of an operation, if its two automata cut text into different symbols. */
export function operandNotes(left: Nfa, right: Nfa): Text[] {
  return operandCutNotes(...cutters(left, right));
}

function witnessNotes(left: Nfa, right: Nfa, difference: Difference | undefined): View {
  if (!difference) return [];
  const sides = cutters(left, right);
  const [has, lacks] = difference.acceptedBy === "left" ? sides : sides.toReversed();
  return differenceCutNotes(difference.witness, has, lacks).map(note);
}

export function equivalenceView(left: Nfa, right: Nfa, difference: Difference | undefined): View {
  return [equivalenceVerdict(difference), ...witnessNotes(left, right, difference)];
}

function equivalenceVerdict(difference: Difference | undefined): Paragraph {
  if (!difference) return verdict(true, "Equivalent: the two languages are equal.");
  return verdict(false, text`Not equivalent: ${differenceText(difference)}`);
}

/** The verdict on two states, each of which is the one start state of its copy of the automaton. */
export function statesVerdict(
  left: Nfa,
  right: Nfa,
  difference: Difference | undefined,
): Paragraph {
  const [first, second] = [left, right].map(startText);
  if (!difference)
    return verdict(true, text`Equivalent: ${first} and ${second} accept the same words.`);
  const [has, lacks] = difference.acceptedBy === "left" ? [first, second] : [second, first];
  return verdict(
    false,
    text`Not equivalent: the word ${shortWord(difference.witness)} is accepted from ${has} and not from ${lacks}. No shorter word shows it.`,
  );
}

const startText = (nfa: Nfa): Text => stateText(nfa, nfa.starts[0]);

export function statesWorking(left: Nfa, right: Nfa): View {
  const [first, second] = [left, right].map((nfa) => text`from ${startText(nfa)}`);
  return searchWorking(
    left,
    right,
    (listen) => [statesVerdict(left, right, findDifference(left, right, listen))],
    {
      head: [first, second, "accepted"],
      lead: "",
      who: ["from neither", text`only ${second}`, text`only ${first}`, "from both"],
    },
  );
}

/** The names of a comparison's two sides. `who` accepts: neither, the right, the left, both. */
interface Sides {
  readonly head: readonly Text[];
  readonly lead: string;
  readonly who: readonly Text[];
}

const TWO_LANGUAGES: Sides = {
  head: ["first", "second", "accepted by"],
  lead: "by ",
  who: ["neither", "only the second", "only the first", "both"],
};

export function inclusionView(left: Nfa, right: Nfa, witness: Word | undefined): View {
  if (!witness)
    return [verdict(true, "Included: every word of the first language is in the second.")];
  const difference: Difference = { witness, acceptedBy: "left" };
  return [
    verdict(false, text`Not included: ${differenceText(difference)}`),
    ...witnessNotes(left, right, difference),
  ];
}

/** The steps without the verdict, for `check`, which has its own verdict and notes. */
export function equivalenceSteps(left: Nfa, right: Nfa): View {
  return searchWorking(left, right, (listen) => [
    equivalenceVerdict(findDifference(left, right, listen)),
  ]).slice(1);
}

export function equivalenceWorking(left: Nfa, right: Nfa): View {
  return searchWorking(left, right, (listen) =>
    equivalenceView(left, right, findDifference(left, right, listen)),
  );
}

export function inclusionWorking(left: Nfa, right: Nfa): View {
  return searchWorking(left, right, (listen) =>
    inclusionView(left, right, findExcess(left, right, listen)),
  );
}

function searchWorking(
  left: Nfa,
  right: Nfa,
  search: (listen: Listener<ComparisonStep>) => View,
  sides: Sides = TWO_LANGUAGES,
): View {
  const [outcome, steps, total] = recordSteps(search, [], limits.tableRows);
  const differs = outcome.some((block) => block.kind === "paragraph" && block.tone === "failure");
  const log = new StepLog();
  const [inLeft, inRight] = [left, right].map((nfa) => {
    const deterministic = isDeterministic(nfa);
    return (states: number[]): Text =>
      deterministic && states.length > 0 ? stateText(nfa, states[0]) : stateSet(nfa, states);
  });
  const rows = steps.map(({ describe, leftAccepts, rightAccepts }, index) => {
    const reached = describe();
    const [word, first, second] = [
      shortWord(reached.word),
      inLeft(reached.left),
      inRight(reached.right),
    ];
    const who = sides.who[2 * +leftAccepts + +rightAccepts];
    const timing = log.add(
      text`The word ${word} leads to ${first} and ${second}, and is accepted ${sides.lead}${who}.`,
    );
    const fails = differs && index === total - 1;
    return row([word, first, second, { text: who, ...(fails && { mark: "wrong" }) }], timing);
  });
  if (!differs)
    log.add(`Every longer word leads to one of these ${counted(total, "pair")} again, or nowhere.`);
  const body = [
    table(["word", ...sides.head], rows, {
      caption:
        "Both run at once, shortest words first. A pair of states that has been reached before is left out.",
    }),
    ...omissionNote("tableRows", total, "pairs"),
  ];
  return [...outcome, ...log.view(body, { bodySuffices: true })];
}

export interface IsomorphismFacts {
  readonly left: Nfa;
  readonly right: Nfa;
  readonly image: Int32Array | undefined;
  readonly difference: Difference | undefined;
}

function obstacle({ left, right, difference }: IsomorphismFacts): Text {
  if (difference) return differenceText(difference);
  const measures: [string, (nfa: Nfa) => number][] = [
    ["state", (nfa) => nfa.stateCount],
    ["move", (nfa) => nfa.moveTarget.length],
    ["start state", (nfa) => nfa.starts.length],
    ["accepting state", (nfa) => nfa.accepting.reduce((sum, mark) => sum + mark, 0)],
  ];
  const unequal = measures.find(([, count]) => count(left) !== count(right));
  if (!unequal)
    return "the languages are equal, but no renaming of the states keeps all the moves.";
  const [noun, count] = unequal;
  return `the languages are equal, but the first has ${counted(count(left), noun)} and the second ${counted(count(right), noun)}.`;
}

export function isomorphismView(facts: IsomorphismFacts): View {
  const { left, right, image } = facts;
  if (!image) {
    return [
      verdict(false, text`Not isomorphic: ${obstacle(facts)}`),
      ...witnessNotes(left, right, facts.difference),
    ];
  }
  const rows = tabulatedStates(left).map((state) =>
    row([stateText(left, state), stateText(right, image[state])]),
  );
  return [
    verdict(true, "Isomorphic: the automata differ only in the names of their states."),
    table(["first", "second"], rows),
    ...omissionNote("tableRows", left.stateCount, "states"),
  ];
}

export function isomorphismWorking(facts: IsomorphismFacts): View {
  const { left, right, image } = facts;
  const log = new StepLog();
  if (!image)
    log.add(text`A renaming keeps the language, the marks and the moves. Here ${obstacle(facts)}`);
  const timings = Array.from(image ?? [], (other, state) =>
    log.add(
      () =>
        text`${stateText(left, state)} corresponds to ${stateText(right, other)}: they have the same marks, and their moves lead to states that correspond.`,
    ),
  );
  const paired = (state: number | undefined): object =>
    state === undefined
      ? {}
      : { active: timings[state].active, key: `${state}`, links: [`${state}`] };
  const diagrams = sideBySide(
    automatonDiagram(left, { caption: "The first", state: (state) => paired(image && state) }),
    automatonDiagram(right, {
      caption: "The second",
      state: (state) => paired(image?.indexOf(state)),
    }),
  );
  return [
    isomorphismView(facts)[0],
    ...witnessNotes(left, right, facts.difference),
    ...log.view([diagrams]),
  ];
}
