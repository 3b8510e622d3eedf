import type { TableJudgement } from "../../theory/checking/judgement";
import type { LlEntry } from "../../theory/checking/ll-table";
import type { Word } from "../../theory/words/input";
import { evidenceText } from "../grammars/evidence";
import type { LookaheadStyle, SetName } from "../grammars/lookahead-style";
import { ruleSpelling, symbolsSpelling } from "../grammars/spelling";
import { symbolText } from "../grammars/symbols";
import type { Text } from "../model";
import { join, text, word } from "../text";
import { type Fault, type Marks, tableMarks } from "./marks";

export function llTableMarks(judged: TableJudgement<LlEntry>, style: LookaheadStyle): Marks {
  const { cfg, sets } = style;
  const spell = (rule: number): Text => ruleSpelling(cfg, rule);
  return tableMarks(judged, {
    row: (lhs) => symbolText(cfg, lhs),
    column: (symbols) => word(style.names(symbols)),
    cell: (written = []) => join(written.map(spell), "\n"),
    faults: ({ row, column, extra, missing }) => {
      const [lhs, lookahead] = [symbolText(cfg, row), style.names(column)];
      const fault = (problem: string, reason: Text): Fault => ({
        place: text`M[${lhs}, ${word(lookahead)}]`,
        reason,
        hint: text`${problem} For each rule of ${lhs}, take First of its right side, and Follow(${lhs}) if that can derive ε.`,
      });
      return [
        ...extra.map((rule) =>
          fault("A rule does not belong here.", whyNot(style, row, rule, lookahead)),
        ),
        ...missing.map((rule) =>
          fault("A rule is missing here.", why(style, rule, sets.packer.pack(column))),
        ),
      ];
    },
  });
}

function why(style: LookaheadStyle, rule: number, packed: string): Text {
  const { cfg, sets } = style;
  const { lhs, rhs } = cfg.rules[rule];
  const because = (name: SetName): Text =>
    text`${style.claim(name, packed)}: ${evidenceText(cfg, style.evidence(name, packed))}`;
  const missing = text`${ruleSpelling(cfg, rule)} is missing.`;
  if (sets.firstOf(rhs).has(packed))
    return text`${missing} ${because({ kind: "First", symbols: rhs })}.`;
  const follow: SetName = { kind: "Follow", symbols: [lhs] };
  if (sets.k === 1) return text`${missing} Its right side derives ε, and ${because(follow)}.`;
  return text`${missing} A short word of its right side and one of ${style.nameText(follow)} make this look-ahead.`;
}

function whyNot(style: LookaheadStyle, row: number, rule: number, lookahead: Word): Text {
  const { cfg, sets } = style;
  const { lhs, rhs } = cfg.rules[rule];
  const start = text`${ruleSpelling(cfg, rule)} does not belong.`;
  if (lhs !== row) return text`${start} It is not a rule of ${symbolText(cfg, row)}.`;
  const [side, next] = [symbolsSpelling(cfg, rhs), word(lookahead)];
  const follow = style.nameText({ kind: "Follow", symbols: [lhs] });
  if (sets.k > 1)
    return text`${start} ${side}, followed by a word of ${follow}, cannot start with ${next}.`;
  if (rhs.length === 0) return text`${start} ${next} is not in ${follow}.`;
  const rest = sets.firstOf(rhs).has("")
    ? text`${next} is not in ${follow}`
    : "it does not derive ε";
  return text`${start} ${side} cannot start with ${next}, and ${rest}.`;
}
