import { instance } from "@viz-js/viz";
import fc from "fast-check";
import { Source } from "../../kernel/notation/core/source";
import { parseDot } from "../../kernel/notation/graphviz/parse";

const name = fc.constantFrom("a", "b", '"b"', "c:n", "ä₁", "1.5", '"d" + "e"', '"node"', '""');
const attributes = fc.constantFrom(
  ...["[shape=box]", '[label="x\\"y"; shape=point]', "[label=u][peripheries=2,]", "[]"],
  ...['[label="p\nq"]', '[label="p\\\nq"]', "[ /* c */ label = -1 // d\n]"],
);

const { body } = fc.letrec<{ body: string; subgraph: string }>((tie) => {
  const nodes = fc.array(name, { minLength: 1, maxLength: 2 }).map((names) => names.join(", "));
  const operand = fc.oneof({ maxDepth: 2 }, nodes, nodes, tie("subgraph"));
  const chain = fc.array(operand, { minLength: 1, maxLength: 3 }).map((ends) => ends.join(" -> "));
  const subject = fc.oneof(chain, fc.constantFrom("node", "Edge", "graph"));
  const statement = fc.tuple(subject, attributes, fc.constantFrom(";", "\n", "; rankdir=LR "));
  return {
    body: fc.array(statement, { maxLength: 4 }).map((all) => `{${all.flat().join(" ")}}`),
    subgraph: fc
      .tuple(fc.constantFrom("", "subgraph "), tie("body"))
      .map((parts) => parts.join("")),
  };
});

test("nodes, edges and their attributes are those that Graphviz finds", async () => {
  const graphviz = await instance();
  const shown = ({ label, shape, peripheries }: Record<string, string | undefined>) =>
    [label === "\\N" ? "" : label, shape, peripheries].map((value) => value ?? "").join("|");
  const ours = (all: object) =>
    shown(Object.fromEntries(Object.entries(all).map(([key, { text }]) => [key, text])));
  fc.assert(
    fc.property(fc.constantFrom("digraph G", "strict digraph"), body, (head, statements) => {
      const text = `# 1 "file"\n${head} ${statements}`;
      const expected = JSON.parse(graphviz.renderString(text, { format: "dot_json" }));
      const { objects = [], edges = [], _subgraph_cnt: subgraphs } = expected;
      const graph = parseDot(Source.of(text));
      expect(graph.nodes.map((node) => `${node.id} ${ours(node.attributes)}`)).toEqual(
        objects.slice(subgraphs).map((node: any) => `${node.name} ${shown(node)}`),
      );
      // As sets, since a repeated edge adds no move.
      expect(
        new Set(graph.edges.map((e) => `${e.from.id} ${e.to.id} ${ours(e.attributes)}`)),
      ).toEqual(
        new Set(
          edges.map((e: any) => `${objects[e.tail].name} ${objects[e.head].name} ${shown(e)}`),
        ),
      );
    }),
  );
});

test("a subgraph that is opened again keeps its defaults and its nodes", () => {
  const text = "digraph { subgraph s { node [shape=box] a } x -> subgraph s { b } }";
  const { nodes, edges } = parseDot(Source.of(text));
  expect(nodes.map((node) => node.attributes.shape?.text)).toEqual(["box", undefined, "box"]);
  expect(edges.map((edge) => edge.to.id)).toEqual(["a", "b"]);
});
