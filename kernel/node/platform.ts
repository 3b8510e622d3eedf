import { setPlatform } from "../platform/platform";

// Importing this file makes Node the platform.

setPlatform({
  paths: () => require("node:path") as typeof import("node:path"),
  files: () => (require("./files") as typeof import("./files")).files,
  inspect: () => (require("node:util") as typeof import("node:util")).inspect,
  graphviz: () => (require("./graphviz") as typeof import("./graphviz")).runGraphviz,
  typesetter: () => (require("./typesetter") as typeof import("./typesetter")).typesetter,
  threads: () => (require("./thread-pool") as typeof import("./thread-pool")).workers,
  asset: () => (require("./package-files") as typeof import("./package-files")).readAsset,
  compiler: () => (require("./compiler") as typeof import("./compiler")).compiler,
  modules: () => (require("./packages") as typeof import("./packages")).modules,
  session: () => (folder) =>
    new (require("./session") as typeof import("./session")).Session(folder),
});
