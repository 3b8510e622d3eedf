import { spawnSync } from "node:child_process";

const CPU_SECONDS = 90;
const HEAP_MEGABYTES = 768;
const PROCESS_MEGABYTES = 1200;

const REFUSED = [
  ['regex("a^1000000000")', "expressionSize"],
  ['regex("((a^1000)^1000)^1000")', "expressionSize"],
  ['regex("(".repeat(1e4) + "a" + ")".repeat(1e4))', "nesting"],
  [`ebnf("S = " + "[ 'a' ".repeat(1e4) + "]".repeat(1e4) + " .")`, "nesting"],
  ["exploding(40).toDfa()", "states"],
  ['exploding(3).pump("a".repeat(10)).pumped(1e9)', "items"],
  ['exploding(3).compareRuns(["ab"], { repeats: 1e9 })', "steps"],
  ['regex("a*").words(1e9)', "items"],
  ["chain(2e4).countWords(2e4)", "items"],
  ["grammar(doubling(60)).shortestSentences()", "items"],
  ['grammar("S -> " + "A ".repeat(2e4) + "\\n A -> a | ε").toCnf()', "rules"],
  ['E.cyk("x+".repeat(1e4) + "x")', "items"],
  ['grammar("S -> S S | a").parse("a".repeat(5000))', "items"],
  ['turing("-> p -- _ / a, R --> p").accepts("")', "steps"],
];

const SHOWN = [
  ["chain(1e5)", "100,001 states"],
  ["chain(2e4).words(1e9)", "20,000 symbols"],
  ['chain(2e4, (i) => "s" + i).minimize()', "20,001 states"],
  ['automaton("-> " + "S".repeat(1e5) + " -> a F \\n () F").toDfa()', "DFA with 2 states"],
  ['E.parse("(".repeat(2e4) + "x" + ")".repeat(2e4))', "40,001 tokens is accepted"],
  ['E.toPda("bottom-up").run("x+x*".repeat(1500) + "x")', "is accepted"],
  ['grammar(lines(5000, (i) => `S -> t${i} S`) + " | ε").firstFollow()', "First"],
  ['grammar("S -> A0 X \\n X -> x A0 | x A0 y \\n" + doubling(60)).ll()', "a a a • x a a"],
  ['grammar("S -> A0 X \\n X -> x | X X \\n" + doubling(60)).lr()', "too long to write out"],
  ['grammar("S -> A b | A c \\n A -> a A | ε").leastK(1e9).toText()', "grew too large"],
  [
    'pda("start: p \\n accept: p \\n stack: Z \\n p -- a, Z / " + "Y ".repeat(2e4) + "--> p").toGrammar()',
    "rules",
  ],
];

let outcomes: { error?: string; text?: string; size?: number; megabytes: number }[];

beforeAll(() => {
  const node = [process.execPath, `--max-old-space-size=${HEAP_MEGABYTES}`];
  const expressions = [...REFUSED, ...SHOWN].map(([expression]) => expression);
  const command = [...node, `${__dirname}/capped-child.mjs`, ...expressions];
  const capped = ["-c", `ulimit -t ${CPU_SECONDS} && exec "$@"`, "sh", ...command];
  const { stdout } = spawnSync("sh", capped, { encoding: "utf8", maxBuffer: 2 ** 26 });
  outcomes = (stdout.match(/.+/g) ?? []).map((line) => JSON.parse(line));
}, 600_000);

describe("with the default limits, and a cap on memory and processor time", () => {
  test.each(REFUSED.map((row, index) => [...row, index]))("%s stops at %s", (_, limit, index) => {
    const advice = `"${limit}".*configure\\(\\{ limits: \\{ ${limit}: `;
    expect(outcomes[index].error).toMatch(new RegExp(`^LimitError: .*${advice}`));
  });

  test.each(SHOWN.map((row, index) => [...row, index]))("%s shows %j", (_, text, index) => {
    const outcome = outcomes[REFUSED.length + Number(index)];
    expect(outcome).toMatchObject({ text: expect.stringContaining(String(text)) });
    expect(outcome.size).toBeLessThan(1_200_000);
  });

  test("the process stays small", () => {
    expect(outcomes.at(-1).megabytes).toBeLessThan(PROCESS_MEGABYTES);
  });
});
