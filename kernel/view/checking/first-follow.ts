import { readTable, setMembers } from "../../notation/checking/entries";
import type { Piece } from "../../notation/checking/piece";
import { requireNonterminal, symbolReader } from "../../notation/checking/symbols";
import { cited, citedList } from "../../notation/core/phrases";
import { terminalNames } from "../../theory/grammars/cfg";
import { EPSILONS } from "../../notation/core/spelling";
import { nullableSymbols } from "../../theory/grammars/nullable";
import { UNKNOWN_SYMBOL, type Word } from "../../theory/words/input";
import { advice } from "../audience";
import { evidenceText } from "../grammars/evidence";
import type { LookaheadStyle, SetName } from "../grammars/lookahead-style";
import {
  listed,
  memberText,
  ownNonterminals,
  ruleSpelling,
  symbolsSpelling,
} from "../grammars/spelling";
import type { Text } from "../model";
import { symbolText } from "../grammars/symbols";
import { code, set, text, word } from "../text";
import { type Fault, MarkedTable, type Marks } from "./marks";

type Kind = "nullable" | SetName["kind"];

const KINDS: readonly (readonly [RegExp, Kind])[] = [
  [/^(nullable|empty|deletable)/i, "nullable"],
  [/^(first|fi$)/i, "First"],
  [/^(follow|fo$)/i, "Follow"],
];

function kindOf(name: Piece): Kind {
  const kind = KINDS.find(([pattern]) => pattern.test(name.text))?.[1];
  if (kind) return kind;
  throw name.error("This is not one of the sets.", "Write First, Follow or nullable.");
}

/** A look-ahead word as a student writes it. What cannot be read is an error, and is never marked. */
export function readLookahead(style: LookaheadStyle, member: Piece): Word {
  const { cfg } = style;
  if (cfg.names.includes(member.unquoted)) return [member.unquoted];
  const symbols = [...terminalNames(cfg), ...style.word(style.sets.end)];
  const names = EPSILONS.includes(member.text) ? [] : style.read(member.unquoted);
  if (names.every((name) => symbols.includes(name))) return names;
  throw member.error(
    `${cited(member.text)} is neither a terminal, the end marker nor ε.`,
    `Write it out with ${citedList(symbols)}. For another end marker, use configure({ endMarker }).`,
  );
}

/** Marks nullable, First and Follow. Unless `partial`, a kind that is given at all must be whole. */
export function markFirstFollow(source: string, style: LookaheadStyle, partial: boolean): Marks {
  const { cfg } = style;
  const { entries, definitions } = readTable(source, { arity: 1, example: "First(A) = {a, ε}" });
  const sheet = new MarkedTable();
  const given = new Map<Kind, Set<number>>();
  const nullable = nullableSymbols(cfg);
  const read = symbolReader(cfg);
  const enter = (kind: Kind, symbols: readonly number[], written: Text, faults: Fault[]): void => {
    if (symbols.length === 1) given.set(kind, (given.get(kind) ?? new Set()).add(symbols[0]));
    const line = { key: symbols.join(), text: symbolsSpelling(cfg, symbols) };
    const column = { key: kind, text: kind === "nullable" ? kind : style.label(kind) };
    sheet.enter(line, column, written, faults);
  };
  const enterNullable = (symbol: number, claimed: boolean): void => {
    const faults =
      claimed === (nullable[symbol] === 1) ? [] : [nullableFault(style, symbol, claimed)];
    enter("nullable", [symbol], claimed ? "yes" : "no", faults);
  };

  for (const { name, value } of definitions) {
    if (kindOf(name) !== "nullable") {
      throw name.error("This names no nonterminal.", `Write ${name.text}(A) = {…}.`);
    }
    const claimed = setMembers(value).map((member) => requireNonterminal(member, cfg));
    for (const symbol of ownNonterminals(cfg)) enterNullable(symbol, claimed.includes(symbol));
  }
  for (const { row, column, value } of entries) {
    const kind = kindOf(column);
    if (kind === "nullable") {
      enterNullable(requireNonterminal(row, cfg), readYesOrNo(value));
      continue;
    }
    const string = kind === "First" ? read(row.text) : [UNKNOWN_SYMBOL];
    const symbols = string.includes(UNKNOWN_SYMBOL) ? [requireNonterminal(row, cfg)] : string;
    const words = setMembers(value)
      .flatMap((member) => (style.sets.k === 1 ? member.split(/\s+/y) : member))
      .map((member) => readLookahead(style, member));
    enter(
      kind,
      symbols,
      set(words.map((each) => (each.length === 1 ? memberText(each[0]) : word(each)))),
      setFaults(style, { kind, symbols }, words),
    );
  }
  for (const [kind, symbols] of partial ? [] : [...given]) {
    for (const symbol of ownNonterminals(cfg).filter((each) => !symbols.has(each))) {
      const reason = text`This entry is missing.${advice(text` To check only those given, add ${code("{ partial: true }")}.`)}`;
      const place = text`${kind}(${symbolText(cfg, symbol)})`;
      enter(kind, [symbol], "", [{ place, reason, hint: reason }]);
    }
  }
  return sheet.marks();
}

function readYesOrNo(value: Piece): boolean {
  if (/^(y|yes|t|true|1|x|✓|✔|ε)$/i.test(value.text)) return true;
  if (/^(|n|no|f|false|0|[-–—]|✗|✘)$/i.test(value.text)) return false;
  throw value.error("This does not say whether it is nullable.", "Write yes or no.");
}

function nullableFault(style: LookaheadStyle, symbol: number, claimed: boolean): Fault {
  const name = symbolText(style.cfg, symbol);
  const derivation = (): Text =>
    evidenceText(style.cfg, style.evidence({ kind: "First", symbols: [symbol] }, ""));
  return {
    place: text`nullable(${name})`,
    reason: claimed
      ? text`${name} is not nullable: each of its rules has a symbol that cannot derive ε.`
      : text`${name} is nullable: ${derivation()}.`,
    hint: text`Ask whether some rule of ${name} has only symbols that can derive ε.`,
  };
}

function setFaults(style: LookaheadStyle, name: SetName, written: readonly Word[]): Fault[] {
  const right = style.members(name);
  const found = written.map((each) => style.find(right, each));
  const place = style.nameText(name);
  const subject = symbolsSpelling(style.cfg, name.symbols);
  const method =
    name.kind === "First"
      ? text`Work out how ${subject} can start, and look past each symbol that can derive ε.`
      : text`Look at each place where ${subject} stands on a right side; where the rest can derive ε, what follows the left side counts too.`;
  const missing = right
    .filter((packed) => !found.includes(packed))
    .map((packed): Fault => {
      const derivation = evidenceText(style.cfg, style.evidence(name, packed));
      const convention =
        packed === ""
          ? advice(text` If your course leaves ε out, set ${code("epsilonInFirst: false")}.`)
          : "";
      const reason = text`${style.wordText(packed)} is missing. ${style.claim(name, packed)}: ${derivation}.${convention}`;
      return { place, reason, hint: text`A member is missing. ${method}` };
    });
  const extra = written
    .filter((_, index) => found[index] === undefined)
    .map((each): Fault => {
      const reason = text`${word(each)} does not belong. ${whyNot(style, name, each)}`;
      return { place, reason, hint: text`A member does not belong. ${method}` };
    });
  return [...extra, ...missing];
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
