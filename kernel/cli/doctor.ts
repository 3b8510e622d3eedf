import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { VERSION } from "../jupyter/identity";
import { COMMAND_FILE, EXTENSION_FOLDER, PACKAGE_FOLDER } from "../node/package-files";
import { Session } from "../node/session";
import { userDataFolder } from "./data-folder";
import { privateLab } from "./lab";
import { findPython, hasJupyter, hasLab4, isRecent, NO_PYTHON, type Python } from "./python";
import { extensionFolder, isExtensionBuilt, kernelFolder, NOT_BUILT } from "./registration";

/** A `note` is something that only some uses need. */
type Finding = readonly [verdict: "ok" | "note" | "MISSING", text: string];

const REINSTALL =
  "Install Nerode again on this machine, with its optional dependencies." +
  (process.platform === "win32" ? " Typst also needs Microsoft's Visual C++ Redistributable." : "");

function node(): Finding {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major > 20 || (major === 20 && minor >= 19)
    ? ["ok", `Node ${process.versions.node}`]
    : ["MISSING", `Node ${process.versions.node} is too old. Install 20.19 or later.`];
}

async function cells(): Promise<Finding> {
  const session = new Session(process.cwd());
  const failure = await session.execute({ code: "%%automaton\n->() S -> a S", count: 1 }, () => {});
  session.close();
  return failure
    ? ["MISSING", `A cell did not run: ${failure.message} ${REINSTALL}`]
    : ["ok", "Cells run"];
}

async function part(purpose: string, load: () => unknown): Promise<Finding> {
  try {
    await load();
    return ["ok", purpose];
  } catch (error) {
    const cause = (error as Error).message.split("\n")[0].replace(/\.$/, "");
    return ["MISSING", `${purpose} did not load: ${cause}. ${REINSTALL}`];
  }
}

function jupyterLab(own: Python | undefined): Finding {
  if (own && hasLab4(own)) return ["ok", `JupyterLab ${own.jupyterlab} in ${own.prefix}`];
  const environment = privateLab();
  if (environment.isReady) return ["ok", `JupyterLab 4 for "nerode lab" in ${environment.folder}`];
  const python = findPython(isRecent);
  if (!python) return ["MISSING", `${NO_PYTHON} Only "nerode run" and "nerode export" need none.`];
  const state = own?.jupyterlab ? `JupyterLab ${own.jupyterlab} is not 4` : "No JupyterLab found";
  return ["note", `${state}. "nerode lab" will set one up with Python ${python.version}.`];
}

function kernel(dataFolders: readonly string[]): Finding {
  const folder = dataFolders.map(kernelFolder).find((each) => existsSync(each));
  if (!folder) {
    return ["note", 'To use the kernel in a Jupyter of your own, run "nerode install".'];
  }
  let command: string[];
  try {
    command = JSON.parse(readFileSync(join(folder, "kernel.json"), "utf8")).argv.slice(0, 2);
  } catch {
    return ["MISSING", `The kernel in ${folder} cannot be read. Run "nerode install" again.`];
  }
  if (command[1] === "-m") return ["ok", `The kernel is registered in ${folder}, by pip`];
  const gone = command.find((path) => !existsSync(path));
  if (gone) {
    return ["MISSING", `The kernel in ${folder} needs ${gone}. Run "nerode install" again.`];
  }
  return command[1] === COMMAND_FILE
    ? ["ok", `The kernel is registered in ${folder}`]
    : ["note", `The kernel in ${folder} runs another copy of Nerode, ${command[1]}.`];
}

function extension(dataFolders: readonly string[]): Finding {
  if (!isExtensionBuilt()) return ["MISSING", NOT_BUILT];
  // The manifest names the built files by their hashes.
  const manifest = (folder: string): string => join(folder, "package.json");
  const folder = dataFolders.map(extensionFolder).find((each) => existsSync(manifest(each)));
  if (!folder) {
    return ["note", 'For live outputs in a Jupyter of your own, run "nerode install".'];
  }
  return readFileSync(manifest(folder)).equals(readFileSync(manifest(EXTENSION_FOLDER)))
    ? ["ok", `The extension is installed in ${folder}`]
    : ["note", `The extension in ${folder} is of another version. Run "nerode install" again.`];
}

/** Prints what works and what is missing. Gives whether nothing is. */
export async function doctor(): Promise<boolean> {
  console.log(`Nerode ${VERSION} in ${PACKAGE_FOLDER}`);
  const python = findPython(hasLab4) ?? findPython(hasJupyter);
  const dataFolders = python?.dataFolders ?? [userDataFolder()];
  const findings = [
    node(),
    await cells(),
    await part("Graphviz, for diagrams", () => import("@viz-js/viz").then((viz) => viz.instance())),
    await part("Typst, for PDF", () => require("@myriaddreamin/typst-ts-node-compiler")),
    await part("ZeroMQ, for talking to Jupyter", () => require("zeromq")),
    jupyterLab(python),
    kernel(dataFolders),
    extension(dataFolders),
  ];
  for (const [verdict, text] of findings) console.log(`${verdict.padEnd(8)}${text}`);
  return findings.every(([verdict]) => verdict !== "MISSING");
}
