import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join, resolve } from "node:path";

const require = createRequire(import.meta.url);

const PYTHON_PEERS = ["automata-lib>=9,<10", "nbconvert[webpdf]>=7,<8"];

/** What a row needs is not here. The message says how to get it. */
export class Missing extends Error {}

/** The path of the first of some programs that is installed. */
export function systemProgram(names, debianPackage) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => resolve(folder, name)))
    .find((path) => existsSync(path));
  if (found) return found;
  throw new Missing(
    `${names[0]} was not found. Install it, as with "apt install ${debianPackage}".`,
  );
}

function printedVersion(command, ...args) {
  return /\d+\.[\w.]+/.exec(spawnSync(command, args, { encoding: "utf8" }).stdout)?.[0];
}

export function systemPeer(name, versionFlag) {
  const path = systemProgram([name], name);
  return { path, name: `${name} ${printedVersion(path, versionFlag)}` };
}

export const npmPeer = (name) =>
  `${name} ${require(`../node_modules/${name}/package.json`).version}`;

/** The Python peers share a virtual environment in the cache folder, which is made on first use. */
export function pythonPeer(name) {
  const { PrivateEnvironment } = require("../dist/cli/python.js");
  // Mata is compiled, which needs GCC 13, so it must not keep the other peers from being installed.
  const environment =
    name === "libmata"
      ? new PrivateEnvironment("mata", ["libmata>=1.31,<2", "jupyter_core"])
      : new PrivateEnvironment("bench", PYTHON_PEERS);
  try {
    if (!environment.isReady) environment.create();
  } catch (error) {
    throw new Missing(`${name} could not be installed. ${error.message}`);
  }
  const { python } = environment;
  const script = `from importlib.metadata import version; print(version("${name}"))`;
  return { python, name: `${name} ${printedVersion(python, "-c", script)}` };
}

export function yaccGrammar(file) {
  const path = resolve(join(process.env.NERODE_CORPUS ?? "", "yacc", file));
  if (process.env.NERODE_CORPUS && existsSync(path)) return path;
  throw new Missing(
    `Set NERODE_CORPUS to a folder that holds yacc/${file}; docs/benchmarks.md names its source.`,
  );
}
