// Finding and opening the library's several hundred files takes Node longer than running them. This
// copies them into dist/packed.js, which enters each in Node's cache under its own path. So whoever
// loads one of the files by itself, before or after, shares the same instance.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { root } from "./project.mjs";

const dist = join(root, "dist");
const entry = join(dist, "index.js");
const idOf = (file) => `./${relative(dist, file).replaceAll(sep, "/")}`;

const LOADER = `
const Module = require("node:module");
const { sep } = require("node:path");

function $load(id) {
  const filename = __dirname + id.slice(1).replaceAll("/", sep);
  // An \`import\` enters modules in the cache before they run; the first thing they set is __esModule.
  const module = (require.cache[filename] ??= new Module(filename));
  if (!module.exports.__esModule) {
    module.filename = filename;
    $modules[id](module.exports, filename, filename.slice(0, filename.lastIndexOf(sep)));
    module.loaded = true;
  }
  return module.exports;
}`;

// Under a loader other than Node's, such as Jest's or a bundler's, the files load one by one.
// Compiling again drops this line, so an outdated copy is never used.
const HOOK = `if (require.cache === require("node:module")._cache) require("./packed.js");`;

const compiled = readFileSync(entry, "utf8").replace(`\n${HOOK}`, "");
writeFileSync(entry, compiled);
const require = createRequire(entry);
require(entry);
const files = Object.keys(require.cache).filter((file) => file.startsWith(dist) && file !== entry);

/** The brackets make V8 compile the function at once, and not skim it first. */
function wrapped(file) {
  const { resolve } = createRequire(file);
  const code = readFileSync(file, "utf8").replace(/\brequire\("(\.[^"]+)"\)/g, (_, name) => {
    const target = resolve(name);
    return `${files.includes(target) ? "$load" : "require"}("${idOf(target)}")`;
  });
  return `"${idOf(file)}": (function (exports, __filename, __dirname) {\n${code}}),`;
}

const packed = [LOADER, "const $modules = {", ...files.map(wrapped), "};"];
writeFileSync(
  join(dist, "packed.js"),
  [...packed, "Object.keys($modules).forEach($load);\n"].join("\n"),
);
writeFileSync(entry, compiled.replace('"use strict";', `$&\n${HOOK}`));
