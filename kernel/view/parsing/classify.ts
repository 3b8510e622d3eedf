import { linearity } from "../../theory/automata/linear-grammar";
import { findSelfEmbedding } from "../../theory/automata/self-embedding";
import { LimitError } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import { endMarkerName } from "../../theory/grammars/end-marker";
import { leftRecursionViolation } from "../../theory/grammars/forms";
import type { LeastK } from "../../theory/ll/least-k";
import type { LlTable } from "../../theory/ll/table";
import type { Attempt, Classes, LrClass } from "../../theory/parsing/classify";
import { advice } from "../audience";
import { nonlinearityText } from "../automata/grammars";
import { heading, row, table } from "../blocks";
import { formViolationText } from "../grammars/forms";
import { rulesOnlyNotes } from "../grammars/notes";
import { listed, symbolSpelling } from "../grammars/spelling";
import { leftRecursionCause } from "../ll/conflicts";
import { conflictCounts, conflictSentence, conflictView, isSmall } from "../lr/conflict";
import { LrWording, METHOD_NAMES } from "../lr/wording";
import type { Annotations, Text, View } from "../model";
import { code, counted, text, variable, word } from "../text";
import { llStarReason, llStarView } from "./ll-star";

export interface ClassRow {
  readonly name: string;
  /** Undefined if the test gave no answer. */
  readonly holds: boolean | undefined;
  /** In place of "yes", "no" or "unknown". */
  readonly answer?: Text;
  readonly reason: Text;
  /** The diagram or example that supports the answer. */
  readonly evidence?: () => View;
}

type Answer = Omit<ClassRow, "name">;

export function classRows(classes: Classes, wantedEndMarker: string): ClassRow[] {
  const { cfg, ll, llStar, lr, maxK } = classes;
  const endMarker = endMarkerName(cfg, wantedEndMarker);
  const rowOf = <Value>(
    name: string,
    result: Attempt<Value>,
    answer: (value: Value) => Answer,
  ): ClassRow =>
    result instanceof LimitError
      ? { name, holds: undefined, reason: result.message }
      : { name, ...answer(result) };
  return [
    { name: "regular", ...regularAnswer(cfg) },
    rowOf("LL(1)", ll, ({ tables: [first] }) => ({
      holds: first.conflicts.length === 0,
      reason: llReason(first, endMarker),
    })),
    rowOf("LL(k)", ll, (least) => leastKAnswer(cfg, least, maxK, endMarker)),
    rowOf("LL(*)", llStar, (test) => ({
      holds: test.passes,
      ...(test.passes === undefined && { answer: "does not apply" }),
      reason: llStarReason(test, endMarker),
      ...(test.decisions.length > 0 && { evidence: () => llStarView(test, endMarker).slice(1) }),
    })),
    ...lr.map((each) =>
      rowOf(METHOD_NAMES[each.method], each.table, (built) =>
        lrAnswer(each, new LrWording(built, wantedEndMarker)),
      ),
    ),
  ];
}

function regularAnswer(cfg: Cfg): Answer {
  const side = linearity(cfg);
  if (side) return { holds: true, reason: `Every rule is ${side}-linear.` };
  const language = findSelfEmbedding(cfg)
    ? ""
    : " The language is regular all the same, as no nonterminal embeds itself.";
  return { holds: false, reason: [nonlinearityText(cfg), ".", language] };
}

function llReason({ cfg, conflicts, sets }: LlTable, endMarker: string): Text {
  if (conflicts.length === 0) return "The look-ahead always picks one alternative.";
  const leftRecursion = leftRecursionViolation(cfg);
  if (leftRecursion && conflicts.some((each) => each.rules.includes(leftRecursion.rule))) {
    return formViolationText(cfg, leftRecursion);
  }
  const { nonterminal } = conflicts[0].row;
  const own = conflicts.filter((each) => each.row.nonterminal === nonterminal);
  if (own[0].kind === "left-recursion") {
    return formViolationText(cfg, { rule: own[0].rules[0], reason: "left-recursion" });
  }
  const lookaheads = listed([...new Set(own.map((each) => each.lookahead))], (packed) => [
    "on ",
    word(sets.packer.unpack(packed).map((symbol) => cfg.names[symbol] ?? endMarker)),
  ]);
  const others = new Set(conflicts.map((each) => each.row.nonterminal)).size - 1;
  const more =
    others > 0 ? ` There are conflicts in ${counted(others, "other nonterminal")} too.` : "";
  return text`The alternatives of ${symbolSpelling(cfg, nonterminal)} conflict ${lookaheads}.${more}`;
}

