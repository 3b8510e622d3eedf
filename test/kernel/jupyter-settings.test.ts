import { execFileSync, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { userDataFolder } from "../../kernel/cli/data-folder";
import { addressOf, NERODE, privateJupyter, stopServer, writeFiles } from "../support/lab";
import { scratchFolder } from "../support/session";
import { describeWith, tool } from "../support/tools";

const folder = scratchFolder();

test.each([
  ["darwin", undefined, "/me/Library/Jupyter"],
  ["darwin", "1", "/me/Library/Application Support/Jupyter"],
  ["darwin", "", "/me/Library/Application Support/Jupyter"],
  ["darwin", "Off", "/me/Library/Jupyter"],
  ["win32", "0", "/roaming/jupyter"],
  ["win32", "yes", "/local/Jupyter"],
] as const)("on %s with JUPYTER_PLATFORM_DIRS=%j, the data folder is %s", (system, value, path) => {
  const env = { JUPYTER_PLATFORM_DIRS: value, APPDATA: "/roaming", LOCALAPPDATA: "/local" };
  expect(userDataFolder(env, system, "/me")).toBe(join(path));
});

describeWith("jupyter-lab")("with a real Jupyter", () => {
  const bin = () => dirname(tool("jupyter-lab"));

  test.each([
    { JUPYTER_PLATFORM_DIRS: "1", XDG_DATA_HOME: join(folder, "shared") },
    { JUPYTER_PLATFORM_DIRS: "1", XDG_DATA_HOME: "relative" },
  ])("install, doctor and uninstall use its data folder under %j", (variables) => {
    const env = { ...process.env, JUPYTER_DATA_DIR: undefined, HOME: folder, ...variables };
    const run = (PATH: string, program: string, ...args: string[]) =>
      execFileSync(program, args, { cwd: folder, env: { ...env, PATH }, encoding: "utf8" });
    const data = run(bin(), join(bin(), "jupyter"), "--data-dir").trim();
    const kernel = join(data, "kernels", "nerode");
    // One command has no Jupyter to ask, and the next has.
    run("", process.execPath, NERODE, "install");
    expect(existsSync(kernel)).toBe(true);
    expect(run(bin(), process.execPath, NERODE, "doctor")).toContain(`registered in ${kernel}`);
    expect(run(bin(), process.execPath, NERODE, "uninstall")).toContain(`Removed ${kernel}`);
  });

  test("nerode lab takes a configuration file by a relative path", async () => {
    writeFiles(folder, {
      "course/token.py": "raise SystemExit('imported')",
      "course/cfg.py": "c.ServerApp.base_url = '/course/'",
    });
    const args = [NERODE, "lab", ".", "--config=cfg.py", "--no-browser", "--port=0"];
    const server = spawn(process.execPath, args, {
      cwd: join(folder, "course"),
      env: { ...privateJupyter(folder), PATH: bin(), NERODE_CACHE: join(folder, "cache") },
    });
    try {
      const { origin, search } = await addressOf(server);
      const answer = await fetch(`${origin}/course/api/kernelspecs${search}`);
      expect(await answer.json()).toMatchObject({ default: "nerode" });
    } finally {
      await stopServer(server);
    }
  });
});
