import fc from "fast-check";
import {
  automaton,
  configure,
  mealy,
  moore,
  NerodeError,
  NotationError,
  pda,
  turing,
} from "../../kernel";
import { printAutomaton, readAutomaton } from "../../kernel/notation/automata/automaton";
import { printPda, readPda } from "../../kernel/notation/pushdown/pda";
import {
  printTransducer,
  readMealy,
  readMoore,
} from "../../kernel/notation/transducers/transducers";
import { printTuring, readTuring } from "../../kernel/notation/turing/turing";
import { nfaWithSequences, sequencesOf } from "../../kernel/theory/machines/sequences";
import {
  awkwardName,
  randomPda,
  randomSequences,
  randomTransducer,
  randomTuring,
} from "./arbitraries";

afterEach(() => configure("defaults"));

/** Start states, accepting states and moves by name, whatever their order. */
function facts(text: string) {
  const nfa = readAutomaton(text).value;
  const { control, moves } = sequencesOf(nfa);
  const name = (state: number) => control.states[state];
  return [
    ...control.starts.map((state) => `start ${name(state)}`),
    ...[...control.accepting].map((state) => `accept ${name(state)}`),
    ...moves.map(
      ({ from, read, to }) =>
        `${name(from)} ${read.map((a) => nfa.alphabet[a]).join("·") || "ε"} ${name(to)}`,
    ),
  ].sort();
}

