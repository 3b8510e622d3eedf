import { automaton, check, ebnf, grammar, moore, regex } from "../../kernel";
import { errorOf } from "../support/reading";
import { movesOf, notesOf } from "./support";

const tex = String.raw;
const TWO = tex`\node[state, initial] (p) {$p$}; \node[state, accepting] (q) [right=of p] {$q$};`;
const PLAIN = tex`\node[circle, draw] (p) at (0,0) {$p$}; \node[circle, draw, double] (q) at (2,0) {$q$};`;
const P_A_Q = tex`\path[->] (p) edge node {a} (q);`;

function summary(text: string) {
  const machine = automaton(text);
  const { states, starts, accepting } = machine;
  return [states, starts, accepting, movesOf(machine), notesOf(machine)].map((part) =>
    part.join("|"),
  );
}

test("a picture as a sheet prints it has the language that the sheet states", () => {
  const A = automaton`
    \begin{center}
    \begin{tikzpicture}[>=stealth', shorten >=1pt, node distance=2cm, on grid, auto]
      \node[state, initial]   (s0)               {$q_0$};   % 50\% of {unclosed
      \node[state]            (s1) [right=of s0] {$q_1$};
      \node[state, accepting] (s2) [right=of s1] {$q_{2}$};
      % \node[state, accepting] (s3) {$q_3$};
      \path[->] (s0) edge [loop above] node {$0,1$} ()
                     edge              node {0}     (s1)
                (s1) edge              node [swap] {\texttt{1}} (s2);
    \end{tikzpicture}
    \end{center}`;
  expect([A.states, notesOf(A)]).toEqual([["q0", "q1", "q2"], []]);
  expect(check(A, regex("(0|1)*01")).ok).toBe(true);
});

