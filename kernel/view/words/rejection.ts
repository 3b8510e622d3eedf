import { formatCount } from "../../theory/core/limits";
import { type Input, placeOf, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { paragraph } from "../blocks";
import { inProse } from "../grammars/spelling";
import type { Text, View } from "../model";
import { enumerate, terminal, text } from "../text";

const CONTEXT = 40;
const MOST_EXPECTED = 16;
const END = "the end of the input";

/** The place in a word at which a parser or a machine could not go on. */
export interface Rejection {
  /** The index of the token that does not fit; the number of tokens if the word ends too early. */
  readonly at: number;
  /** What would have fitted there, as indices into the alphabet. */
  readonly expected?: readonly number[];
  /** Whether the word could have ended there. */
  readonly endExpected?: boolean;
}

/** Where the word went wrong, what stands there and what was expected; then the line and a caret. */
export function rejectionView(input: Input, alphabet: readonly string[], place: Rejection): View {
  return [paragraph(rejectionText(input, alphabet, place)), ...caretView(input, place.at)];
}

/** "At line 2, column 5, found ) but expected a or (." */
export function rejectionText(input: Input, alphabet: readonly string[], place: Rejection): Text {
  const { at, expected = [], endExpected = false } = place;
  const options: Text[] = expected.slice(0, MOST_EXPECTED).map((each) => quoted(alphabet[each]));
  if (expected.length > MOST_EXPECTED) options.push(`${expected.length - MOST_EXPECTED} more`);
  if (endExpected) options.push(END);
  const wanted = options.length === 0 ? "" : text` Expected ${enumerate(options, "or")}.`;
  if (input.symbols.length === 0) return text`The input is empty.${wanted}`;
  if (at >= input.symbols.length) return text`The input ends too early.${wanted}`;
  const fault = input.symbols[at] === UNKNOWN_SYMBOL ? "is not in the alphabet" : "does not fit";
  return text`At ${placeText(input, at)}, ${foundText(input, alphabet, at)} ${fault}.${wanted}`;
}

/** Why a machine cannot read the token at `at`: it is unknown, or else as `cause` words it. */
export function stuckText(
  input: Input,
  alphabet: readonly string[],
  at: number,
  cause: (found: Text) => Text,
): Text {
  const found = foundText(input, alphabet, at);
  const isUnknown = input.symbols[at] === UNKNOWN_SYMBOL;
  return text`At ${placeText(input, at)}, ${isUnknown ? text`${found} is not in the alphabet.` : cause(found)}`;
}

/** "line 2, column 5" in a text of several lines, "column 5" in one line, "symbol 3" in an array. */
export function placeText(input: Input, at: number): string {
  const place = placeOf(input, at);
  if (place === undefined) return `symbol ${formatCount(at + 1)}`;
  const column = `column ${formatCount(place.column)}`;
  const oneLine = !/[\r\n]/.test(input.source!.trimEnd());
  return oneLine ? column : `line ${formatCount(place.line)}, ${column}`;
}

/** The token at `at`, with its class if it has one: `max` (ident). */
export function foundText(input: Input, alphabet: readonly string[], at: number): Text {
  if (at >= input.symbols.length) return END;
  const found = input.texts[at];
  const name = alphabet[input.symbols[at]] ?? found;
  return name === found ? quoted(found) : text`${quoted(found)} (${terminal(name)})`;
}

/** The line that holds the token at `at`, shortened round it, with carets under the token. */
export function caretView(input: Input, at: number): View {
  if (input.symbols.length === 0) return [];
  const [before, token, after] = surroundings(input, at).map((part) => [
    ...part.replace(/\s/g, " "),
  ]);
  const lead = before.length > CONTEXT ? ["…", ...before.slice(-CONTEXT)] : before;
  const rest = [...token, ...after];
  const tail = rest.length > CONTEXT ? [...rest.slice(0, CONTEXT), "…"] : rest;
  const carets = "^".repeat(Math.max(1, Math.min(token.length, CONTEXT)));
  const line = [...lead, ...tail].join("").trimEnd();
  return [{ kind: "code", code: `${line}\n${" ".repeat(lead.length)}${carets}` }];
}

function surroundings({ source, ranges, texts }: Input, at: number): string[] {
  const reach = 4 * CONTEXT;
  if (source === undefined || ranges === undefined) {
    const before = texts.slice(Math.max(0, at - reach), at).map((each) => `${each} `);
    const after = texts.slice(at + 1, at + reach).map((each) => ` ${each}`);
    return [before.join(""), texts[at] ?? "", after.join("")];
  }
  const end = ranges[ranges.length - 1].to;
  const { from, to } = ranges[at] ?? { from: end, to: end };
  return [
    /[^\r\n]*$/.exec(source.slice(Math.max(0, from - reach), from))![0],
    source.slice(from, Math.min(to, from + reach)),
    /^[^\r\n]*/.exec(source.slice(to, to + reach))![0],
  ];
}

/** A token that holds a space or is a sign of punctuation is quoted, and a very long one is cut short. */
function quoted(token: string): Text {
  const shown = token.length > CONTEXT ? `${[...token].slice(0, CONTEXT).join("")}…` : token;
  return /^$|\s/.test(shown) ? terminal(JSON.stringify(shown)) : inProse([shown], terminal(shown));
}
