import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compiler } from "../../notebooks/integer-c/compiler";
import { run } from "../../notebooks/integer-c/stack-machine";
import { describeWith, tool } from "../support/tools";

const withDoWhile = compiler.extend(
  'statement -> "do" statement "while" "(" boolExpr ")" ";"',
  (_do, body, _while, _open, condition) => (scope) => {
    const [loop, next] = [scope.newLabel(), scope.newLabel()];
    return [
      `${loop}:`,
      ...body(scope),
      ...condition(scope),
      `ifeq ${next}`,
      `goto ${loop}`,
      `${next}:`,
    ];
  },
);

const main = (body: string) => `int main() { int i; int sum; ${body} }`;

const programs: [name: string, source: string, printed: number[]][] = [
  [
    "do-while sums 1 to 36, and runs its body once on a false condition",
    main(`i = 1; do { sum = sum + i; i = i + 1; } while (i <= 36); println(sum);
          do println(7); while (1 < 0);`),
    [666, 7],
  ],
  [
    "arithmetic has 32 bits, precedence and C's division",
    main(`println(2147483647 + 1); println(65536 * 65537); println(2 + 3 * 4 - 5 - 1);
          println((0 - 7) / 2); println((0 - 7) % 2); println(100 / 10 / 5);
          println((0 - 2147483647 - 1) / (0 - 1));`),
    [-2147483648, 65536, 8, -3, -1, 2, -2147483648],
  ],
  [
    "conditions stop early, and else goes with the nearest if",
    main(`if (1 == 1 || println(90) == 0) println(1);
          if (1 != 1 && println(91) == 0) println(92); else println(2);
          if (!(1 > 2) && !!(2 >= 2) && (1 < 0 || (1) < 2)) println(3);
          if (1 < 2) if (2 < 1) println(93); else println(4);
          if (1 < 0) do println(94); while (1 < 0); else println(5);`),
    [1, 2, 3, 4, 5],
  ],
  [
    "functions recurse, come in any order and may be named like keywords of Jasmin",
    `/* a comment
        on two lines */
     int main() { int dot; while (dot < 3) dot = dot + 1; println(pop(48, 18) + fac(dot)); // done
       println(nothing()); }
     int fac(int n) { if (n == 0) return 1; return n * fac(n - 1); }
     int pop(int a, int b) { if (b == 0) return a; else return pop(b, a % b); }
     int nothing() { }`,
    [12, 0],
  ],
];

test("the grammar is LALR(1) by its precedences, with and without do-while", () => {
  expect(compiler.grammar.lr().ok).toBe(true);
  expect(withDoWhile.grammar.lr().ok).toBe(true);
  expect(compiler.grammar.accepts(programs[0][1])).toBe(false);
});

test.each(programs)("on the stack machine, %s", (_, source, printed) => {
  expect(run(withDoWhile.translate(source))).toEqual(printed);
});

test.each([
  [main("x = 1;"), "line 1, column 30: x is not declared"],
  [main("f();"), "There is no function f"],
  [main("println(1, 2);"), "println takes 1 argument, not 2"],
  [main("i = 2147483648;"), "does not fit in 32 bits"],
  ["int main() { int a; int a; }", "a is declared twice"],
  ["int main() { } int main() { }", "There is a function main already"],
  ["int f() { }", "int main()"],
  ["int main() {\n  return 1\n}", "line 3, column 1"],
])("%s is refused", (source, message) => {
  expect(() => compiler.translate(source)).toThrow(message);
});

test.each([
  [main("println(1 / i);"), "divides by zero"],
  [main("while (0 < 1) i = 1;"), "Still running after 500000 steps"],
  [main("main();"), "nest too deeply"],
])("%s stops the machine", (source, message) => {
  expect(() => run(compiler.translate(source), 500_000)).toThrow(message);
});

describeWith("jasmin", "java")("through Jasmin and Java", () => {
  test.each(programs)("%s", (_, source, printed) => {
    const cwd = mkdtempSync(join(tmpdir(), "nerode-integer-c-"));
    try {
      writeFileSync(join(cwd, "Program.j"), withDoWhile.translate(source));
      execFileSync(tool("jasmin"), ["Program.j"], { cwd });
      const output = execFileSync(tool("java"), ["-cp", ".", "Program"], { cwd, encoding: "utf8" });
      expect(output.trim().split(/\s+/).map(Number)).toEqual(printed);
    } finally {
      rmSync(cwd, { recursive: true });
    }
  });
});

test("the example, and the types of actions, pass a strict type check", () => {
  const root = join(__dirname, "../..");
  const files = [
    "notebooks/integer-c/compiler.ts",
    "notebooks/integer-c/stack-machine.ts",
    "test/parsing/fixtures/translation-types.ts",
  ];
  const options = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--module",
    "node20",
    "--types",
    "node",
  ];
  const compile = ["node_modules/typescript-native/bin/tsc", ...options, ...files];
  expect(spawnSync(process.execPath, compile, { cwd: root, encoding: "utf8" })).toMatchObject({
    stdout: "",
    status: 0,
  });
});
