import { type Cfg, isTerminal, terminalNames } from "../../theory/grammars/cfg";
import { countsUp } from "../core/order";
import { quote, quoteNonterminal } from "../core/quoted";
import { isEllipsis } from "../core/ranges";
import {
  anyOf,
  ARROWS,
  BARS,
  EPSILONS,
  LIKE_EPSILON,
  QUOTES,
  withPlainPrimes,
} from "../core/spelling";
import { printDeclarations, readsBack } from "./print-declarations";
import { readGrammar } from "./read-grammar";

const LINE_WIDTH = 100;
const NONE: ReadonlySet<string> = new Set();
/** A bracket, comma or semicolon with anything else, which would be cut apart or get a note. */
const PUNCTUATED = /^(?=.*[()[\]{},;]).{2}/u;
const SPECIAL = new RegExp(
  `${anyOf([...ARROWS, ...BARS])}|^(?:%.|#$|//|∅$|$)|["“”„‘\\p{Cc}\\p{Cf}\\p{Cs}\\p{Z}]|\\\\\\\\|[^\\p{L}\\p{N}'>]'`,
  "u",
);

/**
 * `plain` quotes only what could never stand bare. `quoted` also quotes every long terminal, and
 * `strict` quotes all that is not a simple name and turns off the cutting of words.
 */
type Care = "plain" | "quoted" | "strict";

/**
 * The grammar in the notation `grammar`, which reads back to the same symbols and rules in the same
 * order. Whether a word is cut depends on the whole text, so the plainer forms are tried by reading.
 */
export function printGrammar(cfg: Cfg): string {
  for (const care of ["plain", "quoted"] as const) {
    const text = printWith(cfg, care);
    let doubtful = NONE;
    const read = (): Cfg => {
      const reading = readGrammar(text);
      ({ doubtful } = reading);
      return reading.value;
    };
    if (!readsBack(read, cfg)) continue;
    if (doubtful.size === 0) return text;
    const settled = printWith(cfg, care, doubtful);
    if (readsBack(() => readGrammar(settled).value, cfg)) return settled;
  }
  return printWith(cfg, "strict");
}

function canStandBare(name: string): boolean {
  if (SPECIAL.test(name) || QUOTES.has(name[0]) || withPlainPrimes(name) !== name) return false;
  return !EPSILONS.includes(name) && !isEllipsis(name);
}

function printWith(cfg: Cfg, care: Care, doubtful: ReadonlySet<string> = NONE): string {
  const nonterminals = cfg.names.slice(0, cfg.nonterminalCount);
  const taken = new Set(nonterminals);
  const terminal = (name: string): string => {
    const trusted = care === "plain" || (care === "quoted" && [...name].length === 1);
    const bare = care === "plain" ? name.replace(/(?<=\w)"(?=\w+$)/, "") : name;
    const misleads = doubtful.has(name) || LIKE_EPSILON.includes(name) || PUNCTUATED.test(name);
    return trusted && canStandBare(bare) && !misleads && !taken.has(name) ? name : quote(name);
  };
  const nonterminal = (name: string): string => {
    const trusted = care === "strict" ? /^[A-Za-z]\w*'*$/.test(name) : !/^[#%]|&$/.test(name);
    const spacesAllowed = /^<[^<>]+>'*$|^\[[^[\]]+\]$/.test(name)
      ? name.replaceAll(" ", "_")
      : name;
    return trusted && canStandBare(spacesAllowed) ? name : quoteNonterminal(name);
  };
  const spelled = cfg.names.map((name, symbol) =>
    (isTerminal(cfg, symbol) ? terminal : nonterminal)(name),
  );
  const groups = groupRules(cfg);
  const { names, nonterminalCount } = cfg;
  const used = cfg.rules.flatMap(({ rhs }) => rhs.filter((symbol) => isTerminal(cfg, symbol)));
  const heads = groups.map(({ lhs }) => lhs);
  const lines = [
    ...(care === "strict" ? ["%symbols words"] : []),
    ...(groups[0].lhs === cfg.start ? [] : [`%start ${spelled[cfg.start]}`]),
    ...(countsUp(heads, 0, nonterminalCount)
      ? []
      : [`%nonterminals ${spelled.slice(0, nonterminalCount).join(" ")}`]),
    ...(countsUp(used, nonterminalCount, names.length)
      ? []
      : [`%terminals ${terminalNames(cfg).map(terminal).join(" ")}`]),
    ...printDeclarations(cfg, terminal),
  ];
  for (const { lhs, rules } of groups) {
    const alternatives = rules.map((rule) => {
      const { rhs, precedenceOf } = cfg.rules[rule];
      const symbols = rhs.map((symbol) => spelled[symbol]).join(" ") || "ε";
      return precedenceOf === undefined ? symbols : `${symbols} %prec ${terminal(precedenceOf)}`;
    });
    const oneLine = alternatives.join(" | ") || "∅";
    const indent = " ".repeat(Math.min(spelled[lhs].length + 2, 24));
    lines.push(
      `${spelled[lhs]} -> ${oneLine.length <= LINE_WIDTH ? oneLine : alternatives.join(`\n${indent}| `)}`,
    );
  }
  return lines.join("\n");
}

/** Neighbouring rules of one nonterminal share a line, and one without rules gets `-> ∅`. */
function groupRules(cfg: Cfg): { lhs: number; rules: number[] }[] {
  const groups: { lhs: number; rules: number[] }[] = [];
  let next = 0;
  const addRulelessBefore = (end: number): void => {
    for (; next < end; next++)
      if (cfg.rulesOf[next].length === 0) groups.push({ lhs: next, rules: [] });
  };
  cfg.rules.forEach(({ lhs }, rule) => {
    addRulelessBefore(lhs);
    if (groups.at(-1)?.lhs === lhs) groups[groups.length - 1].rules.push(rule);
    else groups.push({ lhs, rules: [rule] });
  });
  addRulelessBefore(cfg.nonterminalCount);
  return groups;
}
