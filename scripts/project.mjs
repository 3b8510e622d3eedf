// What build, start and test share. It uses nothing but Node, as it runs before any install.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

const SOURCES = ["kernel", "extension", "package.json", "package-lock.json", "tsconfig.json"];
const OUTPUTS = ["dist", "extension/lib", "extension/build", "extension/labextension"];
const STAMP = join(root, "dist", ".sources");

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Its output goes to standard error, as `npm pack` prints its answer on standard output. */
function step(title, command, args, options = {}) {
  console.error(`${title}…`);
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) fail(`${title} failed; the messages are above.`);
}

function hasDependencies() {
  const { dependencies, devDependencies } = readJson("package.json");
  const { packages } = readJson("package-lock.json");
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = `node_modules/${name}/package.json`;
    const locked = packages[`node_modules/${name}`]?.version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === locked;
  });
}

function installDependencies() {
  // Started by `npm install --global .`, it would inherit that flag.
  const flags = ["--include=dev", "--global=false", "--prefix=.", "--no-audit", "--no-fund"];
  // On Windows npm is a batch file, which only a shell can start.
  step("Installing the npm packages", ["npm", "ci", ...flags].join(" "), [], {
    shell: true,
    env: { ...process.env, NERODE_INSTALLING: "1" },
  });
}

function fingerprint(paths, hash = createHash("sha256")) {
  for (const path of paths.filter((each) => !OUTPUTS.includes(each))) {
    const stats = statSync(join(root, path));
    if (stats.isDirectory()) {
      const names = readdirSync(join(root, path)).filter((name) => name !== "node_modules");
      fingerprint(
        names.map((name) => `${path}/${name}`),
        hash,
      );
    } else {
      hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
    }
  }
  return hash;
}

/** Installs and builds, as far as that is not done yet. */
export function build() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    fail(`Nerode needs Node 20.19 or later, and this is ${process.versions.node}.`);
  }
  if (!hasDependencies()) installDependencies();
  const sources = fingerprint(SOURCES).digest("hex");
  const isWhole = [STAMP, ...OUTPUTS.map((path) => join(root, path))].every(existsSync);
  if (isWhole && readFileSync(STAMP, "utf8") === sources) return;
  for (const path of OUTPUTS) rmSync(join(root, path), { recursive: true, force: true });
  step("Compiling the kernel", process.execPath, ["node_modules/typescript-native/bin/tsc"]);
  step("Bundling the library", process.execPath, ["scripts/bundle.mjs"]);
  step("Building the JupyterLab extension", process.execPath, ["extension/build.mjs"]);
  writeFileSync(STAMP, sources);
}