test.each([
  tex`${TWO} \draw[->] (p) -- node[above] {$a$} (q);`,
  tex`${TWO} \draw[-latex] (p) -- (q) node[midway, above] {a};`,
  tex`${TWO} \draw[-{Stealth[length=2mm]}] (p.east) to[bend left] node {a} (q.west);`,
  tex`${TWO} \draw[<-] (q) to node {a} (p);`,
  tex`${TWO} \path (q) edge[stealth'-] node {a} (p);`,
  tex`${TWO} \draw[->] (p) .. controls (1,1) and +(0,1) .. node {a} (q);`,
  tex`${TWO} \draw[->] (p) -- ++(0,1) -| node[pos=.25] {a} (q);`,
  tex`${TWO} \coordinate (m) at (1,1); \draw[->] (p) -- (m) node[above] {a} -- (q);`,
  tex`${TWO} \path (p) edge (1,1) (1,1) edge[->] node {a} (q);`,
  tex`${TWO} \path[->] (p) edge["$a$"' above] (q);`,
  tex`\def\x{a} ${TWO} \path[->] (p) edge["\x"] (q);`,
  tex`${TWO} \draw[->] (p) to[edge label=a] (q);`,
  tex`${TWO} \draw[->] (p) to[edge node={node {a}}] (q);`,
  tex`${TWO} \draw[->] ([yshift=2pt]p.east) -- node {a} ([yshift=2pt]q.west);`,
  tex`${TWO} ${P_A_Q} \path (q) edge[draw=none] node {b} (p); \draw[->, opacity=0] (q) -- node {b} (p);`,
  tex`\tikzset{->} \begin{tikzpicture} ${TWO} \draw (p) edge node {a} (q); \end{tikzpicture}`,
  tex`\tikz[every edge/.append style={->}]{ ${TWO} \draw (p) edge node {a} (q); }`,
  tex`\node[state, initial above] (p) {p}; \node[state, accepting right] at (2,0) (q) {q} edge[<-] node {a} (p);`,
  tex`\path[->] node[state, initial by diamond] (p) {p} +(2,0) node[state, double] (q) {q} (p) edge node {a} (q);`,
  tex`${PLAIN} \draw[->] (-1,0) -- (p); ${P_A_Q}`,
  tex`${PLAIN} \draw[<-] (p) -- node[above] {start} ++(-1,0); ${P_A_Q}`,
  tex`${PLAIN} \draw[->] ([xshift=-3pt]p.west) -- (p); ${P_A_Q}`,
  tex`${PLAIN} \node (s) [left of=p] {}; \draw[->] (s) edge (p); ${P_A_Q}`,
  tex`${PLAIN} \node[state, draw=none] (s) [left of=p] {Start}; \draw[->] (s) edge (p); ${P_A_Q}`,
  tex`${PLAIN} \node[circle, fill, inner sep=1pt] (s) at (-1,0) {}; \draw[->] (s) -- (p); ${P_A_Q}`,
  tex`\node (p) {p}; \node[circle, draw, double] (q) at (2,0) {q}; \draw[->] (-1,0) -- (p); ${P_A_Q}`,
  tex`\node[state, initial] (p) {p}; \node[state] (q) at (2,0) {q}; \draw (q) circle (3mm); ${P_A_Q}`,
  tex`\tikzstyle{s}=[circle, draw] \tikzstyle{f} = [s] \tikzstyle{f}+=[double]
      \node[s, initial] (p) {p}; \node[f] (q) at (2,0) {q}; ${P_A_Q}`,
  tex`\tikzset{is/.style={state, #1}, is/.default=initial, go/.style={->, thick}}
      \node[is] (p) {p}; \node[is=accepting] (q) at (2,0) {q}; \draw[go] (p) to node {a} (q);`,
  tex`\begin{scope}[every state/.append style=initial] \node[state] (p) {p}; \end{scope}
      \node[state, accepting] (q) at (2,0) {q}; ${P_A_Q}`,
  tex`\newenvironment{fa}[1][]{\begin{center}\begin{tikzpicture}[->, #1]}{\end{tikzpicture}\end{center}}
      \begin{fa}[auto] ${TWO} \draw (p) edge node {a} (q); \end{fa}`,
  tex`\newcommand{\move}[3]{\path[->] (#1) edge node {#2} (#3);} ${TWO} \move{p}{a}{q}`,
  tex`\node[state, initial] (p) {}; \node[state, accepting] (q) at (2,0) {}; ${P_A_Q}`,
  tex`${TWO} ${P_A_Q} \node[state, fill=red!20] at (q) {}; \draw[help lines] (0,0) grid (3,3);`,
  tex`${TWO} \path[->] (p) edge node {\Large\textcolor{red}{$\mathrm{a}$}} (q);`,
])("%s", (text) => {
  expect(summary(text)).toEqual(["p|q", "p", "q", "p a q", ""]);
});

test.each([
  [tex`\path[<->] (p) edge node {a} (q);`, "p a q|q a p"],
  [tex`\path[->] (p) edge node {a} (q) edge node {b} (p);`, "p a q|p b p"],
  [tex`\path[->] (p) edge node[above] {a} node[below] {b} (q);`, "p a q|p b q"],
  [tex`\draw (q) to[loop right] node {$\epsilon$} (q);`, "q ε q"],
  [tex`\foreach \s/\l in {p/a, q/b} \path[->] (\s) edge node {$\l$} (q);`, "p a q|q b q"],
  [
    tex`\foreach \i [count=\n from 0] in {c,...,e} { \path[->] (p) edge node {\i\n} (q); }`,
    "p c0 q|p d1 q|p e2 q",
  ],
  [
    tex`\foreach \i in {1,3,...,5} { \pgfmathtruncatemacro{\j}{\i+1} \path[->] (p) edge node {\j} (q); }`,
    "p 2 q|p 4 q|p 6 q",
  ],
])("the moves of %s", (edges, moves) => {
  expect(summary(`${TWO} ${edges}`).slice(3)).toEqual([moves, ""]);
});

test("a state is named by what it prints", () => {
  const printed = [
    tex`$q_{10}$`,
    tex`$\{q_0, q_1\}$`,
    tex`$q_{\text{acc}}$`,
    tex`$s^\prime$`,
    tex`$\emptyset$`,
    tex`f\"unf`,
    tex`odd \\ sum`,
  ];
  const nodes = printed.map((text, at) => tex`\node[state, initial] at (${at},0) {${text}};`);
  expect(automaton(nodes.join("")).states).toEqual([
    "q10",
    "{q0,q1}",
    "q_acc",
    "s'",
    "∅",
    "fünf",
    "odd sum",
  ]);
});

