import Module from "node:module";
import type { CompletionInfo, Converter, ConvertResult } from "tslab/dist/converter";
import { NerodeError } from "../theory/core/errors";
import { CellProgram, type WatchHost } from "./compiler-host";
import { setSource } from "./modules";
import { Recent } from "./recent";
import { ts, type TypeScript, typeScriptPath } from "./typescript";

// The only file that uses tslab. It relies on tslab's internals, so the version is pinned exactly.

export const program = new CellProgram();

// The converter takes no compiler options, so it gets a TypeScript whose programs are ours.
const forTslab = new Module(typeScriptPath);
forTslab.loaded = true;
forTslab.exports = {
  ...ts,
  createWatchProgram: (host: WatchHost) => program.start(withoutCellJavaScript(host)),
  // Imported files stay ES modules, for modules.ts to run.
  transpileModule: (code: string | undefined) => ({ outputText: code ?? "" }),
};
require.cache[typeScriptPath] = forTslab;

const { createConverter, isCompleteCode } =
  require("tslab/dist/converter") as typeof import("tslab/dist/converter");
const { createExecutor } = require("tslab/dist/executor") as typeof import("tslab/dist/executor");

const converter = createConverter();

/** Of a cell, only the declarations are wanted from the converter; see `handOver`. */
function withoutCellJavaScript(host: WatchHost): WatchHost {
  const { afterProgramCreate } = host;
  host.afterProgramCreate = (builder) => {
    const { emit } = builder;
    builder.emit = (file, write, token, _, transformers) =>
      emit(file, write, token, file?.fileName.endsWith("/__tslab__.ts"), transformers);
    afterProgramCreate?.(builder);
  };
  return host;
}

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

let ready: ConvertResult;
let fail: (error: unknown) => void;

// The executor runs what emit.ts wrote. The converter's own JavaScript has no source map, and it
// loses an earlier cell's variable in `{ G }`.
const handOver = { convert: () => ready } as unknown as Converter;
const executor = createExecutor(
  process.cwd(),
  { node: handOver, browser: handOver, close: () => undefined },
  { log: () => undefined, error: (error) => fail(error) },
);

/** Runs the body of an async function that finds `context` as `exports.cell`. */
export function run(body: string, context: object): Promise<void> {
  return new Promise((resolve, reject) => {
    ready = { output: body, diagnostics: [], hasToplevelAwait: true };
    fail = reject;
    executor.locals.cell = context;
    void executor.execute("").then(() => resolve());
  });
}
