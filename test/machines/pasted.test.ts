import { automaton, mealy, pda, regex, turing } from "../../kernel";
import { kindNamed } from "../../kernel/kinds/table";
import { errorOf } from "../support/reading";

const { raw } = String;

function read(name: string, text: string) {
  const kind = kindNamed(name)!;
  const { value, notes } = kind.read(text.replaceAll("⏎", "\n"), {});
  return { printed: kind.print(value), notes };
}

/** Each pasted text must be the plain one, and get no note that the plain one lacks. */
function sameAs(name: string, plain: string, texts: readonly string[]) {
  test.each(texts)("%s", (text) => expect(read(name, text)).toEqual(read(name, plain)));
}

describe("a table", () => {
  sameAs("automaton", "-> p -> a p | b q ⏎ () q -> a q", [
    ...["Zustand", "État", "Estado actual", "состояние", "δ(q, x)", "State ↓ Input →", "M"].flatMap(
      (corner) => [
        `| ${corner} | a | b |⏎|-|-|-|⏎| → p | p | q |⏎| * q | q | |`,
        `${corner} | a | b ⏎ → p | p | q ⏎ * q | q | -`,
      ],
    ),
    "Zustand a b ⏎ → p p q ⏎ * q q -",
    "Estado actual a b ⏎ → p p q ⏎ o q q -",
    "a b ⏎ ▷ p p q ⏎ ✓ q q -",
    "| | Q | a | b |⏎| → | p | p | q |⏎| * | q | q | - |",
    "| | a | b |⏎| p (start) | p | q |⏎| q (final) | q | - |",
    "| | a | b |⏎| (Initial) p | p | q |⏎| (Accepting) q | q | - |",
    raw`||a|b|⏎|-:|:-:|:-:|⏎|$\rightarrow$p|{p}|{q}|⏎|*q|{q}|{$\emptyset$}|`,
    "| | a | b | final |⏎| → p | p | q | no |⏎| q | q | - | yes |",
    "| | `a` | `b` |⏎|-|-|-|⏎| → **p** | p | q |⏎| \\*q | q | - |",
    raw`\begin{tabular}{c|cc} State & \multicolumn{2}{c}{Input} \\⏎ & $a$ & $b$ \\ \hline % head⏎$\to p$ & $p$⏎ & $q$ \\ [1ex]⏎ \rowcolor{gray} $\ast$ $q$ & {\bf q} & $\emptyset$ \end{tabular}`,
  ]);

  test("marks a state with a star over its arrow", () => {
    const machine = automaton(
      raw`\begin{tabular}{c|c} & a \\ $\stackrel{*}{\to} p$ & p \end{tabular}`,
    );
    expect([machine.starts, machine.accepting]).toEqual([["p"], ["p"]]);
  });

  test("keeps a state named o", () => {
    expect(automaton("a b\n-> p p o\no o p").states).toEqual(["p", "o"]);
    expect(automaton("a b\n-> o o o").accepting).toEqual([]);
  });

  test("may name a subset without braces", () => {
    const { states, transitions } = automaton("| | a |\n| → p | p, q |\n| * p, q | p, q |");
    expect([states, transitions.length]).toEqual([["p", "p,q"], 2]);
  });

  test("with numbers for states keeps a last column of 0 and 1 as moves", () => {
    expect(automaton("| | a | F |\n| → 0 | 1 | 0 |\n| 1 | 0 | 1 |").alphabet).toEqual(["a", "F"]);
  });

  test("that lacks a column of entries is refused", () => {
    expect(errorOf(() => automaton("a b\n-> p p\nq q")).reason).toMatch(/one entry for each/);
  });
});

describe("a tuple", () => {
  const moves = "⏎ δ(q0, a) = q1, δ(q1, a) = q2";
  sameAs(
    "automaton",
    "-> q0 -> a q1 ⏎ q1 -> a q2 ⏎ () q2",
    [
      "({q0, q1, q2}, {a}, δ, q0, {q2})",
      "⟨Q, Σ, δ, q0, F⟩ with F = {q2}",
      raw`$M = (\{q0, q1,⏎ q2\}, \{a\}, \delta, q0,⏎ \{q2\})$`,
      "A := ({q0, …, q2}, {a}, q0, δ, {q2})",
      "({a}, {q0, q1, q2}, q0, {q2}, δ)",
      "M = (Z, Σ, δ, q0, E) mit ⏎ Z = {q0, q1, q2}, E = {q2}",
      raw`$\mathcal M_1 = (\{q0,\ldots,q2\},\{a\},\delta,\{q0\},\{q2\})$`,
    ].map((tuple) => tuple + moves),
  );
});

