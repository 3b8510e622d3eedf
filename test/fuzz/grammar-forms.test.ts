import fc from "fast-check";
import { grammar, NerodeError } from "../../kernel";
import { partsOf } from "../support/reading";
import { textsLike } from "./support";

const raw = String.raw;
const NONTERMINALS = ["S", "A", "B_1"];
const TERMINALS = ["a", "b", "0", "+", "if"];
const rightSides = fc.uniqueArray(
  fc.array(fc.constantFrom(...NONTERMINALS, ...TERMINALS), { maxLength: 4 }),
  { minLength: 1, maxLength: 3, selector: String },
);

const font = (name: string) =>
  TERMINALS.includes(name) ? raw`\texttt{${name}}` : name.replace("_1", "_{1}");
const plain = (rhs: string[]) => rhs.join(" ") || "ε";
const typeset = (rhs: string[]) => rhs.map(font).join("") || raw`\varepsilon`;
type Rules = (readonly [lhs: string, rhs: string[]])[];

/** Each way in which a course may print the same rules. */
const FORMS: ((rules: Rules) => string)[] = [
  (rules) =>
    `G = ({${NONTERMINALS}}, {${TERMINALS}}, {${rules.map(([lhs, rhs]) => `${lhs} → ${rhs.join("") || "ε"}`).join(", ")}}, S)`,
  (rules) =>
    `G = (T, N, S, P) with\nN = {${NONTERMINALS}}, T = {${TERMINALS}}\nP = {\n${rules.map(([lhs, rhs]) => `${lhs} -> ${plain(rhs)}`).join(",\n")}\n}.`,
  (rules) => rules.map(([lhs, rhs], at) => `${at} ${lhs} -> ${plain(rhs)}`).join("\n"),
  (rules) =>
    `\\begin{align*}\n${rules.map(([lhs, rhs]) => `${font(lhs)} &\\to\n  ${typeset(rhs)}`).join("\n\\\\\n")}\n\\end{align*}`,
  (rules) =>
    `\\begin{itemize}\n${rules.map(([lhs, rhs]) => `\\item $${font(lhs)} \\rightarrow ${typeset(rhs)}$`).join("\n")}\n\\end{itemize}`,
  (rules) =>
    `\\[ ${rules.map(([lhs, rhs]) => `${font(lhs)} \\to ${typeset(rhs)}`).join(" \\qquad ")} \\]`,
];

test("rules read the same in every form that courses print", () => {
  fc.assert(
    fc.property(fc.tuple(rightSides, rightSides, rightSides), (sides) => {
      const rules = NONTERMINALS.flatMap((lhs, at) => sides[at].map((rhs) => [lhs, rhs] as const));
      for (const form of FORMS)
        expect([form(rules), grammar(form(rules)).rules]).toEqual([
          form(rules),
          rules.map(([lhs, rhs]) => ({ lhs, rhs })),
        ]);
    }),
  );
});

test("a damaged form is refused with a message, or prints so that it reads back", () => {
  const rules: Rules = [
    ["S", ["if", "A", "B_1"]],
    ["A", []],
    ["B_1", ["a", "+"]],
  ];
  const packages = raw`\begin{bnf} \bnfprod{a}{\bnfts{x} \bnfor \bnfpn{a}} \end{bnf}`;
  fc.assert(
    fc.property(textsLike([...FORMS.map((form) => form(rules)), packages]), (text) => {
      let g;
      try {
        g = grammar(text);
      } catch (error) {
        return expect(error).toBeInstanceOf(NerodeError);
      }
      expect(partsOf(grammar(String(g)))).toEqual(partsOf(g));
    }),
  );
});
