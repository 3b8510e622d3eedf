import { parseXml } from "@rgrove/parse-xml";
import { instance } from "@viz-js/viz";
import { DomUtils, parseDocument } from "htmlparser2";
import { renderDot } from "../../kernel/render/dot";
import { renderHtml } from "../../kernel/render/html";
import { renderSvg } from "../../kernel/render/svg";
import { renderText } from "../../kernel/render/text";
import { paragraph, row, table } from "../../kernel/view/blocks";
import { nonterminal, state, terminal } from "../../kernel/view/text";

const ODD_NAMES = ["__proto__", "node", "<b>", 'a"b', "\\N", "#x", "$x$", "ä", "😀", "&lt;", "]]>"];

const loopOn = (name: string): any => ({
  kind: "graph",
  description: name,
  nodes: [{ label: state(name) }],
  edges: [{ from: 0, to: 0, label: terminal(name) }],
});

describe.each(ODD_NAMES)("the name %s stays text", (name) => {
  test("in HTML", () => {
    const html = renderHtml([table([nonterminal(name)], [row([terminal(name)])]), loopOn(name)]);
    const page = parseDocument(html);
    const holders = DomUtils.findAll((node) => ["th", "td", "text"].includes(node.name), page);
    expect(holders.map(DomUtils.textContent)).toEqual([name, name, name, name]);
  });

  test("in SVG", () => {
    const root = parseXml(renderSvg(loopOn(name))).root!;
    expect(root.text).toBe(`${name}${name}Nodes: ${name}. From ${name} on ${name} to ${name}.`);
    expect(root.attributes["aria-label"]).toBe(name);
  });

  test("in DOT, as Graphviz reads it", async () => {
    const svg = (await instance()).renderString(renderDot(loopOn(name)), { format: "svg" });
    const labels = DomUtils.getElementsByTagName("text", parseDocument(svg, { xmlMode: true }));
    expect(labels.map(DomUtils.textContent)).toEqual([name, name]);
  });
});

test("control characters cannot make an SVG ill-formed", () => {
  expect(parseXml(renderSvg(loopOn("\u0001\ud800"))).root!.text).toContain("\\u0001");
});

test("nonterminals are italic with real subscripts and primes, and terminals upright", () => {
  const html = renderHtml([paragraph([nonterminal("A1"), nonterminal("E'"), terminal("x1")])]);
  expect(html).toContain("<p><i>A</i><sub>1</sub><i>E</i>′<code>x1</code></p>");
});

test("a plain-text table is aligned, and marks a conflict without colour", () => {
  const rows = [row(["long name", { text: "s4\nr2", mark: "conflict" }]), row(["B", "x"])];
  expect(renderText([table(["", "a"], rows)]).split("\n")).toEqual([
    "            a",
    "──────────────────",
    "long name   s4",
    "            r2 (!)",
    "B           x",
  ]);
});
