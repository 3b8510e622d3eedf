import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import katex from "katex";
import { automaton } from "../../kernel";
import { MATH_SIGNS } from "../../kernel/render/latex/characters";
import { paragraph, row, table } from "../../kernel/view/blocks";
import { annotated, muted, nonterminal, state, sup, terminal } from "../../kernel/view/text";
import { describeWith, tool } from "../support/tools";
import { exhibit, folder, poppler } from "./notebooks";
import { everyBlock, HOSTILE_NAMES, numberedTable } from "./sample-views";

const N = automaton`
  -> q0 -> a q0 | b q0 | a q1
     q1 -> b q2
  () q2 -> a q0`;
const allSigns = [...MATH_SIGNS.keys()].join(" ");
const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(..."\\{}$&#^_%~[]*'\n →ε"),
    fc.string({ unit: "binary", maxLength: 1 }),
  ),
});

function compiled(document: string): string {
  writeFileSync(join(folder, "test.tex"), document);
  const flags = ["-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "test.tex"];
  const { stdout } = spawnSync(tool("pdflatex"), flags, { cwd: folder, encoding: "utf8" });
  expect(/^![^]*/m.exec(stdout)?.[0]).toBeUndefined();
  return poppler("pdftotext", readFileSync(join(folder, "test.pdf")), "-raw").normalize("NFKC");
}

test("symbols are written as an author would write them", () => {
  const rule = [state("q0"), " → ", terminal("a"), " ", nonterminal("E'"), sup("*"), " | ε"];
  expect(exhibit([paragraph(rule)]).toLatex()).toContain(
    String.raw`$q_{0}$ $\to$ \texttt{a} $E' {}^{*}$ \textbar{} $\varepsilon$`,
  );
});

test("accented letters need no package", () => {
  expect(exhibit([paragraph("Ŝ x̂ ő ä")]).toLatex()).toBe("\\noindent \\^{S} \\^{x} \\H{o} ä\n");
});

test("a machine's TikZ names its states and uses the automata library", () => {
  const tikz = N.toTikz();
  expect(tikz).toContain("\\usetikzlibrary{automata");
  expect(tikz).toContain("\\node[state, initial] (q0) at (0, 0) {$q_{0}$};");
  expect(tikz).toMatch(/\\node\[state, accepting\] \(q2\)/);
  expect(tikz).toMatch(/\(q0\) edge\[loop \w+\] node \{\\texttt\{a\}, \\texttt\{b\}\} \(q0\)/);
  expect(tikz.match(/\\path/g)).toHaveLength(4);
  expect(() => exhibit([paragraph("")]).toTikz()).toThrow(/no diagram/);
});

test("text/latex is given for tables and sentences, and KaTeX sets it whatever the names", () => {
  const check = (name: string) => {
    const cells = [row([name, { text: terminal(name), mark: "wrong" }]), row([nonterminal(name)])];
    const latex = exhibit([paragraph(["x", name]), table([name], cells)]).toMimeBundle()[
      "text/latex"
    ]!;
    const formulas = latex.slice(2, -2).split("$$\n$$");
    expect(formulas).toHaveLength(2);
    for (const formula of formulas) katex.__parse(formula, { strict: "ignore", displayMode: true });
  };
  [...HOSTILE_NAMES, ...MATH_SIGNS.keys()].forEach(check);
  fc.assert(fc.property(anyText, check));
  expect(N.toMimeBundle()["text/latex"]).toBeUndefined();
});

test("any result gives one SVG image", () => {
  expect(N.toSvg()).toContain("<text");
  const widthOf = (svg: string) => Number(/^<svg[^>]* width="([\d.]+)/.exec(svg)![1]);
  const [narrow, wide] = [2, 40].map((columns) => exhibit(numberedTable(columns, 2)).toSvg());
  expect(widthOf(wide)).toBeGreaterThan(8 * widthOf(narrow));
  expect(exhibit(everyBlock(HOSTILE_NAMES.join(" "))).toSvg()).not.toContain("<script");
});

describeWith("pdflatex", "pdftotext")("pdflatex", () => {
  test("prints names as typed, and runs none of them", () => {
    const view = [
      ...HOSTILE_NAMES.map(paragraph),
      ...everyBlock(HOSTILE_NAMES.join(" ")),
      paragraph(allSigns),
      ...fc
        .sample(anyText, 30)
        .map((name) => table([name], [row([[state(name), sup(name)]]), row([name])])),
      ...numberedTable(30, 40),
    ];
    const dense = compiled(exhibit(view).toLatex({ standalone: true })).replace(/\s/g, "");
    for (const name of HOSTILE_NAMES) expect(dense).toContain(name === "😀" ? "[U+1F600]" : name);
    expect(new Set(dense.match(/c\d+r39/g)).size).toBe(30);
  });

  test("keeps the spaces in muted and marked text", () => {
    const line = [
      muted([terminal("if"), " ", terminal("x"), " then"]),
      annotated(" y", { mark: "right" }),
    ];
    expect(compiled(exhibit([paragraph(line)]).toLatex({ standalone: true }))).toMatch(
      /^if x then y/,
    );
  });

  test("takes fragments, given the packages that their comments name", () => {
    const fragments = [
      N.toTikz(),
      N.toDfa().explain().toLatex(),
      exhibit(everyBlock("a_%")).toTikz(),
    ];
    const preamble = fragments.flatMap((latex) => latex.match(/(?<=^% ).*/gm)!).join("\n");
    const body = fragments.join("\n");
    const text = compiled(
      `\\documentclass{article}${preamble}\\begin{document}${body}\\end{document}`,
    );
    expect(text).toContain("a, b");
  });
});
