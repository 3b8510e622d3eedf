import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import * as fs from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { cacheFolder } from "../host/cache-folder";
import { KERNEL } from "../jupyter/identity";
import { NerodeError } from "../theory/core/errors";
import { SAMPLES_FOLDER } from "./package-files";
import { findPython, hasLab4, PrivateEnvironment } from "./python";
import { filesIn, KERNEL_COMMAND, register } from "./registration";

const SAMPLES_COPY = "nerode-samples";

export const privateLab = (): PrivateEnvironment =>
  new PrivateEnvironment("jupyterlab", ["jupyterlab>=4.4,<5"]);

function pythonWithLab(): string {
  const own = findPython(hasLab4);
  if (own) return own.executable;
  const environment = privateLab();
  if (environment.isReady) return environment.python;
  console.error("JupyterLab 4 was not found, so Nerode sets up one of its own.");
  environment.create();
  // Its first page should be the notebook, not a question about Jupyter's news.
  const settings = join(environment.folder, "share", "jupyter", "lab", "settings");
  const quiet = { fetchNews: "false", checkForUpdates: false };
  fs.mkdirSync(settings, { recursive: true });
  fs.writeFileSync(
    join(settings, "overrides.json"),
    JSON.stringify({ "@jupyterlab/apputils-extension:notification": quiet }),
  );
  return environment.python;
}

/** Written anew rather than copied, so that they are writable even if the package is not. */
function copySamples(target: string): void {
  try {
    for (const file of filesIn(SAMPLES_FOLDER)) {
      fs.mkdirSync(dirname(join(target, file)), { recursive: true });
      fs.writeFileSync(join(target, file), fs.readFileSync(join(SAMPLES_FOLDER, file)));
    }
    console.error(`Copied the sample notebooks to ${target}`);
  } catch (error) {
    console.error(`The sample notebooks were not copied: ${(error as Error).message}`);
  }
}

/** The folder to serve, and what to open in it. */
function chooseFolder(named: string | undefined): { root: string; open?: string } {
  const path = resolve(named ?? ".");
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new NerodeError(`There is no folder ${path}. Make it first.`);
  if (stats.isFile()) return { root: dirname(path), open: basename(path) };
  const wantsSamples = named === undefined || fs.readdirSync(path).length === 0;
  const copy = join(path, SAMPLES_COPY);
  if (!wantsSamples || fs.existsSync(copy)) return { root: path };
  copySamples(copy);
  return { root: path, open: fs.existsSync(copy) ? SAMPLES_COPY : undefined };
}

/**
 * Runs JupyterLab until it ends, and gives its exit code. The kernel and the extension are added
 * for this run only, so the user's own Jupyter stays as it is.
 */
export async function lab(folder: string | undefined, options: readonly string[]): Promise<number> {
  const { root, open } = chooseFolder(folder);
  const installation = createHash("sha256").update(KERNEL_COMMAND.join("\n")).digest("hex");
  const data = join(cacheFolder(), "jupyter-data", installation.slice(0, 12));
  register(data);
  const defaults = [
    `--ServerApp.root_dir=${root}`,
    `--MappingKernelManager.default_kernel_name=${KERNEL.name}`,
    // By default the server drops printed text beyond 1 MB a second.
    "--ZMQChannelsWebsocketConnection.iopub_data_rate_limit=20000000",
    ...(open ? [`--LabApp.default_url=/lab/tree/${encodeURIComponent(open)}`] : []),
    // Named outright, in case the user's configuration opens Jupyter to the network.
    ...(options.some((option) => /^--(\w+\.)?ip\b/.test(option)) ? [] : ["--ip=127.0.0.1"]),
    ...(process.getuid?.() === 0 ? ["--allow-root"] : []),
  ].filter((each) => !options.some((option) => option.split("=")[0] === each.split("=")[0]));
  const JUPYTER_PATH = [data, process.env.JUPYTER_PATH].filter(Boolean).join(delimiter);
  // Python imports from its working directory, where a course may well keep a token.py.
  const server = spawn(pythonWithLab(), ["-m", "jupyterlab", ...defaults, ...options], {
    cwd: data,
    stdio: "inherit",
    env: { ...process.env, JUPYTER_PATH },
  });
  // A terminal sends Ctrl-C to Jupyter as well, which then asks whether to stop.
  process.on("SIGINT", () => process.stdin.isTTY || server.kill());
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => server.kill());
  const [code] = (await once(server, "exit")) as [number | null];
  return code ?? 1;
}
