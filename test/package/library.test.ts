import { execFileSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join, sep } from "node:path";
import ts from "@tslab/typescript-for-tslab";
import { scratchFolder } from "../support/session";
import { expectLibraryToWorkIn } from "./library-user";

const root = join(__dirname, "..", "..");
const folder = scratchFolder();

test("import and require work in plain Node, with types under TypeScript 5.0", () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules", "nerode"), "junction");
  expectLibraryToWorkIn(folder);
});

test("importing the library and computing loads no Graphviz, Typst or TypeScript", () => {
  const program = `
    process.on("worker", () => console.log("a worker"));
    require("./dist").regex("(a|b)*b").toAutomaton().toDfa().minimize();
    console.log(Object.keys(require.cache).filter((path) => /node_modules.*(viz|typst|typescript|tslab|zeromq)/.test(path)));`;
  expect(execFileSync(process.execPath, ["-e", program], { cwd: root, encoding: "utf8" })).toBe(
    "[]\n",
  );
});

test("every export has a doc comment, and so has each public member of an exported class", () => {
  const dist = join(root, "dist").replaceAll(sep, "/");
  const program = ts.createProgram([`${dist}/index.d.ts`], { types: [], lib: ["lib.es2022.d.ts"] });
  const checker = program.getTypeChecker();
  const exports = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`${dist}/index.d.ts`)!)!)
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
  const isOurs = (symbol: ts.Symbol) =>
    symbol.declarations?.[0].getSourceFile().fileName.startsWith(dist);
  const named = exports.flatMap((symbol) => [
    { name: symbol.name, symbol },
    ...(symbol.flags & ts.SymbolFlags.Class
      ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
      : []
    )
      .filter((member) => isOurs(member) && !/^(#|__@|name$)/.test(member.name))
      .filter(
        (member) =>
          !(
            ts.getCombinedModifierFlags(member.declarations![0]) &
            ts.ModifierFlags.NonPublicAccessibilityModifier
          ),
      )
      .map((member) => ({ name: `${symbol.name}.${member.name}`, symbol: member })),
  ]);
  expect(named.length).toBeGreaterThan(100);
  const bare = named.filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0);
  expect(bare.map(({ name }) => name)).toEqual([]);
});
