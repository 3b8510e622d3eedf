import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { COMMAND_FILE } from "../node/package-files";
import { NerodeError } from "../theory/core/errors";
import { userDataFolder } from "./data-folder";
import { findPython, hasJupyter, hasLab4 } from "./python";
import { extensionFolder, kernelFolder, register, unregister } from "./registration";

export interface Place {
  readonly user?: boolean;
  readonly sysPrefix?: boolean;
  readonly prefix?: string;
}

const under = (prefix: string): string => resolve(prefix, "share", "jupyter");

function dataFolder({ sysPrefix, prefix }: Place): string {
  if (prefix !== undefined) return under(prefix);
  const python = findPython(hasJupyter);
  if (!sysPrefix) return resolve(python?.userDataFolder ?? userDataFolder());
  if (python) return under(python.prefix);
  throw new NerodeError(
    "No Python with Jupyter was found. Activate its environment, or name it with --prefix.",
  );
}

/** The first folder or file on the way to `path` that is closed to other users. */
function closedToOthers(path: string): string | undefined {
  const above = dirname(path) === path ? undefined : closedToOthers(dirname(path));
  const stats = statSync(path);
  return above ?? (stats.mode & (stats.isDirectory() ? 0o001 : 0o004) ? undefined : path);
}

export function install(place: Place): void {
  const data = dataFolder(place);
  register(data);
  console.log(`Installed the kernel in ${kernelFolder(data)}`);
  console.log(`Installed the extension in ${extensionFolder(data)}`);
  if (place.prefix === undefined) {
    console.log(
      findPython(hasLab4)
        ? "Start JupyterLab, or start it again, and choose the kernel Nerode."
        : 'JupyterLab 4 was not found on the path. "nerode lab" brings one of its own.',
    );
  } else if (process.platform !== "win32") {
    for (const needed of [process.execPath, COMMAND_FILE]) {
      const closed = closedToOthers(needed);
      if (closed === undefined) continue;
      console.error(
        `Other users cannot start this kernel: it needs ${needed}, and ${closed} is closed to them. ` +
          "For a hub, install Node and Nerode where everyone can read them.",
      );
    }
  }
}

/** Without a place, it looks in the user's folder and in the environment of their Jupyter. */
export function uninstall(place: Place): void {
  const isChosen = place.user || place.sysPrefix || place.prefix !== undefined;
  const python = isChosen ? undefined : findPython(hasJupyter);
  const places = [dataFolder(place), ...(python ? [under(python.prefix)] : [])];
  let isFound = false;
  for (const data of places) {
    for (const folder of unregister(data)) {
      console.log(`Removed ${folder}`);
      isFound = true;
    }
  }
  if (!isFound) console.log(`Nerode is not installed in ${places.join(" or ")}.`);
}
