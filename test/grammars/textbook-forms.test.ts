import * as nerode from "../../kernel";
import { readEbnf } from "../../kernel/notation/ebnf/read-ebnf";
import { readGrammar } from "../../kernel/notation/grammars/read-grammar";
import { readAutomaton } from "../../kernel/notation/automata/automaton";
import { readPda } from "../../kernel/notation/pushdown/pda";
import { readMealy, readMoore } from "../../kernel/notation/transducers/transducers";
import { readTuring } from "../../kernel/notation/turing/turing";
import { readRegex } from "../../kernel/notation/regex/read-regex";
import { errorOf } from "../support/reading";

const READERS = {
  grammar: readGrammar,
  ebnf: readEbnf,
  regex: readRegex,
  automaton: readAutomaton,
  mealy: readMealy,
  moore: readMoore,
  pda: readPda,
  turing: readTuring,
};
type Kind = keyof typeof READERS;

const lines = (text: string) => text.replaceAll(" ⏎ ", "\n");
const printed = (kind: Kind, text: string) => String(nerode[kind](lines(text)));
const notes = (kind: Kind, text: string) => READERS[kind](lines(text)).notes.join("\n");
const raw = String.raw;

/** Rows of a text as typed, a plain text that means the same, and a part of the note, if any. */
function reads(kind: Kind, rows: string[][]) {
  test.each(rows.map(([typed, plain, note]) => [typed, plain, note]))(
    `${kind}: %s`,
    (typed, plain, note) => {
      const text = printed(kind, typed);
      expect(text).toBe(printed(kind, plain));
      if (note === undefined) expect(notes(kind, typed)).toBe("");
      else expect(notes(kind, typed)).toContain(note);
      expect([printed(kind, text), notes(kind, text)]).toEqual([text, ""]);
    },
  );
}

function refuses(kind: Kind, rows: string[][]) {
  test.each(rows)(`${kind} refuses %s`, (typed, fix) => {
    const error = errorOf(() => printed(kind, typed));
    expect([error.source, error.message]).toEqual([lines(typed), expect.stringContaining(fix)]);
  });
}

reads("grammar", [
  [
    "stmt -> expr; | if (expr) stmt | for (e; e) stmt",
    "stmt -> expr ; | if ( expr ) stmt | for ( e ; e ) stmt",
  ],
  ["E -> E + E | id[E] | (id) | id;", "E -> E + E | id [ E ] | ( id ) | id ;"],
  ["E -> E + E | -id | id<id | x=1;", "E -> E + E | - id | id < id | x = 1 ;", "“- id”"],
  ["E -> E + E | id-id | id", "E -> E + E | id - id | id", "“id - id”"],
  ["E -> E + E | 3.14 | e-mail | <= | ++", 'E -> E + E | "3.14" | "e-mail" | "<=" | "++"'],
  ["E -> E + E | f ()", 'E -> E + E | f "()"', "“()” is read as one terminal"],
  ["E -> T {+ T} ⏎ T -> id", "E -> T { + T } ⏎ T -> id", "use ebnf"],
  ["S -> (a | b) S | c", "S -> ( a | b ) S | c", "use ebnf"],
  ["<s> ::= x {<s>} | y", "<s> ::= x { <s> } | y", "use ebnf"],
  ["S -> { S } | [ S ] | ( + S S ) | x", "S -> {S} | [S] | (+SS) | x"],
  ["S -> a S | x sq)", 'S -> a S | x "sq)"', "“sq)” is read as one terminal"],
  ["S -> aSb, ⏎ S -> ab.", "S -> a S b | a b", "punctuation"],
  ["S -> aSb | λ,", "S -> a S b | ε", "punctuation"],
  ["S -> a S | steps;", "S -> a S | steps ;"],
  ["S -> aSb | ε.", "S -> a S b | .", "remove it"],
  ["S -> aSb | ab.", "S -> a S b | a b .", "remove it"],
  ["S -> aSb (1) ⏎ S -> c (2)", "S -> a S b ( 1 ) | c ( 2 )", "number of the rule"],
  ["S -> aSb | ^", 'S -> a S b | "^"', "write ε"],
  ["S -> S(S)S | e", 'S -> S ( S ) S | "e"', "write ε"],
  ["V -> a | e | i ⏎ O -> + | ^", "V -> a ⏎ V -> e | i ⏎ O -> + | ^"],
  ["S -> a S / b", 'S -> a S "/" b', "write |"],
  ["D -> 0, 1, 2", 'D -> 0 "," 1 "," 2', "write |"],
  ["N -> ND | D ⏎ D -> 0-9", "N -> N D | D ⏎ D -> 0 - 9", "0 | … | 9"],
  ["%left +,- ⏎ E -> E + E | E - E | x", "%left + - ⏎ E -> E + E | E - E | x"],
  ["%left '+', '-' ⏎ E -> E + E | E - E | x", "%left + - ⏎ E -> E + E | E - E | x"],
  ["%left +- ⏎ E -> E + E | x", '%left "+-" ⏎ E -> E + E | x', "no rule uses"],
]);

