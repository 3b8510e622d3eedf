import { MACHINE_NAMES } from "../notation/machines/drawn-labels";
import type { Block, Graph, Playground, Text, Tree, View } from "../view/model";
import { staticBlocks } from "../view/traverse";
import { plainText, splitLines, visible } from "./runs";

/** Graphviz reads backslash codes such as `\N` and entities such as `&lt;` inside quotes. */
function quoted(label: Text, lineEnd: "\\n" | "\\l" = "\\n"): string {
  const lines = splitLines(label).map((line) =>
    visible(plainText(line)).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;"),
  );
  return `"${lines.join(lineEnd)}${lineEnd === "\\l" ? lineEnd : ""}"`;
}

const list = (attributes: (string | false | undefined)[]): string => {
  const present = attributes.filter(Boolean);
  return present.length > 0 ? ` [${present.join(", ")}]` : "";
};

function graphLines({ nodes, edges, direction }: Graph): string[] {
  const lines = [`rankdir=${direction === "down" ? "TB" : "LR"};`, "node [shape=circle];"];
  nodes.forEach(({ label, title, shape, start, accepting, position }, index) => {
    const boxed = shape === "box";
    const whole = title === undefined ? label : [title, "\n", label];
    lines.push(
      `n${index}${list([
        `label=${quoted(whole, boxed ? "\\l" : "\\n")}`,
        boxed && "shape=box",
        accepting && (boxed ? "peripheries=2" : "shape=doublecircle"),
        position && `pos="${position[0]},${-position[1]}"`,
      ])};`,
    );
    if (start) {
      lines.push(`start${index} [shape=none, label="", width=0];`, `start${index} -> n${index};`);
    }
  });
  for (const { from, to, label, dashed } of edges) {
    const attributes = [label !== undefined && `label=${quoted(label)}`, dashed && "style=dashed"];
    lines.push(`n${from} -> n${to}${list(attributes)};`);
  }
  return lines;
}

function treeLines({ nodes }: Tree): string[] {
  return [
    "ordering=out;",
    "node [shape=plain];",
    "edge [dir=none];",
    ...nodes.flatMap(({ label, parent, edge }, index) => [
      `n${index} [label=${quoted(label)}];`,
      ...(parent === undefined
        ? []
        : [`n${parent} -> n${index}${list([edge !== undefined && `label=${quoted(edge)}`])};`]),
    ]),
  ];
}

/** A graph or tree as DOT for people to keep and edit. */
export function renderDot(figure: Graph | Tree, comments: readonly string[] = []): string {
  const lines = [
    ...(figure.kind === "graph" ? graphLines(figure) : treeLines(figure)),
    ...comments,
  ];
  return `digraph {\n${lines.map((line) => `  ${line}\n`).join("")}}\n`;
}

/** A drawing shows no blank or initial stack, nor where one symbol ends, and `load` needs those. */
function machineComments({ notation, source }: Playground): string[] {
  if (!MACHINE_NAMES.some((name) => name === notation)) return [];
  return [
    "// Nerode loads this machine for as long as the graph above is its drawing:",
    ...[`%%${notation}`, ...source.split(/[\r\n]+/)].map((line) => `//| ${line}`),
  ];
}

/** All graphs and trees of a view. Empty if it has none. */
export function viewAsDot(view: View): string {
  const comments = new Map<Block, string[]>();
  const figures: string[] = [];
  for (const block of staticBlocks(view)) {
    if (block.kind === "playground") comments.set(block.body[0], machineComments(block));
    if (block.kind === "graph" || block.kind === "tree")
      figures.push(renderDot(block, comments.get(block)));
  }
  return figures.join("\n");
}
