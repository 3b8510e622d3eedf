import { howToRaise } from "../../theory/core/limits";
import { usefulRules } from "../../theory/grammars/reachable";
import type { AmbiguityAnswer } from "../../theory/parsing/ambiguity";
import { leavesOf } from "../../theory/parsing/tree-walks";
import { advice } from "../audience";
import { note, paragraph, verdict } from "../blocks";
import { rulesOnlyNotes } from "../grammars/notes";
import { METHOD_NAMES } from "../lr/wording";
import type { Step, View } from "../model";
import { code, enumerate, shortWord, text } from "../text";
import { derivationView } from "./derivation";
import { treesView } from "./tree";

/** The class that shows the grammar to be unambiguous, if one does. */
export function provingClass({ provedBy }: AmbiguityAnswer): string | undefined {
  if (typeof provedBy === "number") return `LL(${provedBy})`;
  return provedBy === "ll-star" ? "LL(*)" : provedBy && METHOD_NAMES[provedBy];
}

export function ambiguousSentence({ cfg, search }: AmbiguityAnswer): string[] | undefined {
  if (search?.found !== "trees") return undefined;
  return Array.from(leavesOf(search.trees[0]), ({ symbol }) => cfg.names[symbol]);
}

function conclusion(answer: AmbiguityAnswer): View {
  const { cfg, search } = answer;
  const proof = provingClass(answer);
  if (proof || !search) {
    const part = usefulRules(cfg).includes(0) ? "without its useless rules " : "";
    return [verdict(true, `The grammar is unambiguous, because ${part}it is ${proof}.`)];
  }
  if (search.found === "proof") {
    const reason = "any two parses that part at an LALR(1) conflict go on to read different input";
    return [verdict(true, `The grammar is unambiguous, because ${reason}.`)];
  }
  if (search.found === "nothing") {
    const further = search.exhausted
      ? text`The search stopped at its limit${advice(text`; to raise that, run ${code(howToRaise("items"))}`)}.`
      : advice(text`${code(`{ maxLength: ${2 * search.checkedLength || 1} }`)} searches further.`);
    const found = search.checkedLength < 0 ? "" : ` up to length ${search.checkedLength}`;
    return [
      paragraph(`No ambiguous sentence was found${found}.`),
      note(text`That is no proof: a longer sentence may have two trees. ${further}`),
    ];
  }
  const sentence = ambiguousSentence(answer)!;
  const shortest =
    search.checkedLength === sentence.length - 1
      ? "No shorter sentence has."
      : `A shorter sentence may have too, though none up to length ${search.checkedLength}.`;
  return [
    verdict(
      false,
      text`The grammar is ambiguous: ${shortWord(sentence)} has two trees. ${shortest}`,
    ),
  ];
}

export function ambiguityView(answer: AmbiguityAnswer): View {
  const { cfg, search } = answer;
  const trees = search?.found === "trees" ? treesView(cfg, search.trees) : [];
  const notes = rulesOnlyNotes(cfg, "it picks among trees that the rules allow");
  return [...conclusion(answer), ...trees, ...notes];
}

export function ambiguityWorking(answer: AmbiguityAnswer): View {
  const { cfg, failed, search } = answer;
  const steps: Step[] = [
    { text: "A grammar that is LR(1) or LL(k) is unambiguous, so classes are tried first." },
  ];
  const classes = failed.map((each) => METHOD_NAMES[each]);
  if (failed.length > 0)
    steps.push({ text: text`The grammar is not ${enumerate(classes, "or")}.` });
  if (search) {
    steps.push({
      text: "Two trees of one sentence must part at a conflict of the LALR(1) table. From each conflict both ways are followed, shortest sentences first, until they derive the same string.",
    });
  }
  for (const [index, tree] of search?.found === "trees" ? search.trees.entries() : []) {
    const body = derivationView(cfg, tree);
    steps.push({ text: `The leftmost derivation of tree ${index + 1}:`, body });
  }
  const proof = provingClass(answer);
  if (proof) steps.push({ text: `The test for ${proof} finds no conflict.` });
  const body = ambiguityView(answer).map((block) => ({ ...block, at: steps.length - 1 }));
  return [{ kind: "steps", steps, body }];
}
