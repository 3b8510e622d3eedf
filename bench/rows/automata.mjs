import { createHash } from "node:crypto";
import { npmPeer, pythonPeer, systemPeer } from "../peers.mjs";
import { execute, nodeProgram, programPath, wholeProcess, workOnly } from "../processes.mjs";

/** Its minimal DFA has 2^bits states. */
export const blowUp = (bits) => `(a|b)*a(a|b){${bits - 1}}`;

/** Each side tells which of these its automaton accepts. */
const WORDS = Array.from({ length: 32 }, (_, index) => {
  const bytes = createHash("sha256").update(String(index)).digest();
  return Array.from(bytes, (byte) => "ab"[byte & 1]).join("");
});

const ours = (bits) => nodeProgram("nerode-dfa.cjs", blowUp(bits), ...WORDS);

function foma(bits, target) {
  const { path, name } = systemPeer("foma", "-v");
  // Its `regex` determinises and minimises.
  const script = [`regex [a|b]* a [a|b]^${bits - 1};`, ...WORDS.map((word) => `down ${word}`)];
  const run = async () => {
    const { stdout, ms } = await execute([path, ...script.flatMap((line) => ["-e", line]), "-s"]);
    const verdicts = WORDS.map((word) => Number(stdout.includes(word))).join("");
    return { ms, answer: { states: Number(/(\d+) states/.exec(stdout)?.[1]), verdicts } };
  };
  return { name, target, run };
}

const COMPARISON_BITS = 100;

/** Mata has the same two automata, and both say only whether the relation holds. */
function comparisons(method) {
  const args = [method, String(COMPARISON_BITS)];
  const ours = {
    name: "nerode",
    run: workOnly(nodeProgram("nerode-compare.cjs", ...args)),
    mostMilliseconds: 100,
  };
  const { python, name } = pythonPeer("libmata");
  return [ours, { name, run: workOnly([python, programPath("mata.py"), ...args]) }];
}

export const automataRows = [
  ...["compare", "inclusion"].map((method) => ({
    name: `nfa-${method}`,
    work: `${method} of two different NFAs for (a|b)*a(a|b){${COMPARISON_BITS}}; the work only`,
    sides: () => comparisons(method),
  })),
  {
    name: "dfa-foma",
    work: "determinise and minimise to 2^18 states; whole process",
    sides: () => [{ name: "nerode", run: wholeProcess(ours(18)) }, foma(18, 1.5)],
  },
  {
    name: "dfa-memory",
    work: "determinise and minimise to 2^20 states; whole process",
    sides: () => [{ name: "nerode", run: wholeProcess(ours(20)), mostMegabytes: 500 }, foma(20)],
  },
  {
    name: "dfa-refa",
    work: "determinise and minimise to 2^14 states; the work only",
    sides: () => [
      { name: "nerode", run: workOnly(ours(14)) },
      {
        name: npmPeer("refa"),
        target: 5,
        run: workOnly(nodeProgram("refa.cjs", blowUp(14), ...WORDS)),
      },
    ],
  },
  {
    name: "dfa-automata-lib",
    work: "determinise and minimise to 2^14 states; the work only",
    sides() {
      const { python, name } = pythonPeer("automata-lib");
      const command = [python, programPath("automata_lib.py"), blowUp(14), ...WORDS];
      return [
        { name: "nerode", run: workOnly(ours(14)) },
        { name, target: 10, run: workOnly(command) },
      ];
    },
  },
];
