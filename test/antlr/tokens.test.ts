import fc from "fast-check";
import { ebnf } from "../../kernel";
import { antlr, cut } from "./support";

const lexer = (rules: string) => antlr(`s : .* ;\n${rules}`);

test.each([
  ["A : 'a' | 'ab' ; B : [b] [b]? ;", "abb", ["A:ab", "B:b"]],
  ["IF : 'if' ; ID : [a-z]+ ; W : ' ' -> skip ;", "if iffy", ["if:if", "ID:iffy"]],
  ["ID : [a-z]+ ; IF : 'if' ;", "if", ["ID:if"]],
  ["W : ' '+ -> skip ; T : ~[,]+ ; C : ',' ;", " , a", [",:,", "T: a"]],
  ["A : 'a' ;", "a a", ["a:a", "?: ", "a:a"]],
  ["ID : [a-z]+ ;", "ID", ["?:I", "?:D"]],
  [`S : '"' ~'"'* '"' | '"""' .*? '"""' ;`, '"""a"b""""c"', ['S:"""a"b"""', 'S:"c"']],
  [`S : '"' ('\\\\"' | .)*? '"' ;`, '"a\\"b""c"', ['S:"a\\"b"', 'S:"c"']],
  ["C : '#' .*? ('\\n' | EOF) ;", "#a\n#b", ["C:#a\n", "C:#b"]],
  ["C : '{' (C | .)*? '}' ;", "{a{b}c}{}", ["C:{a{b}c}", "C:{}"]],
  ["N : [0-9] N? ;", "01234567890123", ["N:01234567890123"]],
  ["A : [\\]\\-\\\\^-]+ ;", "]-\\^", ["A:]-\\^"]],
  ["L : [\\p{Greek}\\p{Nd}]+ ; O : ~[\\p{L}] ;", "λ1😀", ["L:λ1", "O:😀"]],
  ["E : '\\u{1F600}' | '\\u0041' ;", "😀A", ["E:😀", "E:A"]],
  ["N : [0-9]+ ; ID : [a-z]+ ; X : [x-z0]+ -> type(N) ;", "x", ["ID:x"]],
  ["N : [0-9]+ ; X : 'x' -> type(N) ; ID : [a-z]+ ;", "x", ["N:x"]],
  ["A : 'B' ; B : [0-9]+ ;", "B1", ["B:B", "B_:1"]],
  ["A : 'a' ; W : ' ' { skip(); } ;", "a a", ["a:a", "a:a"]],
  [
    "options { caseInsensitive = true; } N options { caseInsensitive = false; } : 'n' ; O : ~[n] ;",
    "nxN",
    ["n:n", "O:x", "?:N"],
  ],
])("%s cuts %j", (rules, text, tokens) => {
  const g = lexer(rules);
  expect([cut(g, text), cut(ebnf(String(g)), text)]).toEqual([tokens, tokens]);
});

test("a token that no parser rule uses still takes its text", () => {
  const g = antlr("s : ID '+'* ; GOTO : 'goto' ; INC : '++' ; ID : [a-z]+ ; AT : '@' ; BAD : . ;");
  expect(["go+", "goto", "go++"].map((text) => g.accepts(text))).toEqual([true, false, false]);
  expect(String(g)).toContain('unusedToken = "goto" | "++" .');
});

const word = (maxLength: number, minLength = 0) =>
  fc.string({ unit: fc.constantFrom("a", "b", "c"), minLength, maxLength });

test("a non-greedy loop ends at the first place where it can", () => {
  fc.assert(
    fc.property(word(2, 1), word(3, 1), word(12), (open, close, rest) => {
      const end = rest.indexOf(close);
      const [first] = cut(lexer(`T : '${open}' .*? '${close}' ;`), open + rest);
      expect(first).toBe(end < 0 ? `?:${open[0]}` : `T:${open}${rest.slice(0, end)}${close}`);
    }),
  );
});

/** The same expression for ANTLR and for JavaScript. */
const { expression } = fc.letrec<{ expression: string[] }>((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    word(2, 1).map((text) => [`'${text}'`, text]),
    fc.constantFrom(["[ab]", "[ab]"], ["~'a'", "[^a]"], [".", "."], ["'b'..'c'", "[bc]"]),
    fc
      .tuple(tie("expression"), fc.constantFrom("?", "*", "+"))
      .map(([body, sign]) => body.map((each) => `(${each})${sign}`)),
    fc
      .tuple(tie("expression"), tie("expression"), fc.constantFrom("", "|"))
      .map(([a, b, sign]) => [0, 1].map((side) => `((${a[side]})${sign}(${b[side]}))`)),
  ),
}));

test("the longest match wins, and of two as long the earlier rule", () => {
  const rule = fc.tuple(expression, fc.constantFrom("", "", "-> skip", "-> type(T0)"));
  const rules = fc.array(rule, { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(rules, fc.array(word(6), { maxLength: 5 }), (rules, texts) => {
      const typed = rules.map(([[body], command], i) => `T${i} : ${body} ${command} ;`).join("\n");
      const patterns = rules.map(([[, source]]) => new RegExp(`^(?:${source})$`));
      for (const text of texts) {
        const expected: string[] = [];
        let from = 0;
        for (let to = text.length; to > from; to--) {
          const winner = patterns.findIndex((pattern) => pattern.test(text.slice(from, to)));
          if (winner < 0) continue;
          const command = rules[winner][1];
          if (command !== "-> skip") expected.push(`T${command ? 0 : winner}`);
          [from, to] = [to, text.length + 1];
        }
        const g = antlr(`s : ${expected.join(" ")} ;\n${typed}`);
        expect([text, g.accepts(text)]).toEqual([text, from === text.length]);
      }
    }),
  );
});
