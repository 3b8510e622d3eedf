import fc from "fast-check";
import { automaton, LimitError, NerodeError, NotationError } from "../../kernel";
import { movesOf, tags } from "../tikz/support";
import { textsLike } from "./support";

const tex = String.raw;
const picture = (label: string) => tex`\tikzset{f/.style={double, #1}} \newcommand{\e}{\epsilon}
\begin{tikzpicture}[->, scale=2, node distance=1cm and 2cm] % nerode alphabet: a, b
  \node[state, initial] (p) {$q_0$ \nodepart{lower} 1}; \node[circle, draw, f=red] (q) [right=of p] {\texttt{q}};
  \foreach \i/\j [count=\n] in {p/q, q/p} { \path<2-> (\i) edge["${label}"] (\j.north); }
  \draw ($(p)!.5!(q)$) circle (3pt) (p) -- ++(30:1) -| node {\shortstack{${label}}} (q);
\end{tikzpicture}`;
const OTHERS = [
  tex`\matrix (m) [matrix of nodes] { |[state, initial]| a & b \\ }; \only<1>{\draw[<-] (m-1-2) to node {a} (m-1-1);}`,
  tex`\draw (0,0) circle (1); \draw (0,0) node {p}; \draw (-2,0) -- (-1,0); \fill (-1,0) -- (-1.2,.1) -- (-1.2,-.1);
    \draw[->] (0,1) arc (180:-90:1); \foreach \i in {1,...,2} \draw (\i,2) node {\i};`,
];

test.each([
  ["automaton", tex`$a,\e$`],
  ["moore", "a"],
  ["mealy", "a/0"],
  ["pda", tex`$a,Z \to AZ$`],
  ["turing", tex`$a/\sqcup,R$`],
])("a damaged %s reads back as our notation, or is refused at a place", (kind, label) => {
  expect(tags[kind](picture(label)).states).toHaveLength(2);
  const holds = (text: string) => {
    let machine;
    try {
      machine = tags[kind](text);
    } catch (error) {
      if (!(error instanceof NerodeError)) throw error;
      if (!(error instanceof NotationError)) return;
      expect(error.source).toBe(text);
      expect(error.range.from).toBeLessThanOrEqual(Math.min(error.range.to, text.length));
      return;
    }
    expect(movesOf(tags[kind](String(machine)))).toEqual(movesOf(machine));
    expect(machine.toText()).not.toBe("");
  };
  fc.assert(fc.property(textsLike([picture(label), ...OTHERS]), holds));
});

const NODE = tex`\node[state, initial] (p) {p};`;
const doubling = [..."abcdefghijklmnopqrstuvwxy"].map(
  (name, at, all) => `${name}/.style={${all[at + 1] ?? "red"},${all[at + 1] ?? "red"}}`,
);

test.each([
  ["groups", NODE + "{".repeat(100_000)],
  ["scopes", NODE + tex`\begin{scope}`.repeat(10_000)],
  ["braces in a label", tex`\node[state] {${"{".repeat(10_000)}${"}".repeat(10_000)}};`],
  [
    "loops in loops",
    NODE +
      Array.from({ length: 200 }, (_, at) => tex`\foreach \i${"x".repeat(at)} in {1} {`).join("") +
      "}".repeat(200),
  ],
  ["a long loop", tex`${NODE} \foreach \i in {1,...,999999999} {}`],
  ["styles that double", tex`\tikzset{${doubling.join()}} \node[a] {};`],
])("%s meet a limit", (_, text) => {
  expect(() => automaton(text)).toThrow(LimitError);
});
