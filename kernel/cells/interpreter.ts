import { KIND_NAMES } from "../kinds/table";
import { platform } from "../platform/platform";
import { advise } from "./advice/advise";
import { Declarations } from "./declarations";
import { applyEdits, type Edit } from "./edits";
import {
  type CellContext,
  type CompiledCell,
  dropExportKeywords,
  emit,
  liftBackslashes,
  parse,
} from "./emit";
import { type KnownCell, scriptName, thrownFailure, typeFailure } from "./failure";
import { CELL_PATH, library, preloaded } from "./library";
import { magicLine, translateMagic } from "./magic";
import { forgetUnfinishedModules, importsOf } from "./modules";
import type { Failure } from "./protocol";
import { check, type Checked } from "./tslab";

/** A cell that has passed the type check. */
export interface ReadyCell {
  /** Gives the last value in a box, which keeps a promise from being awaited. */
  run(): Promise<{ value: unknown }>;
  /** Makes known to later cells what this one declared, as far as it ran. */
  keep(): void;
  /** Takes back what it declared, so that the memory is freed. */
  forget(): void;
  explain(thrown: unknown): Failure;
}

interface CheckedCell extends Pick<Checked, "problems"> {
  /** Makes its declarations known to later cells. */
  keep(): void;
}

const USED_BEFORE_DECLARATION = 2448;
const NOT_CALLABLE = 2349;

/** The state of one notebook: its variables, and their declarations for the type check. */
export class Interpreter {
  readonly #variables: Record<string, unknown>;
  readonly #declarations: Declarations;
  readonly #cells: KnownCell[] = [];
  readonly #imports = importsOf(CELL_PATH);
  #interrupts = 0;

  constructor() {
    const { variables, declarations } = preloaded();
    this.#variables = variables;
    this.#declarations = new Declarations(declarations);
    const { load } = this.#imports;
    this.#imports.load = (name) => this.#unlessInterrupted(load(name));
  }

  get declarations(): string {
    return this.#declarations.everything().text;
  }

  /** Keeps all code that is at an `await` now from going on. */
  abandonWaitingCode(): void {
    this.#interrupts++;
    forgetUnfinishedModules();
  }

  /** For what is thrown outside a cell's own run, as in a timer. */
  explain(thrown: unknown): Failure {
    return thrownFailure(thrown, this.#cells);
  }

  prepare(code: string, count: number): ReadyCell | Failure {
    const text = code.replace(/\r\n?/g, "\n");
    const magic = magicLine(text);
    const source = magic ? translateMagic(text, magic) : text;
    const file = parse(source);
    const { checked, repairs } = this.#checkAndRepair(source, [
      ...dropExportKeywords(file),
      ...liftBackslashes(file, [...KIND_NAMES, "String.raw"]),
    ]);
    if (checked.problems.length > 0) {
      const place = magic && { from: magic.from, to: magic.to };
      return typeFailure(
        text,
        checked.problems.map((problem) => ({ ...problem, ...place })),
      );
    }
    const name = scriptName(this.#cells.length);
    const emitted = emit(source, file, repairs, this.#variables);
    const cell = { count, text, ...(magic ? { notationStart: magic.to + 1 } : { emitted }) };
    this.#cells.push(cell);

    /** What each name that the cell has declared was before. */
    const before = new Map<string, PropertyDescriptor | undefined>();
    let reached = 0;
    let value: unknown;
    const context: CellContext = {
      declare: (end, bindings) => {
        for (const name of Object.keys(bindings)) {
          if (!before.has(name))
            before.set(name, Object.getOwnPropertyDescriptor(this.#variables, name));
        }
        Object.defineProperties(this.#variables, Object.getOwnPropertyDescriptors(bindings));
        reached = end;
      },
      result: (last) => (value = last),
      resume: (awaited) => this.#unlessInterrupted(awaited),
    };
    const forget = (): void => {
      for (const [name, descriptor] of before) {
        if (descriptor) Object.defineProperty(this.#variables, name, descriptor);
        else delete this.#variables[name];
      }
    };
    return {
      run: async () => {
        const compiled = platform("modules").evaluate(emitted.script, name) as CompiledCell;
        await compiled(context, this.#imports, this.#variables, this.#imports.require);
        reached = source.length;
        return { value };
      },
      keep: () => {
        if (reached === 0) return;
        const part = applyEdits(
          source.slice(0, reached),
          repairs.filter(({ at }) => at < reached),
        );
        const kept = reached === source.length ? checked : this.#check(part.text);
        if (kept.problems.length === 0) kept.keep();
        else forget();
      },
      forget,
      explain: (thrown) => thrownFailure(thrown, this.#cells, cell),
    };
  }

  /**
   * Users give their variables the library's names, as in const pda = pda`…`. Where a call of such
   * a name cannot mean the variable, it is turned into a call of the library's function.
   */
  #checkAndRepair(source: string, repairs: Edit[]): { checked: CheckedCell; repairs: Edit[] } {
    const { text, originalOffset } = applyEdits(source, repairs);
    const checked = this.#check(text);
    const problems = advise(checked.problems).map((problem) => ({
      ...problem,
      from: originalOffset(problem.from),
      to: originalOffset(problem.to),
    }));
    const calls = problems.filter(
      ({ code, from, to, file }) =>
        !file &&
        (code === USED_BEFORE_DECLARATION || code === NOT_CALLABLE) &&
        Object.hasOwn(library, source.slice(from, to)) &&
        source[from - 1] !== "." &&
        /^\s*[`(]/.test(source.slice(to)) &&
        !repairs.some(({ at }) => at === from),
    );
    if (calls.length === 0) return { checked: { ...checked, problems }, repairs };
    const added = [...new Set(calls.map(({ from }) => from))].map((at) => ({
      at,
      text: "$nerode.",
    }));
    return this.#checkAndRepair(source, [...repairs, ...added]);
  }

  /** Advice on an unknown name needs all names, so a cell that fails is checked again with them. */
  #check(source: string): CheckedCell {
    let given = this.#declarations.neededBy(source);
    let checked = check(given.text, source);
    if (checked.problems.length > 0)
      checked = check((given = this.#declarations.everything()).text, source);
    return { problems: checked.problems, keep: () => given.replaceBy(checked.declarations) };
  }

  #unlessInterrupted<Value>(awaited: Value): Promise<Awaited<Value>> {
    const interrupts = this.#interrupts;
    return Promise.resolve(awaited).finally(() =>
      interrupts === this.#interrupts ? undefined : new Promise(() => undefined),
    );
  }
}
