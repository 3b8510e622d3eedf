import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";

const apt = (name: string) => `install it with your package manager, as in "apt install ${name}"`;
const NPM_TEST = 'run "npm test", which installs it, or set NERODE_TEST_BIN to its folder';

interface Tool {
  how: string;
  /** Other names and places of the same program. */
  also?: (string | undefined)[];
}

const TOOLS: Record<string, Tool> = {
  chromium: {
    how: `${apt("chromium")}, or set CHROMIUM to the path of Chrome or Edge`,
    also: [
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
      "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
    ],
  },
  "jupyter-lab": { how: NPM_TEST },
  "jupyter-notebook": { how: NPM_TEST },
  "jupyter-nbconvert": { how: NPM_TEST },
  pdftotext: { how: apt("poppler-utils") },
  pdftoppm: { how: apt("poppler-utils") },
  pdfinfo: { how: apt("poppler-utils") },
  pdffonts: { how: apt("poppler-utils") },
  pdfimages: { how: apt("poppler-utils") },
  pdflatex: { how: apt("texlive-latex-extra texlive-pictures") },
  java: { how: apt("default-jre-headless") },
  jasmin: { how: apt("jasmin-sable") },
};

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
  const chosen = name === "chromium" ? process.env.CHROMIUM : undefined;
  return [chosen, name, ...(TOOLS[name]?.also ?? [])]
    .flatMap((each) => {
      if (!each) return [];
      if (/[\\/]/.test(each)) return [each];
      return folders.flatMap((folder) =>
        folder ? endings.map((ending) => join(folder, each + ending)) : [],
      );
    })
    .find(isProgram);
}

const missing = (name: string) => `${name} was not found: ${TOOLS[name]?.how ?? apt(name)}`;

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
