import fc from "fast-check";
import * as nerode from "../../kernel";
import { SAMPLES } from "../fuzz/samples";
import { oddName } from "../fuzz/support";
import { textLoader } from "../support/load-text";
import { notesOf } from "../support/reading";

const { automaton, grammar, pda, regex, turing } = nerode;
const tags = nerode as unknown as Record<string, (text: string) => any>;
const loadText = textLoader("graph.txt");
const START = "i [shape=point]; i -> p;";
const loadGraph = (body: string, options?: object) => loadText(`digraph { ${body} }`, options);

describe("the start", () => {
  test.each([
    "i [shape=point]; i -> p",
    "i [style=invis]; i -> p",
    '"" [shape=none]; "" -> p',
    'i [label="", width=0.01]; i -> p',
    "i [shape=plaintext, label=go]; i -> p",
    "i [shape=point]; i -> p [label=start]",
    "start -> p",
    "i [shape=point]; p -> i [dir=back]",
    "i [shape=point]; i -> p; i -> q [style=invis]; title [shape=plaintext]",
  ])("%s", (mark) => {
    const A = loadGraph(`${mark}; q [shape=doublecircle]; p -> q [label=a]`);
    expect([[...A.states].sort(), A.starts, notesOf(A)]).toEqual([["p", "q"], ["p"], ""]);
  });

  test.each([
    ["x -> p", "taken to mark the start"],
    ["i [shape=point]; i -> p [label=main]", "“main” on the arrow to the start is left out"],
    ["p [label=Start]", "No arrow marks the start"],
  ])("%s gets a note", (mark, note) => {
    const A = loadGraph(`${mark}; q [shape=doublecircle]; p -> q [label=a]`);
    expect(A.compare(regex("a")).ok).toBe(true);
    expect(notesOf(A)).toContain(note);
  });

  test("without a mark, it is asked for", () => {
    const body = "q [peripheries=2]; p -> q [label=a]";
    expect(() => loadGraph(body)).toThrow('load(path, { start: "p" })');
    expect(loadGraph(body, { start: "p" }).accepts("a")).toBe(true);
    expect(() => loadGraph(body, { start: "z" })).toThrow("no state has that name");
  });
});

test("a node takes the defaults that hold where it is first named", () => {
  const A = loadGraph(`${START}
    { node [shape=doublecircle]; p q; r [peripheries=1] }
    s, t [peripheries=2]
    edge [label=a]; p -> q -> { r s } -> u -> t`);
  expect(A.accepting).toEqual(["q", "s", "t"]);
  expect(A.compare(regex("a | aa | aaaa")).ok).toBe(true);
});

test("an arrow into nothing marks an accepting state, and to have none gets a note", () => {
  expect(loadGraph(`${START} o [style=invis]; p -> o`).accepting).toEqual(["p"]);
  expect(notesOf(loadGraph(START))).toContain("no state accepts");
});

test("labels mean what they print", () => {
  const A = loadGraph(String.raw`${START}
    p [label=<<i>q</i><sub>0</sub>>]; q [label="\N&prime;", shape=doublecircle]
    p -> q [label=<&epsilon;<br/>a>]; q -> q [label="b\lc, d\l"]; q -> q [xlabel=","]`);
  expect(A.states).toEqual(["q0", "q′"]);
  expect(A.compare(regex('a? (b|c|d|",")*')).ok).toBe(true);
});

test.each([
  ['p [pos="27,18"]; q [pos="127,90"]', "p (27, -18), q (127, -90)"],
  ['p [pos="0,0!"]; q [pos="2,-1!"]', "p (0, 0), q (144, 72)"],
])("positions: %s", (nodes, line) => {
  expect(String(loadGraph(`${START} ${nodes}`))).toContain(`positions: ${line}`);
});

test("the labels tell the kind, and a comment says what is not drawn", () => {
  const edge = (label: string) => `${START} q [peripheries=2]; p -> q [label="${label}"]`;
  expect(loadGraph(edge("a / x")).run("a").output).toEqual(["x"]);
  expect(loadGraph(`${edge("a, X → ε")}\n// stack: X Y\n`).initialStack).toEqual(["X", "Y"]);
  expect(loadGraph(edge("B → 1, R"), { blank: "B" }).accepts("")).toBe(true);
  expect(loadGraph(edge("a / R"), { kind: "turing" }).accepts("a")).toBe(true);
});

test.each([
  ["graph { a -- b }", "have no direction"],
  ["digraph { a -> b -> c }", "it is not an automaton"],
  [`digraph { ${START} p -> q [label=a]; q -> p }`, "This edge has no label"],
  [`digraph { ${START} p -> p [label="12 transitions"] }`, "only counts its moves"],
  ["digraph {\n p -> q [label=a|b] }", "line 2, column 17"],
  ["digraph { p -> q [label=0a] }", "cuts this name in two"],
  ['digraph { p [label="a] }', "not closed"],
  ["digraph { p -> q", "A } is expected"],
  ["digraph { }", "no states"],
  [`digraph ${"{".repeat(100_000)}`, 'the limit "nesting"'],
])("refusal %#", (text, cause) => {
  expect(() => loadText(text)).toThrow(cause);
});

describe("toDot() reads back", () => {
  const readsBack = (machine: any) => {
    const back = loadText(machine.toDot());
    expect([back.kind.name, String(back)]).toEqual([machine.kind.name, String(machine)]);
    expect(notesOf(back)).toBe("");
  };

  test.each(["automaton", "mealy", "moore", "pda", "turing"] as const)("%s", (kind) => {
    for (const sample of SAMPLES[kind]) readsBack(tags[kind](sample));
  });

  test("with what a drawing cannot tell apart, or only counts", () => {
    readsBack(automaton('-> p -> a·b p | "ab" q\n() q'));
    readsBack(grammar("Sum -> id + Sum | id").toPda("bottom-up"));
    readsBack(turing(`start: p\np -- ${[..."abcdefghijklm"].join(", ")} → R --> p`));
  });

  test("with any names", () => {
    fc.assert(
      fc.property(oddName, oddName, (state, symbol) => {
        const [p, a] = [state, symbol].map((name) => JSON.stringify(name));
        readsBack(automaton(`start: ${p}\naccept: ${p}\n${p} -- ${a} --> ${p}`));
      }),
    );
  });

  test("once it is edited, the drawing counts, with the settings that it does not show", () => {
    const P = pda("start: p\nstack: Z Y\naccept by: empty stack\np -- a, Z Y / ε --> p");
    const edited = loadText(P.toDot().replace('label="a,', 'label="b,'));
    expect([edited.accepts("a"), edited.accepts("b")]).toEqual([false, true]);
    expect(notesOf(edited)).toContain("the drawing is read");
  });
});
