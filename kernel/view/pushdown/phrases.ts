import { memoized } from "../../theory/core/maps";
import type { Configuration } from "../../theory/pushdown/configurations";
import { asWritten, type Pushdown, type PushdownMove } from "../../theory/pushdown/pushdown";
import type { Word } from "../../theory/words/input";
import { inLabel, stateOf, wordOf } from "../machines/phrases";
import type { Span, Text } from "../model";
import { nonterminal, sequence, shortWord, terminal, text, variable } from "../text";

const LONGEST_PART = 20;

/** In a family of moves, the stack symbol that varies. */
export const ANY_SYMBOL = -1;

const spellingOf = memoized((pda: Pushdown) => {
  const inputs = new Set(pda.alphabet);
  const names = new Set(pda.stackAlphabet);
  const isVariable = (name: string): boolean => !inputs.has(name) && /^\p{L}/u.test(name);
  return {
    symbols: pda.stackAlphabet.map((name) =>
      (isVariable(name) ? nonterminal : terminal)(inLabel(name)),
    ),
    close: pda.stackAlphabet.every(
      (name) => /^[\p{L}\p{N}$#⊥]$/u.test(name) || (isVariable(name) && /^\p{L}\d$/u.test(name)),
    ),
    any: variable(
      ["x", "y", "γ", "ξ"].find((name) => !names.has(name) && !inputs.has(name)) ?? "x′",
    ),
  };
});

export function stackSymbol(pda: Pushdown, symbol: number): Span {
  const { symbols, any } = spellingOf(pda);
  return symbol === ANY_SYMBOL ? any : symbols[symbol];
}

/** A string of stack symbols with its top on the chosen side, or ε. Of a long one, the top `most`. */
export function stackText(pda: Pushdown, symbols: readonly number[], most: number = 100): Text {
  const parts = symbols.slice(0, most).map((symbol) => stackSymbol(pda, symbol));
  const written = asWritten(pda.stackTop, symbols.length > most ? [...parts, "…"] : parts);
  return spellingOf(pda).close && symbols.length > 0 ? written : sequence(written);
}

/** `a, X / Y X`. */
export function moveLabel(pda: Pushdown, { read, pop, push }: PushdownMove): Text {
  return text`${wordOf(pda.alphabet, read)}, ${stackText(pda, pop)} / ${stackText(pda, push)}`;
}

/** `δ(p, a, X)` and `(q, Y X)`. */
export function moveSides(
  pda: Pushdown,
  { from, read, pop, to, push }: PushdownMove,
): [Text, Text] {
  return [
    text`δ(${stateOf(pda, from)}, ${wordOf(pda.alphabet, read)}, ${stackText(pda, pop)})`,
    text`(${stateOf(pda, to)}, ${stackText(pda, push)})`,
  ];
}

/** "expand A → α" and the like, for a move that has a role. */
export function roleText(pda: Pushdown, { role, read, pop, push }: PushdownMove): Text | undefined {
  const rule = (lhs: number, rhs: readonly number[]): Text =>
    text`${stackSymbol(pda, lhs)} → ${sequence(rhs.map((symbol) => stackSymbol(pda, symbol)))}`;
  if (role === "expand") return text`expand ${rule(pop[0], push)}`;
  if (role === "reduce") return text`reduce ${rule(push[0], [...pop].reverse())}`;
  return role === "match" || role === "shift" ? text`${role} ${wordOf(pda.alphabet, read)}` : role;
}

/** `(q, rest, stack)`; or with the top on the right, where it meets the input, `(q, stack . rest)`. */
export function configurationText(
  pda: Pushdown,
  word: Word,
  now: Configuration,
  most: number = LONGEST_PART,
): Text {
  const state = stateOf(pda, now.state);
  const stack = stackText(pda, now.stack, most);
  const rest = shortWord(word, now.read, most);
  if (pda.stackTop === "left") return text`(${state}, ${rest}, ${stack})`;
  return text`(${state}, ${stack} ${pda.alphabet.includes(".") ? "•" : "."} ${rest})`;
}

export function acceptanceText({ acceptBy }: Pushdown): string {
  return acceptBy === "both" ? "final state and empty stack together" : acceptBy.replace("-", " ");
}
