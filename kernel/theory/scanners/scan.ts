import { minimize } from "../automata/minimize";
import type { Nfa } from "../automata/nfa";
import { reversed } from "../automata/operations";
import { enforceLimit } from "../core/limits";
import type { Listener } from "../core/listener";
import { getOrAdd, memoized } from "../core/maps";
import type { Expression } from "../regex/expression";
import { thompson } from "../regex/thompson";
import { moveTableOf, NO_RULE, type RuleAutomaton, ruleDfa } from "./automata";
import { expressionsOf, INITIAL, type ScannerData } from "./scanner";

const ACTIVITY = "Scanning the text";

/** A stretch of the text, in UTF-16 offsets, and the rule that cut it. One that no rule matches is a character. */
export interface Lexeme {
  readonly rule: number;
  readonly from: number;
  readonly to: number;
  /** The start condition in which it was read. */
  readonly condition: string;
}

/** Per UTF-16 unit, the block of the character that starts there; -1 if no rule has it, and -2 in a surrogate pair. */
export function blocksOfText(scanner: ScannerData, text: string): Int32Array {
  const { blocks } = expressionsOf(scanner);
  const blockOf = (point: number): number =>
    blocks.findIndex((set) => set.some(([first, last]) => first <= point && point <= last));
  const ascii = Int32Array.from({ length: 128 }, (_, point) => blockOf(point));
  const known = new Map<number, number>();
  const found = new Int32Array(text.length);
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    found[at] = point < 128 ? ascii[point] : getOrAdd(known, point, blockOf);
    if (point > 0xffff) found[++at] = -2;
  }
  return found;
}

/** The states after each UTF-16 unit from `from` on, in the direction `step`, for as long as there is a move. */
export function pathOf(
  dfa: Nfa,
  blocks: Int32Array,
  from: number,
  to: number,
  step: 1 | -1 = 1,
): number[] {
  const table = moveTableOf(dfa);
  const path = [dfa.starts[0]];
  for (let at = from; at !== to; at += step) {
    const [block, state] = [blocks[step > 0 ? at : at - 1], path[path.length - 1]];
    const next = block === -2 ? state : block < 0 ? -1 : table[state * dfa.alphabet.length + block];
    if (next < 0) break;
    path.push(next);
  }
  return path;
}

/** For a rule with trailing context, DFAs for its own part and for the context read backwards. */
const halvesOf = memoized((scanner: ScannerData) => {
  const { alphabet, heads, tails } = expressionsOf(scanner);
  const nfaOf = (root: Expression): Nfa => thompson({ root, alphabet });
  return tails.map(
    (tail, rule) => tail && [minimize(nfaOf(heads[rule])), minimize(reversed(nfaOf(tail)))],
  );
});

/** The last accepting state from some place on: its rule, and the offset after it. */
type Match = readonly [rule: number, end: number];

/** A DFA with its table, and what a scan remembers of it by place and state. */
interface Runner extends Pick<RuleAutomaton, "nfa" | "ruleOf"> {
  readonly table: Int32Array;
  readonly memo: Map<number, Match | null>;
}

/**
 * Cuts a text by the longest match, and of equally long ones by the earliest rule. What was read past
 * a token's end is remembered by state and place (Reps, 1998), so nothing is read twice in one state,
 * and the time is linear in the text. Returns the number of moves made.
 */
export function scan(scanner: ScannerData, text: string, listen: Listener<Lexeme>): number {
  const blocks = blocksOfText(scanner, text);
  const tailPaths = new Map<string, number[]>();
  const runners = new Map<RuleAutomaton, Runner>();
  const pairs = new Map<string, Runner[]>();
  /** For within a line and for its start. */
  const runnersIn = (condition: string): Runner[] =>
    getOrAdd(pairs, condition, () =>
      [false, true].map((start) =>
        getOrAdd(runners, ruleDfa(scanner, condition, start), ({ nfa, ruleOf }) => ({
          nfa,
          ruleOf,
          table: moveTableOf(nfa),
          memo: new Map(),
        })),
      ),
    );
  let [condition, moves, held] = [INITIAL, 0, 0];

  const headEnd = ([rule, end]: Match, from: number): number => {
    const [head, tail] = halvesOf(scanner)[rule] ?? [];
    if (!head) return end;
    const backwards = getOrAdd(tailPaths, `${rule} ${end}`, () =>
      pathOf(tail, blocks, end, from, -1),
    );
    const forwards = pathOf(head, blocks, from, end);
    enforceLimit("items", (held += forwards.length), ACTIVITY);
    const length = forwards.findLastIndex(
      (state, at) =>
        head.accepting[state] &&
        blocks[from + at] !== -2 &&
        tail.accepting[backwards[end - from - at]],
    );
    return from + length;
  };

  let pair = runnersIn(condition);
  for (let from = 0; from < text.length;) {
    const { nfa, ruleOf, table, memo } =
      pair[from === 0 || text.charCodeAt(from - 1) === 10 ? 1 : 0];
    const width = nfa.alphabet.length;
    const remembers = memo.size > 0;
    let rule = NO_RULE;
    let end = from;
    let reached = from;
    for (let state = 0; reached < text.length; reached++) {
      const block = blocks[reached];
      if (block !== -2) state = block < 0 ? -1 : table[state * width + block];
      if (state < 0) break;
      const known = remembers ? memo.get((reached + 1) * nfa.stateCount + state) : undefined;
      if (known) [rule, end] = known;
      else if (ruleOf[state] !== NO_RULE) {
        rule = ruleOf[state];
        end = reached + 1;
      }
      if (known !== undefined) break;
    }
    moves += reached - from;
    const longest = rule;
    let to =
      rule === NO_RULE ? from : scanner.rules[rule].context ? headEnd([rule, end], from) : end;
    // A token of no characters would be found for ever.
    if (to <= from) [rule, to] = [NO_RULE, from + (blocks[from + 1] === -2 ? 2 : 1)];
    if (reached > to) {
      const path = pathOf(nfa, blocks, from, reached);
      const match: Match = [longest, end];
      for (let at = to + 1; at <= reached; at++)
        memo.set(at * nfa.stateCount + path[at - from], at <= end ? match : null);
      enforceLimit("items", held + 2 * memo.size, ACTIVITY);
    }
    listen({ rule, from, to, condition });
    const begins = rule === NO_RULE ? undefined : scanner.rules[rule].begins;
    if (begins !== undefined) pair = runnersIn((condition = begins));
    from = to;
  }
  return moves;
}
