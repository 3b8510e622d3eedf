import fc from "fast-check";

// One seed keeps CI repeatable; NERODE_SEED and NERODE_RUNS search further.
fc.configureGlobal({
  seed: Number(process.env.NERODE_SEED ?? 1958),
  numRuns: Number(process.env.NERODE_RUNS ?? 100),
});
