const PHASE = 0;
const STOP_WANTED = 1;
const RUNNING = 2;
const WAITING_FOR_PROGRAM = 3;

const SHIELDED = 0;
const OPEN = 1;
const TERMINATING = 2;

/**
 * What the runner and its watchdog thread share. The watchdog may cut the runner's code off at any
 * point, except inside `shielded`, where that would leave the compiler or the queue in pieces.
 */
export class Signals {
  readonly #slots: Int32Array;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(16)) {
    this.#slots = new Int32Array(memory);
  }

  get isStopWanted(): boolean {
    return Atomics.load(this.#slots, STOP_WANTED) === 1;
  }

  set isStopWanted(value: boolean) {
    Atomics.store(this.#slots, STOP_WANTED, Number(value));
  }

  /** Whether a cell is running. */
  get isRunning(): boolean {
    return Atomics.load(this.#slots, RUNNING) === 1;
  }

  set isRunning(value: boolean) {
    Atomics.store(this.#slots, RUNNING, Number(value));
  }

  /** Whether the runner is in a call such as `execSync`, where it cannot be cut off. */
  get isWaitingForProgram(): boolean {
    return Atomics.load(this.#slots, WAITING_FOR_PROGRAM) === 1;
  }

  set isWaitingForProgram(value: boolean) {
    Atomics.store(this.#slots, WAITING_FOR_PROGRAM, Number(value));
  }

  /** For the runner, which starts out shielded. Calls do not nest. */
  shielded<Result>(work: () => Result): Result {
    while (Atomics.compareExchange(this.#slots, PHASE, OPEN, SHIELDED) === TERMINATING) {
      Atomics.wait(this.#slots, PHASE, TERMINATING, 10);
    }
    try {
      return work();
    } finally {
      Atomics.store(this.#slots, PHASE, OPEN);
    }
  }

  /** For the watchdog: whether it may cut the runner off. If so, it calls `endTermination` after. */
  beginTermination(): boolean {
    return Atomics.compareExchange(this.#slots, PHASE, OPEN, TERMINATING) === OPEN;
  }

  endTermination(): void {
    Atomics.store(this.#slots, PHASE, OPEN);
  }
}
