import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer may import only those before it. */
const layers = [
  "theory",
  "notation",
  "view",
  "render",
  "layout",
  "threads",
  "api",
  "files",
  "host",
  "cells",
  "jupyter",
  "notebook",
  "export",
  "cli",
];
const browserLayers = layers.slice(0, layers.indexOf("layout"));

const layerRules = layers.map((layer, index) => {
  const later = layers.slice(index + 1);
  const pure = browserLayers.includes(layer);
  const patterns = [];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join("|")})(/|$)`,
      message: `Imports point one way: ${layers.join(" ← ")}.`,
    });
  }
  if (pure) {
    patterns.push({ regex: "^node:", message: "This layer runs in the browser too." });
  }
  return {
    files: [`kernel/${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      ...(pure && { "no-restricted-globals": ["error", "process", "Buffer", "require"] }),
    },
  };
});

/** All that kernel/ may take from node:fs. None of it puts data into a file. */
const FS_WITHOUT_WRITING =
  /^(read\w*|(access|exists|l?stat|fstat|realpath|mkdir|rm|chmod|close)Sync|constants|Stats|Dirent)$/;
const FS = "/^(node:)?fs(\\W|$)/";

/** Keeps every write of a file in kernel/files/write-file.ts. */
const writeRule = (allowed = "") => [
  "error",
  ...[
    `ImportDeclaration[source.value=${FS}] > ImportSpecifier[imported.name!=${FS_WITHOUT_WRITING}][imported.name!="${allowed}"]`,
    `ImportDeclaration[source.value=${FS}] > :not(ImportSpecifier, Literal)`,
    `:matches(ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=${FS}]`,
    `CallExpression[callee.name="require"][arguments.0.value=${FS}]`,
  ].map((selector) => ({
    selector,
    message: "Write files with writeFile from files/write-file, and import readers by name.",
  })),
];

export default tseslint.config(
  { ignores: ["dist/", "extension/{lib,build,labextension}/", "test/**/fixtures/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // Heavy dependencies are loaded by require() on first use.
      "@typescript-eslint/no-require-imports": "off",
      eqeqeq: "error",
    },
  },
  {
    files: ["kernel/**/*.ts", "extension/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  { files: ["extension/**", "test/browser/**"], languageOptions: { globals: globals.browser } },
  layerRules,
  {
    files: ["kernel/**/*.ts"],
    rules: { "no-restricted-syntax": writeRule() },
  },
  // The runner writes to its pipes. It cannot open a file to write to.
  { files: ["kernel/cells/**/*.ts"], rules: { "no-restricted-syntax": writeRule("writeSync") } },
  {
    // The last two redirect what a cell writes to its standard streams, and so wrap all of node:fs.
    files: ["kernel/files/write-file.ts", "kernel/cells/{outputs,standard-streams}.ts"],
    rules: { "no-restricted-syntax": "off" },
  },
);
