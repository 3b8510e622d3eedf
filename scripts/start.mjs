// `npm start -- [folder] [options]` is `nerode lab`, on the sample notebooks by default.
import { join, resolve } from "node:path";
import { build, root } from "./project.mjs";

build();

// npm runs this in the clone, but relative paths start where the command was typed.
process.chdir(process.env.INIT_CWD ?? ".");

const words = process.argv.slice(2);
const folder = /^[^-]/.test(words[0] ?? "") ? resolve(words.shift()) : join(root, "notebooks");
process.argv.splice(2, Infinity, "lab", folder, ...words);
await import("../dist/cli/main.js");
