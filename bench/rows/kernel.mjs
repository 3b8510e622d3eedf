import { join } from "node:path";
import { root } from "../../scripts/project.mjs";
import { withKernel } from "../jupyter-client.mjs";
import { median } from "../measure.mjs";
import { npmPeer } from "../peers.mjs";

const UNTIMED_CELLS = 5;
const TIMED_CELLS = 20;

/** Each cell has a grammar of its own, so that nothing can be answered from a cache. */
const firstFollowCell = (number) => ({
  code: `grammar\`
    E -> T R
    R -> + T R | ε
    T -> F Q
    Q -> * F Q | ε
    F -> ( E ) | id${number}\`.firstFollow()`,
  expected: new RegExp(String.raw`^F +no +\{\(, id${number}\} +\{\), \*, \+, \$\}$`, "m"),
});

const sumCell = () => ({ code: "1+1", expected: /^\S*2\S*\s*$/ });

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
    work: "a warm First/Follow cell, or tslab's warm 1+1; from request to reply",
    sides: () => besideTslab(warmCell, 1 / 1.5),
  },
];
