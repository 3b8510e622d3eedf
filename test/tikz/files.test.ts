import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check, grammar, load } from "../../kernel";
import { writeFiles } from "../support/lab";
import { errorOf } from "../support/reading";
import { movesOf, notesOf } from "./support";

const tex = String.raw;
const folder = mkdtempSync(join(tmpdir(), "nerode-"));
afterAll(() => rmSync(folder, { recursive: true }));

const looping = (label: string, state = "p") => tex`\begin{tikzpicture}
\node[state, initial] (p) {${state}}; \path (p) edge[loop above] node {${label}} ();
\end{tikzpicture}`;

writeFiles(folder, {
  "course.sty": tex`\newcommand{\act}[3]{$#1, #2 \to #3$} \tikzstyle{final}=[state, double] \input{course.sty}`,
  "sheet.tex": tex`%%sheet 3
\documentclass{article}
\usepackage{tikz,course}
\newcommand{\e}{\varepsilon}
\tikzset{->, first/.style={state, initial}}
\begin{document}
\begin{tikzpicture} \node {S} child {node {a}}; \end{tikzpicture}
\begin{figure}
\begin{tikzpicture}
  \node[first] (p) {$p$}; \node[state, right=of p] (q) {$q$}; \node[state, right=of q] (r) {$r$};
  \node[final, right=of r] (s) {$s$};
  \draw (p) edge node {\act{\e}{\e}{\$}} (q) (q) edge[loop above] node {\act{0}{\e}{0}} ()
    edge node {\act{1}{0}{\e}} (r) (r) edge[loop above] node {\act{1}{0}{\e}} () edge node {\act{\e}{\$}{\e}} (s);
\end{tikzpicture}
\caption{Zeros, then as many \emph{ones}} \label{fig:pda}
\end{figure}
\begin{verbatim} ${looping("x").replaceAll("\n", "")} \end{verbatim}
% ${looping("x").replaceAll("\n", "")}
\renewcommand{\e}{b}
${looping(tex`$\e/1$`)}
${looping(tex`$0 \to 1, R$`)}
${looping("a", "p/1")}
${looping("a").replace("()", "(z)")}
\end{document}`,
  "one.tikz": looping("a, b/c"),
  "none.tex": tex`\begin{tikzpicture} \draw (0,0) -- (1,1); \end{tikzpicture}`.repeat(2),
  "unused.tex": tex`\title{T} \begin{document} \end{document} ${looping("a")}`,
  "plot.tex": tex`\tikz{\foreach \x in {1,...,999999} \fill (\x,0) circle (1pt);} ${looping("a")}`,
  "rules.tex": tex`% \node[state]
S &\to a S b \mid \varepsilon \\`,
});
const sheet = join(folder, "sheet.tex");

test("several automata are listed, and other pictures are passed over", () => {
  expect(() => load(sheet)).toThrow(
    [
      "This file has 5 automata. Choose by number, label or caption, as in load(path, { picture: 1 }).",
      "  1: line 9, pushdown automaton, 4 states, 5 edges, “Zeros, then as many ones”, “fig:pda”",
      "  2: line 20, Mealy machine, 1 state, 1 edge",
      "  3: line 23, Turing machine, 1 state, 1 edge",
      "  4: line 26, Moore machine, 1 state, 1 edge",
      "  5: line 29, not readable (No node before this is named “z”)",
    ].join("\n"),
  );
  for (const picture of [0, 6, 1.5, "other", {} as never])
    expect(() => load(sheet, { picture })).toThrow(/does not name one of them[^]* 5: line 29/);
});

test.each([1, "fig:pda", "Zeros, then as many ones"])(
  "the preamble counts in picture %s",
  (picture) => {
    const P = load(sheet, { picture });
    expect([P.acceptBy, notesOf(P)]).toEqual(["final-state", []]);
    expect(check(P, grammar("S -> 0 S 1 | 0 1")).ok).toBe(true);
  },
);

test("the labels tell the kind, and each picture has the macros of its place", () => {
  const [M, T, O] = [2, 3, 4].map((picture) => load(sheet, { picture }));
  expect([M, T, O].map((each: any) => each.kind.name)).toEqual(["mealy", "turing", "moore"]);
  expect(movesOf(M)).toEqual(["p b,1 p"]);
});

test("options override, and those of another kind are refused", () => {
  const path = join(folder, "one.tikz");
  expect(movesOf(load(path))).toEqual(["p a,b,c p"]);
  expect(movesOf(load(path, { kind: "mealy" }))).toEqual(["p a,c p", "p b,c p"]);
  expect(load(path, { acceptBy: "final-state" }).acceptBy).toBe("final-state");
  expect(() => load(path, { blank: "B" })).toThrow(/pushdown automaton, which has no option blank/);
  expect(() => load(path, { kind: "grammar" })).toThrow(/of the kind "pda", not "grammar"/);
});

test("a huge picture of something else is passed over", () => {
  expect(movesOf(load(join(folder, "plot.tex")))).toEqual(["p a p"]);
});

test("an error has the line of the file", () => {
  expect(errorOf(() => load(sheet, { picture: 5 })).message).toMatch(
    /sheet\.tex, line 30, column 69/,
  );
});

test("a file with no automaton says so, and one with no picture is read as before", () => {
  expect(() => load(join(folder, "none.tex"))).toThrow(
    /No TikZ picture in this file shows an automaton/,
  );
  expect(() => load(join(folder, "unused.tex"))).toThrow(/No TikZ picture/);
  expect(load(join(folder, "rules.tex")).accepts("aabb")).toBe(true);
});

test.each([
  ["subfiles", tex`\documentclass[../main]{subfiles}`],
  ["a comment", "% !TEX root = ../main.tex"],
])("a chapter gets its main file's preamble by %s", (_, head) => {
  writeFiles(folder, {
    "book/main.tex": tex`\documentclass{notes} \newcommand{\here}{styles} \input{\here/signs}
      \begin{document} \renewcommand{\one}{wrong} \end{document}`,
    "book/notes.cls": tex`\newcommand*{\Sign}[2]{\def#1{#2}}`,
    "book/styles/signs.tex": tex`\Sign \one {1}`,
    "book/parts/one.tex": `${head}\n${looping(tex`\one`)}`,
  });
  expect(load(join(folder, "book/parts/one.tex")).alphabet).toEqual(["1"]);
});

test("a Turing machine that never reads the blank gets a note", () => {
  const picture = looping(tex`0, 1, R \\ 1, 1, R`).replace("node {0", "node[align=left] {0");
  writeFiles(folder, { "zero.tex": picture });
  const path = join(folder, "zero.tex");
  expect(load(path).toText()).toContain("% nerode blank: 0");
  expect(load(path, { blank: "0" }).toText()).not.toContain("No move reads");
});

test("outputs with a bar between them do not make a pushdown automaton", () => {
  writeFiles(folder, { "bar.dot": 'digraph { i [shape=point]; i -> p; p -> p [label="go/A|B"] }' });
  expect(load(join(folder, "bar.dot")).translate(["go"])).toEqual(["A|B"]);
});