function leastKAnswer(cfg: Cfg, least: LeastK, maxK: number, endMarker: string): Answer {
  const { outcome, tables } = least;
  const k = variable("k");
  const last = tables[tables.length - 1];
  const failure = (failed: LlTable): Text =>
    text`${k} = ${failed.k} fails. ${llReason(failed, endMarker)}`;
  if (outcome === "found") {
    const reason =
      last.k === 1
        ? "One symbol of look-ahead is enough."
        : text`It is the least, as ${failure(tables[last.k - 2])}`;
    return { holds: true, answer: text`${k} = ${last.k}`, reason };
  }
  if (outcome === "left-recursion") {
    return {
      holds: false,
      reason: text`No ${k} will do, as ${leftRecursionCause(last.cfg).clause}.`,
    };
  }
  if (outcome === "whole-input") {
    const { nonterminal } = last.conflicts.find((each) =>
      each.lookahead.endsWith(last.sets.end),
    )!.row;
    const name = symbolSpelling(cfg, nonterminal);
    return {
      holds: false,
      reason: text`Two alternatives of ${name} fit the whole rest of an input, so no ${k} is enough.`,
    };
  }
  const further =
    outcome === "bound"
      ? advice(text` ${code(`{ maxK: ${maxK + 2} }`)} tries further.`)
      : " A larger one went past a limit.";
  return {
    holds: undefined,
    answer: text`not up to ${k} = ${last.k}`,
    reason: [failure(last), further],
  };
}

function lrAnswer({ method, holds }: LrClass, wording: LrWording): Answer {
  const { states, conflicts } = wording.table;
  if (wording.table.method !== method) {
    const reason = holds
      ? "Every LALR(1) grammar is LR(1)."
      : "LR(1) has every shift/reduce conflict that LALR(1) has.";
    return { holds, reason };
  }
  const size = counted(states.length, "state");
  if (holds) return { holds, reason: `${size}, no conflict.` };
  const [first] = conflicts;
  return {
    holds,
    reason: text`${size}, ${conflictCounts(conflicts)}. ${conflictSentence(wording, first)}`,
    ...(isSmall(wording) && { evidence: () => conflictView(wording, first) }),
  };
}

function answerText({ holds, answer }: ClassRow): Text {
  return answer ?? (holds === undefined ? "unknown" : holds ? "yes" : "no");
}

function classTable(
  rows: readonly ClassRow[],
  annotate: (index: number) => Annotations,
): View[number] {
  const lines = rows.map((each, index) => {
    const mark = each.holds && { mark: "right" as const };
    const ruleAbove = each.name === "LL(1)" || each.name === "LR(0)";
    return row([each.name, { text: answerText(each), ...mark }, each.reason], {
      ruleAbove,
      ...annotate(index),
    });
  });
  return table(["class", "answer", "reason"], lines, { rowHeaders: 1 });
}

const classNotes = (cfg: Cfg): View => rulesOnlyNotes(cfg, "these are classes of the rules alone");

export function classesView(cfg: Cfg, rows: readonly ClassRow[]): View {
  return [classTable(rows, () => ({})), ...classNotes(cfg)];
}

/** Class by class, with the look-ahead DFAs and an example of each LR conflict. */
export function classesWorking(cfg: Cfg, rows: readonly ClassRow[]): View {
  const steps = rows.map((each) => ({
    text: text`${each.name}: ${answerText(each)}. ${each.reason}`,
    ...(each.evidence && { body: each.evidence() }),
  }));
  const body = [heading("Summary"), classTable(rows, (at) => ({ at, active: [at] }))];
  return [{ kind: "steps", steps, body }, ...classNotes(cfg)];
}
