import { findDifference } from "../automata/compare";
import { nfaOfGrammar } from "../automata/from-grammar";
import type { Nfa } from "../automata/nfa";
import { findSelfEmbedding } from "../automata/self-embedding";
import { accepts } from "../automata/simulate";
import { wordsOf } from "../automata/words";
import { LimitError } from "../core/limits";
import { type Cfg, terminalNames } from "../grammars/cfg";
import { sentencesUpTo } from "../grammars/sentences";
import { findParseFailure } from "../parsing/earley";
import { cfgOfPushdown } from "../pushdown/to-grammar";
import type { Pushdown } from "../pushdown/pushdown";
import { readInput, type Word } from "../words/input";
import { ruleExamples } from "./rule-examples";

export type Language =
  | { readonly kind: "automaton" | "regex"; readonly nfa: Nfa }
  | { readonly kind: "grammar"; readonly cfg: Cfg }
  | { readonly kind: "pda"; readonly pda: Pushdown };

export type Side = "answer" | "reference";

export interface Witness {
  readonly word: Word;
  readonly acceptedBy: Side;
}

export type LanguageComparison =
  | { readonly exact: true; readonly witness?: Witness; readonly automata: readonly [Nfa, Nfa] }
  | {
      readonly exact: false;
      readonly witness?: Witness;
      /** For each length from 0 on which the two agree, their number of words. */
      readonly agreeing: readonly number[];
    };

/** Without a length from the user, the search goes this far unless it has seen this many words. */
const DEFAULT_LENGTH = 20;
const DEFAULT_WORDS = 20_000;

type Description = Nfa | Cfg;

const isCfg = (description: Description): description is Cfg => "rules" in description;

function unlessTooLarge<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function describe(language: Language): Description {
  if (language.kind === "pda") return cfgOfPushdown(language.pda);
  return language.kind === "grammar" ? language.cfg : language.nfa;
}

/**
 * Exact where each side is an automaton or has a grammar that is not self-embedding. Beyond that
 * equality cannot be decided, so the words are compared length by length, up to `maxLength`.
 */
export function compareLanguages(
  answer: Language,
  reference: Language,
  maxLength?: number,
): LanguageComparison {
  const sides = [describe(answer), describe(reference)] as const;
  const exactly = (): LanguageComparison => {
    const [left, right] = sides.map((side) => (isCfg(side) ? nfaOfGrammar(side) : side));
    const found = findDifference(left, right);
    const acceptedBy = found?.acceptedBy === "left" ? "answer" : "reference";
    const witness: Witness | undefined = found && { word: found.witness, acceptedBy };
    return { exact: true, witness, automata: [left, right] };
  };
  const grammars = sides.filter(isCfg);
  if (grammars.length === 0) return exactly();
  const regular = grammars.every((cfg) => !findSelfEmbedding(cfg));
  return (regular && unlessTooLarge(exactly)) || compareByLength(sides, maxLength);
}

/** Gives the words of length 0, 1, 2, … on successive calls, at most `most` of them. */
function wordsByLength(side: Description, maxLength: number): (most: number) => Map<string, Word> {
  function* sentences(cfg: Cfg): Generator<Word> {
    for (const symbols of sentencesUpTo(cfg, maxLength)) yield symbols.map((s) => cfg.names[s]);
  }
  const words = isCfg(side) ? sentences(side) : wordsOf(side, maxLength);
  let next: IteratorResult<Word> | undefined;
  let length = 0;
  return (most) => {
    const found = new Map<string, Word>();
    for (next ??= words.next(); !next.done && next.value.length === length; next = words.next()) {
      if (found.size >= most) break;
      found.set(JSON.stringify(next.value), next.value);
    }
    length++;
    return found;
  };
}

function compareByLength(
  [answer, reference]: readonly [Description, Description],
  wanted: number | undefined,
): LanguageComparison {
  const maxLength = wanted ?? DEFAULT_LENGTH;
  // The first side is a grammar and is listed in full; one word more from the other is a witness.
  const names: Side[] = isCfg(answer) ? ["answer", "reference"] : ["reference", "answer"];
  const [first, second] = names.map((name) => (name === "answer" ? answer : reference));
  const [nextOfFirst, nextOfSecond] = [first, second].map((side) => wordsByLength(side, maxLength));
  const agreeing: number[] = [];
  const search = (): Witness | undefined => {
    let seen = 0;
    while (agreeing.length <= maxLength && (wanted !== undefined || seen <= DEFAULT_WORDS)) {
      const ours = nextOfFirst(Infinity);
      const theirs = nextOfSecond(ours.size + 1);
      for (const [key, word] of theirs) if (!ours.has(key)) return { word, acceptedBy: names[1] };
      for (const [key, word] of ours) if (!theirs.has(key)) return { word, acceptedBy: names[0] };
      agreeing.push(ours.size);
      seen += ours.size;
    }
    return undefined;
  };
  const witness =
    wanted === undefined ? (unlessTooLarge(search) ?? probeRules(answer, reference)) : search();
  if (agreeing.length === 0 && !witness) return compareByLength([answer, reference], 0);
  return { exact: false, witness, agreeing };
}

function has(side: Description, word: Word): boolean {
  if (!isCfg(side)) return accepts(side, word);
  return !findParseFailure(side, readInput(word, terminalNames(side)));
}

/** A rule that no short sentence uses would escape the search, so each is tried once as well. */
function probeRules(answer: Description, reference: Description): Witness | undefined {
  const probes = (side: Description, acceptedBy: Side): Witness[] =>
    isCfg(side) ? ruleExamples(side).map((word) => ({ word, acceptedBy })) : [];
  return [...probes(answer, "answer"), ...probes(reference, "reference")]
    .sort((a, b) => a.word.length - b.word.length)
    .find(({ word, acceptedBy }) => !has(acceptedBy === "answer" ? reference : answer, word));
}
