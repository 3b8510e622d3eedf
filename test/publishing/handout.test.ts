import fc from "fast-check";
import { handoutOf } from "../../kernel/export/handout/handout";
import { describeWith } from "../support/tools";
import { code, data, exhibit, htmlOf, markdown, pdfOf, stream } from "./notebooks";

const HANDOUT = { solutions: false };
const raw = (source: string) => ({ cell_type: "raw", metadata: {}, source });
const nbgrader = (solution: boolean) => ({ nbgrader: { solution, grade: true, grade_id: "q1" } });
const lines = (...all: string[]) => all.join("\n");
const region = (begin: string, end: string) => lines("task", begin, "secret", end, "after");
const failing = (...traceback: string[]) =>
  code("task; after", [{ output_type: "error", ename: "Error", evalue: "secret", traceback }], {
    tags: ["raises-exception"],
  });
const solution = { ...code("secret()", [], { tags: ["solution"] }), execution_count: 7 };

const LAYERED = {
  "image/svg+xml": `<?xml version="1.0"?><svg width="90" height="20"><text y="15">ä</text><g style="display:none"><text>secret</text></g><g hidden=""/></svg>`,
};

/** The whole file but its fixed script and styles, with the images that it embeds decoded. */
const readable = (html: string) =>
  html
    .replace(/<(script|style)>[^]*?<\/\1>/g, "")
    .replace(/base64,([\w+/=]+)/g, (_, bytes) => Buffer.from(bytes, "base64").toString());

const CASES: [string, object[]][] = [
  ...[
    "<div hidden>\n\n**secret** $secret$\n\n</div>",
    "<span HIDDEN=''>secret</span>",
    '<p style="color: red; DISPLAY : none !important">secret</p>',
    '<span style="visibility:hidden">secret</span>',
    '<span style="opacity: 0.0">secret</span>',
    '<span style="font-size:0px">secret</span>',
    '<div class="alert solution">secret</div>',
    "<table><tr hidden><td>secret<tr><td>row</table>",
    "<details><summary><b>Lösung</b></summary>\n\nsecret\n\n</details>",
    `${"<div>".repeat(30)}<i hidden>secret</i>${"</div>".repeat(30)}`,
    '<div><svg width="90" height="20"><!-- secret --><text y="15" display="none">secret</text></svg></div>',
  ].map((html): [string, object[]] => [html.slice(0, 70), [markdown(`task\n\n${html}\n\nafter`)]]),
  [
    "a hidden layer of an SVG image",
    [
      markdown("task ![](attachment:a.svg)", { attachments: { "a.svg": LAYERED } }),
      code("after", [data(LAYERED)]),
    ],
  ],
  ["an unclosed hidden element", [markdown("task\n\n<div hidden>\n\nsecret"), markdown("after")]],
  [
    "a hidden output",
    [code("task; after", [data({ "text/html": "<b hidden>secret</b>", "text/plain": "secret" })])],
  ],
  [
    "nbgrader's metadata",
    [
      code("task", [], nbgrader(false)),
      code("secret", [stream("secret")], nbgrader(true)),
      markdown("secret", { metadata: nbgrader(true) }),
      markdown("after"),
    ],
  ],
  [
    "nbgrader's metadata with a hidden test alone",
    [
      markdown("task after"),
      code("secret\n// BEGIN HIDDEN TESTS\n// END HIDDEN TESTS", [], nbgrader(true)),
    ],
  ],
  ...[
    ["### BEGIN SOLUTION", "### END SOLUTION"],
    ["  // BEGIN SOLUTION NO PROMPT", "  // END SOLUTION"],
    ["/* begin solution */", "/* end solution */"],
    ["<!-- BEGIN SOLUTION -->", "<!-- END SOLUTION -->"],
    ["// BEGIN HIDDEN TESTS\r", "// END HIDDEN TESTS\r"],
    ["=== BEGIN MARK SCHEME ===", "=== END MARK SCHEME ==="],
  ].flatMap(([begin, end]): [string, object[]][] => [
    [
      `${begin} in code`,
      [
        code(region(begin, end), [
          data(exhibit([{ kind: "code", code: "secret" }]).toMimeBundle()),
        ]),
      ],
    ],
    [`${begin} in Markdown`, [markdown(region(begin, end))]],
  ]),
  [
    "a region in a cell with nbgrader's metadata",
    [code(region("// BEGIN SOLUTION", "// END SOLUTION"), [stream("secret")], nbgrader(true))],
  ],
  ["a region in one line", [code("task\n/* BEGIN SOLUTION */ secret /* END SOLUTION */\nafter")]],
  [
    "Otter's block of cells",
    [
      markdown("task"),
      raw("# BEGIN SOLUTION"),
      markdown("secret"),
      code("secret", [stream("secret")]),
      raw("# END SOLUTION"),
      markdown("after"),
    ],
  ],
  ["Otter's line", [code("task\nx = secret // SOLUTION\nafter", [stream("secret")])]],
  ["Otter's hidden test", [code("task"), code("// HIDDEN\nsecret"), code("after")]],
  ["Otter's written answer", [markdown("task\n\n**SOLUTION:** secret\n\nsecret"), code("after")]],
  ["a traceback", [solution, failing("Error: secret", "  at line 1 of cell [7]: secret()")]],
  ["a stale traceback", [solution, failing("Error: secret", "  at line 1 of cell [3]: secret(1)")]],
  ["IPython's traceback", [solution, failing("Cell \x1b[32mIn[7], line 1\x1b[0m", "secret()")]],
  [
    "a printed traceback",
    [solution, code("task; after", [stream("Error: no\n  at line 1 of cell [7]: secret()\n")])],
  ],
];

