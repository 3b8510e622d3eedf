import { grammar } from "../../kernel";
import { renderText } from "../../kernel/render/text";
import { paragraph } from "../../kernel/view/blocks";
import type { Text } from "../../kernel/view/model";
import { staticBlocks } from "../../kernel/view/traverse";
import { spelled } from "../grammars/definitions";

describe("1. First₁ and Follow₁ by strongly connected components", () => {
  const G = grammar("E -> F C\nC -> + F C | ε\nF -> ⟨ E ⟩ | a");
  const table = G.firstFollow({ method: "components", endMarker: "ε" });
  const working = table.explain().toText().replace(/\s+/g, " ");

  test("the sets", () => {
    expect(table.nullable).toEqual(["C"]);
    expect(G.nonterminals.map((name) => spelled(table.first(name)))).toEqual([
      ["a", "⟨"],
      ["", "+"],
      ["a", "⟨"],
    ]);
    expect(G.nonterminals.map((name) => spelled(table.follow(name)))).toEqual([
      ["", "⟩"],
      ["", "⟩"],
      ["", "+", "⟩"],
    ]);
  });

  test.each([
    "holds for C and for no other nonterminal",
    "F_ε(E) ⊇ F_ε(F) by E → F C",
    "F_ε(C) ⊇ {+} by C → + F C",
    "F_ε(F) ⊇ {⟨} by F → ⟨ E ⟩",
    "F_ε(F) ⊇ {a} by F → a",
    "Follow(E) ⊇ {ε} as the start symbol",
    "Follow(E) ⊇ {⟩} by F → ⟨ E ⟩",
    "Follow(C) ⊇ Follow(E) by E → F C",
    "Follow(C) ⊇ Follow(C) by C → + F C",
    "Follow(F) ⊇ {+} ∪ Follow(E) by E → F C",
    "Follow(F) ⊇ {+} ∪ Follow(C) by C → + F C",
  ])("the working has %s", (line) => expect(working).toContain(line));

  test("the graphs before and after propagation", () => {
    const plain = (text: Text) => renderText([paragraph(text)]);
    const graphs = [...staticBlocks(table.explain().view())].flatMap((block) => {
      if (block.kind !== "graph") return [];
      const names = block.nodes.map((node) => plain(node.title!));
      const nodes = block.nodes.map((node, index) => `${names[index]} ${plain(node.label)}`);
      const edges = block.edges.map(({ from, to }) => `${names[from]}>${names[to]}`);
      return [[...nodes.sort(), ...edges.sort()].join("  ")];
    });
    expect(graphs).toEqual([
      "C {+}  E ∅  F {⟨, a}  F>E",
      "C {+}  E {⟨, a}  F {⟨, a}  F>E",
      "C ∅  E {⟩, ε}  F {+}  C>C  C>F  E>C  E>F",
      "C {⟩, ε}  E {⟩, ε}  F {+, ⟩, ε}  C>F  E>C  E>F",
    ]);
    expect(working.match(/Every node is its own component/g)).toHaveLength(2);
  });

  test("sets that include one another share a component", () => {
    const mutual = grammar("A -> B a | x\nB -> A b | y").firstFollow({ method: "components" });
    expect(mutual.explain().toText()).toContain(
      "A and B include one another, so they share their own symbols: {x, y}",
    );
  });
});
