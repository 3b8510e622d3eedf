import { limits } from "../theory/core/limits";
import { omissionNote } from "./blocks";
import type { Annotations, Step, Steps, Text, View } from "./model";

/** Collects the steps of a working, and makes no more of them than are shown. */
export class StepLog {
  private readonly steps: Step[] = [];
  private total = 0;

  get isFull(): boolean {
    return this.steps.length >= limits.shownSteps;
  }

  /** Gives the annotations of what this step adds. Past the limit, it appears at the last step. */
  add(sentence: Text | (() => Text), body?: () => View): Timing {
    this.total++;
    if (this.isFull) return { at: this.steps.length - 1, active: [] };
    const text = typeof sentence === "function" ? sentence() : sentence;
    const at = this.steps.push(body ? { text, body: body() } : { text }) - 1;
    return { at, active: [at] };
  }

  /** Counts steps that were not even recorded. */
  skip(count: number): void {
    this.total += count;
  }

  view(body: View, options: Pick<Steps, "bodySuffices" | "countsFromZero"> = {}): View {
    return [
      { kind: "steps", steps: this.steps, body, ...options },
      ...omissionNote("shownSteps", this.total, "steps"),
    ];
  }
}

export interface Timing {
  readonly at: number;
  readonly active: readonly number[];
}

/** Remembers when each part of a diagram or table appears and is lit. */
export class Timeline {
  private readonly parts = new Map<string, { at?: number; active: number[] }>();

  /** The part appears at this step, unless it already has, and is lit. */
  show(part: readonly number[], { at, active }: Timing): void {
    if (active.length === 0) return;
    this.light(part, { at, active }).at ??= at;
  }

  light(part: readonly number[], { active }: Timing): { at?: number } {
    const entry = this.parts.get(part.join()) ?? { active: [] };
    if (active.length > 0) this.parts.set(part.join(), entry);
    entry.active.push(...active.filter((step) => entry.active.at(-1) !== step));
    return entry;
  }

  /** A state is `[state]` and a move `[from, symbol, to]`. */
  readonly of = (...part: number[]): Annotations => this.parts.get(part.join()) ?? {};
}
