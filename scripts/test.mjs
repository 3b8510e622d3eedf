// `npm test -- [arguments of jest]`: installs what the tests need, builds, and runs them.
import { spawnSync } from "node:child_process";
import { build, root } from "./project.mjs";

const REQUIREMENTS = [
  "jupyterlab>=4.4,<5",
  "notebook>=7.4,<8",
  "nbconvert>=7,<8",
  "jupyter_kernel_test>=0.7,<1",
];

/** The folder of Jupyter's programs. Without it their tests are skipped, each saying so. */
async function jupyterPrograms() {
  const { PrivateEnvironment } = await import("../dist/cli/python.js");
  const environment = new PrivateEnvironment("tests", REQUIREMENTS);
  try {
    if (!environment.isReady) {
      environment.create();
      // Jupyter works without it, and it costs two seconds at each start.
      spawnSync(environment.python, ["-m", "pip", "uninstall", "--yes", "rfc3987-syntax"]);
    }
    return environment.programs;
  } catch (error) {
    console.error(`The tests that need Jupyter cannot run. ${error.message}`);
    return undefined;
  }
}

build();

const NERODE_TEST_BIN = process.env.NERODE_TEST_BIN || (await jupyterPrograms());
const { NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
const jest = ["node_modules/jest/bin/jest.js", ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, jest, {
  cwd: root,
  stdio: "inherit",
  // Node would parse extra certificates at each of its hundreds of starts. Only npm needs them.
  env: { ...inherited, NERODE_TEST_BIN, NERODE_TEST_CA_CERTS: NODE_EXTRA_CA_CERTS },
});
process.exitCode = status ?? 1;
