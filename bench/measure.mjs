import { withPeakMemory } from "./memory.mjs";

const FEWEST_ROUNDS = 3;
const PATIENCE_MS = 60_000;

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Runs the sides in turn, round after round, so that a change in the machine's load meets them all.
 * A side has a `name` and a `run()` that gives `{ ms, answer }`. The first round is not timed: it
 * fills the caches, and memory is sampled during it. A slow row ends after three timed rounds.
 */
export async function measure(sides, rounds) {
  const results = [];
  for (const side of sides) {
    const { value, megabytes } = await withPeakMemory(side.run);
    results.push({ ...side, megabytes, answers: [value.answer], times: [] });
  }
  const end = performance.now() + PATIENCE_MS;
  for (let round = 0; round < rounds; round++) {
    if (round >= FEWEST_ROUNDS && performance.now() > end) break;
    for (const result of round % 2 === 0 ? results : results.toReversed()) {
      const { ms, answer } = await result.run();
      result.times.push(ms);
      result.answers.push(answer);
    }
  }
  return results.map((result) => ({ ...result, ms: median(result.times) }));
}

/** Throws unless every answer of every side agrees, in all that it states, with the first. */
export function requireSameAnswer(results) {
  const [expected] = results[0].answers;
  for (const { name, answers } of results) {
    for (const answer of answers) {
      const keys = Object.keys(answer);
      if (keys.length > 0 && keys.every((key) => answer[key] === expected[key])) continue;
      const [first, other] = [expected, answer].map((each) => JSON.stringify(each));
      throw new Error(`${results[0].name} answered ${first}, and ${name} answered ${other}.`);
    }
  }
  return expected;
}
