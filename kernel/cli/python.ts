import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { cacheFolder } from "../node/cache-folder";
import { writeFile } from "../node/write-file";
import { NerodeError } from "../theory/core/errors";

export interface Python {
  readonly executable: string;
  readonly version: string;
  readonly prefix: string;
  /** The version of JupyterLab in it. */
  readonly jupyterlab?: string;
  /** Where its Jupyter looks for kernels and extensions, in order. None if it has no Jupyter. */
  readonly dataFolders?: readonly string[];
  /** What its `jupyter --data-dir` prints. */
  readonly userDataFolder?: string;
}

const IS_WINDOWS = process.platform === "win32";
const PYTHON_NAMES = IS_WINDOWS ? ["python.exe", "py.exe"] : ["python3", "python"];

/** Python that keeps a course's token.py or json.py in the working directory from being imported. */
export const NO_LOCAL_IMPORTS = "import sys; sys.path[:] = [entry for entry in sys.path if entry]";

const PROBE = `
${NO_LOCAL_IMPORTS}
import json
found = {"executable": sys.executable, "version": "%d.%d.%d" % sys.version_info[:3], "prefix": sys.prefix}
try:
    from jupyter_core.paths import jupyter_data_dir, jupyter_path
    found["userDataFolder"] = jupyter_data_dir()
    found["dataFolders"] = jupyter_path()
    from importlib.metadata import version
    found["jupyterlab"] = version("jupyterlab")
except Exception:
    pass
print(json.dumps(found))
`;

function probe(program: string): Python | undefined {
  const { status, stdout } = spawnSync(program, ["-c", PROBE], { encoding: "utf8" });
  if (status !== 0) return undefined;
  try {
    return JSON.parse(stdout.trim().split("\n").at(-1)!) as Python;
  } catch {
    return undefined;
  }
}

function onPath(name: string): string[] {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => folder !== "");
  return folders.map((folder) => join(folder, name)).filter((path) => existsSync(path));
}

/** The Pythons at hand: first the one that pip put Nerode into, then that of the `jupyter` command, then those on the path. */
function* pythons(): Generator<Python> {
  const commands = ["jupyter-lab", "jupyter"].flatMap((name) =>
    onPath(IS_WINDOWS ? `${name}.exe` : name).slice(0, 1),
  );
  const beside = commands
    .map((command) => dirname(realpathSync(command)))
    // Outside a virtual environment, Windows keeps python.exe above the folder of scripts.
    .flatMap((folder) => (IS_WINDOWS ? [folder, dirname(folder)] : [folder]))
    .map((folder) => join(folder, PYTHON_NAMES[0]));
  for (const program of new Set([
    ...[process.env.NERODE_PYTHON ?? []].flat(),
    ...beside,
    ...PYTHON_NAMES.flatMap(onPath),
  ])) {
    const python = existsSync(program) ? probe(program) : undefined;
    if (python) yield python;
  }
}

export function findPython(fits: (python: Python) => boolean): Python | undefined {
  for (const python of pythons()) if (fits(python)) return python;
  return undefined;
}

export const hasJupyter = (python: Python): boolean => python.dataFolders !== undefined;

export const hasLab4 = (python: Python): boolean => /^4\./.test(python.jupyterlab ?? "");

export const isRecent = (python: Python): boolean => /^3\.\d\d/.test(python.version);

export const NO_PYTHON =
  "Python 3.10 or later was not found. Install it from python.org or with your package manager.";

/** A virtual environment in the cache folder, made on first use and then used without a network. */
export class PrivateEnvironment {
  readonly folder: string;
  readonly programs: string;
  readonly python: string;
  /** Written last, so that an installation that was cut short is made again. */
  readonly #receipt: string;

  constructor(
    name: string,
    private readonly requirements: readonly string[],
  ) {
    this.folder = join(cacheFolder(), name);
    this.programs = join(this.folder, IS_WINDOWS ? "Scripts" : "bin");
    this.python = join(this.programs, IS_WINDOWS ? "python.exe" : "python");
    this.#receipt = join(this.folder, "requirements.txt");
  }

  get isReady(): boolean {
    return (
      existsSync(this.#receipt) &&
      readFileSync(this.#receipt, "utf8") === this.requirements.join("\n") &&
      probe(this.python)?.dataFolders !== undefined
    );
  }

  create(): void {
    const base = findPython(isRecent);
    if (!base) throw new NerodeError(NO_PYTHON);
    console.error(`Installing ${this.requirements.join(", ")} into ${this.folder}.`);
    console.error("This is done once, and takes a minute or two.");
    rmSync(this.folder, { recursive: true, force: true });
    mkdirSync(cacheFolder(), { recursive: true });
    this.#step(
      base.executable,
      ["venv", this.folder],
      `${base.executable} could not make a virtual environment. On Debian or Ubuntu, install the package python3-venv.`,
    );
    this.#step(
      this.python,
      ["pip", "install", "--disable-pip-version-check", "--no-input", ...this.requirements],
      "pip could not install the packages; its messages are above. The first start needs a network.",
    );
    writeFile(this.#receipt, this.requirements.join("\n"));
  }

  #step(python: string, args: readonly string[], trouble: string): void {
    const { status } = spawnSync(python, ["-m", ...args], { stdio: "inherit", cwd: cacheFolder() });
    if (status === 0) return;
    rmSync(this.folder, { recursive: true, force: true });
    throw new NerodeError(trouble);
  }
}
