// Builds the prebuilt JupyterLab extension into labextension/, and the scripts and style sheets of
// exported HTML and of a course site into build/. With --standalone, no JupyterLab extension.
import { execFile } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { buildSiteWorkers } from "./build-site.mjs";

const root = path.dirname(fileURLToPath(import.meta.url));
const { resolve } = createRequire(import.meta.url);
const common = { absWorkingDir: root, bundle: true, target: "es2022", logLevel: "warning" };

// The libraries in the bundles. Their licences ask that these notices go with every copy.
const licences = {
  Valibot: path.join(path.dirname(resolve("valibot")), "..", "LICENSE.md"),
  regexpp: path.join(path.dirname(resolve("@eslint-community/regexpp")), "LICENSE"),
};
const notices = Object.entries(licences).map(
  ([name, file]) => `/*! Includes ${name}.\n${readFileSync(file, "utf8")}*/`,
);
const banner = { js: notices.join("\n") };

/** The worker travels as text, so that it also starts from a single file on `file://`. */
async function workerScript() {
  const entryPoints = ["src/worker/main.ts"];
  const { outputFiles } = await build({ ...common, entryPoints, minify: true, write: false });
  return outputFiles[0].text;
}

/** The menu's one entry for inserting a cell becomes an entry for each kind. */
async function writeMenus() {
  const entryPoints = ["../kernel/kinds/table.ts"];
  const { outputFiles } = await build({ ...common, entryPoints, format: "esm", write: false });
  const table = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  const expanded = (item) =>
    item.command === "nerode:insert"
      ? table.KIND_NAMES.map((notation) => ({ ...item, args: { notation } }))
      : item;
  const schema = JSON.parse(readFileSync(path.join(root, "schema", "commands.json"), "utf8"));
  for (const menu of schema["jupyter.lab.menus"].main) menu.items = menu.items.flatMap(expanded);
  mkdirSync(path.join(root, "lib", "schema"), { recursive: true });
  writeFileSync(path.join(root, "lib", "schema", "commands.json"), JSON.stringify(schema));
}

/** Leaves the import to JupyterLab's builder, which makes a chunk of it. */
const workerScriptApart = {
  name: "worker-script-apart",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^nerode-worker-script$/ }, () => ({
      path: "./worker-script.js",
      external: true,
    })),
};

/** `source` is a folder of src, and `folder` holds the extension's package.json. */
async function buildLabExtension(source, folder, outdir) {
  const corePackage = resolve("@jupyterlab/core-meta/core.package.json");
  const { singletonPackages } = JSON.parse(readFileSync(corePackage, "utf8")).jupyterlab;
  await build({
    ...common,
    plugins: [workerScriptApart],
    entryPoints: [`src/${source}/index.ts`],
    outdir,
    format: "esm",
    external: [...singletonPackages, "@jupyterlite/services"],
  });
  const builder = path.join(path.dirname(resolve("@jupyter/builder")), "build-labextension.js");
  await promisify(execFile)(process.execPath, [
    builder,
    "--core-package-file",
    corePackage,
    folder,
  ]);
}

mkdirSync(path.join(root, "lib"), { recursive: true });
writeFileSync(
  path.join(root, "lib", "worker-script.js"),
  `export default ${JSON.stringify(await workerScript())};`,
);
const alias = { "nerode-worker-script": "./lib/worker-script.js" };
await build({
  ...common,
  alias,
  banner,
  entryPoints: ["src/standalone.ts"],
  outdir: "build",
  minify: true,
});
const revealLicence = readFileSync(path.join(path.dirname(resolve("reveal.js")), "..", "LICENSE"));
await build({
  ...common,
  alias,
  banner: { js: `${banner.js}\n/*! Includes reveal.js.\n${revealLicence}*/` },
  entryPoints: ["src/slides.ts"],
  outdir: "build",
  minify: true,
});
await buildSiteWorkers(common, banner);
if (!process.argv.includes("--standalone")) {
  await writeMenus();
  await Promise.all([
    buildLabExtension("lab", root, "lib"),
    buildLabExtension("site", path.join(root, "site"), "lib/site"),
  ]);
  for (const [name, file] of Object.entries(licences)) {
    copyFileSync(file, path.join(root, "labextension", `LICENSE-${name.toLowerCase()}.md`));
  }
}