describe("finite automata", () => {
  test.each([
    "-> q0 -> a q0 | b q0 | b q1\n() q1",
    "→ q0 → a q0 ∣ b q0 ∣ b q1\n() q1 →",
    "->q0->a q0|b q0|b q1\n()q1->",
    "\\to q0 \\to a, b q0 \\mid b q1\n* q1",
    "-> q0 -> aq0 | bq0 | bq1\n() q1",
    "// rows\n# continued\n-> q0 -> a q0\n | b q0 // stay\n\nq0 ::= b q1\n() q1",
    "\ufeff->\u00a0q0 -> a q0 | b\u200b q0 | b q1\r\n() q1\r\n",
    "start: q0\naccept: q1\nq0 -a,b-> q0\nq0 -b-> q1",
    "Start: q0\nFinal states: {q1}\nq0 -- a, b --> q0 --b--> q1",
    "start: q0\naccept: q1\nq0-a,b->q0\nq0-b->q1",
    "-> q0 -a | b→ q0 -b→ () q1",
    "start: q0\naccept: q1\nδ(q0, a) = q0\nδ(q0, b) = {q0, q1}\nδ(q1, a) = ∅",
    "      a   b\n→ q0  q0  {q0, q1}\n* q1  -   ∅",
    "δ a b\n->q0 {q0} {q0,q1}\n*q1 {} {}",
    "    | a  | b\n----+----+---\n→q0 | q0 | q0, q1\n*q1 |    |",
    "| state | a | b |\n|---|---|---|\n| → q0 | q0 | {q0, q1} |\n| * q1 | | |",
    "| | a | b | ε |\n|-|-|-|-|\n| → | q0 | q0 | q0,q1 | – |\n| * | q1 | – | – | – |",
  ])("%j is the same automaton", (text) => {
    expect(facts(text)).toEqual(["accept q1", "q0 a q0", "q0 b q0", "q0 b q1", "start q0"]);
    expect(automaton(text).states).toEqual(["q0", "q1"]);
    expect(automaton(text).alphabet).toEqual(["a", "b"]);
  });

  test.each(["->()", "-> ()", "() ->", "→*", "*→", "↔"])(
    "%s marks a start that accepts",
    (marks) => {
      expect(facts(`${marks} E`)).toEqual(["accept E", "start E"]);
      expect(facts(`${marks} E ->`)).toEqual(["accept E", "start E"]);
    },
  );

  test.each(["ε", "ϵ", "λ", "eps", "EPS", "epsilon", "\\varepsilon", "''"])(
    "%s reads nothing",
    (sign) => {
      expect(facts(`-> p -> ${sign} q`)).toEqual(["p ε q", "start p"]);
      expect(facts(`-> p -${sign}-> q`)).toEqual(["p ε q", "start p"]);
    },
  );

  test("states may be named by sums, sets and pairs", () => {
    const text =
      "-> A+R+S -> a {q0,q1} | b (p, q)\n() {q0, q1} -> a A+R+S\n(p,q) -> ( even-odd\neven-odd -> ) E′\nE’";
    expect(automaton(text).states).toEqual(["A+R+S", "{q0,q1}", "(p,q)", "even-odd", "E'"]);
    expect(automaton(text).accepts("a")).toBe(true);
    expect(facts("  a\n→ {p,q}  {p, q}")).toEqual(["start {p,q}", "{p,q} a {p,q}"]);
  });

  test.each(["__proto__", "constructor", "node", "<b>", 'a"b', "\\N", "#x", "$x$", "ä", "😀"])(
    "%s is an ordinary name",
    (name) => {
      for (const text of [
        `-> p -> ${name} ${name}\n${name} -> b p\naccept: ${name}`,
        `start: p\naccept: ${name}\np -${name}-> ${name}\n${name} -b-> p`,
      ]) {
        const machine = automaton(text);
        expect([machine.states, machine.alphabet]).toEqual([
          ["p", name],
          [name, "b"],
        ]);
        expect(machine.accepts([name, "b", name])).toBe(true);
      }
    },
  );

  test("signs are symbols where a symbol is due", () => {
    expect(
      automaton("-> p -+,--> p -(,)-> p\np -> , p | / p | \"|\" p | “->” p | 'eps' p").alphabet,
    ).toEqual(["+", "-", "(", ")", ",", "/", "|", "->", "eps"]);
  });

  test.each(["1-3", "[1-3]", "1–3"])("%s is a range of symbols", (range) => {
    const machine = automaton(`-> p -- x, ${range} --> p -"1-3"-> p`);
    expect(machine.alphabet).toEqual(["x", "1", "2", "3", "1-3"]);
    expect(machine.toText()).toContain("a choice of 3 symbols");
  });

  test("a move may read a sequence", () => {
    const machine = automaton("-> p -> a·b q | a p\n() q");
    expect(["ab", "aab", "a", "b"].map((word) => machine.accepts(word))).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("token classes are kept", () => {
    const machine = automaton("%token number /[0-9]+/\n%skip /#.*/\n-> p -> number q\n() q -> + p");
    expect(automaton(String(machine)).accepts("12 + 3 # sum")).toBe(true);
  });

  test.each([
    ["-> S -> a Fianl\n() Final", "Fianl has no row"],
    ["start: p\naccept: qq\np -a-> q", "No move leads to or from qq"],
    ["-> p -> a/x p", "use mealy"],
    ["-> p -> a p\n#p -> b p", "#p is read as a state"],
  ])("%j gets a note", (text, note) => expect(automaton(text).toText()).toContain(note));
});

describe("pushdown automata", () => {
  const expected = [
    { from: "p", read: ["a"], pop: ["Z0"], push: ["A", "Z0"], to: "p" },
    { from: "p", read: ["a"], pop: ["A"], push: ["A", "A"], to: "p" },
    { from: "p", read: [], pop: ["A"], push: [], to: "q" },
  ];

  test.each([
    "-> p -> a, Z0 / A Z0 p | a, A / A A p | ε, A / ε q",
    "start: p\np -a,Z0/AZ0|a,A/AA-> p -ε,A/ε-> q",
    "start: p\np -a, Z0 → AZ0→ p\np -- a, A -> AA --> p\np -λ, A → λ→ q",
    "start: p\np -a, Z0; AZ0-> p\np -a, A, AA-> p\np -ε, A; ε-> q",
    "start: p\nδ(p, a, Z0) = (p, AZ0)\nδ(p, a, A) = {(p, AA)}\nδ(p, ε, A) ∋ (q, ε)",
    "   a,Z0  a,A  ε,A\n→ p (p, AZ0) (p, AA) (q, ε)\nq - - -",
  ])("%j is the same automaton", (text) => {
    expect(pda(text).transitions).toEqual(expected);
    expect(pda(text).initialStack).toEqual(["Z0"]);
  });

  test("the display says how doubtful text was taken", () => {
    const shown = pda("-> p -a, Z / AZ | b, A / ε-> p").toText();
    for (const part of [
      "AZ is read as the stack symbols A Z",
      "taken to start as Z",
      "by empty stack",
      "on the left",
    ])
      expect(shown).toContain(part);
    expect(pda('stack: Z\n-> p -a, Z / "AZ" | b, A / ε-> p').stackAlphabet).toEqual([
      "Z",
      "AZ",
      "A",
    ]);
  });

  test("the top may be written on the right", () => {
    const text = "stack: Z\n-> p -ε, Z / b a | a, a / ε | b, b / ε-> p";
    const before = pda(text);
    const variants = [pda(`top: right\n${text}`), pda(text, { stackTop: "right" })];
    configure({ stackTop: "right" });
    for (const machine of [...variants, pda(text)])
      expect([machine.accepts("ab"), machine.accepts("ba")]).toEqual([true, false]);
    expect(pda(String(before)).accepts("ba")).toBe(true);
    expect(before.withStackTop("right").transitions[0].push).toEqual(["a", "b"]);
  });

  test.each([
    ["accept: empty stack", "empty-stack"],
    ["accept: p", "final-state"],
    ["accept: p\naccept by: empty stack", "empty-stack"],
    ["accept: p\naccept by: final state and empty stack", "both"],
  ])("%j accepts by %s", (lines, mode) => expect(pda(`${lines}\n-> p`).acceptBy).toBe(mode));
});

describe("transducers", () => {
  test.each([
    "-> p -> a/x q | b/ε p\nq -> a, b / x y p",
    "-> p -a/x-> q -a/x y, b/x y-> p -b/ε-> p",
    "start: p\np -a/x-> q\np -b/ε-> p\nq -a,b → x·y-> p",
    "start: p\nδ(p, a) = (q, x)\nδ(p, b) = (p, ε)\nδ(q, a) = (p, x y)\nδ(q, b) = (p, x y)",
    "    a    b\n→p  q/x  p/ε\n q  p, x·y  p, x·y",
  ])("%j is the same Mealy machine", (text) =>
    expect(mealy(text).translate("baba").join("")).toBe("xxyx"),
  );

  test.each([
    "-> e/0 -> a o | b e\no / 1 -> a e | b o",
    "-> e/0 -a-> o/1 -a-> e -b-> e\no -b-> o",
    "    a  b  output\n→ e  o  e  0\n  o  e  o  1",
    "    a  b\n→ e/0  o  e\n  o/1  e  o",
  ])("%j is the same Moore machine", (text) =>
    expect(moore(text).translate("aba").join("")).toBe("0110"),
  );
});

describe("Turing machines", () => {
  test.each([
    "-> p -> 0 / 1, R p | 1 / 1, R p | _ / _, L q\n() q",
    "start: p\naccept: q\np -0 → 1, R | 1 → R-> p -⊔ → L-> q",
    "start: p\naccept: q\np -0,1 / 1,R-> p\np -□; □, L-> q",
    "start: p\naccept: q\nblank: B\np -0,1,R-> p\np -1,1,r-> p\np -B,B,←-> q",
    "start: p\naccept: q\nδ(p, 0) = (p, 1, R)\nδ(p, 1) = (p, 1, R)\nδ(p, _) = (q, _, L)",
    "blank: B\n    0  1  B\n→p  (p, 1, R)  (p, 1, R)  (q, B, L)\n*q  -  -  -",
  ])("%j is the same machine", (text) => {
    expect(turing(text).transitions.map(({ move }) => move[0])).toEqual(["R", "R", "L"]);
    expect(turing(text).run("010")).toMatchObject({
      accepted: true,
      steps: 4,
      tapes: [["1", "1", "1"]],
    });
  });

  test.each(["a / b, R ; _ / c, L", "a, _ / b, c, R, L", "a, _ → b, R, c, L"])(
    "%s is for two tapes",
    (label) => {
      expect(turing(`-> p -- ${label} --> q`).transitions).toEqual([
        { from: "p", read: ["a", "□"], write: ["b", "c"], move: ["R", "L"], to: "q" },
      ]);
    },
  );

  test("a blank that is not declared gets a note", () => {
    expect(turing("-> p -B / B, R-> q").toText()).toContain("add the line blank: B");
  });
});

test.each([
  [automaton, "", 1, 1, "no states"],
  [automaton, "p -> a p", 1, 1, "No state is marked as the start"],
  [automaton, "-> p -> a p\nq -> a p b q", 2, 6, "Put | between two moves"],
  [automaton, "-> p -> a p | ε", 1, 15, "put () before its name"],
  [automaton, "-> p -> q\nq", 1, 9, "Write an edge as p -a-> q"],
  [automaton, "-> p -a- q", 1, 6, "does not end in an arrow"],
  [automaton, "-> p -a-> q r", 1, 13, "left over"],
  [automaton, '-> p -> "a q', 1, 9, "quote is not closed"],
  [automaton, "-> {p, q -> a p", 1, 4, "no partner"],
  [automaton, "strat: p\np -a-> p", 1, 1, "start:"],
  [automaton, "alphabet: a\n-> p -> b p", 2, 9, "not in the alphabet"],
  [automaton, "states: p\n-> p -> a q", 2, 11, "not among the states"],
  [automaton, "  a b\n→ p p", 2, 1, "one entry for each column"],
  [automaton, "  a b\n→ p p r", 2, 7, "r has no row"],
  [automaton, "-> p\npositions: p 1 2", 2, 12, "no position"],
  [pda, "-> p -a / A-> p", 1, 7, "three parts"],
  [pda, "-> p -a, Z / A, Z-> p", 1, 15, "spaces between stack symbols"],
  [pda, "-> p\n-> q", 2, 4, "one start state"],
  [pda, "top: up\n-> p", 1, 6, "top: left"],
  [mealy, "-> p -> a p", 1, 9, "no output"],
  [mealy, "-> p -> ε/x p", 1, 9, "reads a symbol"],
  [moore, "-> p -> a/x p", 1, 10, "use mealy"],
  [moore, "-> p/x -a-> p/y", 1, 13, "two different outputs"],
  [turing, "-> p -a / b, X-> p", 1, 14, "not a direction"],
  [turing, "-> p -a / ε, R-> p", 1, 11, "for the blank"],
  [turing, "-> p -a / b, R-> p -a, a / b, b, R, R-> p", 1, 21, "for 2 tapes"],
] as const)("error %#: %p", (read, text, line, column, advice) => {
  const attempt = () => read(text);
  expect(attempt).toThrow(NotationError);
  expect(attempt).toThrow(`line ${line}, column ${column}:`);
  expect(attempt).toThrow(advice);
});

describe("whatever is printed reads back equal", () => {
  const holds = <Value>(
    values: fc.Arbitrary<Value>,
    print: (value: Value) => string,
    read: (text: string) => { value: Value },
  ) => fc.assert(fc.property(values, (value) => expect(read(print(value)).value).toEqual(value)));

  test("automaton", () => {
    fc.assert(
      fc.property(randomSequences(true), ({ alphabet, moves, ...control }) => {
        const nfa = nfaWithSequences(control, alphabet, moves);
        const back = readAutomaton(printAutomaton(nfa)).value;
        expect({ ...back, stateName: sequencesOf(back) }).toEqual({
          ...nfa,
          stateName: sequencesOf(nfa),
        });
      }),
    );
  });
  test("pda", () => holds(randomPda(true), printPda, readPda));
  test("mealy", () => holds(randomTransducer("mealy", true), printTransducer, readMealy));
  test("moore", () => holds(randomTransducer("moore", true), printTransducer, readMoore));
  test("turing", () => holds(randomTuring(true), printTuring, readTuring));
});

describe("any text gives a value that reads back, or an error of our own", () => {
  const pieces = fc.oneof(
    awkwardName,
    fc.constantFrom(
      ..."-> () p q a / , | \n \n δ( )= -a-> R stack: accept: states:".split(" "),
      " ",
      "",
    ),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), pieces), { minLength: 1, maxLength: 3 });

  test.each([
    [
      "automaton",
      automaton,
      [
        "-> p -> a q | ε {p,q}\n() q -a,b-> p\npositions: p (1, 2)",
        "| | a | b |\n| → p | q | {p, q} |\n| * q | - | p |",
      ],
    ],
    [
      "pda",
      pda,
      [
        "-> p -a, Z / AZ-> q\nδ(q, b, A) = {(q, ε), (p, A A)}\nstack: Z",
        "  a,Z  ε,A\n→ p (p, AZ) (p, ε)",
      ],
    ],
    ["mealy", mealy, ["-> p -> a/x q\nq -a,b/x·y-> p", "  a b\n→p p/x p/ε"]],
    ["moore", moore, ["-> p/x -> a q\nq/y -a,b-> p", "  a output\n→p p x"]],
    [
      "turing",
      turing,
      ["-> p -a / b, R ; _ / c, L-> () q", "blank: B\n  0 B\n→p (p, 1, R) (p, B, L)"],
    ],
  ] as const)("%s", (_, read, seeds) => {
    fc.assert(
      fc.property(fc.constantFrom(...seeds), edits, (seed: string, changes) => {
        const text = changes.reduce(
          (old, [at, cut, added]) =>
            old.slice(0, at % (old.length + 1)) + added + old.slice((at % (old.length + 1)) + cut),
          seed,
        );
        let printed;
        try {
          printed = String(read(text));
        } catch (error) {
          if (error instanceof NerodeError) return;
          throw error;
        }
        expect(String(read(printed))).toBe(printed);
      }),
    );
  });
});
