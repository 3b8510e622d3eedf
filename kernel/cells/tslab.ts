import type { CompletionInfo, ConvertResult } from "tslab/dist/converter";
import { platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import { CellProgram } from "./compiler-host";
import { setSource } from "./modules";
import { Recent } from "./recent";
import type { TypeScript } from "./typescript";

// Checks, completes and describes code with tslab's converter.

export const program = new CellProgram();

const { createConverter, isCompleteCode } = platform("compiler").loadConverter({
  watchFile: program.watchFile.bind(program),
  createWatchProgram: program.start.bind(program),
  // Imported files stay ES modules, for modules.ts to run.
  transpileModule: (code) => ({ outputText: code ?? "" }),
});
const converter = createConverter();

export interface TypeProblem {
  readonly from: number;
  readonly to: number;
  readonly code: number;
  readonly message: string;
  /** Where it lies, if that is in an imported file. */
  readonly file?: string;
}

export interface Checked {
  readonly problems: readonly TypeProblem[];
  /** The declarations of earlier cells, with this one's added. */
  readonly declarations: string;
}

function convert(declarations: string, source: string): ConvertResult {
  try {
    return converter.convert(declarations, source);
  } catch (error) {
    if (!String(error).includes("unexpected emit path")) throw error;
    throw new NerodeError(
      "A source file can be imported only from the notebook's folder or below it. Move it there.",
    );
  }
}

const passed = new Recent<Checked>();

export function check(declarations: string, source: string): Checked {
  program.refresh(source);
  const key = `${program.revision}\0${source}\0${declarations}`;
  const checked = passed.get(key) ?? checkAfresh(declarations, source);
  // A failure is not kept, as the file that a cell misses may be there next time.
  if (checked.problems.length === 0) passed.set(key, checked);
  return checked;
}

function checkAfresh(declarations: string, source: string): Checked {
  const { diagnostics, declOutput = "", sideOutputs = [] } = convert(declarations, source);
  for (const { path, data } of sideOutputs) setSource(path, data);
  const problems: TypeProblem[] = [];
  diagnostics.forEach(({ start, end, code, messageText, fileName }, index) => {
    // A message and its reasons come as a run that shares one position.
    if (start === diagnostics[index - 1]?.start) {
      const head = problems.pop()!;
      problems.push({ ...head, message: `${head.message}\n  ${messageText}` });
      return;
    }
    const file = fileName && `${fileName}, line ${start.line + 1}, column ${start.character + 1}`;
    problems.push({ from: start.offset, to: end.offset, code, message: messageText, file });
  });
  return { problems, declarations: declOutput };
}

export function completionsAt(declarations: string, source: string, at: number): CompletionInfo {
  program.refresh(source);
  return converter.complete(declarations, source, at);
}

export function quickInfoAt(
  declarations: string,
  source: string,
  at: number,
): TypeScript.QuickInfo | undefined {
  program.refresh(source);
  return converter.inspect(declarations, source, at);
}

/** The indentation of the line after an unfinished source. */
export function suggestedIndent(source: string): string {
  return isCompleteCode(source).indent ?? /^[ \t]*/.exec(source.split("\n").at(-1)!)![0];
}
