import { ebnf } from "../../kernel";
import { notesOf, partsOf } from "../support/reading";

describe("EBNF as books print it", () => {
  test.each([
    ['call = "f" "(" [arg-list] ")" .\narg-list = "x" .', ["f()", "f(x)"], ["f(a)", "f(h)"]],
    ['S = "f" [if-then] [<to-do>].\nif-then = "x". <to-do> = "y".', ["f", "fxy"], ["fg"]],
    ['S = "f" [else-part].', ["f", "f else-part"], ["fg"]],
    ['S = "n" [^ S].', ["n^n"], ["nx"]],
    ['S = "n" [^S].', ["n^n"], ["nx"]],
    ['S = """" "a" """" .', ['"a"'], ["a"]],
    ["S = '''' { 'a' } .", ["'a"], ["a"]],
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

  test.each([
    "E -> T (p T)*\nT -> (a | b) [ T ]",
    'F = "(" (F) ")" | ("a" F).',
    "S -> (a b) | (S)? c",
  ])("no note on %j", (text) => expect(notesOf(ebnf(text))).toBe(""));
});
