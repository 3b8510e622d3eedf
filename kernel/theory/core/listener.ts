/** A callback for an algorithm's steps. Write `listen?.({ … })`, which costs nothing without one. */
export type Listener<Step> = (step: Step) => void;

/** Runs an algorithm on its arguments and a listener. Keeps its first `most` steps and counts them all. */
export function recordSteps<const Given extends readonly unknown[], Step, Value>(
  run: (...given: [...Given, Listener<Step>]) => Value,
  given: Given,
  most: number = Infinity,
): [value: Value, steps: Step[], total: number] {
  const steps: Step[] = [];
  let total = 0;
  const value = run(...given, (step) => {
    if (total++ < most) steps.push(step);
  });
  return [value, steps, total];
}
