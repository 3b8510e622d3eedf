import { grammar } from "../../kernel";

// Task 4, the compiler, is in test/parsing/integer-c.test.ts.

type Item = { lhs: string; rhs: readonly string[]; dot: number };
const spelled = ({ lhs, rhs, dot }: Item) => `${lhs}→${rhs.toSpliced(dot, 0, "•").join("")}`;

test("1. Earley's algorithm on xx+x*", () => {
  const chart = grammar`E -> E E "+" | E E "*" | "x"`.earley("xx+x*", { addedStart: "Ŝ" });
  expect(chart.accepted).toBe(true);
  expect(chart.sets.map((set) => set.length)).toEqual([4, 7, 8, 7, 8, 7]);
  expect(chart.sets[1].map((item) => `${spelled(item)},${item.origin} ${item.step}`)).toEqual([
    "E→x•,0 scan",
    "Ŝ→E•,0 complete",
    "E→E•E+,0 complete",
    "E→E•E*,0 complete",
    "E→•EE+,1 predict",
    "E→•EE*,1 predict",
    "E→•x,1 predict",
  ]);
  expect(chart.toText()).toContain("Q5 holds ⟨Ŝ → E •, 0⟩");
});

describe("2. SLR and LR", () => {
  const G = grammar`E -> E E "+" | E E "-" | "a"`;
  const slr = G.lr("slr");

  test("a) First and Follow", () => {
    expect([...G.first("E")]).toEqual([["a"]]);
    expect([...G.follow("E")].flat().sort()).toEqual(["$", "+", "-", "a"]);
  });

  test("b) six states, each as a goto", () => {
    expect(slr.states).toHaveLength(6);
    expect(slr.itemSets().toText()).toMatch(/I3 +goto\(I1, E\) +E → E E • \+/);
  });

  test("c) 18 action entries and 3 goto entries", () => {
    const kinds = slr.states.flatMap(({ number }) =>
      ["a", "+", "-", "$"].flatMap((next) => slr.action(number, next).map(({ kind }) => kind)),
    );
    const count = (kind: string) => kinds.filter((each) => each === kind).length;
    expect(["shift", "reduce", "accept"].map(count)).toEqual([5, 12, 1]);
    expect(slr.states.filter(({ number }) => slr.goto(number, "E") !== undefined)).toHaveLength(3);
    expect([slr.ok, slr.conflicts]).toEqual([true, []]);
    expect(slr.list().toText()).toContain("18 action entries and 3 goto entries");
  });

  test("d) ten LR(1) states, with look-aheads grouped per item", () => {
    const lr1 = G.lr("lr1");
    expect(lr1.states).toHaveLength(10);
    expect(lr1.itemSets().toText()).toContain("E → E • E + : {$, a}");
  });

  test("e) unambiguous, by being SLR(1)", () => {
    expect(G.ambiguity()).toMatchObject({ ambiguous: false, provedBy: "SLR(1)" });
  });
});

describe("3. Which class?", () => {
  const G = grammar`
    A -> B "x" | "y" B "z" | "u" "z" | "y" "u" "x"
    B -> "u"`;

  test("a) not LL(1), but LL(3)", () => {
    const classes = G.classify();
    expect([classes.ll1, classes.leastK]).toEqual([false, 3]);
    expect(classes.toText()).toContain("The alternatives of A conflict on u and on y.");
  });

  test("b) LL(*)", () => {
    const test = G.llStar();
    expect(test.ok).toBe(true);
    expect(test.toText()).toMatch(/B x +u x\n.*y B z +y u z\n.*u z +u z\n.*y u x +y u x\n/);
    for (const line of ["u x: 1", "y u z: 2", "u z: 3", "y u x: 4"]) {
      expect(test.toText()).toContain(line);
    }
  });

  test("c) not SLR, but LALR(1) and LR(1) with 11 states", () => {
    const slr = G.lr("slr");
    const conflict = slr.conflicts.find(({ lookahead }) => lookahead === "z")!;
    expect(conflict.kind).toBe("shift/reduce");
    expect(slr.states[conflict.state].items.map(spelled)).toEqual(["A→u•z", "B→u•"]);
    expect(conflict.toText()).toContain("Follow(B) = {x, z}");
    for (const lr of [G.lr("lalr"), G.lr("lr1")])
      expect([lr.ok, lr.states.length]).toEqual([true, 11]);
  });
});
