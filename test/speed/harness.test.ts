import { spawnSync } from "node:child_process";
import { join } from "node:path";

/** Runs a program with the exports of one file of bench/ as `it`. */
function withModule(file: string, program: string, env = {}) {
  const source = `import * as it from "./${file}"; ${program}`;
  return spawnSync(process.execPath, ["--input-type=module", "-e", source], {
    cwd: join(__dirname, "..", "..", "bench"),
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
}

test("the sides take turns, and the median leaves out the first round", () => {
  const { stdout } = withModule(
    "measure.mjs",
    `let order = "";
    const side = (name, times) => ({ name, run: async () => ((order += name), { ms: times.shift() }) });
    const results = await it.measure([side("a", [99, 3, 1, 2, 9]), side("b", [0, 7, 5, 8, 5])], 4);
    console.log(order, results.map(({ ms }) => ms).join());`,
  );
  expect(stdout).toBe("ababbaabba 2.5,6\n");
});

const comparison = (ms: number, answers: object[]) =>
  withModule(
    "report.mjs",
    `console.log(it.printComparison([
      { name: "ours", ms: 10, times: [10], answers: [{ states: 4, conflicts: 0 }] },
      { name: "peer", ms: ${ms}, times: [${ms}], answers: ${JSON.stringify(answers)}, target: 3 },
    ]));`,
  );

test("a ratio is held against its target", () => {
  expect(comparison(30, [{ states: 4 }]).stdout).toMatch(/ratio 3, target 3: met\n.*\ntrue/);
  expect(comparison(29, [{ states: 4 }]).stdout).toMatch(/ratio 2.9, target 3: MISSED\n.*\nfalse/);
});

test.each([{ states: 5 }, { trees: 1 }, {}])("one run that answers %j voids the ratio", (wrong) => {
  const { stdout, stderr } = comparison(30, [{ states: 4 }, wrong]);
  expect(stdout).toBe("");
  expect(stderr).toContain(`peer answered ${JSON.stringify(wrong)}`);
});

test("what is missing is named with how to get it", () => {
  const foma = withModule("peers.mjs", 'it.systemPeer("foma", "-v")', { PATH: __dirname });
  expect(foma.stderr).toContain('foma was not found. Install it, as with "apt install foma"');
  const awk = withModule("peers.mjs", 'it.yaccGrammar("awk.y")', { NERODE_CORPUS: "" });
  expect(awk.stderr).toContain("Set NERODE_CORPUS to a folder that holds yacc/awk.y");
});
