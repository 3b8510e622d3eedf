import { ebnf } from "../../kernel";
import { errorOf, notesOf, partsOf } from "../support/reading";

describe("EBNF as books print it", () => {
  test.each([
    ['call = "f" "(" [arg-list] ")" .\narg-list = "x" .', ["f()", "f(x)"], ["f(a)", "f(h)"]],
    ['S = "f" [if-then] [<to-do>].\nif-then = "x". <to-do> = "y".', ["f", "fxy"], ["fg"]],
    ['S = "f" [else-part].', ["f", "f else-part"], ["fg"]],
    ['S = "n" [^ S].', ["n^n"], ["nx"]],
    ['S = "n" [^S].', ["n^n"], ["nx"]],
    ['S = """" "a" """" .', ['"a"'], ["a"]],
    ["S = '''' { 'a' } .", ["'a"], ["a"]],
    ['w = { c - "b" - "c" }, "!" ; c = "a" | "b" | "c" | " " ;', ["a a!"], ["ab!", "c!"]],
    [`id ::= ('a' | 'b')+ - 'ab'`, ["a", "abb"], ["ab"]],
    ['w = { c - "b" }, [ ? any sign ? ] ; c = "a" | "b" ;', ["aa"], ["aany sign"]],
    ['S = "a" #x20 "b" .', ["a b"], ["ab", "a#x20b", "a\tb"]],
    ['S = "a"\n#x9 [#x20] .', ["a\t", "a\t "], ["a"]],
    [`S = '"' [^"]* '"' .`, ['""', '"a b"'], ['"a"b"']],
    [`S = '"' { [^"\\\\\\n] | "\\\\" [n\\d] } '"' .`, ['"n\\n\\1"'], ['"\n"', '"\\x"']],
    ['/* A title\n   -----\n   %note\n*/\nS\n  ::=\n  "a" { "b" }', ["abb"], ["b"]],
    ['(* A title\n----------\nS = "c". *)\nS = "a".', ["a"], ["c"]],
  ])("%j", (text, accepted, rejected) => {
    const g = ebnf(text);
    expect(accepted.filter((word) => !g.accepts(word))).toEqual([]);
    expect(rejected.filter((word) => g.accepts(word))).toEqual([]);
    expect(partsOf(ebnf(String(g)))).toEqual(partsOf(g));
  });

  test.each([
    ["F -> ( F ) | n", "only group"],
    ["S -> if ( E ) S | x\nE -> e", "only group"],
    ["S -> f ( ) | f ( id )", "only group"],
    ['F = "n" | ( F ).', "only group"],
    ["S -> [ S ] | a", "make an option"],
    ["S -> { S } | a", "make a repetition"],
    ['w = "a" *("b") | "c".', "%notation abnf"],
    ['S = "say ""hi""".', "Two quotes in a row"],
    ["N = [0-9] {[0-9]} [eE].", "“[eE]” is read as an option"],
  ])("a note on %j", (text, note) => expect(notesOf(ebnf(text))).toContain(note));

  test.each(['E = E - T | "n". T = "t".', `s = c - "'" ; c = ? any character ? ;`, 'S = "a" - .'])(
    "refuses the exception in %j",
    (text) => expect(errorOf(() => ebnf(text)).message).toContain("exception"),
  );

  test.each([
    "E -> T (p T)*\nT -> (a | b) [ T ]",
    'F = "(" (F) ")" | ("a" F).',
    "S -> (a b) | (S)? c",
  ])("no note on %j", (text) => expect(notesOf(ebnf(text))).toBe(""));
});

describe("LaTeX in EBNF means what it prints", () => {
  const { raw } = String;
  test.each([
    [raw`S = "a" \{ "b" \} .`, 'S = "a" { "b" } .'],
    [raw`S = \texttt{a} \{ \texttt{b} \}`, 'S = "a" { "b" }'],
    ["S = ``a'' \\{ ``b'' \\}", 'S = "a" { "b" }'],
    ["$A = a \\{ B \\}$\n$B = c$", "A = a { B }\nB = c"],
    [raw`S \to a^* b^+ c^{+} d^? R^\ast \\ R \to r`, "S -> a* b+ c+ d? R*\nR -> r"],
    ["S → a∗ (b | c)⁺ d", "S -> a* (b | c)+ d"],
    [raw`$S ::= a^{\ast} ~|~ \eps$`, "S ::= a* | ε"],
    [raw`F \to \texttt{(} F \texttt{)} \mid \texttt{n} \texttt{+}`, 'F = "(" F ")" | "n" "+"'],
    [
      raw`\newcommand{\kw}[1]{\textbf{#1}}
        S &::=& \kw{if}\ E\ [\,\kw{else}\ S\,] \\
        E &::=& \left( a \mid b \right)^+ \\`,
      'S = "if" E [ "else" S ]\nE = (a | b)+',
    ],
    [raw`(* uses \times *) S = { c } '\_'.`, raw`S = { c } "\\_".`],
  ])("%s", (latex, plain) => {
    const g = ebnf(latex);
    expect([partsOf(g), notesOf(g)]).toEqual([partsOf(ebnf(plain)), ""]);
  });

  test("an unknown macro is named", () =>
    expect(notesOf(ebnf(raw`S = \foo a .`))).toContain(raw`“\foo”`));
});
