import type { SetEntry } from "../../theory/checking/first-follow";
import type { TableJudgement } from "../../theory/checking/judgement";
import type { Word } from "../../theory/words/input";
import { advice } from "../audience";
import { evidenceText } from "../grammars/evidence";
import type { LookaheadStyle, SetName } from "../grammars/lookahead-style";
import { listed, memberText, ruleSpelling, symbolsSpelling } from "../grammars/spelling";
import { symbolText } from "../grammars/symbols";
import type { Text } from "../model";
import { code, set, text, word } from "../text";
import { type Fault, type Marks, tableMarks } from "./marks";

export function firstFollowMarks(judged: TableJudgement<SetEntry>, style: LookaheadStyle): Marks {
  return tableMarks(judged, {
    row: (symbols) => symbolsSpelling(style.cfg, symbols),
    column: (kind) => (kind === "nullable" ? kind : style.label(kind)),
    cell: (written, column) => {
      if (!written) return "";
      if (column === "nullable") return written.length > 0 ? "yes" : "no";
      const words = written.map((symbols) => style.names(symbols));
      return set(words.map((each) => (each.length === 1 ? memberText(each[0]) : word(each))));
    },
    faults: (entry) => faultsOf(style, entry),
  });
}

function faultsOf(
  style: LookaheadStyle,
  { row, column, written, extra, missing }: SetEntry,
): Fault[] {
  const { cfg } = style;
  if (!written) {
    const reason = text`This entry is missing.${advice(text` To check only those given, add ${code("{ partial: true }")}.`)}`;
    return [{ place: text`${column}(${symbolText(cfg, row[0])})`, reason }];
  }
  if (column === "nullable") {
    const name = symbolText(cfg, row[0]);
    const reason =
      extra.length > 0
        ? text`${name} is not nullable: each of its rules has a symbol that cannot derive ε.`
        : text`${name} is nullable: ${evidenceText(cfg, style.evidence({ kind: "First", symbols: row }, ""))}.`;
    const hint = text`Ask whether some rule of ${name} has only symbols that can derive ε.`;
    return [{ place: text`nullable(${name})`, reason, hint }];
  }
  const name: SetName = { kind: column, symbols: row };
  const [place, subject] = [style.nameText(name), symbolsSpelling(cfg, row)];
  const method =
    column === "First"
      ? text`Work out how ${subject} can start, and look past each symbol that can derive ε.`
      : text`Look at each place where ${subject} stands on a right side; where the rest can derive ε, what follows the left side counts too.`;
  const tooMany = extra.map((symbols): Fault => {
    const member = style.names(symbols);
    const reason = text`${word(member)} does not belong. ${whyNot(style, name, member)}`;
    return { place, reason, hint: text`A member does not belong. ${method}` };
  });
  const tooFew = missing.map((symbols): Fault => {
    const packed = style.sets.packer.pack(symbols);
    const derivation = evidenceText(cfg, style.evidence(name, packed));
    const convention =
      packed === ""
        ? advice(text` If your course leaves ε out, set ${code("epsilonInFirst: false")}.`)
        : "";
    const reason = text`${style.wordText(packed)} is missing. ${style.claim(name, packed)}: ${derivation}.${convention}`;
    return { place, reason, hint: text`A member is missing. ${method}` };
  });
  return [...tooMany, ...tooFew];
}

function whyNot(style: LookaheadStyle, { kind, symbols }: SetName, member: Word): Text {
  const { cfg, sets } = style;
  const subject = symbolsSpelling(cfg, symbols);
  const end = style.word(sets.end);
  const known = [...cfg.names.slice(cfg.nonterminalCount), ...end];
  if (member.some((name) => !known.includes(name)) || member.length > sets.k) {
    const most = sets.k === 1 ? "single terminals" : `words of up to ${sets.k} terminals`;
    return text`The set holds only ${most}${kind === "Follow" ? [" and the end marker ", word(end)] : ""}.`;
  }
  if (kind === "First") {
    if (member.length === 0 && !style.conventions.epsilonInFirst) return "Here First leaves ε out.";
    if (member.length < sets.k) return text`${subject} does not derive ${word(member)}.`;
    return text`Nothing that ${subject} derives starts with ${word(member)}.`;
  }
  if (member.length === 0 && end.length > 0) {
    return text`Follow never holds ε; the end of the input is ${word(end)}.`;
  }
  const uses = [...cfg.rules.keys()].filter((rule) => cfg.rules[rule].rhs.includes(symbols[0]));
  if (uses.length === 0) return text`${subject} stands on no right side.`;
  const claim =
    member.join() === end.join() ? "can it end the input" : text`can ${word(member)} come next`;
  return text`${subject} stands in ${listed(uses, (rule) => ruleSpelling(cfg, rule))}, and nowhere ${claim}.`;
}
