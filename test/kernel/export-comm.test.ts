import { spawnSync } from "node:child_process";
import { dirname, join } from "node:path";
import { jupyterWithNerode } from "../support/lab";
import { scratchFolder } from "../support/session";
import { describeWith, tool } from "../support/tools";

const testWithPipes = process.platform === "win32" ? test.skip : test;

describeWith("jupyter-lab")("the menu's export", () => {
  const folder = scratchFolder();

  testWithPipes("leaves the kernel answering, and ends with it", () => {
    const python = join(dirname(tool("jupyter-lab")), "python");
    const { stderr } = spawnSync(python, ["-B", join(__dirname, "export-comm.py")], {
      cwd: folder,
      env: jupyterWithNerode(folder),
      encoding: "utf8",
      timeout: 100_000,
    });
    expect(stderr).toMatch(/^Ran 2[^]*^OK/m);
  });
});
