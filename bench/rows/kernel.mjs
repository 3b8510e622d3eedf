import { join } from "node:path";
import { root } from "../../scripts/project.mjs";
import { withKernel } from "../jupyter-client.mjs";
import { median } from "../measure.mjs";
import { npmPeer } from "../peers.mjs";

const UNTIMED_CELLS = 5;
const TIMED_CELLS = 20;

const firstFollowCell = (number) => ({
  code: `grammar\`
    E -> T R
    R -> + T R | ε
    T -> F Q
    Q -> * F Q | ε
    F -> ( E ) | id${number}\`.firstFollow()`,
  expected: new RegExp(String.raw`^F +no +\{\(, id${number}\} +\{\), \*, \+, \$\}$`, "m"),
});

const sumCell = (number) => ({
  code: `1+${number + 1}`,
  expected: new RegExp(String.raw`^\S*${number + 2}\S*\s*$`),
});

async function runChecked(run, { code, expected }) {
  const text = await run(code);
  if (!expected.test(text)) throw new Error(`The cell ${code} gave: ${text}`);
}

async function firstCell({ began, run }, cell) {
  await runChecked(run, cell(0));
  return performance.now() - began;
}

async function warmCell({ run }, cell) {
  const times = [];
  for (let number = 0; number < UNTIMED_CELLS + TIMED_CELLS; number++) {
    const began = performance.now();
    await runChecked(run, cell(number));
    times.push(performance.now() - began);
  }
  return median(times.slice(UNTIMED_CELLS));
}

/** Both kernels reuse the type check of a cell whose text has not changed. */
const repeatedCell = (kernel, cell) => warmCell(kernel, () => cell(0));

async function besideTslab(time, target) {
  const { KERNEL_COMMAND } = await import("../../dist/cli/registration.js");
  const tslab = [process.execPath, join(root, "node_modules", "tslab", "bin", "tslab")];
  const runOf = (command, cell) => async () => ({
    ms: await withKernel(command, (kernel) => time(kernel, cell)),
    answer: { outputs: "as expected of each" },
  });
  return [
    { name: "nerode", run: runOf(KERNEL_COMMAND, firstFollowCell) },
    {
      name: npmPeer("tslab"),
      target,
      run: runOf([...tslab, "kernel", "--config-path", "{connection_file}"], sumCell),
    },
  ];
}

export const kernelRows = [
  {
    name: "kernel-start",
    work: "from the start of the kernel to its first First/Follow table, or to tslab's first 1+1",
    sides: () => besideTslab(firstCell, 1),
  },
  {
    name: "kernel-warm",
    work: "a warm First/Follow cell, or tslab's 1+1, run again unchanged",
    sides: () => besideTslab(repeatedCell, 1 / 1.5),
  },
  {
    name: "kernel-edited",
    work: "the same, with the grammar or the sum changed before each run",
    sides: () => besideTslab(warmCell, 1 / 1.5),
  },
];
