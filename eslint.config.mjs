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
);
