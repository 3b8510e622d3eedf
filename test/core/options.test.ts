import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as nerode from "../../kernel";
import { scratchFolder } from "../support/session";

const { automaton, check, configure, grammar, load, mealy, moore, pda, regex, save, turing } =
  nerode;

afterEach(() => configure("defaults"));

const folder = scratchFolder();
const OTHER_WAYS = { endMarker: "#", epsilonInFirst: false, plus: "union", stackTop: "right" };

/** Two rules of A conflict on the end marker, and no LL(1) grammar has this language. */
const G = () => grammar`S -> A | B
  A -> a A b | ε
  B -> a B b b | ε`;
const N = () => automaton`-> p -> a q | b q
  () q -> a q`;
const PDA = "-> p -- a, Z / A Z --> p\nstack: Z";
const VALUES = {
  grammar: G,
  automaton: N,
  regex: () => regex("a^+|b", { plus: "repeat" }),
  pda: () => pda(PDA, { stackTop: "left" }),
  turing: () => turing`-> p -- a / a, R --> p`,
  mealy: () => mealy`-> p -> a/b p`,
  moore: () => moore`-> p/0 -> a p`,
  ll: () => G().ll(1, { endMarker: "$", epsilonInFirst: true, stackTop: "left" }),
  lr: () => G().lr("slr", { endMarker: "$" }),
};

/** The arguments before the options, for the methods that need some. */
function argumentsOf(method: string): unknown[] {
  const byName: [RegExp, unknown[]][] = [
    [/^(accepts|run|parse|earley|cyk|tokenize|pump|computationTree|translate)$/, ["aa"]],
    [/^(words|sentences|countWords|ll|leastK)$/, [1]],
    [/^(compare|inclusion|union|intersection|difference|concat|isomorphism)$/, [N()]],
    [/^(first|follow)$/, ["A", 1]],
    [/^substitute$/, ["A"]],
    [/^extend$/, ["A -> c"]],
    [/^lr$/, ["slr"]],
    [/^toPda$/, ["top-down"]],
    [/^withTokens$/, [{}]],
    [/^withStackTop$/, ["left"]],
    [/^compareStates$/, ["p", "q"]],
    [/^rename$/, [{}]],
    [/^entry$/, ["A", "a"]],
    [/^action$/, [0, "a"]],
    [/^goto$/, [0, "A"]],
  ];
  return byName.find(([pattern]) => pattern.test(method))?.[1] ?? [];
}

/** The methods that the released types list, which leaves out the internal ones. */
function methodsOf(value: object): string[] {
  const report = readFileSync(
    join(__dirname, "../compatibility/fixtures/release-0.1.0/api.ts"),
    "utf8",
  );
  const type = new RegExp(`^type ${value.constructor.name}_ [^]*?^}>;`, "m").exec(report)![0];
  // compareRuns shows times, and toSvg is slow and shows no more than toText.
  return type
    .match(/(?<=^ {2})\w+(?=: [(<])/gm)!
    .filter((name) => !/^(compareRuns|toSvg)$/.test(name));
}

type Call = (...options: object[]) => unknown;

const CALLS: [string, Call][] = [
  ...Object.entries(VALUES).flatMap(([kind, make]) =>
    methodsOf(make()).map((method): [string, Call] => [
      `${kind}.${method}`,
      (...options) => make()[method](...argumentsOf(method), ...options),
    ]),
  ),
  ["regex", (...options) => regex("a+b", ...options)],
  ["pda", (...options) => pda(PDA, ...options)],
  ["check", (options) => check(G(), G(), { form: "ll1", maxLength: 2, ...options })],
  ["checkFirstFollow", (...options) => nerode.checkFirstFollow("First(A) = {a}", G(), ...options)],
  ["checkLlTable", (...options) => nerode.checkLlTable("M[A, a] = a A b", G(), ...options)],
  ...["r.txt", "r.jff"].map((name): [string, Call] => [
    `load of ${name}`,
    (...options) => {
      save(VALUES.regex(), join(folder, name));
      return load(join(folder, name), ...options);
    },
  ]),
];

function shown(compute: () => any): string {
  try {
    const value = compute();
    return value?.explain ? value.toText() + value.explain().toText() : String(value);
  } catch (error: any) {
    if (!(error instanceof nerode.NerodeError)) throw error;
    return error.message;
  }
}

test.each(Object.entries(OTHER_WAYS))(
  "%s is an option of every call that it changes",
  (name, way) => {
    const changed = CALLS.filter(([title, call]) => {
      const before = shown(call);
      configure({ [name]: way });
      const configured = shown(call);
      configure("defaults");
      if (configured === before) return false;
      expect([title, shown(() => call({ [name]: way }))]).toEqual([title, configured]);
      expect(configure()[name]).not.toBe(way);
      return true;
    });
    expect(changed.length).toBeGreaterThan(1);
  },
);

test("no call ignores an option that it does not know", () => {
  const slip: any = { strnog: true };
  const others: [string, Call][] = [
    ["turing", () => turing(String(VALUES.turing()), slip)],
    ["automaton", () => automaton("-> p", slip)],
    ["mealy", () => mealy("-> p -a/b-> p", slip)],
    ["grammar", () => grammar("S -> a", slip)],
    ["save", () => (save as any)(N(), join(folder, "n.txt"), slip)],
    ["tree", () => (G().parse("ab").tree as any).call(G().parse("ab"), slip)],
  ];
  // These take any number of names, and say that an object is none.
  const ignoring = [...CALLS, ...others].filter(([title, call]) => {
    if (/\.(railroad|listing|epsilonClosure)$/.test(title)) return false;
    const told = shown(() => call(slip));
    const failsAnyway = /has no DOT form|self-embedding/.test(told);
    return !/strnog/.test(told) && !failsAnyway;
  });
  expect(ignoring.map(([title]) => title)).toEqual([]);
});

test("a method still serves as a callback, which is given an index and an array", () => {
  const A = N();
  expect(["a", ""].map(A.accepts, A)).toEqual([true, false]);
});

test("a saved expression means the same under either meaning of +", () => {
  save(regex`a+b`, join(folder, "plus.txt"));
  configure({ plus: "union" });
  expect([...load(join(folder, "plus.txt")).words(2)]).toEqual([["a", "b"]]);
});
