import { join } from "node:path";
import { root } from "../../scripts/project.mjs";
import { withKernel } from "../jupyter-client.mjs";
import { median } from "../measure.mjs";
import { npmPeer } from "../peers.mjs";

const UNTIMED_CELLS = 5;
const TIMED_CELLS = 20;
const BINDINGS = 1000;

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

/** Each cell binds a new name, and the timed ones come after `earlier` such cells. */
const afterBindings = (earlier) => async (kernel) => {
  const binding = (number) => ({
    code: `const v${number} = ${number}; v${number} + 1`,
    expected: new RegExp(`^${number + 1}\\s*$`),
  });
  // Both sides run as many cells, so that V8 is equally warm.
  for (let number = 0; number < BINDINGS; number++) {
    await runChecked(kernel.run, number < earlier ? binding(number + 100) : sumCell(number));
  }
  return warmCell(kernel, binding);
};

async function side(name, time, cell, target) {
  const { KERNEL_COMMAND } = await import("../../dist/cli/registration.js");
  const tslab = [
    process.execPath,
    join(root, "node_modules", "tslab", "bin", "tslab"),
    "kernel",
    "--config-path",
    "{connection_file}",
  ];
  const run = async () => ({
    ms: await withKernel(name.startsWith("tslab") ? tslab : KERNEL_COMMAND, (kernel) =>
      time(kernel, cell),
    ),
    answer: { outputs: "as expected of each" },
  });
  return { name, target, run };
}

const besideTslab = (time) => () =>
  Promise.all([side("nerode", time, sumCell), side(npmPeer("tslab"), time, sumCell, 1)]);
const besideBareCell = (time) => () =>
  Promise.all([
    side("nerode, First/Follow", time, firstFollowCell),
    side("nerode, 1+1", time, sumCell, 1 / 1.5),
  ]);

export const kernelRows = [
  {
    name: "kernel-start",
    work: "from the start of the kernel to the result of 1+1",
    sides: besideTslab(firstCell),
  },
  {
    name: "kernel-warm",
    work: "the cell 1+1, run again unchanged",
    sides: besideTslab(repeatedCell),
  },
  {
    name: "kernel-edited",
    work: "a sum that is changed before each run",
    sides: besideTslab(warmCell),
  },
  {
    name: "table-warm",
    work: "a First/Follow cell beside a bare one, both run again unchanged",
    sides: besideBareCell(repeatedCell),
  },
  {
    name: "table-edited",
    work: "the same, both changed before each run",
    sides: besideBareCell(warmCell),
  },
  {
    name: "kernel-late",
    work: `a cell that binds a name, after ${BINDINGS} others that did`,
    sides: () =>
      Promise.all([
        side("after bindings", afterBindings(BINDINGS)),
        side("after sums", afterBindings(0), undefined, 0.9),
      ]),
  },
];
