import { execFile } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { writeFiles } from "../support/lab";
import { scratchFolder } from "../support/session";
import { describeWith, npmEnvironment, tool } from "../support/tools";

// It downloads Node and the dependencies, so it runs only when CI or NERODE_TEST_TARBALL is set.
const isWanted = process.env.CI || process.env.NERODE_TEST_TARBALL;
const root = join(__dirname, "..", "..");

const CLIENT = `
from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="nerode")
client.execute_interactive("const A = automaton\`->() p -> a p\`;")
client.execute("console.log('go'); for (;;);")
while client.get_iopub_msg()["msg_type"] != "stream": pass
manager.interrupt_kernel()
print(client.get_shell_msg()["content"]["ename"])
client.execute_interactive("console.log(A.accepts('aa'))")
manager.shutdown_kernel()`;

(isWanted ? describeWith("python3") : describe.skip)(
  "the wheel, in a new environment with no Node",
  () => {
    const folder = scratchFolder();
    const programs = join(folder, "venv", "bin");
    const run = async (
      command: string,
      args: string[],
      env: object = { PATH: programs, HOME: folder },
    ) =>
      (
        await promisify(execFile)(command, args, {
          cwd: folder,
          env: env as NodeJS.ProcessEnv,
          maxBuffer: 1e8,
        })
      ).stdout;

    beforeAll(async () => {
      const platform = `${process.platform}-${process.arch}`;
      await Promise.all([
        run(
          process.execPath,
          [join(root, "scripts", "wheel.mjs"), "-o", folder, "--platform", platform],
          npmEnvironment,
        ),
        run(tool("python3"), ["-m", "venv", "venv"], process.env),
      ]);
      const wheel = readdirSync(folder).find((name) => name.endsWith(".whl"))!;
      await run(
        join(programs, "pip"),
        ["install", "--no-compile", wheel, "jupyter_client"],
        process.env,
      );
    }, 600_000);

    test("Jupyter has the extension, and a kernel that can be interrupted", async () => {
      expect(
        existsSync(join(folder, "venv/share/jupyter/labextensions/nerode-jupyterlab/package.json")),
      ).toBe(true);
      writeFiles(folder, { "client.py": CLIENT });
      expect(await run(join(programs, "python"), ["client.py"])).toMatch(/Interrupted[^]*true/);
    });

    test("nerode is a command, which finds nothing missing and runs the tour", async () => {
      expect(await run(join(programs, "nerode"), ["doctor"])).toMatch(
        /ok +The kernel is registered.*\nok +The extension/,
      );
      copyFileSync(join(root, "notebooks", "tour.ipynb"), join(folder, "tour.ipynb"));
      await run(join(programs, "nerode"), ["export", "tour.ipynb"]);
      expect(readFileSync(join(folder, "tour.pdf"), "latin1")).toMatch(/^%PDF/);
    });
  },
);
