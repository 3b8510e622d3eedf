import { type Configuration, isAccepting, successors } from "../pushdown/configurations";
import type { Pushdown } from "../pushdown/pushdown";
import type { Word } from "../words/input";
import { judgeSequence, type SequenceJudgement } from "./judgement";

/** A configuration as written, which knows only the rest of the input. */
export interface WrittenConfiguration extends Omit<Configuration, "read"> {
  readonly rest: readonly number[];
}

export interface MoveCause {
  /** `stuck` and `astray`: it ends without accepting a word that another sequence accepts. */
  readonly kind: "start" | "move" | "stuck" | "astray" | "unfinished";
  /** The right start, or all that one move leads to from the last right line. */
  readonly expected: readonly WrittenConfiguration[];
}

export interface MovesJudgement extends SequenceJudgement<WrittenConfiguration, MoveCause> {
  /** Whether the sequence is right and ends in acceptance. */
  readonly accepted?: boolean;
}

const keyOf = ({ state, rest, stack }: WrittenConfiguration): string => `${state};${rest};${stack}`;

/**
 * Judges a move sequence up to its first wrong move. Each line comes with all its readings, and one
 * that fits is taken. `accepts` tells whether any sequence accepts a word; then this one must.
 */
export function judgeMoves(
  written: readonly (readonly WrittenConfiguration[])[],
  machine: Pushdown,
  { word, accepts }: { readonly word?: Word; readonly accepts: (word: Word) => boolean },
): MovesJudgement {
  const { alphabet, starts, initialStack } = machine;
  const names = (symbols: readonly number[]): Word => symbols.map((each) => alphabet[each]);
  const lines = written.map(([reading]) => reading);
  const start = written[0].find(
    ({ state, rest, stack }) =>
      starts.includes(state) &&
      `${stack}` === `${initialStack}` &&
      (!word || JSON.stringify(names(rest)) === JSON.stringify(word)),
  );
  if (!start) {
    const typed = word?.map((name) => alphabet.indexOf(name)).filter((symbol) => symbol >= 0);
    const [state, rest] = [starts[0] ?? lines[0].state, typed ?? lines[0].rest];
    const cause: MoveCause = { kind: "start", expected: [{ state, rest, stack: initialStack }] };
    return judgeSequence(lines, { at: 0, ...cause });
  }
  const input = start.rest;
  const placed = (line: WrittenConfiguration): Configuration => ({
    ...line,
    read: input.length - line.rest.length,
  });
  const after = (line: WrittenConfiguration): WrittenConfiguration[] =>
    successors(machine, input, placed(line)).map(({ next: { state, read, stack } }) => {
      return { state, rest: input.slice(read), stack };
    });
  let now = (lines[0] = start);
  const wrong = (at: number, kind: MoveCause["kind"]): MovesJudgement =>
    judgeSequence(lines, { at, kind, expected: after(now) });
  for (let at = 1; at < lines.length; at++) {
    const claimed = written[at].map(keyOf);
    const next = after(now).find((each) => claimed.includes(keyOf(each)));
    if (!next) return wrong(at, "move");
    now = lines[at] = next;
  }
  const accepted = isAccepting(machine, input, placed(now));
  const [last, isStuck] = [lines.length - 1, after(now).length === 0];
  if (!accepted && accepts(names(input))) return wrong(last, isStuck ? "stuck" : "astray");
  if (now.rest.length > 0 && !isStuck) return wrong(last, "unfinished");
  return { ...judgeSequence<WrittenConfiguration, MoveCause>(lines, undefined), accepted };
}
