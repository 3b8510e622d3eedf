// The workers of a course site, for extension/build.mjs.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { build, transform } from "esbuild";

const { resolve } = createRequire(import.meta.url);

/** A declaration file and all that it refers to, by their paths under `mount`. */
function declarations(folder, first, mount, referenced) {
  const files = new Map();
  const visit = (name) => {
    if (files.has(`${mount}/${name}`)) return;
    const text = readFileSync(path.join(folder, name), "utf8");
    files.set(`${mount}/${name}`, text);
    for (const next of referenced(text, name)) visit(next);
  };
  visit(first);
  return files;
}

function compilerFiles(root) {
  const language = declarations(
    path.dirname(resolve("@tslab/typescript-for-tslab")),
    "lib.es2023.d.ts",
    "/typescript",
    (text) =>
      [...text.matchAll(/^\/\/\/ <reference lib="(.*?)"/gm)].map(([, name]) => `lib.${name}.d.ts`),
  );
  const dist = path.join(root, "..", "dist");
  const library = declarations(dist, "index.d.ts", "/nerode", (text, name) =>
    [...text.replace(/\/\*[^]*?\*\//g, "").matchAll(/(?:from |import[ (])"(\.[^"]*)"/g)].map(
      ([, target]) => {
        const file = path.posix.join(path.posix.dirname(name), target);
        return path.basename(resolve(path.join(dist, file))) === "index.js"
          ? `${file}/index.d.ts`
          : `${file}.d.ts`;
      },
    ),
  );
  return {
    // The help on the language's own functions would be a tenth of all that a site loads.
    ...Object.fromEntries(
      [...language].map(([name, text]) => [name, text.replace(/^\s*\/\*\*[^]*?\*\/\r?\n/gm, "")]),
    ),
    ...Object.fromEntries(library),
    "/tslab/converter.js": readFileSync(resolve("tslab/dist/converter.js"), "utf8"),
  };
}

/** Errors and displays show the names of our classes and functions, so only the compiler's are shortened. */
const minifyCompiler = {
  name: "minify-compiler",
  setup(bundler) {
    bundler.onLoad({ filter: /[/\\]lib[/\\]typescript\.js$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { minify: true });
      return { contents: code };
    });
  },
};

export async function buildSiteWorkers(common, banner) {
  await build({
    ...common,
    stdin: {
      contents: 'export { instance } from "@viz-js/viz";',
      resolveDir: common.absWorkingDir,
    },
    outfile: "build/site/graphviz.js",
    globalName: "Viz",
    minify: true,
    // See src/site/worker/graphviz.ts.
    supported: { "async-await": false },
    logOverride: { "empty-import-meta": "silent" },
  });
  await build({
    ...common,
    banner,
    define: { COMPILER_FILES: JSON.stringify(JSON.stringify(compilerFiles(common.absWorkingDir))) },
    entryPoints: ["src/site/worker/cells.ts", "src/site/worker/exporter.ts"],
    outdir: "build/site",
    minifyWhitespace: true,
    minifySyntax: true,
    plugins: [minifyCompiler],
    logOverride: { "empty-import-meta": "silent" },
  });
}
