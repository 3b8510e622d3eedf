import type { Cfg } from "../../theory/grammars/cfg";
import { findPump } from "../../theory/grammars/finiteness";
import { isLanguageEmpty } from "../../theory/grammars/reachable";
import { sentencesUpTo } from "../../theory/grammars/sentences";
import { shortestWord, shortestYields } from "../../theory/grammars/shortest";
import { namesRead } from "../../view/machines/phrases";
import {
  emptinessVerdict,
  emptinessWorking,
  finitenessVerdict,
  finitenessWorking,
  sentencesWorking,
} from "../../view/grammars/language";
import { emptyLanguageNotes } from "../../view/grammars/notes";
import type { View } from "../../view/model";
import { named, requireMaxLength } from "../arguments";
import { Decision } from "../decision";
import { WordSet } from "../words/word-set";
import type { Grammar } from "./grammar";

export function sentences(grammar: Grammar, bound: number | { maxLength: number }): WordSet {
  const maxLength = requireMaxLength(bound);
  return sentenceSet(grammar, maxLength, `No sentence has ${maxLength} terminals or fewer.`);
}

export function shortestSentences(grammar: Grammar): WordSet {
  const { cfg } = grammar;
  return sentenceSet(grammar, shortestYields(cfg).length[cfg.start], "There is no sentence.");
}

function sentenceSet(grammar: Grammar, maxLength: number, none: string): WordSet {
  const { cfg, terminals } = grammar;
  const words = Array.from(sentencesUpTo(cfg, maxLength, true), (each) => named(cfg.names, each));
  const working = (): View => sentencesWorking(cfg, words, none);
  return new WordSet(words, { notes: emptyLanguageNotes(cfg), working }, (text) =>
    namesRead(terminals, grammar.input(text)),
  );
}

export function emptiness(cfg: Cfg): Decision {
  const witness = isLanguageEmpty(cfg)
    ? undefined
    : named(cfg.names, shortestWord(shortestYields(cfg), [cfg.start]));
  return new Decision(!witness, witness, {
    view: () => [emptinessVerdict(cfg, witness)],
    working: () => emptinessWorking(cfg, witness),
  });
}

export function finiteness(cfg: Cfg): Decision {
  const pump = findPump(cfg);
  const witness = pump && named(cfg.names, [pump.u, pump.v, pump.w, pump.x, pump.y].flat());
  return new Decision(!pump, witness, {
    view: () => [finitenessVerdict(cfg, pump)],
    working: () => finitenessWorking(cfg, pump),
  });
}
