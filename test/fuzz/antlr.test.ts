import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ebnf, NerodeError, NotationError } from "../../kernel";
import { cut, loadFirst } from "../antlr/support";
import { partsOf } from "../support/reading";
import { textsLike } from "./support";

const SAMPLES = [
  readFileSync(join(__dirname, "../antlr/fixtures/Calc.g4"), "utf8").replace(/^[^]*?\n\n/, ""),
  "e : <assoc=right> e '^' e | ~(A | ';') . | {p}? B EOF ; A : '(' (A | .)*? ')' ; B : [\\p{L}a-c]+ ;",
  "options { caseInsensitive = true; } s : 'if' T? ; W : ' '+ -> skip ; T : ~[,\\n]+ EOF? ; U : 'u' -> type(T), pushMode(M) ; mode M; V : '\\u{41}' -> more ;",
];

test("an ANTLR file gives a grammar that reads back, or one of our errors", () => {
  fc.assert(
    fc.property(textsLike(SAMPLES), (rules) => {
      let g;
      try {
        g = loadFirst({ "G.g4": `grammar G; ${rules}` });
      } catch (error) {
        if (!(error instanceof NerodeError)) throw error;
        if (error instanceof NotationError)
          expect(error.range.from).toBeLessThanOrEqual(error.source.length);
        return;
      }
      const again = ebnf(String(g));
      expect(partsOf(again)).toEqual(partsOf(g));
      expect(cut(again, rules)).toEqual(cut(g, rules));
      expect(g.toText()).not.toBe("");
    }),
  );
});
