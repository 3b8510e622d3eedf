import { readFileSync } from "node:fs";

/** Whether `ulimit -v` is in force, as it is on some shared servers. */
function isAddressSpaceCapped(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync("/proc/self/limits", "utf8"));
  } catch {
    return false;
  }
}

/** The flags that a runner is started with. */
export function nodeFlags(): string[] {
  return [
    // Cutting off a timer's callback leaves Node's stack of async contexts unbalanced.
    "--no-force-async-hooks-checks",
    // Otherwise Graphviz reserves 10 GB of addresses, to save itself some bounds checks.
    ...(isAddressSpaceCapped() ? ["--disable-wasm-trap-handler"] : []),
    ...process.execArgv.filter((flag) => /^--(max[-_]|stack[-_]size)/.test(flag)),
  ];
}
