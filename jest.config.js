const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Tests name the sources and run the build, so worker threads and the kernel find their files.
  // They take the library's single files and not its bundle, so that they share one instance.
  moduleNameMapper: {
    "^(?:\\.\\./)+kernel(/index)?$": "<rootDir>/dist/library",
    "^(?:\\.\\./)+kernel(/.*)$": "<rootDir>/dist$1",
  },
  setupFiles: ["<rootDir>/test/support/seed.ts", "<rootDir>/dist/node/platform.js"],
  // On two cores Jest would take one, though many tests mostly wait for a kernel or a browser.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // Jest's sandbox makes each use of a global slow, which the algorithms' inner loops feel.
  sandboxInjectedGlobals:
    "Array Infinity Int32Array Map Math Number Object Set String Symbol Uint32Array Uint8Array".split(
      " ",
    ),
  testSequencer: "<rootDir>/test/support/slow-first.cjs",
  testTimeout: 120_000,
};
