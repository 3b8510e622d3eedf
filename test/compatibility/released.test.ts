import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import * as nerode from "../../kernel";
import { printedBy } from "../../scripts/manual.cjs";

// scripts/record-release.mjs wrote these records. If a test here fails, mend the code. Only a result
// that was wrong, or a better wording of the same result, may be corrected in a record.
const root = join(__dirname, "..", "..");
const fixtures = join(__dirname, "fixtures");

describe.each(readdirSync(fixtures).filter((name) => name.startsWith("release-")))("%s", (name) => {
  const read = (path: string) => readFileSync(join(fixtures, name, path), "utf8");

  describe("the public names and types", () => {
    const report = join(fixtures, name, "api.ts");
    let program: ts.Program;
    beforeAll(() => {
      const paths = { nerode: [join(root, "dist", "index.d.ts")] };
      program = ts.createProgram([report], { strict: true, types: [], paths, skipLibCheck: true });
    });

    test("still fit", () => {
      const errors = ts.getPreEmitDiagnostics(program, program.getSourceFile(report));
      expect(errors.map((each) => ts.flattenDiagnosticMessageText(each.messageText, "\n"))).toEqual(
        [],
      );
    });

    // A function that has lost an optional parameter, or an option, is still assignable.
    test("have lost no member, parameter or option", () => {
      const checker = program.getTypeChecker();
      const namesIn = (type: ts.Type) =>
        checker.getPropertiesOfType(type.getNonNullableType()).map((member) => member.name);
      const parametersOf = (type: ts.Type) =>
        type.getCallSignatures().flatMap(({ parameters }) =>
          parameters.flatMap((parameter, index) => {
            const isOptions = parameter.name === "options";
            const options = isOptions ? namesIn(checker.getTypeOfSymbol(parameter)) : [];
            return [`(${index})`, ...options.map((option) => `(${index}).${option}`)];
          }),
        );
      const surface = (node: ts.TypeNode) =>
        checker
          .getPropertiesOfType(checker.getTypeFromTypeNode(node))
          .flatMap((member) =>
            ["", ...parametersOf(checker.getTypeOfSymbol(member))].map(
              (part) => member.name + part,
            ),
          );
      const held = program
        .getSourceFile(report)!
        .statements.filter(ts.isTypeAliasDeclaration)
        .flatMap(({ name, type }) => {
          if (!ts.isTypeReferenceNode(type) || !/^(Gives|Takes)$/.test((type.typeName as any).text))
            return [];
          const [now, then] = type.typeArguments!.map(surface);
          return then.map((part) => ({ part: `${name.text}.${part}`, isKept: now.includes(part) }));
        });
      expect(held.length).toBeGreaterThan(1000);
      expect(held.filter(({ isKept }) => !isKept)).toEqual([]);
    });

    test("are there when a program runs", () => {
      const values = /^type Values = [^]*?^}>;$/m
        .exec(read("api.ts"))![0]
        .match(/(?<=^ {2})\w+/gm)!;
      expect(values.filter((value) => typeof nerode[value] !== "function")).toEqual([]);
    });
  });

  test("the default settings are the same", () => {
    expect(nerode.configure()).toMatchObject(JSON.parse(read("defaults.json")));
  });

  test.each(Object.entries(JSON.parse(read("flags.json"))))(
    "nerode %s takes its flags",
    (command, flags: any) => {
      const words = [join(root, "dist", "cli", "main.js"), command, "--help"].filter(Boolean);
      const help = execFileSync(process.execPath, words, { encoding: "utf8" });
      expect(help).toContain(`Usage: nerode ${command}`);
      for (const flag of flags) expect(help).toContain(`\n  ${flag} `);
    },
  );

  test.each(readdirSync(join(fixtures, name, "manual")))(
    "the examples of %s print what they did",
    async (page) => {
      const entries = read(join("manual", page)).split(/^=== cell\n/m);
      const cells = entries.slice(1).map((entry) => entry.trimEnd().split(/\n=== prints\n?/));
      const printed = await printedBy(cells.map(([source]) => source));
      const now = cells.map(([source, then], index) => {
        const varies = then === "(varies)" && !printed[index].startsWith("✘");
        return [source, varies ? then : printed[index]];
      });
      // Where a diagram's states lie is no part of a result.
      const unplaced = (cell: string[]) =>
        cell.map((text) => text.replace(/ at \([-\d., ]+\)/g, ""));
      expect(now.map(unplaced)).toEqual(cells.map(unplaced));
    },
  );
});
