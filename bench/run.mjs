// `npm run bench -- [row…] [--runs N]`: builds, then measures Nerode beside its peers.
import { rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { build } from "../scripts/project.mjs";
import { measure } from "./measure.mjs";
import { Missing } from "./peers.mjs";
import { scratch } from "./processes.mjs";
import { describeMachine, printComparison, printGrowth } from "./report.mjs";
import { automataRows } from "./rows/automata.mjs";
import { gradeRows } from "./rows/grade.mjs";
import { growthRows } from "./rows/growth.mjs";
import { kernelRows } from "./rows/kernel.mjs";
import { layoutRows } from "./rows/layout.mjs";
import { lrRows } from "./rows/lr.mjs";
import { loopRows } from "./rows/loops.mjs";
import { parseRows } from "./rows/parse.mjs";
import { pdfRows } from "./rows/pdf.mjs";

const ROWS = [
  ...automataRows,
  ...lrRows,
  ...parseRows,
  ...loopRows,
  ...kernelRows,
  ...pdfRows,
  ...gradeRows,
  ...layoutRows,
  ...growthRows,
];

function usage(problem) {
  console.error(`${problem}\n\nUsage: npm run bench -- [row or the start of its name…] [--runs N]`);
  for (const { name, work } of ROWS) console.error(`  ${name.padEnd(20)}${work}`);
  process.exit(2);
}

function readArguments() {
  let parsed;
  try {
    const options = { runs: { type: "string", default: "7" } };
    parsed = parseArgs({ options, allowPositionals: true });
  } catch (error) {
    usage(error.message);
  }
  const { values, positionals: names } = parsed;
  if (!/^[1-9]\d*$/.test(values.runs)) usage("--runs needs a whole number above 0.");
  const unknown = names.find((name) => !ROWS.some((row) => row.name.startsWith(name)));
  if (unknown) usage(`There is no row "${unknown}".`);
  const isChosen = (row) => names.length === 0 || names.some((name) => row.name.startsWith(name));
  return { rows: ROWS.filter(isChosen), runs: Number(values.runs) };
}

process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

const { rows, runs } = readArguments();
build();
console.log(describeMachine());
const outcomes = { met: [], missed: [], skipped: [], failed: [] };
for (const row of rows) {
  console.log(`\n${row.name}: ${row.work}`);
  try {
    if (row.grows) printGrowth(await measure(await row.sides(), runs));
    else {
      const holds = row.judge
        ? row.judge(runs)
        : printComparison(await measure(await row.sides(), runs));
      outcomes[holds ? "met" : "missed"].push(row.name);
    }
  } catch (error) {
    const outcome = error instanceof Missing ? "skipped" : "failed";
    console.log(`  ${outcome}: ${error.message}`);
    outcomes[outcome].push(row.name);
  }
}
console.log();
for (const [outcome, names] of Object.entries(outcomes)) {
  if (names.length > 0) console.log(`${outcome}: ${names.join(", ")}`);
}
// A time depends on the machine, so only a wrong answer or a crash is a failure.
process.exitCode = outcomes.failed.length > 0 ? 1 : 0;
