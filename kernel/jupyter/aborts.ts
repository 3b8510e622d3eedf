import { setTimeout as sleep } from "node:timers/promises";
import type { Message } from "./wire";

/** The reply to a failed cell waits until no cell has come for this long. */
const QUIET_MS = 100;
const LONGEST_WAIT_MS = 2000;
/** How long after that reply a request's date counts. A client's clock may stand still. */
const DATES_COUNT_MS = 10_000;
/** Clocks tick in steps, and some browsers round their dates. */
const DATE_ERROR_MS = 20;

/** When the client made a request, by its own clock. NaN unless it gives fractions of a second. */
function dateOf({ header: { date } }: Message): number {
  return typeof date === "string" && /\.\d{3}/.test(date) ? Date.parse(date) : NaN;
}

/**
 * Decides which cells a failure aborts: those sent before the client could know of it. Jupyter's
 * server passes "Run All" on one by one, so some of them are still on their way when a cell fails.
 */
export class Aborts {
  readonly #arrivals = new WeakMap<Message, number>();
  #lastArrival = -Infinity;
  #failure: { request: Message; repliedAt: number } | undefined;

  /** Call it for each execute request, as soon as it comes. */
  noteArrival(request: Message): void {
    this.#lastArrival = performance.now();
    this.#arrivals.set(request, this.#lastArrival);
  }

  /** Await it before replying to a failed request, so that a cell sent after the reply does run. */
  async noteFailure(request: Message): Promise<void> {
    const deadline = performance.now() + LONGEST_WAIT_MS;
    const timeLeft = (): number =>
      Math.min(this.#lastArrival + QUIET_MS, deadline) - performance.now();
    while (timeLeft() > 0) await sleep(timeLeft());
    this.#failure = { request, repliedAt: performance.now() };
  }

  isAborted(request: Message): boolean {
    if (!this.#failure) return false;
    const { request: failed, repliedAt } = this.#failure;
    const lateness = this.#arrivals.get(request)! - repliedAt;
    if (lateness <= 0) return true;
    if (lateness > DATES_COUNT_MS || request.header.session !== failed.header.session) return false;
    // Each duration is read from one clock, so the client's may differ from ours.
    const sentAfter = dateOf(request) - dateOf(failed);
    const repliedAfter = repliedAt - this.#arrivals.get(failed)!;
    return sentAfter >= 0 && sentAfter < repliedAfter - DATE_ERROR_MS;
  }
}
