import { NerodeError } from "../../theory/core/errors";
import { type Cfg, CfgBuilder, terminalNames } from "../../theory/grammars/cfg";
import { cited } from "../core/phrases";
import { childrenOf, fieldOf, type JflapDocument } from "./document";
import { TYPED_EPSILON, wordField } from "./read-labels";
import {
  element,
  field,
  isCharacter,
  type Lines,
  renamingComment,
  singleCharacters,
} from "./xml-lines";

/** As Java's `isUpperCase`, which also holds for Ⓐ and Ⅳ. */
const isCapital = (name: string): boolean => /^\p{Uppercase}$/u.test(name);

/** Each character is a symbol, capitals are nonterminals, and the first left side is the start. */
export function readProductions(file: JflapDocument): Cfg {
  const builder = new CfgBuilder();
  const productions = childrenOf(file.root, "production").filter(
    (each) => (fieldOf(each, "left") + fieldOf(each, "right")).trim() !== "",
  );
  if (productions.length === 0)
    file.fail(
      file.root,
      "This grammar has no productions.",
      "Add some in JFLAP, and save it again.",
    );
  const lefts = productions.map((production) => {
    const left = fieldOf(production, "left").trim();
    if (isCapital(left)) return builder.nonterminal(left);
    const rule = `${left} → ${fieldOf(production, "right") || "ε"}`;
    return file.fail(
      production,
      `The rule ${cited(rule)} is not context-free: its left side is not one nonterminal.`,
      "Give each rule one capital letter as its left side.",
    );
  });
  const seen = new Set<string>();
  productions.forEach((production, index) => {
    const typed = wordField(file, production, "right");
    const right = typed.replace(/\s/g, "");
    if (right !== typed)
      file.note(
        "spaces",
        `The spaces in ${cited(typed)} are left out. JFLAP itself takes a space for a terminal.`,
      );
    if (/.\|./.test(right))
      file.note(
        "bars",
        `The | in ${cited(typed)} is read as a terminal, as in JFLAP. An alternative needs a production of its own.`,
      );
    if (seen.has(`${lefts[index]} ${right}`)) return;
    seen.add(`${lefts[index]} ${right}`);
    builder.addRule(
      lefts[index],
      [...right].map((name) =>
        isCapital(name) ? builder.nonterminal(name) : builder.terminal(name),
      ),
    );
  });
  return builder.build(0);
}

/** A nonterminal that is not one capital gets one that is free. */
export function printProductions(cfg: Cfg): Lines {
  const unfit = terminalNames(cfg).find(
    (name) => !isCharacter(name) || isCapital(name) || TYPED_EPSILON.test(name) || /\s/.test(name),
  );
  if (unfit !== undefined) {
    throw new NerodeError(
      `JFLAP cannot hold the terminal ${cited(unfit)}: its terminals are single characters, and not capitals, spaces or λ. Rename it, or save the grammar as text.`,
    );
  }
  if (cfg.rulesOf[cfg.start].length === 0) {
    throw new NerodeError(
      "JFLAP takes the first left side for the start symbol, and this one has no rule. Add one, or save the grammar as text.",
    );
  }
  const nonterminals = cfg.names.slice(0, cfg.nonterminalCount);
  const letters = singleCharacters(nonterminals, isCapital);
  const names = [...letters, ...terminalNames(cfg)];
  const startFirst = [...cfg.rules].sort(
    (a, b) => Number(b.lhs === cfg.start) - Number(a.lhs === cfg.start),
  );
  const rules = cfg.rules[0].lhs === cfg.start ? cfg.rules : startFirst;
  return [
    ...renamingComment(nonterminals, letters),
    ...rules.flatMap(({ lhs, rhs }) =>
      element("production", {}, [
        field("left", names[lhs]),
        field("right", rhs.map((symbol) => names[symbol]).join("")),
      ]),
    ),
  ];
}