test("circles, lines and arrowheads that are drawn by coordinates", () => {
  const text = tex`\begin{tikzpicture}[scale=0.2]
    \tikzstyle{every node}+=[inner sep=0pt]
    \draw [black] (10,-10) circle (3);
    \draw (10,-10) node {$p$};
    \draw [black] (30,-10) circle (3);
    \draw (30,-10) node {$q$};
    \draw [black] (30,-10) circle (2.4);
    \draw [black] (2,-10) -- (7,-10);
    \fill [black] (7,-10) -- (6.2,-9.5) -- (6.2,-10.5);
    \draw [black] (13,-10) -- (27,-10);
    \fill [black] (27,-10) -- (26.2,-9.5) -- (26.2,-10.5);
    \draw (20,-10.5) node [below] {$a,\mbox{ }b$};
    \draw [black] (12.4,-8.2) arc (120:60:15.2);
    \fill [black] (12.4,-8.2) -- (13.35,-8.23) -- (12.85,-7.37);
    \draw (20,-5.7) node [above] {$c$};
    \draw [black] (28.677,-7.32) arc (234:-54:2.25);
    \draw (30,-2.75) node [above] {$d$};
    \fill [black] (31.32,-7.32) -- (32.2,-6.97) -- (31.39,-6.38);
    \end{tikzpicture}`;
  expect(summary(text)).toEqual(["p|q", "p", "q", "p a q|p b q|q c p|q d q", ""]);
});

test("overlays are read as on the last slide", () => {
  const text = tex`\node[state, initial] (p) {p}; \node[state, onslide=<2->{double}] (q) at (2,0) {q};
    \only<1>{\path[->] (p) edge node {x} (q);} \path<1-2>[->] (p) edge node {y} (q);
    \visible<3->{\path[->] (p) edge node {\alt<3>{a}{z}} (q);}`;
  expect(summary(text).slice(2)).toEqual(["q", "p a q", expect.stringContaining("as on slide 3")]);
});

test.each([
  tex`\node[state with output, initial] (p) {$p$ \nodepart{lower} $0$}; \node[state with output] (q) at (2,0) {$q$ \nodepart{lower} $1$};`,
  tex`\node[state, initial] (p) {$p/0$}; \node[state] (q) at (2,0) {$\frac{q}{1}$};`,
  tex`\node[state, initial] (p) {$p \mid 0$}; \node[state] (q) at (2,0) {q / \texttt{1}};`,
])("the outputs of a Moore machine: %s", (nodes) => {
  expect(
    String(moore(nodes + P_A_Q))
      .split("\n")
      .slice(0, 2),
  ).toEqual(["-> p/0 -> a q", "   q/1"]);
  expect(automaton(nodes + P_A_Q).states[1]).toBe("q/1");
});

test.each([
  [tex`\draw (p) edge node {a} (q);`, "without an arrowhead"],
  [tex`\draw (p) -- (q);`, "no arrowhead and no label"],
  [tex`\path[->] (p) edge[loop above] node {a} (q);`, "read as a loop"],
  [tex`\draw[->] (p) -- ++(0,1);`, "“p” to no state, so that state is read as accepting"],
  [tex`\draw[->] (5,5) -- (6,6);`, "touches no state"],
  [tex`\draw[->] (2,2) -- node {b} (q);`, "marks “q” as a start"],
  [tex`\node at (5,5) {$M_1$};`, "“M1” belongs to no state or edge"],
  [tex`\draw[->] (p) -- (q); \node at (1,.3) {a};`, "read as the label of the edge beside it"],
  [tex`\node[draw, circle, fit=(p) (q)] {};`, "drawn round other nodes"],
  [tex`\node[state] at (5,0) {$\trap$};`, "macro that is not known"],
  [tex`\draw[->] (2,2) -- (q);`, "An arrow comes from no state"],
  [tex`\node (t) at (2,2) {trap}; \draw[->] (t) -- (q);`, "“trap” comes from no state"],
  [tex`\path[->] (p) edge node {0,1,R} (q);`, "looks like one for turing"],
  [tex`\node[state, final] at (5,0) {r};`, "“final” is not known"],
  [tex`\node[state, label=below:1] at (5,0) {r};`, "“1” beside “r” is left out"],
  [tex`\node[state] (r) at (5,0) {q};`, "Several states print “q”"],
  [tex`\node[state, initial] at (5,0) {r};`, "separate parts"],
  [tex`\node[state, right=of nothing] {r};`, "arranged anew"],
  [tex`\path[->] (p) edge node {\sym{a}} (q);`, "macro that is not known"],
])("%s gets a note", (rest, note) => {
  expect(notesOf(automaton(`${TWO} ${rest}`)).join()).toContain(note);
});

