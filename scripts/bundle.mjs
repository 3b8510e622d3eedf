// Finding and opening several hundred files takes Node longer than running them. This bundles what
// tsc compiled into dist/node/bundle.js, and points the library and the runner of cells at it, so
// the two share one instance. A module in the bundle still runs only when it is first required.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./project.mjs";

const dist = join(root, "dist");

const ENTRY = `
exports.library = () => (require("./node/platform"), require("./library"));
exports.runner = () => require("./node/runner");
`;

/**
 * Runs each module through node/load-guard.ts. Inside a function a class also keeps its name, which
 * esbuild changes at the top of a file.
 */
const guardLoading = {
  name: "guard-loading",
  setup(bundler) {
    const guard = join(dist, "node", "load-guard.js");
    const start = `"use strict"; require(${JSON.stringify(guard)}).loadGuard.run((function () {`;
    bundler.onLoad({ filter: /\.js$/ }, ({ path }) =>
      path === guard ? undefined : { contents: `${start}${readFileSync(path, "utf8")}\n}));` },
    );
  },
};

await build({
  stdin: { contents: ENTRY, resolveDir: dist },
  absWorkingDir: dist,
  outfile: "node/bundle.js",
  bundle: true,
  platform: "node",
  packages: "external",
  plugins: [guardLoading],
});

// Node finds the names for an `import` by reading the file, so each is spelt out.
const names = Object.keys(createRequire(import.meta.url)("../dist/library.js"));
const index = [
  'const library = require("./node/bundle.js").library();',
  'Object.defineProperty(exports, "__esModule", { value: true });',
  ...names.map(
    (name) =>
      `Object.defineProperty(exports, "${name}", { enumerable: true, get() { return library.${name}; } });`,
  ),
];
writeFileSync(join(dist, "index.js"), `${index.join("\n")}\n`);
writeFileSync(join(dist, "runner.js"), 'require("./node/bundle.js").runner();\n');
