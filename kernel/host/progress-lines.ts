import { formatCount } from "../theory/core/limits";

const FIRST_MILLISECONDS = 1000;
const NEXT_MILLISECONDS = 250;

export interface ProgressLines {
  /** A cell has begun. Progress is shown only once it has run for a while. */
  restart(): void;
  tell(activity: string, done: number, unit: string): void;
}

/** Turns the library's frequent reports into a line now and then. */
export function progressLines(show: (text: string) => void): ProgressLines {
  let due = Infinity;
  return {
    restart: () => void (due = performance.now() + FIRST_MILLISECONDS),
    tell(activity, done, unit) {
      const now = performance.now();
      if (now < due) return;
      due = now + NEXT_MILLISECONDS;
      show(`${activity}: ${formatCount(done)} ${unit} so far…`);
    },
  };
}
