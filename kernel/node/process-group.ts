import { spawnSync } from "node:child_process";
import { join } from "node:path";

/**
 * A runner leads a process group of its own. A Ctrl-C meant for the kernel then reaches it only as
 * a request, and the programs that cells start end with it.
 */
export const HAS_PROCESS_GROUPS = process.platform !== "win32";

export function endRunner(pid: number): void {
  if (HAS_PROCESS_GROUPS) kill(-pid);
  else endTree(pid);
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** By its full path, so that no file in the notebook's folder can stand in for it. */
function runSystemProgram(name: string, ...args: string[]): string {
  const path = join(process.env.SystemRoot ?? "C:\\Windows", "System32", name);
  const { stdout, stderr } = spawnSync(path, args, { encoding: "latin1", windowsHide: true });
  // Some write UTF-16.
  return `${stdout}${stderr}`.replaceAll("\0", "");
}

/** Windows has no groups, but can follow a process to its children. */
function endTree(pid: number): void {
  const answer = runSystemProgram("taskkill.exe", "/f", "/t", "/pid", String(pid));
  const tree = new Set([pid]);
  // Wine's taskkill has no /t, and answers with its usage.
  if (answer.includes("Usage: taskkill")) {
    const list = runSystemProgram("wbem\\wmic.exe", "process", "get", "ParentProcessId,ProcessId");
    const pairs = [...list.matchAll(/^(\d+) +(\d+)/gm)].map((match) => match.slice(1).map(Number));
    for (const member of tree)
      for (const [parent, child] of pairs) if (parent === member) tree.add(child);
  }
  [...tree].reverse().forEach(kill);
}

/** For a runner: ends the programs that its cells have started. */
export function hangUpOnPrograms(): void {
  if (HAS_PROCESS_GROUPS) process.kill(-process.pid, "SIGHUP");
}

/** The runner is in the group that it hangs up on. */
export function surviveHangUp(): void {
  if (HAS_PROCESS_GROUPS) process.on("SIGHUP", () => undefined);
}
