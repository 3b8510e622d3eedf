import { grammar } from "../../kernel";
import { describeCorpus, smallGrammars } from "../support/corpus";
import { errorOf, notesOf, ODD_NAMES, partsOf, rulesOf } from "../support/reading";

const read = (text: string, options = {}) => grammar(text.replaceAll(" ⏎ ", "\n"), options);
const rules = (text: string, options = {}) => rulesOf(read(text, options)).join("; ");

describe("spellings", () => {
  const arrows = ["->", "→", "::=", "-->", "=>", "\\to", "\\rightarrow", "–>"];
  test.each(arrows)("the arrow %s, with every bar, spaced or not", (arrow) => {
    for (const bar of ["|", "∣", "\\mid"]) {
      for (const space of [" ", ""]) {
        expect(rules(["S", arrow, "a S", bar, "b"].join(space))).toBe("S → a S; S → b");
      }
    }
  });

  test.each(["ε", "ϵ", "λ", "eps", "EPS", "epsilon", "\\varepsilon", "''", '""', "%empty", ""])(
    "the empty word %s",
    (empty) => {
      expect(rules(`S -> a S | ${empty}`)).toBe("S → a S; S →");
      expect(rules(`S->${empty}|aS`)).toBe("S →; S → a S");
    },
  );

  test("the tag is read raw", () => {
    expect(rulesOf(grammar`S \to a S \mid \varepsilon`)).toEqual(["S → a S", "S →"]);
  });

  test.each(ODD_NAMES)("%s is an ordinary name", (name) => {
    const terminal = read(`S -> ${name} S | ${name}`);
    expect(terminal.terminals).toEqual([name]);
    expect(terminal.toText()).toContain(`${name} S`);
    expect(rules(`S -> ${name} | b ⏎ ${name} -> c ${name}`)).toBe(
      `S → ${name}; S → b; ${name} → c ${name}`,
    );
    expect(read(`${name} -> c`).start).toBe(name);
  });
});

