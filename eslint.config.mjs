import { builtinModules } from "node:module";
import js from "@eslint/js";
import importX from "eslint-plugin-import-x";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer may import only those before it. */
const layers = [
  "theory",
  "notation",
  "view",
  "kinds",
  "render",
  "notes",
  "platform",
  "layout",
  "threads",
  "api",
  "files",
  "host",
  "cells",
  "node",
  "jupyter",
  "notebook",
  "export",
  "course",
  "site",
  "cli",
];
/** The other layers reach the machine only through kernel/platform, and run in a Web Worker too. */
const nodeLayers = ["node", "jupyter", "course", "site", "cli"];
const portableLayers = layers.filter((layer) => !nodeLayers.includes(layer));
const NODE_ONLY = `^(node:|(${builtinModules.filter((name) => !name.includes("/")).join("|")})(\\x2f|$)|(\\.\\.\\x2f)+(node\\x2f|jupyter\\x2f(?!identity)))`;
const NODE_GLOBALS = ["process", "Buffer", "__dirname", "__filename", "global", "setImmediate"];
const USE_PLATFORM = "This layer runs in the browser too. Ask kernel/platform.";

const layerRules = layers.map((layer, index) => {
  const later = layers.slice(index + 1);
  const patterns = [];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join("|")})(/|$)`,
      message: `Imports point one way: ${layers.join(" ← ")}.`,
      allowTypeImports: layer === "platform",
    });
  }
  const portable = portableLayers.includes(layer);
  if (portable) patterns.push({ regex: NODE_ONLY, message: USE_PLATFORM });
  return {
    files: [`kernel/${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      ...(portable && {
        "no-restricted-globals": ["error", ...NODE_GLOBALS],
      }),
    },
  };
});

/** All that kernel/ may take from node:fs. None of it puts data into a file. */
const FS_WITHOUT_WRITING =
  /^(read\w*|(access|exists|l?stat|fstat|realpath|mkdtemp|mkdir|rm|chmod|close)Sync|constants|Stats|Dirent)$/;
const FS = "/^(node:)?fs(\\W|$)/";

const SHARED = "/^(process|console|ts|Module|Promise|ChildProcess)$/";

/** Keeps every patch of Node's or tslab's internals in kernel/node/internals.ts. */
const patchRules = [
  // A whole module of Node is needed only to change it.
  "ImportDeclaration[source.value=/^node:(?!fs)/] > :not(ImportSpecifier, Literal)",
  'ImportDeclaration[source.value="node:module"] > ImportSpecifier[imported.name!=/^(createRequire|isBuiltin)$/]',
  'ImportDeclaration[source.value=/^tslab./][importKind="value"]',
  'CallExpression[callee.name="require"][arguments.0.value=/^(tslab.|(node:)?module$)/]',
  'MemberExpression[object.name="require"][property.name=/^(cache|extensions)$/]',
  "Identifier[name=/^(_resolveFilename|_compile|_load|_cache|cachedData|createCachedData)$/]",
  ...["object", "object.object"].map(
    (owner) => `AssignmentExpression[left.${owner}.name=${SHARED}][left.property.name!="exitCode"]`,
  ),
  ...["name", "object.name"].map(
    (target) =>
      `CallExpression[callee.property.name=/^(assign|definePropert(y|ies))$/][arguments.0.${target}=${SHARED}]`,
  ),
].map((selector) => ({ selector, message: "Patch Node or tslab only in node/internals.ts." }));

/** Keeps every write of a file in kernel/node/write-file.ts. */
const writeRule = (allowed = "") => [
  "error",
  ...[
    `ImportDeclaration[source.value=${FS}] > ImportSpecifier[imported.name!=${FS_WITHOUT_WRITING}][imported.name!="${allowed}"]`,
    `ImportDeclaration[source.value=${FS}] > :not(ImportSpecifier, Literal)`,
    `:matches(ImportExpression, ExportNamedDeclaration, ExportAllDeclaration)[source.value=${FS}]`,
    `CallExpression[callee.name="require"][arguments.0.value=${FS}]`,
  ].map((selector) => ({
    selector,
    message: "Write files with writeFile from node/write-file, and import readers by name.",
  })),
  ...patchRules,
  {
    selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
    message: "The bundle copies each export once, so later changes would not be seen.",
  },
];

/** What `no-restricted-imports` does not see. */
const portableRules = [
  `CallExpression[callee.name="require"][arguments.0.value=/${NODE_ONLY}/]`,
  `ImportExpression[source.value=/${NODE_ONLY}/]`,
  'MemberExpression[object.name="require"]',
  `MemberExpression[object.name="globalThis"][property.name=/^(${NODE_GLOBALS.join("|")})$/]`,
].map((selector) => ({ selector, message: USE_PLATFORM }));

export default tseslint.config(
  { ignores: ["dist/", "api/", "extension/{lib,build,labextension}/", "test/**/fixtures/"] },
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
    files: ["kernel/view/checking/*.ts"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [{ regex: "/notation/", message: "Word a judgement; do not read text here." }],
        },
      ],
    },
  },
  {
    files: ["kernel/**/*.ts", "extension/src/**/*.ts"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts"] },
      "import-x/resolver-next": [importX.createNodeResolver({ extensions: [".ts"] })],
    },
    // In a cycle, the order of loading decides whether a file works. Types may form one.
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  {
    files: ["kernel/**/*.ts"],
    rules: { "no-restricted-syntax": writeRule() },
  },
  {
    files: portableLayers.map((layer) => `kernel/${layer}/**/*.ts`),
    rules: { "no-restricted-syntax": [...writeRule(), ...portableRules] },
  },
  // The runner writes to its pipes. It cannot open a file to write to.
  { files: ["kernel/node/runner.ts"], rules: { "no-restricted-syntax": writeRule("writeSync") } },
  {
    // The second keeps writeSync as it was before internals.ts wrapped it.
    files: ["kernel/node/{write-file,outputs}.ts"],
    rules: { "no-restricted-syntax": ["error", ...patchRules] },
  },
  { files: ["kernel/node/internals.ts"], rules: { "no-restricted-syntax": "off" } },
);
