import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The Debian packages of each system program. `.ci/run` installs them from the same list. */
const PACKAGES = new Map(
  readFileSync(join(__dirname, "..", "..", ".ci", "programs"), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.trim().split(/\s+/))
    .map(([program, ...packages]) => [program, packages.join(" ")]),
);

/** Other names and places of Chromium. */
const BROWSERS = [
  "chromium-browser",
  "google-chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** Throws for a program that nothing installs, even on a machine that happens to have it. */
function howToGet(name: string): string {
  if (/^jupyter(-|$)/.test(name))
    return 'run "npm test", which installs it, or set NERODE_TEST_BIN to its folder';
  if (!PACKAGES.has(name)) throw new Error(`Add ${name} to .ci/programs, so that CI installs it.`);
  const other = name === "chromium" ? ", or set CHROMIUM to the path of Chrome or Edge" : "";
  return `install it with your package manager, as in "apt install ${PACKAGES.get(name)}"${other}`;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The full path of a program. NERODE_TEST_BIN, the tests' Python environment, is searched first. */
export function findTool(name: string): string | undefined {
  const folders = [process.env.NERODE_TEST_BIN, ...(process.env.PATH ?? "").split(delimiter)];
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];
  return (name === "chromium" ? [process.env.CHROMIUM, name, ...BROWSERS] : [name])
    .flatMap((each) => {
      if (!each) return [];
      if (/[\\/]/.test(each)) return [each];
      return folders.flatMap((folder) =>
        folder ? endings.map((ending) => join(folder, each + ending)) : [],
      );
    })
    .find(isProgram);
}

const missing = (name: string) => `${name} was not found: ${howToGet(name)}`;

/** The full path of a program that `describeWith` has vouched for. */
export function tool(name: string): string {
  const path = findTool(name);
  if (path === undefined) throw new Error(missing(name));
  return path;
}

/**
 * `describe` for tests that need system programs: `describeWith("bison")("counts", () => …)`.
 * Without them the tests are skipped, with word of how to get them; when CI is set, they fail.
 */
export function describeWith(...names: string[]): (title: string, body: () => void) => void {
  names.forEach(howToGet);
  const reasons = names.filter((name) => findTool(name) === undefined).map(missing);
  if (reasons.length === 0) return describe;
  return (title) => {
    if (process.env.CI) {
      test(title, () => {
        throw new Error(reasons.join("\n"));
      });
    } else {
      process.stderr.write(`Skipped "${title}". ${reasons.join("; ")}.\n`);
      test.skip(title, () => {});
    }
  };
}

/** The environment for npm. `npm test` keeps the machine's extra certificates from all else. */
export const npmEnvironment = {
  NODE_EXTRA_CA_CERTS: process.env.NERODE_TEST_CA_CERTS,
  ...process.env,
};
