import { paragraph, row, table, verdict } from "../../kernel/view/blocks";
import type { View } from "../../kernel/view/model";
import { code, nonterminal, state, strong, sub, sup, terminal } from "../../kernel/view/text";
import { ODD_NAMES } from "../support/reading";

/** One block of each kind, with `name` wherever a user's text can stand. */
export function everyBlock(name: string): View {
  const line = [name, " ", terminal(name), " ", nonterminal(name), " ", code(name)];
  return [
    { kind: "heading", text: line },
    verdict(true, [strong(name), sub(name), " ", sup(name)]),
    { kind: "paragraph", text: name, tone: "warning" },
    { kind: "list", items: [name, line], marker: "number" },
    { kind: "code", code: `${name}\n  ${name}` },
    table(
      [name, "second"],
      [
        row([name, { text: [name, "\n", name], mark: "conflict" }]),
        row([{ text: name, colSpan: 2 }], { ruleAbove: true, mark: "removed" }),
      ],
      { caption: name, style: "grid", rowHeaders: 1 },
    ),
    {
      kind: "graph",
      description: name,
      caption: name,
      nodes: [
        { label: state(name), start: true },
        { label: state("q1"), accepting: true },
      ],
      edges: [
        { from: 0, to: 1, label: terminal(name) },
        { from: 1, to: 1, label: "ε" },
      ],
    },
    {
      kind: "tree",
      description: name,
      nodes: [{ label: nonterminal(name) }, { label: terminal(name), parent: 0, edge: name }],
    },
    {
      kind: "railroad",
      description: name,
      name,
      track: { kind: "loop", body: { kind: "terminal", name } },
    },
    {
      kind: "plot",
      description: name,
      xLabel: name,
      yLabel: name,
      series: [{ name, points: [1, 2].map((x) => [x, x * x]) }],
    },
    { kind: "side-by-side", columns: [[paragraph(name)], [paragraph(line)]] },
    { kind: "section", summary: name, body: [paragraph(name)] },
    { kind: "steps", steps: [{ text: name, body: [paragraph(name)] }], body: [paragraph(name)] },
    { kind: "playground", notation: "regex", source: name, body: [paragraph(name)] },
  ];
}

/** Names that mean something to HTML, Typst or TeX. */
export const HOSTILE_NAMES = [
  ...ODD_NAMES,
  '");panic("x',
  "]#panic()[",
  "}\\errmessage{x}",
  "^^5cbye%",
  "[a]&~_*",
  "</script><script>ran=1</script>",
];

/** A table of `c<column>r<row>` under the heads `h<column>`, with rows named `row<row>`. */
export function numberedTable(columns: number, rows: number): View {
  const upTo = (count: number) => [...Array(count).keys()];
  const body = upTo(rows).map((r) => row([`row${r}`, ...upTo(columns).map((c) => `c${c}r${r}`)]));
  return [table(["", ...upTo(columns).map((c) => `h${c}`)], body, { rowHeaders: 1 })];
}
