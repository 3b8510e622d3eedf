import { code, htmlOf, markdown } from "./notebooks";

const tagged = (...tags: string[]) => markdown("text", { metadata: { tags } });
const warningsOf = async (cells: object[], options = {}) => (await htmlOf(cells, options)).warnings;

describe("a handout", () => {
  const handout = { solutions: false };

  test("says when it left nothing out", async () => {
    expect(await warningsOf([tagged()], handout)).toEqual([expect.stringMatching(/^No cell is/)]);
    expect(await warningsOf([tagged(), tagged("solution")], handout)).toEqual([]);
    expect(await warningsOf([tagged("answer")])).toEqual([]);
  });

  test.each(["solutions", "Answer", "soluton", "sol", "Lösung", "solution,hide-input"])(
    "names a cell tagged %s",
    async (tag) => {
      const cells = [
        tagged("solution"),
        tagged(tag),
        tagged(tag, "remove-cell"),
        tagged("console"),
      ];
      expect(await warningsOf(cells, handout)).toEqual([
        expect.stringContaining(`cell 2: It is printed, as its tag is "${tag}"`),
      ]);
    },
  );
});

test("a saved error is reported, unless it is meant or not printed", async () => {
  const error = { output_type: "error", ename: "Error", evalue: "no", traceback: [] };
  const cells = ["raises-exception", "other", "remove-output"].map((tag) =>
    code("x", [error], { tags: [tag] }),
  );
  expect(await warningsOf(cells)).toEqual([expect.stringMatching(/^cell 2: .* an error/)]);
});

describe("LaTeX habits in Markdown", () => {
  test.each([
    ["So \\(x^2\\) grows.", "x^2", false],
    ["A word \\(w\\).", "w", false],
    ["Then \\[ a_1 \\in L \\] holds.", " a_1 \\in L ", true],
    ["Then\n\\[\na + b\n\\]\nholds.", "\na + b\n", true],
  ])("%j is maths", async (source, tex, display) => {
    const { html, warnings } = await htmlOf([markdown(source)]);
    expect(html).toContain(`application/x-tex">${tex}<`);
    expect(html.includes('class="katex-display"')).toBe(display);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["See \\[1\\] there.", "See [1] there."],
    ["It is \\(see below\\).", "It is (see below)."],
    ["[a](https://example.org/LR_\\(k\\))", 'href="https://example.org/LR_(k)"'],
    ["`\\(x^2\\) \\textbf{a} [^1]`", "\\(x^2\\) \\textbf{a} [^1]"],
    ["In C:\\Users\\name, [^ab] and \\n.", "In C:\\Users\\name, [^ab] and \\n."],
  ])("%j is text", async (source, expected) => {
    const { html, warnings } = await htmlOf([markdown(source)]);
    expect(html).toContain(expected);
    expect(warnings).toEqual([]);
  });

  test.each([
    ["A \\textbf{word}.", /\\textbf .*\*\*bold\*\*/],
    ["By \\eqref{a}.", /has the label a/],
    ["Let \\alpha be.", /\\alpha .*\$ signs/],
    ["So.[^1]", /The footnote \[\^1\] has no text/],
    [
      "\\begin{itemize}\n\\item a\n\\end{itemize}",
      /^cell 1: \\begin\{itemize\} is LaTeX.*Markdown list/,
    ],
  ])("%j gets a hint", async (source, hint) => {
    expect(await warningsOf([markdown(source)])).toEqual([expect.stringMatching(hint)]);
  });
});
