import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tool } from "./tools";

/** What Bison reports for a yacc text, without its added start rule; undefined if it refuses it. */
export function bisonFigures(text: string, ...flags: string[]) {
  const cwd = mkdtempSync(join(tmpdir(), "nerode-bison-"));
  try {
    writeFileSync(join(cwd, "g.y"), text);
    const { status, stderr } = spawnSync(tool("bison"), [...flags, "-v", "g.y"], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C" },
    });
    if (status !== 0) return undefined;
    const report = readFileSync(join(cwd, "g.output"), "utf8");
    const [, rules, terminals] = /^Grammar$([^]*?)^Terminals([^]*?)^Nonterminals/m.exec(report)!;
    const conflicts = (kind: string) => Number(new RegExp(`(\\d+) ${kind}`).exec(stderr)?.[1] ?? 0);
    return {
      rules: rules.match(/^ +\d+ /gm)!.length - 1,
      /** Those that some rule uses. */
      terminals: terminals.match(/\(\d+\) [1-9]/g)?.length ?? 0,
      states: report.match(/^State \d+$/gm)!.length,
      shift_reduce: conflicts("shift/reduce"),
      reduce_reduce: conflicts("reduce/reduce"),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
