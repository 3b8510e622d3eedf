import { execSync, spawn, spawnSync } from "node:child_process";
import { accessSync, constants, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { addressOf, privateJupyter, stopServer, writeFiles } from "../support/lab";
import { scratchFolder } from "../support/session";
import { describeWith, npmEnvironment, tool } from "../support/tools";
import { expectLibraryToWorkIn } from "./library-user";

// It downloads the dependencies again, so it runs only when CI or NERODE_TEST_TARBALL is set.
const isWanted = process.env.CI || process.env.NERODE_TEST_TARBALL;

(isWanted ? describeWith("jupyter-lab") : describe.skip)("the tarball, installed elsewhere", () => {
  const folder = scratchFolder();
  const command = join(folder, "node_modules", "nerode", "dist", "cli", "main.js");
  const npm = (line: string, cwd: string) =>
    execSync(`npm ${line}`, { cwd, encoding: "utf8", stdio: "pipe", env: npmEnvironment });
  let files: string[];

  beforeAll(() => {
    const root = join(__dirname, "..", "..");
    const answer = npm(`pack --json --ignore-scripts --pack-destination "${folder}"`, root);
    const [packed] = Object.values<any>(JSON.parse(answer));
    files = packed.files.map(({ path }: { path: string }) => path);
    writeFiles(folder, { "package.json": "{}" });
    npm(`install --no-audit --no-fund --prefer-offline ./${packed.filename}`, folder);
  }, 600_000);

  test("holds no tests, sources or leftovers", () => {
    expect(files).toContain("LICENSE");
    const stray = /^(test|bench|scripts)\/|^(kernel|extension)\/.*\.ts$|checkpoints|\/\./;
    expect(files.filter((path) => stray.test(path))).toEqual([]);
  });

  test("has the command, and import and require work with types", () => {
    expect(npm("exec --no -- nerode --version", folder)).toMatch(/^\d+\.\d+\.\d+/);
    expectLibraryToWorkIn(folder);
  });

  test("opens JupyterLab on a writable copy of the samples, which run and export", async () => {
    const PATH = dirname(tool("jupyter-lab"));
    const env = {
      ...privateJupyter(join(folder, "home")),
      PATH,
      NERODE_CACHE: join(folder, "cache"),
    };
    const server = spawn(process.execPath, [command, "lab", "--no-browser", "--port=0"], {
      cwd: folder,
      env,
    });
    try {
      const { origin, search } = await addressOf(server);
      expect(await (await fetch(`${origin}/lab${search}`)).text()).toContain("nerode-jupyterlab");
      expect(await (await fetch(`${origin}/api/kernelspecs${search}`)).text()).toContain(
        JSON.stringify("Nerode"),
      );
    } finally {
      await stopServer(server);
    }
    const samples = join(folder, "nerode-samples");
    const notebooks = readdirSync(samples).filter((name) => name.endsWith(".ipynb"));
    expect(notebooks).toContain("tour.ipynb");
    for (const name of notebooks) accessSync(join(samples, name), constants.W_OK);
    for (const [to, start] of [
      ["pdf", "%PDF-"],
      ["html", "<!doctype html"],
    ]) {
      const args = [command, "export", "tour.ipynb", "--to", to];
      const { status, stderr } = spawnSync(process.execPath, args, {
        cwd: samples,
        env: { ...env, PATH: "" },
        encoding: "utf8",
      });
      expect({ status, stderr }).toMatchObject({ status: 0 });
      const text = readFileSync(join(samples, `tour.${to}`), "latin1");
      expect(text.slice(0, start.length).toLowerCase()).toBe(start.toLowerCase());
    }
  });
});
