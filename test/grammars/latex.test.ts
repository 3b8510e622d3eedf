import { ebnf } from "../../kernel";
import { reads, refuses } from "./course-forms";

const raw = String.raw;
const ANBN = "S → a S b; S →";

describe("environments", () =>
  reads([
    [raw`\begin{align*} ⏎ S &\to ⏎ a S b ⏎ \mid \veps ⏎ \\ ⏎ \end{align*}`, ANBN],
    [raw`\begin{align} ⏎ S &\to aSb \\ % more ⏎ %S &\to c \\ ⏎ &\to \epsilon ⏎ \end{align}`, ANBN],
    [raw`\begin{align*} ⏎ S &\to aSb ⏎ S &\to \epsilon ⏎ \end{align*}`, ANBN],
    [raw`\begin{align*} S &\to aSb & S &\to \varepsilon \end{align*}`, ANBN],
    [raw`\begin{eqnarray*} S & \to & aSb & (1) \\[2mm] & | & \epsilon & (2) \end{eqnarray*}`, ANBN],
    [raw`\[\begin{array}{rcccl} S & ::= & aSb & | & \varepsilon \end{array}\]`, ANBN],
    [
      raw`\begin{tabular}{r|l} ⏎ 1 & $S \to aSb$ \\ \hline ⏎ 2 & $S$ $\to$ $\epsilon$ ⏎ \end{tabular}`,
      ANBN,
    ],
    [
      raw`\begin{itemize} ⏎ \item $S \to aSb$ ⏎ \item[(2)] \(S \to \epsilon\) ⏎ \end{itemize}`,
      ANBN,
    ],
    [raw`$S \to aSb \\ ⏎ S \to \epsilon$`, ANBN],
    [raw`$$ ⏎ S \to aSb \\ ⏎ S \to \epsilon ⏎ $$`, ANBN],
    [raw`$S \to aSb$ \quad and \quad $S \to \epsilon$`, ANBN],
    [raw`\[ S \to aSb \qquad S \to \epsilon \]`, ANBN],
    [raw`P = \left\{ \begin{array}{l} S \to aSb \\ S \to \epsilon \end{array} \right.`, ANBN],
    [raw`P = \begin{cases} S \to aSb \\ S \to \epsilon \end{cases}`, ANBN],
    [raw`$G = \langle \{a,b\}, \{S\}, S, \{S \to a\ S\ b,\ S \to \epsilon\} \rangle$`, ANBN],
    [raw`\begin{verbatim} ⏎ S -> S & S | ~ S | a ⏎ \end{verbatim}`, "S → S & S; S → ~ S; S → a"],
    [raw`$S \to aSb$, \\ $S \to \epsilon$;`, ANBN],
    [
      raw`\large{1. Sea $G = (\{S\}, \{a,b\}, P, S)$ donde $P = \{S \to aSb \mid \epsilon\}$.}`,
      ANBN,
    ],
    [raw`N &= \{S\} \\ P &= \{ \\ &S \to aSb \\ &S \to \epsilon \}`, ANBN],
    ["$S -> aSb$ ⏎ $S -> ε$", ANBN],
    ["S &rarr; aSb<br> ⏎ &emsp; S &rarr; &epsilon;<br/>", ANBN],
  ]));

describe("packages for grammars", () =>
  reads([
    [
      raw`\begin{grammar} ⏎ <sum> ::= <sum> ${"`+'"} <a b> ⏎ \alt <a b> ⏎  ⏎ <a b> ::= "ab" ⏎ \lit{|} ⏎ \end{grammar}`,
      "<sum> → <sum> + <a·b>; <sum> → <a·b>; <a·b> → ab |",
    ],
    [
      raw`\begin{bnf*} ⏎ \bnfprod{list} ⏎ {\bnfts{ab} \bnfsp \bnfpn{list} \bnfor \bnfes} \\ ⏎ \bnfmore{\bnfor \bnfts{\{}} ⏎ \end{bnf*}`,
      "<list> → ab <list>; <list> →; <list> → {",
    ],
  ]));

