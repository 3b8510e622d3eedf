import { type Platform, setPlatform } from "../platform/platform";

// Importing this file makes Node the platform. Each part is loaded on its first use.

const node: Platform = {
  get paths() {
    return require("node:path") as typeof import("node:path");
  },
  get files() {
    return (require("./files") as typeof import("./files")).files;
  },
  get inspect() {
    return (require("node:util") as typeof import("node:util")).inspect;
  },
  get graphviz() {
    return (require("./graphviz") as typeof import("./graphviz")).runGraphviz;
  },
  get typesetter() {
    return (require("./typesetter") as typeof import("./typesetter")).typesetter;
  },
  get threads() {
    return (require("./thread-pool") as typeof import("./thread-pool")).workers;
  },
  get asset() {
    return (require("./package-files") as typeof import("./package-files")).readAsset;
  },
  get compiler() {
    return (require("./compiler") as typeof import("./compiler")).compiler;
  },
  get modules() {
    return (require("./packages") as typeof import("./packages")).modules;
  },
  session: (folder) => new (require("./session") as typeof import("./session")).Session(folder),
};

setPlatform(node);
