import { platform } from "../platform/platform";
import { NerodeError, NotationError, type TextRange } from "../theory/core/errors";
import type { AdvisedProblem } from "./advice/advise";
import { bareNotation, syntaxAdvice } from "./advice/syntax";
import type { Emitted } from "./emit";
import { magicLine } from "./magic";
import type { Failure } from "./protocol";

const SHOWN_PROBLEMS = 5;
const SHOWN_FRAMES = 8;

/** A cell that has run, for reading the stack traces that pass through it. */
export interface KnownCell {
  /** Its execution count. */
  readonly count: number;
  readonly text: string;
  /** A magic has none: its notation starts at `notationStart`. */
  readonly emitted?: Emitted;
  readonly notationStart?: number;
}

interface Frame {
  readonly cell: KnownCell;
  readonly offset: number;
}

export const scriptName = (index: number): string => `nerode-cell-${index}`;

export function failure(name: string, message: string, details: string[] = []): Failure {
  return { name, message, details };
}

/** "line 2, column 7: reason", the line, a caret and the fix. */
function pointAt(text: string, range: TextRange, reason: string, fix: string = ""): string {
  const [headline, ...rest] = reason.split("\n");
  return new NotationError(text, range, headline, [...rest, fix].join("\n")).message.trimEnd();
}

/** By TypeScript's codes: `const G = G.toCnf()`, and `G = G.toCnf()`. */
const HINTS: Readonly<Record<number, string>> = {
  2448: "If you mean the variable of an earlier cell, give the new one another name.",
  2588: "Keep the new value under another name, or declare the variable with let.",
};
const LAST_SYNTAX_CODE = 1999;

/** The offsets of `problems` are those of the cell. */
export function typeFailure(cell: string, problems: readonly AdvisedProblem[]): Failure {
  const slip = problems.find(({ code, file }) => code <= LAST_SYNTAX_CODE && !file);
  const bare = magicLine(cell) ? undefined : bareNotation(cell);
  // After one syntax error, the other errors are mostly caused by it.
  if (slip || bare) {
    const problem = slip ?? problems[0];
    const { reason = problem.message, fix = problem.fix } =
      bare ?? syntaxAdvice(cell, problem.from) ?? {};
    return failure("SyntaxError", pointAt(cell, problem, reason, fix));
  }
  const distinct = withoutRepeats(problems);
  const messages = distinct
    .slice(0, SHOWN_PROBLEMS)
    .map((problem) =>
      problem.file
        ? `${problem.file}: ${problem.message}`
        : pointAt(cell, problem, problem.message, problem.fix ?? HINTS[problem.code]),
    );
  const more = distinct.length - messages.length;
  if (more > 0) messages.push(`… and ${more} more.`);
  return failure("TypeError", messages.join("\n"));
}

/** Reports an unknown name once, however often it is used. */
function withoutRepeats(problems: readonly AdvisedProblem[]): AdvisedProblem[] {
  const seen = new Set<string>();
  return problems.filter(
    ({ message }) =>
      !message.startsWith("Cannot find name") || (!seen.has(message) && seen.add(message)),
  );
}

/** The places in cells that a stack trace passes through, innermost first. Firefox and Safari write `name@place`. */
function framesOf(error: Error, cells: readonly KnownCell[]): Frame[] {
  const places = String(error.stack).matchAll(
    /^(?: +at .*|[^@\n]*@)nerode-cell-(\d+):(\d+):(\d+)\)?$/gm,
  );
  return [...places].flatMap(([, index, line, column]) => {
    const cell = cells[Number(index)];
    const offset = cell?.emitted?.offsetAt(Number(line), Number(column));
    return offset === undefined ? [] : [{ cell, offset }];
  });
}

function describeFrames(frames: readonly Frame[], current: KnownCell | undefined): string[] {
  const lines = frames.map(({ cell, offset }) => {
    const number = cell.text.slice(0, offset).split("\n").length;
    const line = cell.text.split("\n")[number - 1].trim();
    const place = cell === current ? `line ${number}` : `line ${number} of cell [${cell.count}]`;
    return `  at ${place}: ${line.length > 100 ? `${line.slice(0, 100)}…` : line}`;
  });
  return [...new Set(lines)].slice(0, SHOWN_FRAMES);
}

/** The message with the line and column of the cell, if the notation stands in it as it was read. */
function inCell(
  error: NotationError,
  cell: KnownCell,
  call: Frame | undefined,
): string | undefined {
  if (error.message !== error.describe()) return undefined;
  let start = cell.notationStart;
  if (start === undefined) {
    if (call?.cell !== cell) return undefined;
    // Only text that is quoted whole counts, and the nearest one from the call's line on.
    const lineStart = cell.text.lastIndexOf("\n", call.offset) + 1;
    const starts = [lineStart, 0].flatMap((from) =>
      ["`", '"', "'"]
        .map((quote) => cell.text.indexOf(quote + error.source + quote, from) + 1)
        .filter((found) => found > 0),
    );
    start = starts[0];
  }
  if (start === undefined || !cell.text.startsWith(error.source, start)) return undefined;
  const range = { from: start + error.range.from, to: start + error.range.to };
  return new NotationError(cell.text, range, error.reason, error.fix).message;
}

/** What a cell threw, with the user's own lines in place of a stack trace. */
export function thrownFailure(
  thrown: unknown,
  cells: readonly KnownCell[],
  current?: KnownCell,
): Failure {
  try {
    return describeThrown(thrown, cells, current);
  } catch {
    // Its getters are the user's code, and may throw in turn.
    return failure("Error", "A value was thrown that cannot be turned into text.");
  }
}

function describeThrown(
  thrown: unknown,
  cells: readonly KnownCell[],
  current?: KnownCell,
): Failure {
  const inspect = platform("inspect");
  if (!(thrown instanceof Error)) {
    return failure("Error", typeof thrown === "string" ? thrown : inspect(thrown));
  }
  const frames = framesOf(thrown, cells);
  if (thrown instanceof NotationError && current) {
    const message = inCell(thrown, current, frames[0]);
    if (message !== undefined) return failure(thrown.name, message);
  }
  const details = describeFrames(frames, current);
  if (thrown.cause !== undefined && !(thrown instanceof NerodeError)) {
    details.push(
      `  caused by ${thrown.cause instanceof Error ? thrown.cause : inspect(thrown.cause)}`,
    );
  }
  // Node appends the files that asked for a module, and those are the kernel's own.
  const message = String(thrown.message).replace(
    /\nRequire stack:[^]*| imported from .*\.js\.cjs$/,
    "",
  );
  return failure(String(thrown.name), message, details);
}
