import { automaton } from "../../kernel";
import { expectArrangement, positionsOf } from "./support";

const tex = String.raw;
const ROOT_HALF = Math.SQRT1_2;

/** States a, b and c with these options, after the picture's own. */
const placed = (picture: string, b: string, c: string) => tex`\begin{tikzpicture}[${picture}]
  \node[state, initial, minimum size=1cm] (a) {a};
  \node[state, minimum size=1cm] (b) ${b} {b}; \node[state, minimum size=1cm] (c) ${c} {c};
  \end{tikzpicture}`;

/** Where the TikZ manual puts b and c, in centimetres from a, with y upwards. */
test.each<[string, string, string, number[], number[]]>([
  ["", "at (2,0)", "at (10mm,-28.45pt)", [2, 0], [1, -1]],
  ["", "at (0:2)", "at (90:3cm)", [2, 0], [0, 3]],
  ["x=2cm", "at (1,0)", "at ({sqrt(4)/2},1+2)", [2, 0], [2, 3]],
  [
    "node distance=3cm",
    "[right of=a]",
    "[below left of=b]",
    [3, 0],
    [3 - 3 * ROOT_HALF, -3 * ROOT_HALF],
  ],
  ["", "[right=of a]", "[above=2cm of b]", [2, 0], [2, 3]],
  ["on grid, node distance=2cm", "[right=of a]", "[below right=1 and 3 of a]", [2, 0], [3, -1]],
  ["", "[right=of a]", "[below right=of a]", [2, 0], [1 + ROOT_HALF, -1 - ROOT_HALF]],
  [
    "",
    "[right of=a, xshift=1cm]",
    "[node distance=2cm, above of=a, yshift=-5mm]",
    [2, 0],
    [0, 1.5],
  ],
  ["scale=2", "at (1,0)", "[above of=a]", [2, 0], [0, 1]],
  ["scale=2, transform shape", "at (1,0)", "[above of=a]", [2, 0], [0, 2]],
  ["rotate=90, yscale=2", "at (2,0)", "at (0,1)", [0, 2], [-2, 0]],
  ["", "at (4,2)", "at (a -| b)", [4, 2], [4, 0]],
  ["", "at (4,0)", "at ($(a)!0.5!(b) + 2*(0,1)$)", [4, 0], [2, 2]],
  ["", "at (2,0)", "[anchor=south] at ([shift={(0,1)}]b.north)", [2, 0], [2, 2]],
])("[%s] b %s, c %s", (picture, b, c, ...points) => {
  expectArrangement(
    Object.values(positionsOf(automaton(placed(picture, b, c)))),
    [[0, 0], ...points].map(([x, y]) => [x, -y]),
  );
});

test.each([
  tex`\matrix[row sep=1cm, column sep=2cm, nodes={state, minimum size=1cm}] {
    \node[initial] {a}; & \node {b}; \\ & \node {c}; \\ };`,
  tex`\matrix (m) [matrix of math nodes, nodes=state, row sep={2cm,between origins}, column sep={3cm,between origins}] {
    |[initial]| a & b \\ & c \\ }; \path[->] (m-1-1) edge node {x} (m-2-2);`,
  tex`\node[state, initial] {a};
    \begin{scope}[xshift=3cm] \node[state] {b}; { [shift={(0,-2)}] \node[state] {c}; } \end{scope}`,
  tex`\begin{scope}[start chain, on grid, node distance=2cm and 3cm] \node[state, initial, on chain] {a};
    \node[state, on chain] {b}; \node[state, on chain=going below] {c}; \end{scope}`,
  tex`\foreach \s/\p/\o in {a/{0,0}/initial, b/{3,0}/, c/{3,-2}/} \node[state, \o] at (\p) {\s};`,
])("%s", (text) => {
  const expected: [number, number][] = [
    [0, 0],
    [3, 0],
    [3, 2],
  ];
  expectArrangement(Object.values(positionsOf(automaton(text))), expected);
});

test("states that lie on one another are left to the layout", () => {
  const A = automaton(placed("", "", ""));
  expect([A.states, positionsOf(A)]).toEqual([["a", "b", "c"], {}]);
});
