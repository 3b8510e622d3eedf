import { isBlank, readTable } from "../../notation/checking/entries";
import { readSeveral, ruleReader } from "../../notation/checking/rules";
import { requireNonterminal } from "../../notation/checking/symbols";
import type { Word } from "../../theory/words/input";
import { evidenceText } from "../grammars/evidence";
import type { LookaheadStyle, SetName } from "../grammars/lookahead-style";
import { ruleSpelling, symbolsSpelling } from "../grammars/spelling";
import type { LlWording } from "../ll/wording";
import type { Text } from "../model";
import { symbolText } from "../grammars/symbols";
import { join, text, word } from "../text";
import { readLookahead } from "./first-follow";
import { type Fault, MarkedTable, type Marks } from "./marks";

/** Marks an LL table that has one row for each nonterminal. A cell that is not given is empty. */
export function markLlTable(source: string, { cfg, style, table }: LlWording): Marks {
  const { entries, definitions } = readTable(source, { arity: 2, example: "M[A, a] = A -> a B" });
  if (definitions.length > 0) {
    throw definitions[0].name.error("This names no entry.", "Write M[A, a] = A -> a B.");
  }
  const readRule = ruleReader(cfg);
  const columns = new Map<string, Word>();
  const written = new Map<string, number[]>();
  for (const { row, column, value } of entries) {
    const lhs = requireNonterminal(row, cfg);
    const lookahead = readLookahead(style, column);
    const read = readSeveral(value.text, (part) => readRule(part, lhs));
    const rules = read ?? (isBlank(value) ? [] : undefined);
    if (!rules) {
      throw value.error(
        "This is not a rule of the grammar.",
        "Write the rule, its right side or its number, with / between several.",
      );
    }
    const key = JSON.stringify(lookahead);
    columns.set(key, lookahead);
    written.set(lhs + key, [...new Set([...(written.get(lhs + key) ?? []), ...rules])]);
  }
  for (const packed of table.sets.sorted(
    table.strongRows.flatMap(({ cells }) => [...cells.keys()]),
  )) {
    columns.set(JSON.stringify(style.word(packed)), style.word(packed));
  }

  const sheet = new MarkedTable();
  for (const { nonterminal: lhs, cells } of table.strongRows) {
    const line = { key: lhs, text: symbolText(cfg, lhs) };
    for (const [key, lookahead] of columns) {
      const packed = style.find(cells.keys(), lookahead);
      const right = packed === undefined ? [] : cells.get(packed)!;
      const rules = written.get(lhs + key) ?? [];
      const place = text`M[${line.text}, ${word(lookahead)}]`;
      const hint = (problem: string): Text =>
        text`${problem} For each rule of ${line.text}, take First of its right side, and Follow(${line.text}) if that can derive ε.`;
      const extra = rules.filter((rule) => !right.includes(rule));
      const missing = right.filter((rule) => !rules.includes(rule));
      const faults: Fault[] = [
        ...extra.map((rule) => ({
          place,
          reason: whyNot(style, lhs, rule, lookahead),
          hint: hint("A rule does not belong here."),
        })),
        ...missing.map((rule) => ({
          place,
          reason: why(style, rule, packed!),
          hint: hint("A rule is missing here."),
        })),
      ];
      const shown = join(
        rules.map((rule) => ruleSpelling(cfg, rule)),
        "\n",
      );
      sheet.enter(line, { key, text: word(lookahead) }, shown, faults);
    }
  }
  return sheet.marks();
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