describe("text that has one reading", () => {
  test.each([
    ["S -> aSb | ab", "S → a S b; S → a b"],
    ["S -> SS+ | a", "S → S S +; S → a"],
    ["S -> 0S1 | 01", "S → 0 S 1; S → 0 1"],
    ["S -> (S) | SS | ()", "S → ( S ); S → S S; S → ( )"],
    ["S -> iEtS | iEtSeS ⏎ E -> b", "S → i E t S; S → i E t S e S; E → b"],
    ["E -> TE' ⏎ E′ -> +TE’ | ε ⏎ T -> a", "E → T E'; E' → + T E'; E' →; T → a"],
    ["S -> XaXb ⏎ Xa -> a ⏎ Xb -> b", "S → Xa Xb; Xa → a; Xb → b"],
    ["E -> E<=E | x", "E → E <= E; E → x"],
    [
      "Expr->Expr+Term|Term ⏎ Term->(Expr)|num",
      "Expr → Expr + Term; Expr → Term; Term → ( Expr ); Term → num",
    ],
    ["A -> BEGIN B END ⏎ B -> x", "A → BEGIN B END; B → x"],
    ["E -> E + E | (E) | id[E]", "E → E + E; E → ( E ); E → id [ E ]"],
    ["exp -> export exp | end-exp", "exp → export exp; exp → end-exp"],
    ['E -> E E "+" | "x"', "E → E E +; E → x"],
    ['E -> E"+"E | x', "E → E + E; E → x"],
    ["F -> ⟨ F ⟩ | a", "F → ⟨ F ⟩; F → a"],
    ["MZ -> SZ MTZ ⏎ SZ -> 1 ⏎ MTZ -> 0 MTZ", "MZ → SZ MTZ; SZ → 1; MTZ → 0 MTZ"],
    ["implist → id | id , implist", "implist → id; implist → id , implist"],
    ["G(1): ⏎ 1 -> a 2 | b 1 ⏎ 2 -> a", "1 → a 2; 1 → b 1; 2 → a"],
    ["1 -> a2 | b1 ⏎ 2 -> a", "1 → a 2; 1 → b 1; 2 → a"],
    [
      '<e> ::= <if statement> "+" <e> ⏎ <if statement> ::= "x"',
      "<e> → <if·statement> + <e>; <if·statement> → x",
    ],
    ["<e>::=<t>'*'<e>|(<e>) ⏎ <t>::=x", "<e> → <t> * <e>; <e> → ( <e> ); <t> → x"],
    ["[p, A, q] -> a [p, A, q]", "[p,·A,·q] → a [p,·A,·q]"],
    ["// c ⏎ S -> a ⏎   | b ⏎  ⏎ # S -> x ⏎ #S -> y ⏎ S -> c", "S → a; S → b; S → c"],
    ["S -> a | ⏎ b", "S → a; S → b"],
    ["S ⏎   -> a ⏎   -> b", "S → a; S → b"],
    ["(1) S -> a S ⏎ (2) | b", "S → a S; S → b"],
    ["S -> A ; ⏎ A -> begin S end .", "S → A ;; A → begin S end ."],
    ["S -> a # S | S // S", "S → a # S; S → S // S"],
    [`S -> "|" S | "->" | 'eps'`, "S → | S; S → ->; S → eps"],
    ["S -> “|” S | “->” | ‘eps’", "S → | S; S → ->; S → eps"],
    [`S -> "\\" | ''' | "a\\"b"`, `S → \\; S → '; S → a"b`],
    ["S' -> S $ ⏎ S -> a", "S' → S $; S → a"],
    [`S -> " and " S | ' '`, "S → ·and· S; S → ·"],
    ["<S> -> a<S>b | ab", "<S> → a <S> b; <S> → a b"],
    ["T ::= T -> T | b", "T → T -> T; T → b"],
    ["D -> 0 | … | 3", "D → 0; D → 1; D → 2; D → 3"],
    ["\uFEFFS\u00A0->\u00A0a\u00A0S\r\n | b\u200B\r", "S → a S; S → b"],
  ])("%s", (text, expected) => {
    const g = read(text);
    expect(rulesOf(g).join("; ")).toBe(expected);
    expect(notesOf(g)).toBe("");
    expect(partsOf(grammar(String(g)))).toEqual(partsOf(g));
  });

  test("symbols and rules keep the order typed", () => {
    const g = read("E -> F C ⏎ C -> + F C | ε ⏎ F -> ( E ) | a ⏎ C -> -");
    expect(g.nonterminals).toEqual(["E", "C", "F"]);
    expect(g.terminals).toEqual(["+", "(", ")", "a", "-"]);
    expect(g.rules.at(-1)).toEqual({ lhs: "C", rhs: ["-"] });
  });

  test("a header names the start, and a closing part is ignored", () => {
    const g = read("G(S): ⏎ A -> a ⏎ S -> A ⏎ --- ⏎ VN = { S, A } ⏎ B -> b");
    expect([g.start, g.nonterminals]).toEqual(["S", ["A", "S"]]);
    expect(read("A -> a ⏎ <b> -> A", { start: "b" }).start).toBe("<b>");
  });

  test.each([
    "\\begin{align*} ⏎ E &\\rightarrow F C \\\\ ⏎ C &\\rightarrow + F C \\mid \\varepsilon \\\\ ⏎ F &\\rightarrow \\{ E \\} \\mid id ⏎ \\end{align*}",
    "E &\\to& F\\,C \\\\ C &\\to& +\\;F~C \\\\[2pt] &|& \\epsilon \\\\ \\mathit{F} &\\to& \\{ E \\} | \\texttt{id}",
    "$E \\to F C$ \\\\ ⏎ C $\\to$ + F C $|$ $\\varepsilon$ ⏎ % comment ⏎ $F \\to \\lbrace E \\rbrace \\mid id$",
  ])("LaTeX: %s", (text) => {
    expect(rules(text)).toBe("E → F C; C → + F C; C →; F → { E }; F → id");
  });
});

describe("text that is open to two readings", () => {
  test.each([
    ["S -> ab | c", "S → a b; S → c", '{ symbols: "words" }'],
    ["S -> a S b | ab", "S → a S b; S → ab", '{ symbols: "characters" }'],
    [
      "E -> E+T | T ⏎ T -> (E) | id",
      "E → E + T; E → T; T → ( E ); T → id",
      "“id” is read as one terminal",
    ],
    ["E -> idE' ⏎ E' -> +idE'", "E → id E'; E' → + id E'", "“id”"],
    ["A -> BEGIN | B ⏎ B -> x", "A → BEGIN; A → B; B → x", "“BEGIN”"],
    ["S -> a S | bS", "S → a S; S → b S", "“bS” is read as the 2 symbols"],
    [
      "Expr -> Term + Expr | Trem ⏎ Term -> x",
      "Expr → Term + Expr; Expr → Trem; Term → x",
      "“Trem” has no rule, so it is read as a terminal. It looks like “Term”",
    ],
    ["S -> a B", "S → a B", "B -> ∅"],
    ["S -> aA, A -> b", "S → a A; A → b", "read as 2 rules"],
    ["E -> E || E", "E → E || E", "one terminal"],
    ["S -> a||b", "S → a; S →; S → b", "two bars"],
    ["E -> λ x . E", "E → λ x . E", "“λ”"],
    ["S -> a S // the recursion", "S → a S", "read as a comment"],
    ["S -> a ⏎      b", "S → a b", "continues"],
    ["S -> ⏎ | a", "S →; S → a", "first alternative is ε"],
    ['S -> " S "', 'S → " S "', "read as a terminal"],
    ["S -> A . ⏎ A -> a .", "S → A .; A → a .", "use ebnf"],
    ["S -> a S b / ε", "S → a S b /", "put | before it"],
    ["S -> a S | ε.", "S → a S; S → .", "“ε.” is read as the 2 symbols"],
    ["S -> aS | ∈", "S → a S; S → ∈", "For the empty word, write ε"],
    ["S -> ( S ) | ()", "S → ( S ); S → ( )", "“()” is read as the 2 symbols"],
    ["S -> a | a", "S → a; S → a", "twice"],
  ])("%s", (text, expected, note) => {
    expect(rules(text)).toBe(expected);
    expect(read(text).toText().replace(/\s+/g, " ")).toContain(note);
  });

  test("an option or a line gives the other reading, without a note", () => {
    for (const g of [
      read("S -> ab | c", { symbols: "words" }),
      read("%symbols words ⏎ S -> ab | c"),
    ]) {
      expect([g.terminals, notesOf(g)]).toEqual([["ab", "c"], ""]);
    }
    expect(rules("S -> id S' | 'if' ⏎ S' -> eps", { symbols: "characters" })).toBe(
      "S → i d S'; S → if; S' →",
    );
  });

  test("where capitals are the nonterminals, one without a rule derives nothing", () => {
    const g = read("S -> AB | a ⏎ A -> b");
    expect([g.nonterminals, g.accepts("a"), g.accepts("bB")]).toEqual([
      ["S", "A", "B"],
      true,
      false,
    ]);
    expect(notesOf(g)).toContain("“B” has no rule");
  });

  test("an empty language is said to be", () => {
    for (const text of ["S -> a S", "S -> ∅"])
      expect(read(text).toText()).toContain("language is empty");
  });
});

