import { fetchNow } from "./drive";

const POLL_MILLISECONDS = 40;
const LONGEST_STRIDE = 512;

/** Thrown through a cell that has been interrupted. */
export class Interruption extends Error {}

/**
 * Lets the page stop code that never returns. A static host gives no shared memory, so the page
 * revokes a blob URL, and running code tries now and then to read it.
 */
export class Checkpoint {
  #goAhead: string | undefined;
  #isStopped = false;
  #countdown = 1;
  #stride = 1;
  #lastLook = 0;
  #lastPoll = 0;

  /** `goAhead` is left out between cells. */
  watch(goAhead?: string): void {
    [this.#goAhead, this.#isStopped, this.#countdown, this.#stride] = [goAhead, false, 1, 1];
    this.#lastPoll = -Infinity;
  }

  get isStopped(): boolean {
    return this.#isStopped;
  }

  /** For each round of a loop and each call. In a quick loop it seldom looks at the clock. */
  readonly pass = (): void => {
    if (--this.#countdown > 0) return;
    const now = performance.now();
    this.#stride = now - this.#lastLook < 2 ? Math.min(2 * this.#stride, LONGEST_STRIDE) : 1;
    [this.#lastLook, this.#countdown] = [now, this.#stride];
    this.poll();
  };

  /** Once it has thrown it throws each time, so a `catch` cannot keep a loop alive. */
  poll(): void {
    if (
      this.#goAhead !== undefined &&
      !this.#isStopped &&
      performance.now() - this.#lastPoll > POLL_MILLISECONDS
    ) {
      try {
        fetchNow(this.#goAhead);
      } catch (error) {
        // Deep in a recursion, the request itself may overflow the stack.
        if (!(error instanceof DOMException)) throw error;
        this.#isStopped = true;
      }
      this.#lastPoll = performance.now();
    }
    if (!this.#isStopped) return;
    this.#countdown = 0;
    throw new Interruption();
  }
}
