import type { Cfg } from "../../theory/grammars/cfg";
import { LIKE_EPSILON } from "../core/spelling";
import { epsilonNote } from "./doubtful-terminals";
import { cited, citedList } from "../core/phrases";
import { doubtfulEnds } from "./punctuation";
import type { RuleText } from "./rule-lines";

/** Notes on rules that read without fault, but may not say what their author meant. */

export function notesOnRuleless(capitals: readonly string[]): string[] {
  if (capitals.length === 0) return [];
  const subject =
    capitals.length === 1
      ? "has no rule, and is read as a nonterminal that derives"
      : "have no rule, and are read as nonterminals that derive";
  return [`${citedList(capitals)} ${subject} nothing. For a terminal, put it in quotes.`];
}

/** `padded` holds the nonterminals that have ε beside other symbols, as in `a S / ε`. */
export function notesOnEpsilon(
  terminals: ReadonlySet<string>,
  padded: ReadonlySet<string>,
): string[] {
  return [
    ...["λ", ...LIKE_EPSILON].filter((name) => terminals.has(name)).map(epsilonNote),
    ...[...padded].map(
      (name) =>
        `In a rule for ${cited(name)}, ε stands beside other symbols and adds nothing. If it is an alternative of its own, put | before it.`,
    ),
  ];
}

export function notesOnRuleEnds(texts: readonly RuleText[], spaced: boolean): string[] {
  const ends = new Set(texts.map(({ right }) => right[right.length - 1].text.at(-1)));
  const [end = ""] = ends;
  if (texts.length < 2 || ends.size > 1 || !/[.;,]/.test(end)) {
    return [...doubtfulEnds(texts, spaced)].map(
      (sign) =>
        `The ${cited(sign)} at the end of a rule is read as a terminal. If it only ends the rule, remove it.`,
    );
  }
  return [
    `The ${cited(end)} at the end of each rule is read as a terminal. If it only ends the rule, remove it, or use ebnf.`,
  ];
}

/** `S -> a S    (1)`, as books number their formulas. */
export function notesOnNumbers(texts: readonly RuleText[]): string[] {
  const numbers = texts.map(
    ({ right }) =>
      /(?<=\S)(?:\s{2,}|\s(?=\(\d+\)))\((?:\w+ )?[\d.]+\)$/.exec(
        right.at(-1)!.text.slice(-80),
      )?.[0],
  );
  const number = numbers.find(
    (each) => each !== undefined && (/^\s\s/.test(each) || !numbers.includes(undefined)),
  );
  if (number === undefined) return [];
  return [
    `${cited(number.trim())} is read as terminals. If it is the number of the rule, put it before the left side.`,
  ];
}

const BLOCK_COMMENT = /"[^"]*"|(\/\*|\(\*) ?\p{L}{3}[^*|"]{0,200}\*[/)]/gu;

/** The signs of a comment such as `(* negation *)` may be terminals too. */
export function notesOnComments(texts: readonly RuleText[]): string[] {
  const comment = texts
    .flatMap(({ right }) => right.flatMap(({ text }) => [...text.matchAll(BLOCK_COMMENT)]))
    .find(([, opening]) => opening);
  if (comment === undefined) return [];
  return [`${cited(comment[0])} is read as terminals. If it is a comment, start it with //.`];
}

export function notesOnRepeats({ names, rules }: Cfg): string[] {
  const seen = new Set<string>();
  return rules.flatMap(({ lhs, rhs }) => {
    if (seen.size < seen.add(`${lhs} ${rhs.join()}`).size) return [];
    const rule = `${names[lhs]} → ${rhs.map((symbol) => names[symbol]).join(" ") || "ε"}`;
    return [
      `The rule ${cited(rule)} is there twice. Both are kept, so what uses it has two trees.`,
    ];
  });
}
