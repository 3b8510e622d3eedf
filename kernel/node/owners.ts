import { AsyncResource, createHook, executionAsyncResource } from "node:async_hooks";

/** The cell that some code belongs to: the one that started it, by however many timers and promises. */
export interface Owner {
  readonly cell: number;
  outputSize: number;
}

const OWNER = Symbol("owner");
type Owned = { [OWNER]?: Owner };

let latest: Owner = { cell: 0, outputSize: 0 };
let isPaused = false;

// Not AsyncLocalStorage, which would know no owner during a pause.
const tracking = createHook({
  init(_id, _type, _trigger, resource: Owned) {
    resource[OWNER] = (executionAsyncResource() as Owned)[OWNER];
  },
}).enable();

/** The cell that started last. */
export const latestOwner = (): Owner => latest;

export const currentOwner = (): Owner => (executionAsyncResource() as Owned)[OWNER] ?? latest;

export function runAsOwner(cell: number, work: () => void): void {
  latest = { cell, outputSize: 0 };
  Object.assign(new AsyncResource("cell"), { [OWNER]: latest }).runInAsyncScope(work);
}

// Cutting code off leaves Node's stack of async contexts unbalanced, and with a hook enabled Node
// then aborts. So the watchdog pauses the hook first, and the stack is emptied before it resumes.

/** Gives whether the hook is off, which it is not at once if Node was just calling it. */
function pause(): boolean {
  isPaused = true;
  // After a try that came during such a call, Node recounts its hooks only on `enable`.
  tracking.enable().disable();
  return !(OWNER in new AsyncResource("probe"));
}
Object.defineProperty(globalThis, Symbol.for("nerode.pauseOwners"), { value: pause });

const RESUMPTION = new Error("The tracking of owners resumes.");

/** Throws past the caller if there is a pause, as Node empties the stack after an uncaught error. */
export function endPause(): void {
  if (isPaused) throw RESUMPTION;
}

/** For the handler of uncaught errors: whether this one came from `endPause`. */
export function resumeOn(thrown: unknown): boolean {
  if (thrown !== RESUMPTION) return false;
  isPaused = false;
  tracking.enable();
  return true;
}