refuses("grammar", [
  ["S -> AB ⏎ A,B -> a", "a rule of its own"],
  ["rule: S -> a", "To number a rule"],
]);

test.each([
  ['A = "a" / "b" .', "write |"],
  ["A = a A b | ∈ .", "write ε"],
  ["%left +- ⏎ A = a b .", "no rule uses"],
])("ebnf: %s gets a note", (typed, note) => expect(notes("ebnf", typed)).toContain(note));

reads("ebnf", [["A = a^* b .", "A = a* b ."]]);

reads("regex", [
  [raw`$(a \cup b)^*$`, "(a|b)*"],
  [raw`(0|1)^*\,0`, "(0|1)*0", "LaTeX's space"],
  [raw`\{0,1\}^*`, "(0|1)*"],
  ["(0 U 1)*", "(0|1)*", "read as union"],
  ["(0U1)*", '(0"U"1)*', "For union"],
  ["(U|D)*U", "(U|D)*U"],
  ["Φ*", "∅*", "the empty language"],
  ["(a|∈)b", '(a|"∈")b', "write ε"],
  ["(a|e)b", '(a|"e")b', "write ε"],
  ["(a,b)*", '(a","b)*', "For a choice"],
  ["(a/b)*", '(a"/"b)*', "For a choice"],
  ["r = a*b", "a*b", "read as a name"],
  ["/ab*/", "ab*", "left out"],
  ["0{0,1}*1", "0(0|1)*1", "read as a set"],
  ["{0,1}*01", "(0|1)*01"],
  ["{ab, ba}*{a}*", "(ab|ba)*a*"],
  ["1{0,1}0", "1?0", "read as a count"],
  ["a{0,1}b{2}*", "a?(b{2})*"],
  ["[a,b]", raw`[a\,b]`, "a class"],
  ["(a-z)*", '(a"-"z)*', "[a-z]"],
  ["letter(letter|digit)*", "l·etter(l·etter|d·igit)*", "Each letter of letter"],
  ["-?[0-9]+", '"-"?[0-9]+'],
]);

refuses("regex", [
  ["/ab*/i", "no flags"],
  ["/^ab*$/", "no anchors"],
  [`{a${",ab".repeat(40)}`, "A count is expected"],
  ["a{m,n}", "A count is expected"],
]);

const TWO = "-> p -> a q ⏎ () q -> a p";
const FORK = "-> p -> a p | a q ⏎ () q";

reads("automaton", [
  ["start: p ⏎ accept: q. ⏎ δ(p,a)=q, δ(q,a)=p.", TWO],
  [raw`start: p ⏎ accept: q ⏎ \delta(p, a) = \{p, q\} ⏎ \delta(q, a) = \emptyset`, FORK],
  ["start: p ⏎ accept: q ⏎ δ(p,a) = {p,q}; δ(q,a) = φ // none", FORK],
  ["start: p ⏎ δ(p,a) = δ(p,b) = p", "-> p -> a p | b p"],
  ["start: p ⏎ δ(p,a) = none", "-> p -> a none ⏎ none", "no moves"],
  ["Q = {p,q} ⏎ Σ = {a} ⏎ F = {q} ⏎ q0 = p ⏎ δ(p,a)=q ⏎ δ(q,a)=p", TWO],
  ["M = (Q, Σ, δ, p, F), where ⏎ Q = {p,q}, Σ = {a}, and F = {q}. ⏎ δ(p,a)=q δ(q,a)=p", TWO],
  ["M = ({p, q}, {a}, δ, p, {q}) ⏎ a ⏎ p {p,q} ⏎ q Φ", FORK],
  ["a ⏎ -> p q ⏎ q* p", TWO],
  ["a ⏎ -> p q ⏎ (q) p", TWO, "accepting state"],
  ["a ⏎ -> p q* ⏎ q* p", '-> p -> a "q*" ⏎ "q*" -> a p', "put * before it"],
  [
    raw`\begin{tabular}{r||c} ⏎ & $a$ \\ \hline ⏎ $\to p$ & $\{p, q\}$ \\ $*q$ & $\emptyset$ \\ ⏎ \end{tabular}`,
    FORK,
  ],
  [raw`\begin{align*} ⏎ s &= q_{0} \\ \delta(q_0, a) &= q_{0} ⏎ \end{align*}`, "-> q_0 -> a q_0"],
  ["-> p -∈-> p -Λ-> p", '-> p -> "∈" p | "Λ" p', "write ε"],
  ["-> p -0+1-> p", '-> p -> "0+1" p', "for a choice"],
  ["-> p -01-> p -0,1-> p", '-> p -> "01" p | 0 p | 1 p', "0·1"],
  ["-> p -5,10,25-> p -go-left-> p", '-> p -> 5 p | 10 p | 25 p | "go-left" p'],
  ["-> p -ab-> p -a,b-> p", '-> p -> "ab" p | a p | b p', "a·b"],
  ["start: p ⏎ accept: q ⏎ p -> q : a ⏎ q --> p: a", TWO],
  ["-> p -a-> r ⏎ q -a-> p ⏎ r -a-> q", "-> p -> a r ⏎ q -> a p ⏎ r -> a q"],
  ["-> p -{0,1}-> p", "-> p -> 0 p | 1 p"],
  ["alphabet: a-c ⏎ -> p -Σ-> p", "-> p -> a p | b p | c p"],
]);

