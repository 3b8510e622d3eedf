import type { Cell, Output } from "../../notebook/notebook";
import { withoutTerminalCodes } from "../terminal-codes";

/** A step of a traceback in another cell, as `describeFrames` in cells/failure.ts words it. */
const FRAME = /^ *at line (\d+) of cell \[(\d+)\]: (.*?)…?$/gm;
/** The same in the saved outputs of IPython. */
const IPYTHON_FRAME = /\bCell In ?\[(\d+)\]/g;

const LEFT_OUT = "The details are left out, as they would show a solution.";

/**
 * Gives a function that blanks an error whose traceback passes through one of the `secret` cells.
 * The message goes too, as it may quote them.
 */
export function tracebackCensor(
  secret: readonly Cell[],
  others: readonly Cell[],
): (output: Output) => Output {
  const counts = new Set(secret.map((cell) => cell.execution_count));
  const sources = others.map(({ source }) => source.split("\n"));
  // Saved counts go stale when a cell is run again, so a quoted line must be known to be harmless.
  const isHarmless = (number: number, quoted: string): boolean =>
    sources.some((lines) => lines[number - 1]?.trim().startsWith(quoted));
  const passesThrough = (coloured: string): boolean => {
    const text = withoutTerminalCodes(coloured);
    return (
      [...text.matchAll(FRAME)].some(
        ([, number, count, quoted]) =>
          counts.has(Number(count)) || !isHarmless(Number(number), quoted),
      ) || [...text.matchAll(IPYTHON_FRAME)].some(([, count]) => counts.has(Number(count)))
    );
  };
  return (output) => {
    if (secret.length === 0) return output;
    if (output.output_type === "error" && passesThrough(output.traceback.join("\n"))) {
      return { ...output, evalue: LEFT_OUT, traceback: [] };
    }
    // An error in a timer is printed, as no cell is running that could fail.
    return output.output_type === "stream" && passesThrough(output.text)
      ? { ...output, text: `Error: ${LEFT_OUT}\n` }
      : output;
  };
}
