import { NerodeError } from "../../theory/core/errors";
import { note, verdict } from "../../view/blocks";
import { counted } from "../../view/text";
import { requireOptions, requireText } from "../arguments";
import { Displayable } from "../displayable";
import { Assessment } from "./assessment";
import { withHints } from "./hints";

/** Judges a student's answer, by one of the checks or as true or false. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The answer has the kind of its cell, which no type names.
export type TaskCheck = (answer: any) => Assessment | boolean;

class PlainAssessment extends Assessment {
  constructor(ok: boolean) {
    const sentence = ok ? "Right." : "Wrong.";
    super(
      { ok, share: () => 0, complaints: () => [sentence] },
      { view: () => [verdict(ok, sentence)] },
    );
  }
}

/** A marked task of an exercise sheet. Make one with `task`. */
export class Task extends Displayable {
  readonly #check: TaskCheck;

  /** @internal */
  constructor(
    /** It heads the task's column, and names a student's file for it. */
    readonly name: string,
    check: TaskCheck,
    /** What a right answer earns. */
    readonly points: number,
  ) {
    super({ view: () => [note(`Task ${name}: ${counted(points, "point")}.`)] });
    this.#check = check;
  }

  /** Checks an answer, as grading does. */
  mark(answer: unknown): Assessment {
    const result = this.#check(answer);
    if (result instanceof Assessment) return result;
    if (typeof result === "boolean") return new PlainAssessment(result);
    throw new NerodeError(
      `The function of task ${this.name} must return a check, or true or false.`,
    );
  }

  /** Checks an answer with hints, which do not show the right one. */
  practise(answer: unknown): Assessment {
    return withHints(() => this.mark(answer));
  }
}

/**
 * Declares a task for `nerode assign` and `nerode grade`. The function gets a student's answer to the
 * solution cell of that name, or else to the last one above. It is worth 1 point by default.
 *
 * @example task("A", (answer) => check(answer, A, { form: "deterministic" }), { points: 2 })
 */
export function task(name: string, check: TaskCheck, options: { points?: number } = {}): Task {
  const { points = 1 } = requireOptions(options, "points");
  if (requireText("A task's name", name).trim() === "" || typeof check !== "function")
    throw new NerodeError(
      'Give a name and a function, as in task("A", (answer) => check(answer, A)).',
    );
  if (!Number.isFinite(points) || points < 0)
    throw new NerodeError("points is a number from 0 up.");
  const made = new Task(name, check, points);
  (task as WatchedTask).onDeclared?.(made);
  return made;
}

/** @internal Grading learns of the tasks through a property of the function. */
export interface WatchedTask {
  onDeclared?: (made: Task) => void;
}