refuses("automaton", [
  ["-> p -> q ⏎ () q", "p -a-> q"],
  ["-> p -Σ-> p", "alphabet: a, b"],
  ["start: p ⏎ δ(p,a) = p or q", "{p, q}"],
  ["M = (Q, δ, Σ, p, F) ⏎ δ(p,a) = p", "usual order"],
  ["M = (Q, Σ, δ, p, F) ⏎ δ(p,a) = p", "F = {q1}"],
  [raw`start: p ⏎ \delta(p, a) = \{p, q`, "partner"],
]);

reads("pda", [
  [
    "P = ({p,q}, {0}, {X,Z}, δ, p, Z, {q}) ⏎ 1. δ(p,0,Z) = {(p,XZ)}, ⏎ 2. δ(p,ε,X) = {(q,ε)}. ⏎ δ(q,0,X) = φ",
    "start: p ⏎ accept: q ⏎ stack alphabet: X, Z ⏎ stack: Z ⏎ p -0,Z/X Z-> p -ε,X/ε-> q",
  ],
  [
    "stack: Z ⏎ start: p ⏎ δ(p,(,Z)=(p,Z), δ(p,),Z)=(p,ε)",
    'stack: Z ⏎ -> p -"(",Z/Z-> p -")",Z/ε-> p',
  ],
  ["stack: Z ⏎ -> p -a,Z0/A Z0-> p", 'stack: Z ⏎ -> p -a,"Z0"/A Z0-> p', "can never move"],
  [
    raw`start: q_0 ⏎ stack: Z_0 ⏎ \delta(q_0, a, Z_0) = \{(q_0, aZ_0)\}`,
    "stack: Z_0 ⏎ -> q_0 -a,Z_0/a Z_0-> q_0",
    "the stack symbols a Z_0",
  ],
  ["stack: Z ⏎ -> p -a,Z/e-> p", 'stack: Z ⏎ -> p -a,Z/"e"-> p', "write ε"],
  ["stack: Z ⏎ -> q0 -a,Z/Z-> q_0", 'stack: Z ⏎ -> q0 -a,Z/Z-> "q_0"', "two states"],
]);

refuses("turing", [["-> p -- a / b --> q", "direction is missing"]]);
refuses("pda", [["start: p ⏎ δ(p,a,Z) = (p,Z) keep it", "left over"]]);

reads("turing", [
  [
    "M = ({p,q}, {0}, {B,0}, δ, p, B, {q}) ⏎ δ(p,0)=(p,0,R); δ(p,B)=(q,B,L).",
    "blank: B ⏎ alphabet: 0 ⏎ accept: q ⏎ -> p -0/0,R-> p -B/B,L-> q",
  ],
  ["-> p -(0,1,R)-> p", "-> p -0/1,R-> p"],
  ["-> p -0-2/R-> p -{a,b}/L-> p", "-> p -0,1,2/R-> p -a,b/L-> p"],
]);

reads("moore", [["start: p ⏎ δ(p,a)=q, δ(q,a)=p ⏎ λ(p)=0, λ(q)=1.", "-> p/0 -> a q ⏎ q/1 -> a p"]]);
reads("mealy", [["-> p -a/01-> p -b/0-> p -c/1-> p", '-> p -> a/"01" p | b/0 p | c/1 p', "0·1"]]);
refuses("mealy", [["start: p ⏎ δ(p,a)=p ⏎ λ(p,a)=x", "δ(p, a) = (q, x)"]]);

test("a numbered list that may hold several grammars gets a note", () => {
  const shown = (text: string) => nerode.grammar(text).toText();
  expect(shown("1. S -> a S | b\n2. S -> a S b | ε")).toContain("separate grammars");
  expect(shown("1. S -> a S\n2. S -> A | b\n3. A -> c | d")).not.toContain("separate grammars");
});
