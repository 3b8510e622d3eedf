import { spawnSync } from "node:child_process";
import { join } from "node:path";

/**
 * A runner leads a process group of its own. A Ctrl-C meant for the kernel then reaches it only as
 * a request, and the programs that cells start end with it.
 */
export const HAS_PROCESS_GROUPS = process.platform !== "win32";

export function endRunner(pid: number): void {
  // Windows has no groups, but can follow a process to its children. By its full path, no file in
  // the notebook's folder can stand in for this program.
  if (!HAS_PROCESS_GROUPS) {
    const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    spawnSync(taskkill, ["/f", "/t", "/pid", String(pid)], { stdio: "ignore", windowsHide: true });
  }
  try {
    process.kill(HAS_PROCESS_GROUPS ? -pid : pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** For a runner: ends the programs that its cells have started. */
export function hangUpOnPrograms(): void {
  if (HAS_PROCESS_GROUPS) process.kill(-process.pid, "SIGHUP");
}

/** The runner is in the group that it hangs up on. */
export function surviveHangUp(): void {
  if (HAS_PROCESS_GROUPS) process.on("SIGHUP", () => undefined);
}
