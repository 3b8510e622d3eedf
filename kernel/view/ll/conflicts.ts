import { limits } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import { leftRecursiveLoops } from "../../theory/grammars/loops";
import type { ConflictExample } from "../../theory/ll/examples";
import type { LlConflict, LlTable } from "../../theory/ll/table";
import { note, omissionNote, paragraph, row, table } from "../blocks";
import { evidenceText } from "../grammars/evidence";
import type { LookaheadStyle, SetName } from "../grammars/lookahead-style";
import {
  listed,
  ownerOf,
  ruleSpelling,
  symbolSpelling,
  symbolsSpelling,
} from "../grammars/spelling";
import type { Row, Step, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { abridged, annotated, enumerate, join, muted, text } from "../text";
import type { LlWording } from "./wording";

/** A conflict counts as this many table rows, as it fills several and needs a search for its inputs. */
const ROWS_PER_CONFLICT = 8;
const MOST_RULES = 6;
const MOST_TOKENS = 16;

const KINDS: Record<LlConflict["kind"], string> = {
  "first/first": "First/First",
  "first/follow": "First/Follow",
  "left-recursion": "left recursion",
};

export const conflictKey = ({
  rules,
  lookahead,
}: Pick<LlConflict, "rules" | "lookahead">): string =>
  `ll ${rules.join()} ${[...lookahead].map((letter) => letter.charCodeAt(0)).join()}`;

/** The user's nonterminal, and the EBNF bracket in it if the choice lies there. */
function placeText(cfg: Cfg, symbol: number, between: string): Text {
  const owner = symbolText(cfg, ownerOf(cfg, symbol));
  return cfg.helpers?.has(symbol) ? [owner, between, symbolSpelling(cfg, symbol)] : owner;
}

/**
 * Why a grammar whose BNF form is left-recursive is LL(k) for no k, as a clause. If only EBNF
 * helpers are left-recursive, the cause is a repetition whose body can be empty.
 */
export function leftRecursionCause(cfg: Cfg): { clause: Text; inUserRules: boolean } {
  const members = leftRecursiveLoops(cfg).flatMap((loop) => loop.members);
  const own = members.filter((symbol) => !cfg.helpers?.has(symbol));
  if (own.length === 0) return { clause: emptyRepetitionText(cfg, members[0]), inUserRules: false };
  const names = listed(own, (symbol) => symbolText(cfg, symbol));
  return {
    clause: text`${names} ${own.length === 1 ? "is" : "are"} left-recursive`,
    inUserRules: true,
  };
}

export const emptyRepetitionText = (cfg: Cfg, helper: number): Text =>
  text`the body of the repetition ${symbolSpelling(cfg, helper)} in ${symbolText(cfg, ownerOf(cfg, helper))} can be empty`;

/** One sentence that names the nonterminal, the look-ahead and the rules. */
export function conflictText(
  style: LookaheadStyle,
  { kind, row: { nonterminal }, lookahead, rules }: LlConflict,
): Text {
  const { cfg } = style;
  if (kind === "left-recursion") {
    if (cfg.helpers?.has(nonterminal))
      return text`No LL grammar allows that ${leftRecursionCause(cfg).clause}.`;
    return text`The rule ${ruleSpelling(cfg, rules[0])} is left-recursive, which no LL grammar allows.`;
  }
  const spell = (rule: number): Text =>
    cfg.helpers?.has(nonterminal)
      ? symbolsSpelling(cfg, cfg.rules[rule].rhs)
      : ruleSpelling(cfg, rule);
  return text`In ${placeText(cfg, nonterminal, ", at ")}, the look-ahead ${style.prose(lookahead)} does not decide between ${listed(rules, spell)} (a ${KINDS[kind]} conflict).`;
}

/** `a b • c d`, with the parser's place and its look-ahead marked. */
function exampleText({ cfg, table: { k } }: LlWording, { read, rest }: ConflictExample): Text {
  const name = (symbol: number): Text => symbolText(cfg, symbol);
  const before = abridged(read.toReversed(), name, MOST_TOKENS).reverse();
  const after = abridged(rest, name, MOST_TOKENS + k).map((token, index) =>
    index < k ? annotated(token, { mark: "new" }) : token,
  );
  return join([...before, "•", ...after], " ");
}

function exampleCells(wording: LlWording, conflict: LlConflict): Text[][] {
  const { cfg } = wording;
  const rules = conflict.rules.slice(0, MOST_RULES);
  const examples = wording.examples.of({ ...conflict, rules });
  const lines = rules.map((rule): Text[] => {
    const example = examples.find((each) => each.rule === rule);
    const input = example
      ? exampleText(wording, example)
      : muted("none, as useless symbols are involved");
    return [symbolsSpelling(cfg, cfg.rules[rule].rhs), input];
  });
  const others = conflict.rules.length - rules.length;
  return others > 0 ? [...lines, [muted(`and ${others} more`), ""]] : lines;
}

const EXAMPLE_HEAD = ["Alternative", "Input that needs it"];
const LEGEND = note("• marks how far the parser has read when it must choose.");

/** One conflict, with a sentence for each of its rules. */
export function conflictView(wording: LlWording, conflict: LlConflict): View {
  const sentence = paragraph(conflictText(wording.style, conflict));
  if (conflict.kind === "left-recursion") return [sentence];
  const rows = exampleCells(wording, conflict).map((cells) => row(cells));
  return [sentence, table(EXAMPLE_HEAD, rows), LEGEND];
}

/** Why each rule of a conflict is entered for its look-ahead. */
export function conflictWorking(wording: LlWording, conflict: LlConflict): View {
  const { cfg, style } = wording;
  const steps = conflict.rules.slice(0, MOST_RULES).map((rule): Step => {
    if (conflict.kind === "left-recursion")
      return { text: text`${ruleSpelling(cfg, rule)} leads back to its left side.` };
    const facts = factsBehind(wording, conflict, rule);
    const claims = facts.map(
      ([name, word]) => text`${style.prose(word)} ∈ ${style.nameText(name)}`,
    );
    const derivations = facts
      .map(([name, word]) => style.evidence(name, word))
      .filter(({ trees }) => trees.some((tree) => tree.rule !== undefined));
    return {
      text: text`${ruleSpelling(cfg, rule)} fits, as ${enumerate(claims)}.`,
      body: derivations.map((evidence) => paragraph(evidenceText(cfg, evidence))),
    };
  });
  return [{ kind: "steps", steps, body: conflictView(wording, conflict) }];
}

/** Why a rule fits a look-ahead: it is in First, or a prefix is in First and the rest in Follow. */
function factsBehind(
  wording: LlWording,
  { row: place, lookahead }: LlConflict,
  rule: number,
): [SetName, string][] {
  const { sets, k } = wording.table;
  const first: SetName = { kind: "First", symbols: wording.cfg.rules[rule].rhs };
  const heads = sets.firstOf(first.symbols);
  if (heads.has(lookahead)) return [[first, lookahead]];
  const [[head, tail]] = [...heads]
    .filter((each) => lookahead.startsWith(each))
    .flatMap((each) =>
      wording
        .followOf(place)
        .filter((word) => (each + word).slice(0, k) === lookahead)
        .map((word) => [each, word]),
    );
  return [
    [first, head],
    [{ kind: "Follow", symbols: [place.nonterminal] }, tail],
  ];
}

export function shownConflicts({ conflicts }: LlTable): readonly LlConflict[] {
  return conflicts.slice(0, Math.ceil(limits.tableRows / ROWS_PER_CONFLICT));
}

/** The conflicts in one table. */
export function conflictsView(wording: LlWording, shown = shownConflicts(wording.table)): View {
  const { cfg, style } = wording;
  const { conflicts, complete } = wording.table;
  if (conflicts.length === 0) return [];
  if (conflicts[0].kind === "left-recursion") return conflictView(wording, conflicts[0]);
  const rows = shown.flatMap((conflict, number) =>
    exampleCells(wording, conflict).map((cells, index): Row => {
      const { row: place, lookahead, kind } = conflict;
      const lead = [
        placeText(cfg, place.nonterminal, ": "),
        style.wordText(lookahead),
        KINDS[kind],
      ];
      const key = conflictKey(conflict);
      return row([...(index === 0 ? lead : ["", "", ""]), ...cells], {
        ruleAbove: index === 0 && number > 0,
        key,
        links: [key],
      });
    }),
  );
  return [
    table(["Conflict in", "Look-ahead", "Kind", ...EXAMPLE_HEAD], rows, { rowHeaders: 1 }),
    LEGEND,
    ...omissionNote("tableRows", conflicts.length, "conflicts", shown.length),
    ...(complete
      ? []
      : [note("There are too many contexts to visit all, so there may be more conflicts.")]),
  ];
}
