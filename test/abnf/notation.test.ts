import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { ebnf, grammar, LimitError, load, save } from "../../kernel";
import { allWords } from "../support/brute-force";
import { errorOf, notesOf, partsOf } from "../support/reading";

const abnf = (text: string, options = {}) => ebnf(`${text}\n%notation abnf`, options);

const folder = mkdtempSync(join(tmpdir(), "nerode-"));
afterAll(() => rmSync(folder, { recursive: true }));

describe("ABNF", () => {
  test.each([
    ['w = "a" *("b")', ["a", "abb", "AB"], ["b", "aab", "a b"]],
    ['w = 2*3"a" *2"b" 2"c" 1*"d"', ["aaccd", "aaabbccdd"], ["accd", "aabbbccd", "aacd", "aacc"]],
    ['w = "a"\nW =/ "b" / X\nx = "c"', ["a", "b", "c"], ["x"]],
    ['w = %s"aB" %i"c"', ["aBc", "aBC"], ["abc"]],
    ["w = %x61.62 %d48-57 %b100000 %x1F600", ["ab7 😀"], ["AB7 😀", "ab7😀"]],
    ["w = 1*HEXDIG CRLF [ WSP ]", ["fF0\r\n", "a\r\n\t"], ["g\r\n", "a\n"]],
    ['w = digit HEXDIG\ndigit = "x"', ["x1"], ["11", "xx"]],
    ['w = 1*BIT\nBIT =/ "2"', ["012"], ["3"]],
    ['w = "if" / 2*ALPHA "!"', ["if", "if!", "iffy!"], ["iffy"]],
    ['w = "a" ; "b"\n  ";" ; more\n  / "\\"', ["a;", "\\"], ["ab"]],
    ['w = 0<anything> "" <x>\nx = "k"', ["k", "K"], ["", "\u212A"]],
    ["w = *%x80-10FFFF", ["", "ε", "äλ😀"], ["a", " ", "[#x80-#x10FFFF]"]],
  ])("%j", (text, accepted, rejected) => {
    const g = abnf(text);
    save(g, join(folder, "saved.txt"));
    for (const same of [g, load(join(folder, "saved.txt")), grammar(String(g.toBnf()))]) {
      expect(accepted.filter((word) => !same.accepts(word))).toEqual([]);
      expect(rejected.filter((word) => same.accepts(word))).toEqual([]);
    }
    expect(partsOf(ebnf(String(g)))).toEqual(partsOf(g));
    expect(notesOf(g)).toBe("");
  });

  test.each([
    'w = "a" *("b")',
    'w = "a" *"b" ; any number',
    'w = "a" / "a" 1*"b"',
    "w = %x61 *%x62",
    'w = "a"\nw =/ w "b"',
    'w = a *b\na = "a"\nb = "b"',
  ])("is told from its content in %j", (text) => {
    writeFileSync(join(folder, "w.abnf"), text);
    for (const g of [ebnf(text), load(join(folder, "w.abnf"))])
      for (const word of allWords(["a", "b"], 4))
        expect([word, g.accepts(word.join(""))]).toEqual([word, /^ab*$/.test(word.join(""))]);
  });

  test.each([
    ['S = 2*"a"', "aa", "aaa"],
    ['S = "a" *"b"; T = "c";', "aab", "abb"],
    ['%notation ebnf\nS = "a" *"b"', "aab", "abb"],
    ["T = n / n", "n / n", "n"],
  ])("is not taken for %j", (text, accepted, rejected) => {
    const g = ebnf(text);
    expect([g.accepts(accepted), g.accepts(rejected)]).toEqual([true, false]);
    expect(partsOf(ebnf(String(g)))).toEqual(partsOf(g));
  });

  test("may be cut from an RFC, with its page breaks and paragraphs", () => {
    const g = abnf(
      [
        "2.1.  Syntax",
        "",
        "   A pair has two numbers; the second may be left out.",
        "",
        '      pair = number [ ","',
        "",
        "Writer                  Standards Track                    [Page 7]",
        "\f",
        "RFC 9999                  Pairs                        January 2030",
        "",
        "             number ]",
        "",
        "   Each number is in decimal:",
        "",
        "      number",
        "           = 1*DIGIT",
      ].join("\n"),
    );
    expect(["1", "1,23", "1,"].map((word) => g.accepts(word))).toEqual([true, true, false]);
    expect(notesOf(g)).toContain("Line 1, “2.1.  Syntax”, and 2 more are left out");
  });

  test.each([
    ['w = "a" / <any text>', "no text matches “<any text>”"],
    ['w = "a" / token', "“token” has no rule"],
    ['w = "a" !!!\nreturn "b";\n!!!\nv = "!!!"', "actions"],
    ['w =/ "a"', "no rule with ="],
    ['w = "a"\nW = "b"', "more than one rule"],
    ['w = "a" / %x80-FF', "not as bytes"],
  ])("a note on %j", (text, note) => {
    const g = abnf(text);
    expect(notesOf(g)).toContain(note);
    expect(["a", "token", "<any text>"].map((word) => g.accepts(word))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.each([
    ['w = "a" | "b"', 1, 9, "choice with /"],
    ['w = ( "a"\nv = "b"', 1, 5, "not closed"],
    ['w = "a', 1, 5, "DQUOTE"],
    ["w = DIGIT*", 1, 10, "stands before"],
    ['w = "a" /', 1, 9, "should follow"],
    ["w = %x39-30", 1, 5, "downwards"],
    ["w = %x110000", 1, 5, "no character"],
    ["w = %b12", 1, 5, "not a value"],
    ['w = 3*2"a"', 1, 5, "downwards"],
    ["w = 1#item", 1, 6, "OWS"],
    ['w = "a"\n"b" "c" "d"', 2, 1, "Indent"],
  ])("an error in %j", (text, line, column, cause) => {
    const error = errorOf(() => abnf(text));
    expect([error.line, error.column]).toEqual([line, column]);
    expect(error.message).toContain(cause);
  });

  test("displays as typed, without the core rules", () => {
    const g = abnf('n = [ "-" ] 1*3DIGIT / %x30.78 *( %x61-66 )');
    expect(g.toText()).toContain('n = [ "-" ] 1*3DIGIT / %x30.78 *( %x61-66 )');
    expect(g.toText()).not.toContain("%x30-39");
    expect(g.listing("DIGIT").toText()).toContain("%x30-39");
  });

  test("takes a start in either case, and is extended in ABNF", () => {
    const g = abnf('a = "x"\nList = item *( "," item )', { start: "list" });
    expect(g.start).toBe("List");
    expect(g.extend("item = 1*DIGIT").extend("ITEM =/ a").accepts("12,X")).toBe(true);
  });

  test("a count gives one tree for each length within it", () => {
    fc.assert(
      fc.property(fc.nat(5), fc.nat(70), fc.nat(80), (least, more, length) => {
        const { count } = abnf(`w = ${least}*${least + more}%x61`).parse("a".repeat(length));
        expect(Number(count)).toBe(Number(length >= least && length <= least + more));
      }),
    );
    const line = abnf('w = *998"-"');
    expect([998, 999].map((length) => line.accepts("-".repeat(length)))).toEqual([true, false]);
  });

  test("deep brackets and huge counts meet a limit, and what is within it displays", () => {
    const nested = (depth: number) => `w = ${"*1[x ".repeat(depth)}"b"${"]".repeat(depth)}`;
    for (const text of [nested(5000), 'w = 9999(9999"a")', `w = *${"9".repeat(400)}"a"`])
      expect(() => abnf(text)).toThrow(LimitError);
    expect(abnf(nested(250)).toText()).toContain("w");
  });
});
