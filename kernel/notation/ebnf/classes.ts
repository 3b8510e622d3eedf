import type { EbnfSymbol } from "../../theory/ebnf/ebnf";
import {
  type CharacterRange,
  type CharacterSet,
  complementOf,
  LAST_CHARACTER,
  setOfCharacters,
  setOfRanges,
} from "../../theory/words/characters";
import { cited } from "../core/phrases";
import { CONTROLS } from "../core/quoted";
import type { Source } from "../core/source";

/** The W3C's `#x20` and `[^a-z]`. */

const PLAIN_MEMBER = /#x[\da-fA-F]+|[^]/gu;
const ESCAPED_MEMBER = /#x[\da-fA-F]+|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|.)|[^]/gu;
const ESCAPED_SETS: Readonly<Record<string, CharacterSet>> = {
  "\\d": [[0x30, 0x39]],
  "\\s": setOfCharacters(" \t\n\v\f\r"),
  "\\w": setOfRanges([
    [0x30, 0x39],
    [0x41, 0x5a],
    [0x5f, 0x5f],
    [0x61, 0x7a],
  ]),
};

export function codePointOf(digits: string, radix: number, place: Source): number {
  const code = parseInt(digits, radix);
  if (code <= LAST_CHARACTER) return code;
  throw place.error("There is no character with this number.", "The last is 10FFFF, in hex.");
}

export function rangeOf(first: number, last: number, place: Source): CharacterRange {
  if (first <= last) return [first, last];
  throw place.error(`The range ${cited(place.text)} runs downwards.`, "Put the lower end first.");
}

/** A terminal for one character of a set, which is named as it was typed. */
export function terminalOfSet(typed: string, set: CharacterSet): EbnfSymbol {
  return { kind: "terminal", name: typed, typed, characters: [set] };
}

/** `#x20`, or a class. To the W3C a backslash is itself; with `escapes`, it is as in a pattern. */
export function readClass(place: Source, escapes: boolean): EbnfSymbol {
  const { text } = place;
  const negated = text.startsWith("[^") && text.length > 3;
  const inside = text[0] === "#" ? place : place.slice(negated ? 2 : 1, text.length - 1);
  const members = [...inside.text.matchAll(escapes ? ESCAPED_MEMBER : PLAIN_MEMBER)].map(
    ({ 0: typed, index }) => inside.slice(index, index + typed.length),
  );
  if (members.length === 0)
    throw place.error("This class has no characters.", "Write the bracket ] in it as #x5D.");
  const ranges: CharacterRange[] = [];
  for (let at = 0; at < members.length; at++) {
    const [first, dash, last] = members.slice(at, at + 3);
    if (Object.hasOwn(ESCAPED_SETS, first.text)) {
      ranges.push(...ESCAPED_SETS[first.text]);
    } else if (dash?.text === "-" && last && !Object.hasOwn(ESCAPED_SETS, last.text)) {
      const whole = inside.part({ from: first.from, to: last.to });
      ranges.push(rangeOf(codeOfMember(first), codeOfMember(last), whole));
      at += 2;
    } else {
      ranges.push([codeOfMember(first), codeOfMember(first)]);
    }
  }
  const set = setOfRanges(ranges);
  return terminalOfSet(text, negated ? complementOf(set) : set);
}

function codeOfMember(member: Source): number {
  const [, digits] = /^(?:#x|\\[xu]\{?)([\da-fA-F]+)/.exec(member.text) ?? [];
  if (digits !== undefined) return codePointOf(digits, 16, member);
  const sign = member.text.replace(/^\\(?=.)/u, "");
  if (sign === member.text || !/[a-zA-Z\d]/.test(sign)) return sign.codePointAt(0)!;
  const control = sign === "0" ? "\0" : CONTROLS.get(sign);
  if (control) return control.charCodeAt(0);
  throw member.error(
    `${cited(member.text)} is not an escape that a class can hold.`,
    "List the characters, or their numbers as in #x5C, which is the backslash.",
  );
}
