import { NerodeError } from "./errors";

/** Bounds on work and output. Raise one with `configure({ limits: { states: 1e7 } })`. */
export interface Limits {
  /** Bytes in a file that `load` reads. */
  fileBytes: number;
  /** Depth of brackets in an expression or an EBNF rule. It can be raised to 1,000. */
  nesting: number;
  /** States of an automaton under construction, LR automata included. */
  states: number;
  /** Rules of a grammar under construction. */
  rules: number;
  /** Symbols and operators in a regular expression under construction. */
  expressionSize: number;
  /** Words in all the look-ahead sets of one First_k, Follow_k or LL(k) computation. */
  lookaheads: number;
  /** Words, sentences or trees listed at once. */
  words: number;
  /** Items, configurations or table entries that one parse or search may hold. */
  items: number;
  /** Steps of a run that need not end, such as a Turing machine's. */
  steps: number;
  /** States or tree nodes drawn in one diagram. */
  diagramNodes: number;
  /** Rows of a table, or items of a list, that are shown. */
  tableRows: number;
  /** Steps of a working that are shown. */
  shownSteps: number;
  /** Characters in one displayed output, over all its formats. A larger one is shortened. */
  outputSize: number;
  /** Characters that one cell may print and display in all. */
  cellOutput: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = Object.freeze({
  fileBytes: 20_000_000,
  nesting: 500,
  states: 2_000_000,
  rules: 200_000,
  expressionSize: 1_000_000,
  lookaheads: 2_000_000,
  words: 1_000_000,
  items: 20_000_000,
  steps: 100_000,
  diagramNodes: 150,
  tableRows: 200,
  shownSteps: 300,
  outputSize: 1_000_000,
  cellOutput: 50_000_000,
});

/** Expressions and EBNF are walked by recursion, so the call stack bounds how far `nesting` can go. */
const DEEPEST_NESTING = 1000;

/** The limits in force. Only `configure` writes to it. */
export const limits: Limits = { ...DEFAULT_LIMITS };

function bound(limit: keyof Limits): number {
  return limit === "nesting" ? Math.min(limits.nesting, DEEPEST_NESTING) : limits[limit];
}

export function formatCount(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The call that raises a limit, for messages. */
export function howToRaise(limit: keyof Limits, value: number = limits[limit] * 10): string {
  if (limit === "nesting") value = Math.min(value, DEEPEST_NESTING);
  return `configure({ limits: { ${limit}: ${value} } })`;
}

/** A computation stopped at one of the {@link Limits}. It says nothing about the answer. */
export class LimitError extends NerodeError {
  override name = "LimitError";

  constructor(
    /** The limit that was reached. */
    readonly limit: keyof Limits,
    activity: string,
  ) {
    const advice =
      limit === "nesting" && limits.nesting >= DEEPEST_NESTING
        ? "It goes no higher; an automaton or a plain grammar can say the same without brackets."
        : `To raise it, run ${howToRaise(limit)}.`;
    super(
      `${activity} went past the limit "${limit}" of ${formatCount(bound(limit))}, and was ` +
        `stopped. ${advice}`,
    );
  }
}

/** Throws past the limit. `activity` starts the message, as in "The subset construction". */
export function enforceLimit(limit: keyof Limits, amount: number, activity: string): void {
  if (amount > bound(limit)) throw new LimitError(limit, activity);
}

/** The result of `compute`, or the `LimitError` that stopped it. Other errors are thrown. */
export function attempt<Value>(compute: () => Value): Value | LimitError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError) return error;
    throw error;
  }
}

/** The result of `compute`, or undefined if it reaches a limit. */
export function withinLimits<Value>(compute: () => Value): Value | undefined {
  const result = attempt(compute);
  return result instanceof LimitError ? undefined : result;
}
