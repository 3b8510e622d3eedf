import type { Cfg } from "../grammars/cfg";
import { shortestContexts, shortestWord, shortestYields, yieldLength } from "../grammars/shortest";
import type { Word } from "../words/input";

const LONGEST_EXAMPLE = 200;

/** For each useful rule, a shortest sentence that uses it, unless that is very long. */
export function ruleExamples(cfg: Cfg): Word[] {
  const yields = shortestYields(cfg);
  const contexts = shortestContexts(cfg, yields);
  return cfg.rules.flatMap(({ lhs, rhs }) => {
    if (contexts.length[lhs] + yieldLength(yields, rhs) > LONGEST_EXAMPLE) return [];
    let form = shortestWord(yields, rhs);
    for (let at = contexts.parent[lhs]; at; at = contexts.parent[cfg.rules[at.rule].lhs]) {
      form = shortestWord(yields, cfg.rules[at.rule].rhs.toSpliced(at.position, 1, ...form));
    }
    return [form.map((symbol) => cfg.names[symbol])];
  });
}
