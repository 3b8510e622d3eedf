/** Hears the steps of an algorithm. Call it as `listen?.({ … })`, which is free when no one listens. */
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