test.each([
  [tex`\path[->] (p) edge node {a} (r);`, "r", "No node before this is named “r”"],
  [tex`\path[->] (p) edge (q);`, "(p) edge (q)", "no label"],
  [tex`\path[->] (p) edge node {a} (q) (q) edge node {} (p);`, "(q) edge node {} (p)", "no label"],
  [tex`\path[->] (p) edge node {a};`, "(p) edge node {a}", "no target"],
  [tex`\path[->] (p) edge node {a} (5,5);`, "(p) edge node {a} (5,5)", "leads to no state"],
  [tex`\path[->] (p) edge node {a b} (q);`, "a b", "reads one symbol"],
  [tex`\path[->] (p) edge node {$\Sigma$} (q);`, tex`$\Sigma$`, "% nerode alphabet: a, b"],
  [tex`\path[->] (p) edge node {\move{a}{b}} (q);`, tex`\move{a}{b}`, tex`\move is not known`],
  [tex`\path[->] (p) edge node {a} (q)`, tex`\path`, "Put a ; at its end"],
  [tex`\node[state] (r) {r} \node {};`, tex`\node`, "before this one does not end"],
  [tex`\path[->] (p) edge node {a (q);`, "{", "not closed"],
  [tex`${P_A_Q} (q) edge node {b} (p);`, "(q) edge node", "outside any command"],
  [tex`\node[state] at (5,0) {$\cdots$};`, tex`\node[state] at (5,0) {$\cdots$}`, "not drawn"],
  [tex`\path[->] (p) edge node {a, Z → A} (q);`, "a, Z → A", "looks like one for pda"],
  [tex`\Edge{p}{q}`, tex`\Edge`, "may draw a part of the machine"],
  [tex`\ifnum 1>0 \fi`, tex`\ifnum`, "not understood"],
  [tex`\tikzset{a/.style={a}} \node[a] {};`, "a", "uses itself"],
  ["% nerode stack: Z", "stack: Z", 'no setting "stack"'],
])("%s is refused at its place", (rest, marked, message) => {
  const error = errorOf(() => automaton(`${TWO}\n${rest}`));
  expect([error.line, error.source.slice(error.range.from, error.range.to)]).toEqual([2, marked]);
  expect(error.message).toContain(message);
});

test("a picture with no start, and a text with two automata, are refused", () => {
  expect(() => automaton(PLAIN + P_A_Q)).toThrow(/No state is marked as the start[^]*Add initial/);
  const picture = tex`\begin{tikzpicture} ${TWO} ${P_A_Q} \end{tikzpicture}`;
  expect(errorOf(() => automaton(`${picture}\n${picture}`))).toMatchObject({
    line: 2,
    reason: "This is a second automaton.",
  });
});

test("the other notations name TikZ, unless it is in quotes or a comment", () => {
  for (const tag of [grammar, ebnf, regex])
    expect(() => tag(TWO)).toThrow(/This is a TikZ picture, not a [^]*Read it with automaton/);
  expect(
    grammar(tex`S -> "\\node[" S | a
    // \draw (p)`).terminals,
  ).toEqual([tex`\node[`, "a"]);
});
