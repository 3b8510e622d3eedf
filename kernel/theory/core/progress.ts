export type ProgressListener = (activity: string, done: number, unit: string) => void;

let listener: ProgressListener | undefined;

export function setProgressListener(next: ProgressListener | undefined): void {
  listener = next;
}

/** Long loops call this every few thousand rounds: ("The subset construction", 8192, "states"). */
export function reportProgress(activity: string, done: number, unit: string): void {
  listener?.(activity, done, unit);
}
