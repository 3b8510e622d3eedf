/** A callback for an algorithm's steps. Write `listen?.({ … })`, which costs nothing without one. */
export type Listener<Step> = (step: Step) => void;

/** Runs an algorithm, keeps its first `most` steps and counts them all. */
export function recordSteps<Step, Value>(
  run: (listen: Listener<Step>) => Value,
  most: number = Infinity,
): { value: Value; steps: Step[]; total: number } {
  const steps: Step[] = [];
  let total = 0;
  const value = run((step) => {
    if (total++ < most) steps.push(step);
  });
  return { value, steps, total };
}