describe("errors", () => {
  test.each([
    ["S -> a ⏎ a B -> B a", 2, 1, "not context-free"],
    ["S -> aSBC | aBC ⏎ CB -> BC ⏎ aB -> ab", 2, 1, "not context-free"],
    ["aB -> Ba", 1, 1, "not context-free"],
    ["S -> a ⏎ A a b", 2, 1, "no arrow"],
    ["S = a { b }", 1, 3, "use ebnf"],
    ['S -> a "b', 1, 8, "not closed"],
    ["S -> a A -> b", 1, 10, "second arrow"],
    ["| a", 1, 1, "no rule"],
    ["-> S -> a S", 1, 1, "no left side"],
    ['"a" -> b', 1, 1, "terminal cannot have a rule"],
    ["G(Strat): ⏎ Start -> a", 1, 1, "Did you mean “Start”?"],
    ["%lefty + ⏎ S -> a", 1, 1, "not a declaration"],
    ["%token a /(/ ⏎ S -> a", 1, 10, "pattern is faulty"],
    ["%token idnet /x/ ⏎ S -> ident", 1, 8, "Did you mean “ident”?"],
    ["S -> a %prec", 1, 8, "no name"],
    ['S &\\to \\texttt{😀} "b \\\\', 1, 19, "not closed"],
    ["// nothing", 1, 1, "no rules"],
  ])("%s", (text, line, column, cause) => {
    const error = errorOf(() => read(text));
    expect([error.line, error.column]).toEqual([line, column]);
    expect(error.message).toContain(cause);
  });

  test("wrong options are named", () => {
    expect(() => read("S -> a", { symbol: "words" })).toThrow(/must be one of "start", "symbols"/);
    expect(() => read("S -> a", { start: "T" })).toThrow(/“T” has no rule/);
  });
});

describe("declarations", () => {
  const text =
    "%token num /[0-9]+/\n%skip /#.*/\n%left + -\n%right UMINUS\nE -> E + E | E - E | - E %prec UMINUS | num";

  test("they print as they are read", () => {
    expect(String(grammar(text))).toBe(text);
    expect(grammar(text).accepts("1 + -20 # comment")).toBe(true);
  });

  test("extend reads new rules against the symbols that there are", () => {
    const g = grammar(text).extend("E -> E*E | (E) | Call\nCall -> f ( E )");
    expect(rulesOf(g).slice(4)).toEqual(["E → E * E", "E → ( E )", "E → Call", "Call → f ( E )"]);
    expect(g.accepts("f(2*3)")).toBe(true);
    expect(String(g)).toContain("%left + -");
    expect(errorOf(() => g.extend("E -> x\nE x")).line).toBe(2);
    expect(read("S -> a expr").extend("expr -> b").accepts("a b")).toBe(true);
  });
});

describeCorpus("the teaching grammars", () => {
  test("each reads as typed with spaces, and prints so that it reads back", () => {
    for (const { rules } of smallGrammars()) {
      const g = grammar(rules.map(([lhs, rhs]) => `${lhs} -> ${rhs.join(" ")}`).join("\n"));
      expect(g.rules).toEqual(rules.map(([lhs, rhs]) => ({ lhs, rhs })));
      expect(partsOf(grammar(String(g)))).toEqual(partsOf(g));
    }
  });
});
