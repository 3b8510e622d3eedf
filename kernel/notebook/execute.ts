import { type CellEvent, errorContent, type Failure, type Session } from "../cells/protocol";
import { KERNEL, LANGUAGE_INFO } from "../jupyter/identity";
import { platform } from "../platform/platform";
import { NerodeError } from "../theory/core/errors";
import { type Cell, hasTag, type Notebook, type Output } from "./notebook";

export interface ExecuteOptions {
  /** The working directory of the cells: the folder of the notebook. */
  readonly folder: string;
  /** Called after each code cell. */
  readonly onCell?: (done: number, total: number) => void;
  /** A cell that runs for more seconds than this fails. */
  readonly timeout?: number;
}

export interface Executed {
  /** As after "Run All": the cells after a failing one are as they were. */
  readonly notebook: Notebook;
  /** Which cell failed, and how. */
  readonly failure?: string;
}

/** `setTimeout` fires at once when given more. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** How long a cell that may fail has to heed the interrupt at its timeout. */
const GRACE_MS = 2000;

/**
 * Runs the code cells in a fresh process, up to the first that fails without having the tag
 * `raises-exception`. They are all on their way when this returns, so the caller can do other work.
 */
export async function executeNotebook(
  notebook: Notebook,
  { folder, onCell, timeout = Infinity }: ExecuteOptions,
): Promise<Executed> {
  requireOurLanguage(notebook);
  const cells = notebook.cells.map((cell) =>
    cell.cell_type === "code" && cell.source.trim() === ""
      ? { ...cell, outputs: [], execution_count: null }
      : cell,
  );
  const metadata = { kernelspec: KERNEL, ...notebook.metadata, language_info: LANGUAGE_INFO };
  const executed = { ...notebook, metadata, cells };
  const session = platform("session")(folder);
  try {
    const runs = [...cells.keys()]
      .filter((index) => isRun(cells[index]))
      .map((index, done) => ({ index, ...start(session, cells[index], done + 1) }));
    for (const { index, count, outputs, ended, isRequired } of runs) {
      const { failure, isStuck } = await withTimeout(session, ended, timeout, isRequired);
      if (failure) outputs.push({ output_type: "error", ...errorContent(failure) });
      cells[index] = { ...cells[index], execution_count: count, outputs };
      if (failure && (isRequired || isStuck || failure.name === "Crash")) {
        const lines = [`cell ${index + 1} failed: ${failure.name}: ${failure.message}`];
        return { notebook: executed, failure: [...lines, ...failure.details].join("\n") };
      }
      onCell?.(count, runs.length);
    }
    return { notebook: executed };
  } finally {
    session.close();
  }
}

function isRun(cell: Cell): boolean {
  return cell.cell_type === "code" && cell.source.trim() !== "" && !hasTag(cell, "skip-execution");
}

function start(
  session: Session,
  cell: Cell,
  count: number,
): { count: number; isRequired: boolean; outputs: Output[]; ended: Promise<Failure | undefined> } {
  const outputs: Output[] = [];
  const isRequired = !hasTag(cell, "raises-exception");
  const ended = session.execute({ code: cell.source, count, isRequired }, (event) =>
    record(outputs, event, count),
  );
  return { count, isRequired, outputs, ended };
}

function record(outputs: Output[], event: CellEvent, count: number): void {
  const last = outputs.at(-1);
  if (event.kind === "stream") {
    const goesOn = last?.output_type === "stream" && last.name === event.name;
    if (goesOn) outputs[outputs.length - 1] = { ...last, text: last.text + event.text };
    else outputs.push({ output_type: "stream", name: event.name, text: event.text });
  } else if (event.kind === "display") {
    outputs.push({ output_type: "display_data", data: { ...event.data }, metadata: {} });
  } else if (event.kind === "result") {
    const data = { ...event.data };
    outputs.push({ output_type: "execute_result", data, metadata: {}, execution_count: count });
  }
}

/** What a promise gives, or "late". */
async function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | "late"> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<"late">((resolve) => {
    timer = setTimeout(resolve, Math.min(ms, LONGEST_TIMER_MS), "late");
  });
  return Promise.race([promise, late]).finally(() => clearTimeout(timer));
}

/** A cell that is stuck still runs, and only closing the session ends it. */
async function withTimeout(
  session: Session,
  ended: Promise<Failure | undefined>,
  seconds: number,
  isRequired: boolean,
): Promise<{ failure?: Failure; isStuck?: boolean }> {
  const outcome = await within(seconds * 1000, ended);
  if (outcome !== "late") return { failure: outcome };
  const message = `The cell was stopped after ${seconds} s.`;
  const failure = { name: "Timeout", message, details: [] };
  if (isRequired) return { failure, isStuck: true };
  session.interrupt();
  const stopped = await within(GRACE_MS, ended);
  if (stopped !== "late" && stopped?.name !== "Crash") return { failure: stopped && failure };
  const details = ["It did not heed the interrupt, so the later cells cannot run."];
  return { failure: { ...failure, details }, isStuck: true };
}

function requireOurLanguage({ metadata }: Notebook): void {
  const { name, language } = (metadata.kernelspec ?? {}) as Record<string, unknown>;
  if (name === KERNEL.name || typeof language !== "string") return;
  if (/^(type|java)script$/i.test(language)) return;
  throw new NerodeError(
    `This notebook is written in ${language}, for the kernel "${String(name)}". ` +
      "If it is meant for Nerode, choose Kernel > Change Kernel in JupyterLab and save it.",
  );
}