describeWith("pdftotext")("a handout", () => {
  test.each(CASES)("leaves out %j", async (_, cells) => {
    const { html, warnings } = await htmlOf(cells, HANDOUT);
    for (const text of [readable(html), (await pdfOf(cells, HANDOUT)).text]) {
      expect(text).toMatch(/task[^]*after/);
      expect(text).not.toMatch(/secret|BEGIN|END/);
    }
    expect(warnings.filter((warning) => !warning.includes("nested too deeply"))).toEqual([]);
    expect(readable((await htmlOf(cells)).html)).toContain("secret");
  });

  test("leaves out a traceback through a solution that has just run", async () => {
    const raises = { tags: ["raises-exception"] };
    const cells = [
      code('function open() { throw new Error("public"); }'),
      code('function f() { throw new Error("secret"); }', [], { tags: ["solution"] }),
      code("function g() {\n  // BEGIN SOLUTION\n  open(); // secret\n  // END SOLUTION\n}"),
      code("f()", [], raises),
      code("g()", [], raises),
      code("open()", [], raises),
    ];
    const { text } = await pdfOf(cells, { ...HANDOUT, execute: true });
    expect(text).not.toContain("secret");
    expect(text).toMatch(/f\(\)\nError: The details are left out[^]*Error: public\nat line 1 of/);
  });

  test("holds no comment of a formula, and warns of a phantom", async () => {
    const cells = [solution, markdown("$$5\\% x % secret\n$$"), markdown("$\\phantom{42}$")];
    const { html, warnings } = await htmlOf(cells, HANDOUT);
    expect(html).toContain("5\\% x");
    expect(readable(html)).not.toContain("secret");
    expect(warnings).toEqual([expect.stringMatching(/^cell 3: What .phantom hides/)]);
  });

  test("keeps the macros of a hidden element, and what only looks hidden", async () => {
    const cells = [
      markdown("<div hidden>$\\newcommand{\\e}{7}$</div>"),
      markdown('$\\e$ <b style="opacity: 0.5; background-color: transparent">a</b>'),
      markdown("<details><summary>Hint</summary>b</details>"),
      markdown("Type `BEGIN SOLUTION` to begin solution c.\n\n**Solution:** d"),
    ];
    const { dense, warnings } = await pdfOf(cells, HANDOUT);
    expect([dense, warnings]).toEqual(["7aHintbTypeBEGINSOLUTIONtobeginsolutionc.Solution:d1", []]);
  });
});

function handout(...sources: string[]) {
  const warnings: string[] = [];
  const { cells } = handoutOf(sources.map((source) => code(source)) as any, (text) =>
    warnings.push(text),
  );
  return [cells.map((cell) => cell?.source), warnings.join("\n")];
}

test("a solution in code leaves a gap, and a hidden test leaves none", () => {
  expect(
    handout(
      "{\n  // BEGIN SOLUTION\n  1 // SOLUTION\n  // END SOLUTION\n}",
      "a\n// BEGIN HIDDEN TESTS\nb\n// END HIDDEN TESTS",
    ),
  ).toEqual([["{\n  …\n}", "a"], ""]);
});

test.each([
  [["a\n# BEGIN SOLUTION\nb", "c"], ["a\n…", "c"], /^cell 1: .*rest of the cell/],
  [
    ["a", "# BEGIN SOLUTION\n", "b"],
    ["a", undefined, undefined],
    /^cell 2: .*rest of the notebook/,
  ],
  [["a", "# BEGN SOLUTION\nb\n# END SOLUTION\nc"], ["a", "…\nc"], /^cell 2: .*in this cell/],
  [["a", "b", "# END SOLUTION", "c"], [undefined, undefined, undefined, "c"], /from cell 1 on/],
  [["a\n# BEGIN SOLUTION\nb\n# END HIDDEN TESTS\nc"], [undefined], /has no END SOLUTION/],
])("with a marker missing in %j, more is left out", (sources, kept, warning) => {
  expect(handout(...sources)).toEqual([kept, expect.stringMatching(warning)]);
});

test("however markers are mixed, no line directly inside one is printed", () => {
  const line = fc.constantFrom(
    ...["BEGIN", "END"].flatMap((end) => [`# ${end} SOLUTION`, `# ${end} HIDDEN TESTS`]),
    "text",
    "text",
  );
  fc.assert(
    fc.property(fc.array(fc.array(line, { minLength: 1, maxLength: 4 })), (cells) => {
      const all = cells.flat();
      let at = -1;
      const named = (text: string) => {
        const isInside = /BEGIN/.test(all[at++] ?? "") || /END/.test(all[at + 1] ?? "");
        return text === "text" && isInside ? "secret" : text;
      };
      const [kept] = handout(...cells.map((cell) => cell.map(named).join("\n")));
      expect(String(kept)).not.toMatch(/secret|BEGIN|END/);
    }),
  );
});
