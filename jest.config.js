module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.ts$": ["@swc/jest", { jsc: { target: "es2022" } }] },
  // Tests name the sources and run the build, so worker threads and the kernel find their files.
  moduleNameMapper: { "^(?:\\.\\./)+kernel(/.*)?$": "<rootDir>/dist$1" },
  setupFiles: ["<rootDir>/test/support/seed.ts"],
  testTimeout: 120_000,
};
