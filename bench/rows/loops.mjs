import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { npmPeer, systemPeer } from "../peers.mjs";
import { nodeProgram, programPath, scratch, workOnly } from "../processes.mjs";

/** Source text of a small language, in which no two lines are the same. */
function sourceFile(bytes) {
  const lines = [];
  for (let line = 0, size = 0; size < bytes; size += lines[line++].length) {
    lines.push(
      `  if (count${line} <= ${line % 977}) { total = total * 31 + iffy(${line}, "item ${line}"); } // step ${line}\n`,
    );
  }
  const path = join(scratch, "source.txt");
  writeFileSync(path, lines.join(""));
  return path;
}

/** The busy beaver of Marxen and Buntrock, which halts after 47,176,870 steps. */
const BEAVER = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA";

export const loopRows = [
  {
    name: "scan",
    work: "cut 10 MB into tokens, and visit the kind, text and place of each; the work only",
    sides() {
      const file = sourceFile(10_000_000);
      return [
        { name: "nerode", run: workOnly(nodeProgram("scan.cjs", "nerode", file)) },
        { name: npmPeer("moo"), target: 1, run: workOnly(nodeProgram("scan.cjs", "moo", file)) },
      ];
    },
  },
  {
    name: "turing",
    work: "47 million steps of a Turing machine; the work only",
    sides() {
      const { path, name } = systemPeer("gcc", "-dumpfullversion");
      const program = join(scratch, "turing");
      execFileSync(path, ["-O2", "-o", program, programPath("turing.c")]);
      return [
        { name: "nerode", run: workOnly(nodeProgram("nerode-turing.cjs", BEAVER)) },
        { name: `a C loop, ${name} -O2`, target: 0.5, run: workOnly([program, BEAVER]) },
      ];
    },
  },
];