describe("a finite automaton", () => {
  sameAs("automaton", "-> p -> a q | b q ⏎ () q", [
    "-> p -> a q | b q ⏎ o q",
    "-> p -a,b-> o q",
    "start: p ⏎ Final states: F = {q} ⏎ p -a,b-> q",
    "-> p -- $a,b$ --> () q",
    "-> p –– a, b ––> () q",
    "-> p -> a q~|~b q ⏎ () q",
    raw`-> p \xrightarrow{\mathtt{a}, \mathtt{b}} q ⏎ accept: q`,
    "- start: p ⏎- accept: q ⏎- `δ_N(p, a) = q` ⏎- 𝛿_N(𝑝, 𝑏) = 𝑞",
  ]);

  test.each([
    "-> p -> [0,1,1] p",
    "-> p -[0, 1, 1]-> p",
    "start: p\nδ(p, [0,1,1]) = p",
    "[0,1,1]\n-> p p",
    raw`-> p -- \begin{bmatrix}0\\1\\1\end{bmatrix} --> p`,
  ])("has one symbol in %s", (text) => {
    expect(automaton(text).alphabet).toEqual(["[0,1,1]"]);
    expect(read("automaton", text).notes).toEqual([]);
  });
});

describe("a Turing machine", () => {
  sameAs("turing", "start: p ⏎ p -- # / #, R --> p ⏎ p -- □ / $, L --> q", [
    raw`start: p ⏎ p -- \# \to R --> p ⏎ p -- \sqcup \to \$, L --> q`,
    raw`start: p ⏎ p -- $\#/\#,\rhd$ --> p ⏎ p -- $\Box/\$,\lhd$ --> q`,
    raw`start: p ⏎ \delta(p, \#) = (p, \#, +1) ⏎ \delta(p, \blank) = (q, \$, -1)`,
  ]);

  test("takes a macro as the option blank", () => {
    const machine = turing(raw`-> p -- \sqcup / a, R --> () q`, { blank: raw`\sqcup` });
    expect(machine.accepts("")).toBe(true);
  });
});

describe("a pushdown automaton", () => {
  sameAs("pda", "start: p ⏎ stack: $ ⏎ p -- ε, $ / A $ --> p", [
    raw`start: p ⏎ stack: $ ⏎ p -- \eps, $ / A $ --> p`,
    raw`start: p ⏎ stack: \$ ⏎ $\delta(p, \veps, \$) = \{\langle{p, \mathsf{A}\$}\rangle\}$`,
    raw`> start: p ⏎> stack: \$ ⏎> - $\Delta(p, \lambda, \$) = (p, A\$)$ — push an A`,
    raw`start: p ⏎ stack: \$ ⏎ \( \delta(p, \epsilon, \$) = (p, A\$) \) (Push \( A \))`,
    raw`start: p ⏎ stack: \$ ⏎ \begin{aligned} \delta(p, \eps, \$) &= (p, A\$) && \text{push an A} \\ \end{aligned}`,
  ]);

  test("takes no two $ of a move for a formula", () => {
    expect(read("pda", "start: p ⏎ stack: $ ⏎ δ(p, a, $) = (p, a$)").notes.join()).not.toContain(
      "LaTeX",
    );
  });

  test("has a tuple that ends in its stack, unless that letter is a set", () => {
    const text = "(Q, Σ, Γ, δ, p, E)\nδ(p, a, E) = (p, ε)";
    expect(pda(text).initialStack).toEqual(["E"]);
    expect(pda(`${text}\nE = {p}`).accepting).toEqual(["p"]);
  });

  test("refuses words after a result", () => {
    const { reason } = errorOf(() => pda("start: p\nδ(p, a, Z) = (p, A Z) (push A)"));
    expect(reason).toMatch(/left over/);
  });

  test("keeps ~ and & beside a macro", () => {
    expect(pda(raw`-> p -- \epsilon, ~ / & --> p`).stackAlphabet).toEqual(["~", "&"]);
  });
});

test.each([
  ["automaton", "-> p -> [a,b] p", "For a choice write a, b"],
  ["automaton", "| a | b |⏎| → p | p |", "the columns shift"],
  ["automaton", "coin push ⏎ -> p p", "heading of the states"],
  ["automaton", "| a | ⏎ → p | p | 1", "which states accept"],
  ["automaton", "start: p ⏎ δ_1(p, a) = p ⏎ δ_2(p, b) = p", "read as one function"],
  ["pda", "start: q ⏎ δ(q 1, a, Z) = (q, Z)", "remove the space"],
  ["pda", "start: q ⏎ δ(q, a, $) = (q, A$)", "A$ is read as one stack symbol"],
])("%s %s gets a note", (name, text, note) => {
  expect(read(name, text).notes.join()).toContain(note);
});

describe("spaces in a word", () => {
  const NOTE = "Spaces only part symbols";
  const digits = regex("[0-9]+");

  test.each([
    [digits, "12 34"],
    [digits, "1 2"],
    [automaton("-> () p -> a p"), "aa a"],
    [mealy("-> p -> a/x p"), "aa a"],
    [pda("-> () p -> a, ε / ε p"), "aa a"],
    [turing("-> p -> a / a, R p | □ / □, R q"), "aa a"],
  ])("get a note where they may mislead (%#)", (machine, word) => {
    expect(machine.run(word).toText()).toContain(NOTE);
  });

  test.each([
    [digits, "1234"],
    [regex("(a|b)*"), "a b a"],
    [regex('"id" ("+" "id")*'), "id + id+id"],
    [regex('([0-9]|" ")+'), "12 34"],
  ])("get none elsewhere (%#)", (machine, word) => {
    expect(machine.run(word).toText()).not.toContain(NOTE);
  });
});
