import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";

const SEMI_SPACE_MB = 16;

/** V8 counts this space for new objects in its heap limit, though nothing that lasts stays there. */
export const YOUNG_SPACE_BYTES = 3 * SEMI_SPACE_MB * 2 ** 20;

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
    // The default differs between versions of Node, and the watchdog must know it.
    `--max-semi-space-size=${SEMI_SPACE_MB}`,
    // V8's usual four threads optimise TypeScript at the start, and would crowd the cells off few cores.
    `--v8-pool-size=${Math.min(4, Math.max(1, availableParallelism() - 1))}`,
    // Node 20 optimises code that TypeScript barely uses, for a quarter of a notebook's processor time.
    ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=500000"] : []),
    // Otherwise Graphviz reserves 10 GB of addresses, to save itself some bounds checks.
    ...(isAddressSpaceCapped() ? ["--disable-wasm-trap-handler"] : []),
    ...process.execArgv.filter((flag) => /^--(max[-_]|stack[-_]size)/.test(flag)),
  ];
}
