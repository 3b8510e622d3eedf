import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { writeFiles } from "../support/lab";

const USE = `
const G: Grammar = grammar\`S -> a S | b\`;
// @ts-expect-error A word is no number.
export const wrong = () => G.accepts(1);
display(G.accepts("aab"), G);
`;

/** Compiles and runs a program by `import` and one by `require`, in a folder that has the package. */
export function expectLibraryToWorkIn(folder: string): void {
  const source = `import { display, grammar, type Grammar } from "nerode";${USE}`;
  const compilerOptions = {
    strict: true,
    module: "node16",
    target: "es2022",
    lib: ["es2022"],
    types: [],
  };
  writeFiles(folder, {
    "by-import.mts": source,
    "by-require.cts": source,
    "tsconfig.json": JSON.stringify({
      compilerOptions,
      files: ["by-import.mts", "by-require.cts"],
    }),
  });
  const node = (...args: string[]) =>
    execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  // TypeScript 5.0, which also checks the declarations themselves.
  const tsc = join(require.resolve("@tslab/typescript-for-tslab"), "..", "tsc.js");
  try {
    node(tsc);
  } catch (error: any) {
    throw new Error(error.stdout, { cause: error });
  }
  for (const program of ["by-import.mjs", "by-require.cjs"]) {
    expect(node(program)).toMatch(/^true\n.*S → a S/);
  }
}
