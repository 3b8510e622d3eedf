import type { Lookahead, WrittenSet } from "../../theory/checking/first-follow";
import { ownNonterminals, terminalNames } from "../../theory/grammars/cfg";
import type { Lookaheads } from "../../theory/grammars/lookaheads";
import { readInput, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { cited, citedList } from "../core/phrases";
import { EPSILONS } from "../core/spelling";
import { readTable, setMembers } from "./entries";
import type { Piece } from "./piece";
import { requireNonterminal, symbolReader } from "./symbols";

/**
 * Makes a reader for look-ahead words. The end marker ε is not written, so it is added to a short
 * word that `runsToEnd`. A lone nonterminal is read too: it is a mistake to mark, and not an error.
 */
export function lookaheadReader(
  { cfg, k }: Lookaheads,
  endMarker: string,
): (member: Piece, runsToEnd: boolean) => Lookahead {
  const marker = endMarker === "ε" ? [] : [endMarker];
  const alphabet = [...terminalNames(cfg), ...marker];
  const symbols = new Map([...cfg.names, ...marker].map((name, symbol) => [name, symbol]));
  const namesOf = (member: Piece): readonly string[] => {
    if (cfg.names.includes(member.unquoted)) return [member.unquoted];
    const names = EPSILONS.includes(member.text) ? [] : readInput(member.unquoted, alphabet).texts;
    if (names.every((name) => alphabet.includes(name))) return names;
    throw member.error(
      `${cited(member.text)} is neither a terminal, the end marker nor ε.`,
      `Write it out with ${citedList(alphabet)}. For another end marker, use configure({ endMarker }).`,
    );
  };
  return (member, runsToEnd) => {
    const word = namesOf(member).map((name) => symbols.get(name)!);
    return runsToEnd && marker.length === 0 && word.length < k ? [...word, cfg.names.length] : word;
  };
}

export function readFirstFollow(source: string, sets: Lookaheads, endMarker: string): WrittenSet[] {
  const { cfg } = sets;
  const { entries, definitions } = readTable(source, { arity: 1, example: "First(A) = {a, ε}" });
  const [readString, readWord] = [symbolReader(cfg), lookaheadReader(sets, endMarker)];
  const nullable = (symbol: number, claimed: boolean): WrittenSet => {
    return { row: [symbol], column: "nullable", written: claimed ? [[]] : [] };
  };
  const listed = definitions.flatMap(({ name, value }) => {
    if (columnOf(name) !== "nullable") {
      throw name.error("This names no nonterminal.", `Write ${name.text}(A) = {…}.`);
    }
    const claimed = new Set(setMembers(value).map((member) => requireNonterminal(member, cfg)));
    return ownNonterminals(cfg).map((symbol) => nullable(symbol, claimed.has(symbol)));
  });
  const single = entries.map(({ row: name, column: heading, value }): WrittenSet => {
    const column = columnOf(heading);
    if (column === "nullable") return nullable(requireNonterminal(name, cfg), readYesOrNo(value));
    const string = column === "First" ? readString(name.text) : [UNKNOWN_SYMBOL];
    const row = string.includes(UNKNOWN_SYMBOL) ? [requireNonterminal(name, cfg)] : string;
    const members = setMembers(value).flatMap((each) => (sets.k === 1 ? each.split(/\s+/y) : each));
    return { row, column, written: members.map((each) => readWord(each, column === "Follow")) };
  });
  return [...listed, ...single];
}

function columnOf(name: Piece): WrittenSet["column"] {
  if (/^(nullable|empty|deletable)/i.test(name.text)) return "nullable";
  if (/^(first|fi$)/i.test(name.text)) return "First";
  if (/^(follow|fo$)/i.test(name.text)) return "Follow";
  throw name.error("This is not one of the sets.", "Write First, Follow or nullable.");
}

function readYesOrNo(value: Piece): boolean {
  if (/^(y|yes|t|true|1|x|✓|✔|ε)$/i.test(value.text)) return true;
  if (/^(|n|no|f|false|0|[-–—]|✗|✘)$/i.test(value.text)) return false;
  throw value.error("This does not say whether it is nullable.", "Write yes or no.");
}
