import { automaton, AutomatonBuilder, grammar } from "../../kernel";
import { shown, spelled } from "../automata/support";

describe("task 1: a regular grammar to an automaton, and back", () => {
  const G = grammar`
    G(1):
    1 -> a 2 | b 1
    2 -> a 2 | b 1 | b 3 | a
    3 -> a 2 | b 4
    4 -> a 4 | b 4 | b | a`;
  const tempting = automaton`
    -> 1 -> a 2 | b 1
    () 2 -> a 2 | b 1 | b 3
       3 -> a 2 | b 4
    () 4 -> a 4 | b 4`;

  test("the automaton", () => {
    expect(spelled(G.toAutomaton().words(3))).toEqual(["aa", "aaa", "baa"]);
    expect(tempting.compare(G.toAutomaton())).toMatchObject({
      witness: ["a"],
      acceptedBy: "first",
    });
  });

  test("the grammar of the tempting automaton has three more rules", () => {
    const back = tempting.toGrammar();
    const rulesOf = ({ rules }: typeof G) =>
      rules.map(({ lhs, rhs }) => `${lhs} -> ${rhs.join(" ")}`);
    expect(spelled(back.sentences(3)).sort()).toEqual(
      "a aa ba aaa aba abb baa bba".split(" ").sort(),
    );
    expect(rulesOf(back).sort()).toEqual([...rulesOf(G), "1 -> a", "3 -> a", "3 -> b"].sort());
  });
});

describe("task 2a: identifiers", () => {
  const typed = automaton`
    -> B -> b R
    () R -> b R | z R`;
  const built = new AutomatonBuilder()
    .start("B")
    .transition("B", "b", "R")
    .transition("R", "b", "R")
    .transition("R", "z", "R")
    .accept("R")
    .build();

  test("from text and by a program", () => {
    expect(String(built)).toBe(String(typed));
    const words = ["b", "bzb", "bbb", "bbzbb", "bzzb", "z", "bbba"];
    expect(words.filter((word) => !built.accepts(word))).toEqual(["z", "bbba"]);
    expect(shown(typed.run("bbba"))).toContain("a is not in the alphabet");
  });
});

describe("task 3: an NFA, three ways", () => {
  const N = automaton`
    -> S -> a A | a S | b B | b S | c C | c S
       A -> a A | a R | b A | c A
       B -> a B | b B | b R | c B
       C -> a C | b C | c C | c R
    () R`;
  const rejected = "a b c ab abc xyz".split(" ");
  const accepted =
    "abca abcb abcc aaaabbbbcccc abcabcabcabc aabbccbbcca aaaaaaaa bbbbbbbb cccccccc".split(" ");

  test.each(["threads", "backtracking", "state-sets"] as const)("by %s", (method) => {
    expect([...rejected, ...accepted].filter((word) => N.run(word, { method }).accepted)).toEqual(
      accepted,
    );
  });

  test("the DFA has 15 states named by their sets, 7 of them accepting", () => {
    const D = N.toDfa();
    expect([D.size, D.accepting.length]).toEqual([15, 7]);
    expect(D.states).toEqual(expect.arrayContaining(["{S}", "{S,A}", "{S,A,B,C,R}"]));
  });

  test("it is minimal, and a word tells each pair apart", () => {
    const D = N.toDfa();
    expect(D.minimality().ok).toBe(true);
    const pairs = D.states.flatMap((p, i) =>
      D.states.slice(0, i).map((q) => D.compareStates(p, q)),
    );
    expect(pairs.filter(({ witness }) => witness !== undefined)).toHaveLength(105);
  });
});
