import "../node/platform";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Task, WatchedTask } from "../api/checking/task";
import type { Value } from "../api/value";
import { Interpreter } from "../cells/interpreter";
import { library } from "../cells/library";
import { isSolution } from "../export/handout/handout";
import { decodeText } from "../files/decode";
import type * as Library from "../library";
import { writeFile } from "../node/write-file";
import { hasTag, type Notebook } from "../notebook/notebook";
import { movesFrom } from "../theory/automata/nfa";
import { type Answer, bindingsOf } from "./answer-cells";
import type { Mark, MarkerRequest, Reply, TaskInfo } from "./protocol";
import { runCell } from "./run-cell";

// The process that runs a master and marks answers with its tasks. Values come from the cells' own library.

const nerode = library as typeof Library;
const defaults = nerode.configure();
let tasks: (TaskInfo & { made: Task })[] = [];

const kindOf = (value: unknown): string | undefined =>
  (value as Partial<Value> | undefined)?.kind?.name;

async function open({ cells }: Notebook, student: string): Promise<TaskInfo[]> {
  const interpreter = new Interpreter();
  const references = new Map<string, unknown>();
  const declared: Task[] = [];
  nerode.configure(defaults);
  nerode.random.variant(student);
  (nerode.task as WatchedTask).onDeclared = (made) => void declared.push(made);
  tasks = [];
  for (const [index, cell] of cells.entries()) {
    if (cell.cell_type !== "code" || hasTag(cell, "skip-execution")) continue;
    const outcome = await runCell(interpreter, cell.source, index + 1);
    if (!("value" in outcome) && !hasTag(cell, "raises-exception"))
      throw new Error(
        [`Cell ${index + 1} failed: ${outcome.message}`, ...outcome.details].join("\n"),
      );
    for (const { variable } of isSolution(cell) ? bindingsOf(cell.source) : []) {
      if (references.has(variable))
        throw new Error(
          `Two solution cells are named ${variable}. Give the one in cell ${index + 1} a name of its own.`,
        );
      references.set(
        variable,
        ((await runCell(interpreter, variable, 0)) as { value?: unknown }).value,
      );
    }
    for (const made of declared.splice(0)) {
      const { name, points } = made;
      const variable = references.has(name) ? name : [...references.keys()].at(-1);
      if (variable === undefined)
        throw new Error(
          `Task ${name} has no answer. Above it, put a cell such as %%automaton A with the tag "solution".`,
        );
      if (name === "total" || tasks.some((other) => other.name === name))
        throw new Error(`The name ${name} is taken. Give the task in cell ${index + 1} another.`);
      const own = made.mark(references.get(variable));
      if (!own.ok)
        throw new Error(`The solution of task ${name} fails its own check.\n${own.toText()}`);
      tasks.push({ name, points, variable, kind: kindOf(references.get(variable)), made });
    }
  }
  if (tasks.length === 0)
    throw new Error(
      'It has no task. Below a solution cell, add task("A", (answer) => check(answer, A)).',
    );
  return tasks.map(({ name, points, variable, kind }) => ({ name, points, variable, kind }));
}

function valueOf(answer: Answer, kind: string | undefined): unknown {
  if (answer.form === "value") return answer.value;
  if (answer.form === "notation")
    return (nerode[answer.kind as "grammar"] as (text: string, options: object) => unknown)(
      answer.text,
      answer.options,
    );
  const bytes = Buffer.from(answer.base64, "base64");
  if (!kind) return decodeText(bytes);
  // Alone in a folder, the file has no neighbours to include.
  const folder = mkdtempSync(join(tmpdir(), "nerode-answer-"));
  try {
    writeFile(join(folder, answer.name), bytes);
    return nerode.load(join(folder, answer.name), { kind: kind as "grammar" });
  } catch (error) {
    throw new Error((error as Error).message.replaceAll(join(folder, "/"), ""), { cause: error });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Regular answers are equal if their languages are, and others if their texts are. */
function likenessOf(value: unknown): string {
  const kind = kindOf(value);
  if (kind !== "automaton" && kind !== "regex") return String(value).replace(/\s+/g, " ").trim();
  const automaton =
    kind === "regex" ? (value as Library.Regex).toAutomaton() : (value as Library.Automaton);
  const { nfa } = automaton.minimize().trim();
  const numbers = new Map(nfa.starts.map((start) => [start, 0]));
  const rows: unknown[] = [];
  for (const state of numbers.keys()) {
    const moves = movesFrom(nfa, state).sort((a, b) =>
      nfa.alphabet[a.symbol] < nfa.alphabet[b.symbol] ? -1 : 1,
    );
    for (const { to } of moves) if (!numbers.has(to)) numbers.set(to, numbers.size);
    rows.push(
      nfa.accepting[state],
      moves.map(({ symbol, to }) => [nfa.alphabet[symbol], numbers.get(to)]),
    );
  }
  return JSON.stringify(rows);
}

function mark(index: number, answer: Answer, runsCode: boolean): Mark {
  const { made, kind } = tasks[index];
  const value = valueOf(answer, kind);
  if (kindOf(value) !== kind)
    throw new Error(
      `This task asks for ${kind ? `the notation ${kind}` : "text or a plain value"}.`,
    );
  if (kind === "attributed" && !runsCode)
    throw new Error(
      "The rules of an attributed grammar are code, which runs only with --run-code.",
    );
  const result = made.mark(value);
  const shown = String(value);
  const { exact, checkedLength, unanswered } = result as Partial<
    Pick<Library.Check, "exact" | "checkedLength" | "unanswered" | "ok">
  >;
  const doubt =
    exact === false
      ? `no proof: compared up to length ${checkedLength}`
      : "defeat" in result
        ? "no proof: tried for small p"
        : undefined;
  if (result.ok) return { score: 1, reason: "", shown, ...(doubt && { flag: doubt }) };
  return {
    score: result.score,
    reason: result.complaints.join("\n"),
    html: result.toHtml(),
    likeness: likenessOf(value),
    shown,
    ...(unanswered?.length && { flag: "no verdict on some words, as a run did not end" }),
  };
}

process.on("disconnect", () => process.exit());
process.on("message", async (request: MarkerRequest) => {
  let reply: Reply<unknown>;
  try {
    const value =
      request.kind === "open"
        ? await open(request.master, request.student)
        : mark(request.task, request.answer, request.runsCode);
    reply = { value };
  } catch (error) {
    reply = { error: String((error as Error)?.message ?? error) };
  }
  process.send!(reply);
});
