import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { KERNEL } from "../jupyter/identity";
import { cacheFolder } from "../node/cache-folder";
import { SAMPLES_FOLDER } from "../node/package-files";
import { writeFile } from "../node/write-file";
import { NerodeError } from "../theory/core/errors";
import { findPython, hasLab4, NO_LOCAL_IMPORTS, PrivateEnvironment } from "./python";
import { filesIn, KERNEL_COMMAND, register } from "./registration";

const SAMPLES_COPY = "nerode-samples";

/** What the command `jupyter-lab` runs. */
const START_LAB = `${NO_LOCAL_IMPORTS}; from jupyterlab.labapp import main; sys.exit(main())`;

const SETTINGS = {
  MappingKernelManager: { default_kernel_name: KERNEL.name },
  // By default the server drops printed text beyond 1 MB a second.
  ZMQChannelsWebsocketConnection: { iopub_data_rate_limit: 20_000_000 },
};

const SETTINGS_AS_OPTIONS = Object.entries(SETTINGS).flatMap(([owner, values]) =>
  Object.entries(values).map(([name, value]) => `--${owner}.${name}=${value}`),
);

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
  mkdirSync(settings, { recursive: true });
  writeFile(
    join(settings, "overrides.json"),
    JSON.stringify({ "@jupyterlab/apputils-extension:notification": quiet }),
  );
  return environment.python;
}

/** Written anew rather than copied, so that they are writable even if the package is not. */
function copySamples(target: string): void {
  try {
    for (const file of filesIn(SAMPLES_FOLDER)) {
      mkdirSync(dirname(join(target, file)), { recursive: true });
      writeFile(join(target, file), readFileSync(join(SAMPLES_FOLDER, file)));
    }
    console.error(`Copied the sample notebooks to ${target}`);
  } catch (error) {
    // Half a copy would be taken for a whole one at the next start.
    rmSync(target, { recursive: true, force: true });
    console.error(`The sample notebooks were not copied: ${(error as Error).message}`);
  }
}

/** The folder to serve, and what to open in it. */
function chooseFolder(named: string | undefined): { root: string; open?: string } {
  const path = resolve(named ?? ".");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new NerodeError(`There is no folder ${path}. Make it first.`);
  if (stats.isFile()) return { root: dirname(path), open: basename(path) };
  const wantsSamples = named === undefined || readdirSync(path).length === 0;
  const copy = join(path, SAMPLES_COPY);
  if (!wantsSamples || lstatSync(copy, { throwIfNoEntry: false })) return { root: path };
  copySamples(copy);
  return { root: path, open: existsSync(copy) ? SAMPLES_COPY : undefined };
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
  // Options overrule a file. So that a file named by --config counts, ours then go into one too.
  const namesConfig = options.some((option) => /^--(config|\w+\.config_file)(=|$)/.test(option));
  if (namesConfig) writeFile(join(data, "jupyter_config.json"), JSON.stringify(SETTINGS));
  const defaults = [
    `--ServerApp.root_dir=${root}`,
    ...(namesConfig ? [] : SETTINGS_AS_OPTIONS),
    ...(open ? [`--LabApp.default_url=/lab/tree/${encodeURIComponent(open)}`] : []),
    // Named outright, in case the user's configuration opens Jupyter to the network.
    ...(options.some((option) => /^--(\w+\.)?ip\b/.test(option)) ? [] : ["--ip=127.0.0.1"]),
    ...(process.getuid?.() === 0 ? ["--allow-root"] : []),
  ].filter((each) => !options.some((option) => option.split("=")[0] === each.split("=")[0]));
  const withData = (name: string): NodeJS.ProcessEnv => ({
    [name]: [data, process.env[name]].filter(Boolean).join(delimiter),
  });
  // It starts in the user's working directory, so that relative paths mean what they do to Jupyter.
  const server = spawn(pythonWithLab(), ["-c", START_LAB, ...defaults, ...options], {
    stdio: "inherit",
    env: {
      ...process.env,
      ...withData("JUPYTER_PATH"),
      ...(namesConfig && withData("JUPYTER_CONFIG_PATH")),
    },
  });
  // A terminal sends Ctrl-C to Jupyter as well, which then asks whether to stop.
  process.on("SIGINT", () => process.stdin.isTTY || server.kill());
  for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => server.kill());
  const [code] = (await once(server, "exit")) as [number | null];
  return code ?? 1;
}
