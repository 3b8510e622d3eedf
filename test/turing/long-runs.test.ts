import fc from "fast-check";
import { turing } from "../../kernel";
import { runTuring } from "../../kernel/theory/turing/run";

const [STATES, SYMBOLS, BOUND] = [4, ["□", "a", "b"], 5000];
const move = fc.record({ to: fc.nat(STATES - 1), write: fc.nat(2), shift: fc.constantFrom(-1, 1) });
const table = fc.array(fc.option(move, { freq: 15 }), {
  minLength: 3 * STATES,
  maxLength: 3 * STATES,
});

// The machine first walks over 1,500 times c, so the rest is run by the loop for long runs.
test("a long run ends as the definition says", () => {
  fc.assert(
    fc.property(table, fc.array(fc.nat(2), { maxLength: 40, size: "max" }), (moves, word) => {
      const lines = moves.flatMap((each, cell) =>
        each
          ? `q${Math.floor(cell / 3)} -- ${SYMBOLS[cell % 3]} / ${SYMBOLS[each.write]}, ${each.shift < 0 ? "L" : "R"} --> q${each.to}`
          : [],
      );
      const { turing: machine } = turing(
        ["-> s -- c / _, R --> s", "s -- d / _, R --> q0", ...lines].join("\n"),
      ) as any;
      const run = runTuring(
        machine,
        [..."c".repeat(1499), "d", ...word.map((each) => SYMBOLS[each])],
        BOUND,
      );

      const tape = new Map(word.map((symbol, at) => [1500 + at, symbol]));
      const end = run.outcome === "looping" ? run.steps : BOUND;
      let [state, head, steps] = [0, 1500, 1500];
      for (let next; steps < end && (next = moves[3 * state + (tape.get(head) ?? 0)]); steps++) {
        tape.set(head, next.write);
        [state, head] = [next.to, head + next.shift];
      }
      const { last } = run;
      expect([run.steps, machine.states[last.state], last.tapes[0].head]).toEqual([
        steps,
        `q${state}`,
        head,
      ]);
      expect(run.outcome === "rejected").toBe(!moves[3 * state + (tape.get(head) ?? 0)]);
      expect([...tape.keys()].map((at) => run.names[last.tapes[0].at(at)])).toEqual(
        [...tape.values()].map((symbol) => SYMBOLS[symbol]),
      );
    }),
  );
});

test("a loop that begins late is noticed", () => {
  const M = turing`-> s -- c / c, R --> s
    s -- _ / _, L --> t
    t -- c / c, R --> s`;
  expect(runTuring((M as any).turing, "c".repeat(3000), 100_000).outcome).toBe("looping");
});
