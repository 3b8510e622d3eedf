import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { automaton, regex } from "../../kernel";
import { has, randomAutomaton, shown } from "./support";

const METHODS = ["state-sets", "backtracking", "threads"] as const;
const N = automaton`
  -> S -> a S | b S | a A
     A -> b F
  () F`;

test("the three ways agree with the definition and with each other", () => {
  const word = fc.array(fc.constantFrom("a", "b", "a", "b", "x"), { maxLength: 6 });
  fc.assert(
    fc.property(randomAutomaton, word, (A, symbols) => {
      const [sets, backtracking, threads] = METHODS.map((method) => A.run(symbols, { method }));
      for (const run of [sets, backtracking, threads]) {
        expect([run.accepted, run.read]).toEqual([has(A, symbols), sets.read]);
      }
      expect(threads.steps).toBe(sets.steps);
      if (sets.accepted) expect(backtracking.steps).toBeLessThanOrEqual(sets.steps);
      else expect(backtracking.steps).toBe(sets.steps);
    }),
  );
});

test("steps, backtracks and threads are those counted by hand", () => {
  expect(N.run("ab")).toMatchObject({ steps: 4 });
  expect(N.run("ab", { method: "backtracking" })).toMatchObject({ steps: 4, backtracks: 1 });
  expect(N.run("aab", { method: "threads" })).toMatchObject({ steps: 6, threads: 3 });
});

test.each(METHODS)("%s survives a long word and an ε-cycle", (method) => {
  const A = automaton("-> p -> ε q | a p | a q\nq -> ε p | b r\n() r");
  expect(A.run(`${"a".repeat(100_000)}b`, { method }).accepted).toBe(true);
  const rejected = A.run("a".repeat(100_000), { method });
  expect(rejected.accepted).toBe(false);
  expect(shown(rejected).length).toBeLessThan(30_000);
});

test("a run reads as a sequence of configurations, the same each time", () => {
  expect(shown(N.run("aab"))).toContain("({S}, aab) ⊢ ({S, A}, ab) ⊢ ({S, A}, b) ⊢ ({S, F}, ε)");
  expect(shown(N.run("aab", { method: "backtracking" }))).toContain(
    "(S, aab) ⊢ (S, ab) ⊢ (A, b) ⊢ (F, ε)",
  );
  for (const method of METHODS)
    expect(shown(N.run("abab", { method }))).toBe(shown(N.run("abab", { method })));
});

test("a rejection says where and why", () => {
  const D = automaton("-> p -> a q\nq -> b r\n() r");
  expect(shown(D.run("aa"))).toMatch(/column 2, there is no move from q on a, only on b/);
  expect(shown(D.run("a"))).toMatch(/ends in q, which does not accept/);
  expect(shown(D.run("ax"))).toMatch(/column 2, x is not in the alphabet/);
});

test("the computation tree has every choice, and ends on an ε-cycle", () => {
  expect(shown(N.computationTree("ab")).split("\n").slice(1)).toEqual([
    "S",
    "├─ a: S",
    "│  └─ b: S ✗",
    "└─ a: A",
    "   └─ b: F ✓",
  ]);
  expect(shown(automaton`->() p -> ε p`.computationTree(""))).toContain("ε: p …");
});

test("a comparison measures each word in each way", () => {
  const comparison = N.compareRuns(["ab", "abba"], { repeats: 3 });
  expect(comparison.measurements.map(({ method, accepted }) => [method, accepted])).toEqual(
    [true, false].flatMap((accepted) => METHODS.map((method) => [method, accepted])),
  );
  for (const { milliseconds } of comparison.measurements) expect(milliseconds).toBeGreaterThan(0);
  expect(shown(comparison)).toContain("steps by word length");
});

test("symbols can stand for classes of text", () => {
  const A = regex`"letter" ("letter" | "digit")*`
    .minimize()
    .withTokens({ letter: /[a-z]/, digit: /[0-9]/ });
  for (const B of [A, A.toDfa(), A.union(A), automaton(String(A))]) {
    expect([B.accepts("x1"), B.accepts("1x")]).toEqual([true, false]);
  }
});

test("the threads do not keep a program alive", () => {
  const library = JSON.stringify(join(__dirname, "..", "..", "dist"));
  const program = `console.log(require(${library}).regex("a*a").run("aa", { method: "threads" }).accepted + "")`;
  expect(
    execFileSync(process.execPath, ["-e", program], { timeout: 60_000, encoding: "utf8" }),
  ).toBe("true\n");
});