describe("signs and names", () =>
  reads([
    [raw`R -> R^\ast | R \cdot R | a`, "R → R *; R → R · R; R → a"],
    ["S -> aSb~|~ε", ANBN],
    [raw`S \to aSb ~|~ \epsilon`, ANBN],
    [raw`$S \to a ~ S ~ b \| \epsilon$`, ANBN],
    [raw`S \to a S b \mid ab \mid bS`, "S → a S b; S → a b; S → b S"],
    [raw`S_{1} \to aS_1b \mid S^{\prime} \\ S' \to c`, "S_1 → a S_1 b; S_1 → S'; S' → c"],
    [raw`\hat{S} \to \bar{a}\hat S \mid a`, "S\u0302 → a\u0304 S\u0302; S\u0302 → a"],
    [
      raw`\langle expr\rangle ::= \langle expr\rangle+\langle \textit{expr} \rangle \mid x`,
      "⟨expr⟩ → ⟨expr⟩ + ⟨expr⟩; ⟨expr⟩ → x",
    ],
    [raw`$S \to \{ S \} \mid \$ \mid a \& a$`, "S → { S }; S → $; S → a & a"],
    [raw`S' \to S $ ⏎ S \to S & S \mid ~ S \mid a`, "S' → S $; S → S & S; S → ~ S; S → a"],
    ["$accept -> S $end ⏎ S -> a", "$accept → S $end; S → a"],
    [raw`S \to aX_{+}SX_{+} \mid a \\ X_{+} \to +`, "S → a X_+ S X_+; S → a; X_+ → +"],
    [raw`$S \to aSb \mid \epsilon$% pairs`, ANBN],
  ]));

describe("a font marks a terminal", () => {
  reads([
    [raw`S \to \textbf{if}E\textbf{then}S \mid a \\ E \to b`, "S → if E then S; S → a; E → b"],
    [raw`S \to \texttt{goto}S \mid {\tt skip}`, "S → goto S; S → skip"],
    [raw`S \to \texttt{aa}S\texttt{b} \mid \mathtt{01}`, "S → a a S b; S → 0 1"],
    [raw`S \to \texttt{x}S\texttt{u} \mid \texttt{xu}`, "S → x S u; S → x u"],
    [raw`R \to R \texttt{|} R \mid \verb+$+ \mid \texttt{e}`, "R → R | R; R → $; R → e"],
    [raw`S \to S \texttt{.} \\ S \to a \texttt{.}`, "S → S .; S → a ."],
    [raw`\mathit{list} \to \mathit{list}\mathit{list} \mid x`, "list → list list; list → x"],
    [raw`\texttt{S} \to \texttt{aSb} \mid \texttt{c}`, "S → a S b; S → c"],
    ["E \\to ``(''E``\\texttt{)}'' \\mid \\tt{goto}", "E → ( E ); E → goto"],
    [raw`R \to R\mathtt{\textcolor{red}{\mid}}R \mid a`, "R → R | R; R → a"],
    [raw`S \to \texttt{if}\,S \mid \texttt{01}`, "S → if S; S → 0 1"],
    [raw`S \to \texttt{if}\,S \mid \texttt{add}`, "S → if S; S → add", "“add” is read as one"],
    ["E \\to E \\texttt{``+''} E \\mid a", "E → E + E; E → a"],
    [raw`\texttt{S -> aSb | c}`, "S → a S b; S → c"],
    [raw`X_{\texttt{a}} \to \texttt{a}X_{\texttt{a}} \mid b`, "X_a → a X_a; X_a → b"],
  ]);

  test("in EBNF too", () => {
    expect(ebnf(raw`S \to \texttt{(} S \texttt{)} \mid x`).terminals).toEqual(["(", ")", "x"]);
  });
});

describe("what belongs to no rule is told", () => {
  reads([
    [raw`S &\to aSb \,, \\ S &\to \epsilon \,.`, ANBN, "punctuation"],
    [raw`S &\to aSb && \text{(the pair)} \\ S &\to \epsilon`, ANBN, "as a remark"],
    [raw`S &\to aSb \quad \mbox{und} \\ S &\to \epsilon`, ANBN, "“und” is passed over"],
    [
      raw`$T = \{a, b\}$, and the rules $S \to aSb \mid \epsilon$`,
      ANBN,
      "“and the rules” is passed",
    ],
    [raw`$S \to a{S}b \mid \epsilon$`, ANBN, "LaTeX does not print them"],
    [raw`S \to \text{any other sign}`, "S → any other sign", "looks like a description"],
    [raw`S \to a \foo`, "S → a \\foo", "\\foo"],
  ]);

  refuses([
    [raw`$$S\to aSb\to aabb$$`, 1, 11, "second arrow"],
    [raw`\begin{align*} ⏎ S &\to a ⏎ \mid b \\ ⏎ A &\to "c ⏎ \end{align*}`, 4, 8, "not closed"],
  ]);
});
