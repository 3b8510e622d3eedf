import { limits } from "../../theory/core/limits";
import { ownNonterminals } from "../../theory/grammars/cfg";
import { nullableSymbols } from "../../theory/grammars/nullable";
import { advice } from "../audience";
import {
  note,
  omissionNote,
  paragraph,
  raiseLimit,
  row,
  stepsBlock,
  table,
  verdict,
} from "../blocks";
import type { Text, View } from "../model";
import { symbolText } from "./symbols";
import { code, text } from "../text";
import { evidenceText, evidenceView } from "./evidence";
import type { LookaheadStyle, SetName } from "./lookahead-style";
import { symbolsSpelling } from "./spelling";

/** Explaining one member searches all rules, so a large grammar gets fewer steps. */
const RULES_SEARCHED_PER_STEP = 300;

function shortenedNote(shortened: boolean): View {
  if (!shortened) return [];
  return [
    note(
      text`Large sets are shortened.${advice(text` ${code("first(name)")} and ${code("follow(name)")} give one set; to see more of all, run ${raiseLimit("tableRows", Infinity)}.`)}`,
    ),
  ];
}

/** Nullable, First and Follow of each of the user's nonterminals. */
export function firstFollowView(style: LookaheadStyle): View {
  const { cfg } = style;
  const all = ownNonterminals(cfg);
  const shown = all.slice(0, limits.tableRows);
  const nullable = nullableSymbols(cfg);
  const { texts, shortened } = style.cells(
    shown.flatMap((symbol): SetName[] => [
      { kind: "First", symbols: [symbol] },
      { kind: "Follow", symbols: [symbol] },
    ]),
  );
  const rows = shown.map((symbol, index) =>
    row([
      symbolText(cfg, symbol),
      nullable[symbol] ? "yes" : "no",
      texts[2 * index],
      texts[2 * index + 1],
    ]),
  );
  const head = ["Nonterminal", "Nullable", style.label("First"), style.label("Follow")];
  return [
    table(head, rows, { rowHeaders: 1, align: ["left", "center"] }),
    ...omissionNote("tableRows", all.length, "nonterminals"),
    ...shortenedNote(shortened),
    ...style.notes(),
  ];
}

/** First of each alternative, beside Follow of its nonterminal. */
export function alternativesView(style: LookaheadStyle): View {
  const { cfg } = style;
  const all = ownNonterminals(cfg).flatMap((symbol) => cfg.rulesOf[symbol]);
  const shown = all.slice(0, limits.tableRows).map((rule) => cfg.rules[rule]);
  const opens = (index: number): boolean => shown[index].lhs !== shown[index - 1]?.lhs;
  const { texts, shortened } = style.cells(
    shown.flatMap(({ lhs, rhs }, index): SetName[] => [
      { kind: "First", symbols: rhs },
      ...(opens(index) ? [{ kind: "Follow" as const, symbols: [lhs] }] : []),
    ]),
  );
  let next = 0;
  const rows = shown.map(({ lhs, rhs }, index) => {
    const cells = [symbolsSpelling(cfg, rhs), texts[next++]];
    if (!opens(index)) return row(["", ...cells, ""]);
    return row([symbolText(cfg, lhs), ...cells, texts[next++]], { ruleAbove: index > 0 });
  });
  const head = [
    "Nonterminal",
    "Alternative",
    text`${style.label("First")} of the alternative`,
    text`${style.label("Follow")} of the nonterminal`,
  ];
  return [
    table(head, rows, { rowHeaders: 1 }),
    ...omissionNote("tableRows", all.length, "alternatives"),
    ...shortenedNote(shortened),
    ...style.notes(),
  ];
}

/** `First(A) = {a, b}`. */
export function lookaheadSetView(style: LookaheadStyle, name: SetName): View {
  return [
    paragraph(text`${style.nameText(name)} = ${style.cells([name]).texts[0]}`),
    ...omissionNote("tableRows", style.members(name).length, "words"),
    ...style.notes(name.kind === "Follow"),
  ];
}

/** A derivation for each member. */
export function lookaheadSetWorking(style: LookaheadStyle, name: SetName): View {
  const { cfg } = style;
  const members = style.members(name);
  const affordable = Math.ceil(
    (limits.shownSteps * RULES_SEARCHED_PER_STEP) / (cfg.rules.length + 1),
  );
  const shown = members.slice(0, Math.min(limits.shownSteps, affordable));
  const steps = shown.map(
    (word) => text`${style.claim(name, word)}: ${evidenceText(cfg, style.evidence(name, word))}`,
  );
  const stepOf = new Map(shown.map((word, at) => [word, { at, active: [at] }]));
  const whole = style.setText(members, undefined, (word) => stepOf.get(word));
  const body = [paragraph(text`${style.nameText(name)} = ${whole}`)];
  return [
    stepsBlock(steps.length > 0 ? steps : [emptySetText(style, name)], body),
    ...omissionNote("shownSteps", members.length, "derivations", shown.length),
    ...style.notes(name.kind === "Follow"),
  ];
}

function emptySetText({ cfg }: LookaheadStyle, { kind, symbols }: SetName): Text {
  const subject = symbolsSpelling(cfg, symbols);
  return kind === "First"
    ? text`Nothing that ${subject} derives starts with enough terminals.`
    : text`No sentential form has terminals or the end of the input after ${subject}.`;
}

/** Why a word is in a set, or else that it is not. `word` is packed, and `typed` as it was given. */
export function membershipView(
  style: LookaheadStyle,
  name: SetName,
  word: string | undefined,
  typed: Text,
): View {
  const notes = style.notes(name.kind === "Follow");
  if (word === undefined) {
    const members = style.setText(style.members(name));
    return [verdict(false, text`${typed} ∉ ${style.nameText(name)} = ${members}.`), ...notes];
  }
  const evidence = evidenceView(style.cfg, style.evidence(name, word));
  return [verdict(true, text`${style.claim(name, word)}:`), ...evidence, ...notes];
}
