import { readdirSync, readFileSync } from "node:fs";

const SAMPLE_MS = 5;

/** A process may end between two looks at it, and only Linux has /proc. */
function orElse(fallback, look) {
  try {
    return look();
  } catch {
    return fallback;
  }
}

const read = (path) => orElse("", () => readFileSync(path, "utf8"));

function descendantsOf(pid) {
  return orElse([], () => readdirSync(`/proc/${pid}/task`))
    .flatMap((task) => read(`/proc/${pid}/task/${task}/children`).match(/\d+/g) ?? [])
    .flatMap((child) => [child, ...descendantsOf(child)]);
}

/** The resident sets now, added up; or the high-water mark of one process, if that is more. */
function residentKibibytes() {
  const statuses = descendantsOf(process.pid).map((pid) => read(`/proc/${pid}/status`));
  const field = (pattern) => statuses.map((status) => Number(pattern.exec(status)?.[1] ?? 0));
  const total = field(/VmRSS:\s*(\d+)/).reduce((sum, each) => sum + each, 0);
  return Math.max(total, ...field(/VmHWM:\s*(\d+)/));
}

/** The value of `work`, and the peak memory of the processes that it starts, where that is known. */
export async function withPeakMemory(work) {
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, residentKibibytes())), SAMPLE_MS);
  const value = await work().finally(() => clearInterval(timer));
  return { value, megabytes: peak > 0 ? (peak * 1024) / 1e6 : undefined };
}
