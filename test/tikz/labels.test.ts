import { kindOfLabels } from "../../kernel/notation/machines/drawn-labels";
import { pda, turing } from "../../kernel";
import { movesOf, notesOf, tags } from "./support";

const tex = String.raw;
const looping = (label: string) =>
  tex`\node[state, initial] (p) {p}; \path (p) edge[loop above] node[align=center] {${label}} ();`;
const labelsOf = (kind: string, label: string) =>
  movesOf(tags[kind](looping(label))).map((move) => move.slice(2, -2));

const SPELLINGS: [kind: string, moves: string[], labels: string[]][] = [
  [
    "automaton",
    ["a", "b", "c"],
    [
      tex`$a,b,c$`,
      tex`$a$, $b$,\\ $c$`,
      tex`$a \mid b \mid c$`,
      tex`$\{a, b, c\}$`,
      tex`a; b or c`,
      tex`$a, \dots, c$`,
      tex`\texttt{a}--\texttt{c}`,
      tex`\texttt{a,b,c}`,
      tex`\shortstack[l]{a \\ b \\[2pt] c}`,
      tex`$\substack{a \\ b \\ c}$`,
      tex`$\begin{array}{c} a \\ b \\ c \end{array}$`,
      tex`\begin{tabular}{@{}l@{}} a, b \\ c \end{tabular}`,
    ],
  ],
  ["automaton", ["#", "$", "ε"], [tex`$\#, \$, \lambda$`, tex`\$, \#, \(\varepsilon\)`]],
  [
    "automaton",
    ["[0,1]"],
    [tex`$\begin{bmatrix} 0 \\ 1 \end{bmatrix}$`, tex`$\left[\substack{0\\1}\right]$`],
  ],
  [
    "mealy",
    ["a,0", "b,1"],
    [
      "a/0, b/1",
      "a/0 b/1",
      tex`$a|0$ \\ $b|1$`,
      "a:0; b:1",
      tex`$a \to 0, b \to 1$`,
      tex`$\frac{a}{0}$, $\frac{b}{1}$`,
    ],
  ],
  [
    "pda",
    ["a,Z0,A Z0", "b,A,ε"],
    [
      tex`$a, Z_0 / AZ_0$ \\ $b, A / \varepsilon$`,
      tex`$a, Z_0 \to A\,Z_0$; $b, A \rightarrow \epsilon$`,
      tex`$a, Z_0 \mapsto AZ_0$, $b, A \mapsto \lambda$`,
      tex`$(a, Z_0, AZ_0), (b, A, \epsilon)$`,
      tex`$(a, Z_0): AZ_0$ \\ $(b, A): \epsilon$`,
      tex`$a; Z_0; AZ_0$ \\ $b; A; \epsilon$`,
      tex`$a, Z_0 | AZ_0 \quad b, A | \epsilon$`,
      tex`$a [Z_0 / AZ_0]$ \\ $b [A / \epsilon]$`,
      tex`$\begin{aligned} a, Z_0 &\to AZ_0 \\ b, A &\to \epsilon \end{aligned}$`,
    ],
  ],
  ["pda", ["ε,$,ε", "ε,ε,S $"], [tex`$\epsilon, \epsilon \to S\$$ \\ $\epsilon, \$ \to \epsilon$`]],
  ["pda", ["(,(,( (", "),(,ε"], [tex`$(,(/(($ \\ $),(/\epsilon$`]],
  [
    "turing",
    ["0,x,R", "□,□,L"],
    [
      tex`$0 \to x, R$ \\ $\sqcup \to L$`,
      tex`$0/x \rightarrow$ \\ $\Box/\Box \leftarrow$`,
      tex`0,x,R \\ \textvisiblespace,\textvisiblespace,L`,
      tex`$(0, x, R), (\square, \square, L)$`,
      tex`0;x,R \\ \_;\_,L`,
      tex`$0|x,r$ \\ $\Box:\Box,l$`,
      tex`$0/x;\rhd$ \\ $\Box;\lhd$`,
      tex`$0/xR$ \\ $\Box/\Box/L$`,
    ],
  ],
  ["turing", ["0,0,R", "1,1,R"], [tex`$0,1 \to R$`, tex`$\{0,1\};R$`]],
  ["turing", ["a,a̲,R", "b,b̂,S"], [tex`$a/\underline{a},R$ \\ $b/\hat b,N$`]],
  ["turing", ["a b,c d,R L"], [tex`$a/c,R; b/d,L$`, tex`$a,b \to c,d,R,L$`]],
];

test.each(
  SPELLINGS.flatMap(([kind, moves, labels]) =>
    labels.map((label) => [kind, label, moves] as const),
  ),
)("%s: %s", (kind, label, moves) => expect(labelsOf(kind, label)).toEqual(moves));

test.each([
  ["automaton", ["a,b,c", "0,1,2", "a|b"]],
  ["automaton", ["L", "R", "L,R"]],
  ["mealy", ["a/R", "b/L"]],
  ["mealy", ["0/0, 1/1", "a,b/1", "c/0"]],
  ["pda", ["ε,ε→S", "a,a→ε"]],
  ["pda", ["a,Z,AZ", "b,A,ε"]],
  ["pda", ["a;Z;aZ"]],
  ["turing", ["0,1,L", "1,1,R"]],
  ["turing", ["0,1→R", "⊔→L"]],
  ["turing", ["0/X→", "Y/Y←"]],
  ["turing", ["a/c,R;b/d,L"]],
])("%s is told from %j", (kind, labels) => expect(kindOfLabels(labels)).toBe(kind));

test("comments and options say what a diagram does not show", () => {
  const picture = looping(tex`$a, Z / \epsilon$`);
  expect(notesOf(pda(picture)).join()).toContain("add a line such as % nerode stack: Z");
  const stated = pda(`% nerode stack: Z Z\n${picture}`, { acceptBy: "final-state" });
  expect([stated.initialStack, stated.acceptBy]).toEqual([["Z", "Z"], "final-state"]);
  expect(turing(looping("B/a,R"), { blank: "B" }).blank).toBe("B");
  expect(labelsOf("automaton", "$\\Sigma$ % nerode alphabet: a, b\n")).toEqual(["a", "b"]);
});

test("labels that seem to name the stack first, and an unmarked state named accept, get a note", () => {
  const stackFirst = looping(tex`(\#,a):A\# \\ (A,b):$\epsilon$`);
  expect(notesOf(pda(stackFirst)).join()).toContain("stack symbol first");
  const unmarked = looping("a/a,R").replace("{p}", tex`{$q_{accept}$}`);
  expect(notesOf(turing(unmarked)).join()).toContain("accepts no word");
});
