import { check, grammar } from "../../kernel";
import { spelled } from "../grammars/definitions";

describe("5. First, Follow and LL(k)", () => {
  const G = grammar`
    progmod  → MODULE id : priority ; imppart block id .
    priority → const | ε
    imppart  → FROM id IMPORT implist | IMPORT implist
    implist  → id | id , implist
    block    → dclpart statpart | statpart
    dclpart  → DECL | DECL ; dclpart
    statpart → BEGIN statseq ; END
    statseq  → STAT | STAT ; statseq`;
  const conflicts = (k: number, of = G) =>
    of
      .ll(k)
      .conflicts.map(({ nonterminal, lookahead }) => `${nonterminal}: ${lookahead.join(" ")}`);

  test("a) First₁ of each alternative", () => {
    expect(G.rules.map(({ rhs }) => spelled(G.first(rhs)).join())).toEqual([
      "MODULE",
      "const",
      "",
      "FROM",
      "IMPORT",
      "id",
      "id",
      "DECL",
      "BEGIN",
      "DECL",
      "DECL",
      "BEGIN",
      "STAT",
      "STAT",
    ]);
    expect(G.firstFollow().alternatives().toText()).toMatch(
      /block +dclpart statpart +\{DECL\} +\{id\}\n +statpart +\{BEGIN\}/,
    );
  });

  test("a) Follow₁ of each nonterminal, with no STAT after statseq", () => {
    expect(
      Object.fromEntries(G.nonterminals.map((name) => [name, spelled(G.follow(name))])),
    ).toEqual({
      progmod: ["$"],
      priority: [";"],
      imppart: ["BEGIN", "DECL"],
      implist: ["BEGIN", "DECL"],
      block: ["id"],
      dclpart: ["BEGIN"],
      statpart: ["id"],
      statseq: [";"],
    });
    expect(G.follow("statseq").why("STAT").ok).toBe(false);
  });

  test("b) the least k is 3, and imppart never conflicts", () => {
    expect(G.leastK().k).toBe(3);
    expect(conflicts(1)).toEqual(["implist: id", "dclpart: DECL", "statseq: STAT"]);
    expect(conflicts(2)).toEqual(["statseq: STAT ;"]);
    expect(conflicts(3)).toEqual([]);
  });

  test("c) left factoring is not enough", () => {
    expect(conflicts(1, G.leftFactor())).toEqual(["statseq': ;"]);
  });

  test("c) pulling in the right context is", () => {
    const result = G.toLL1();
    expect(result.ll().ok).toBe(true);
    expect([...result.sentences(22)]).toEqual([...G.sentences(22)]);
    expect(result.explain().toText()).toContain("Pull ‘;’ into the rules of statseq");
  });

  test("c) the tempting answer is not LL(1), loses a sentence and gains one", () => {
    const tempting = grammar(
      String(G.leftFactor()).replace(
        /^imppart.*/m,
        "imppart -> FROM id optimport\noptimport -> IMPORT implist | ε",
      ),
    );
    const lost = "MODULE id : ; IMPORT id BEGIN STAT ; END id .";
    const gained = "MODULE id : ; FROM id BEGIN STAT ; END id .";
    expect([G.accepts(lost), tempting.accepts(lost)]).toEqual([true, false]);
    expect([G.accepts(gained), tempting.accepts(gained)]).toEqual([false, true]);
    const { witness, brokenForms } = check(tempting, G, { form: "ll1" });
    expect([lost, gained]).toContain(witness!.join(" "));
    expect(brokenForms).toEqual(["ll1"]);
  });
});
