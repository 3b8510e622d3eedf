import fc from "fast-check";
import { configure, ebnf, NerodeError, NotationError } from "../../kernel";
import { partsOf } from "../support/reading";
import { textsLike } from "./support";

configure({ limits: { expressionSize: 5000 } });

const ABNF = [
  'list = item *( "," [ SP ] item ) ; a list\nitem = 1*3DIGIT / %s"No" / %x61-66 / <prose>',
  '   w = 2( %x41.42 / v )\n       / ""\n\n   Some words in between.\n\n   W =/ %d48-57',
];
const W3C = [
  `w = { c - "b" }, [ ? any sign ? ] ;\nc = "a" | "b" | 2 * " " ;`,
  `[1] s ::= '"' ( [^"#xA] - t )* '"' [ WFC: Any ]\n[2] t ::= [a-c]+ | #x20 /* space */`,
  "s ::= N ( ',' N^x )* E\n<?TOKENS?>\nN ::= [0-9]+ - '0'\nE ::= $\nW ::= . &'a' /* ws: definition */",
  `S = """" { [^"\\n] | T } #x20 .\n<?TOKENS?>\nT = [a-c] [ "x" ] .`,
];

test.each([
  ["ABNF", ABNF, "\n%notation abnf"],
  ["the W3C's EBNF", W3C, "\n%notation w3c"],
  ["whichever is told", [...ABNF, ...W3C], ""],
])("%s reads back equal, or gives an error with a place", (_, samples, line) => {
  fc.assert(
    fc.property(textsLike(samples), (text) => {
      let g;
      try {
        g = ebnf(text + line);
      } catch (error) {
        if (!(error instanceof NerodeError)) throw error;
        if (error instanceof NotationError)
          expect(error.range.to).toBeLessThanOrEqual(error.source.length);
        return;
      }
      const again = ebnf(String(g));
      expect([String(again), partsOf(again)]).toEqual([String(g), partsOf(g)]);
      for (const shown of [g, g.railroad(), g.toBnf().explain()])
        expect(shown.toText()).not.toBe("");
    }),
  );
});
