import fc from "fast-check";
import { load } from "../../kernel";
import { corpusPath, describeCorpus } from "../support/corpus";
import { notesOf } from "../support/reading";

const sample = (name: string, options = {}) => load(corpusPath("bnf", name), options);

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

describeCorpus("grammars of standards", () => {
  test("JSON's ABNF agrees with JSON.parse, on whole and damaged texts", () => {
    const g = sample("json.abnf");
    expect(notesOf(g)).toBe("");
    const whole = fc
      .tuple(fc.jsonValue({ maxDepth: 2, stringUnit: "binary" }), fc.nat(1))
      .map(([value, indent]) => JSON.stringify(value, null, indent));
    const damage = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...' \n\f",\\0e.-uTε'));
    fc.assert(
      fc.property(whole, damage, (text, [place, removed, inserted]) => {
        const at = place % text.length;
        const damaged = text.slice(0, at) + inserted + text.slice(at + removed);
        expect([g.accepts(text), g.accepts(damaged)]).toEqual([true, isJson(damaged)]);
      }),
    );
  });

  test("JSON's EBNF takes keywords inside strings, and space only where it says", () => {
    const g = sample("JSON.ebnf", { start: "json_value" });
    const texts = ['{"null": [true, "a false b", -1.5e+3]}', "[1 2]", "nu ll", "[1,]"];
    expect(texts.map((text) => g.accepts(text))).toEqual(texts.map(isJson));
  });

  test("the URIs of RFC 3986 are accepted", () => {
    const g = sample("uri.abnf");
    const examples = [
      "ftp://ftp.is.co.za/rfc/rfc1808.txt",
      "ldap://[2001:db8::7]/c=GB?objectClass?one",
      "mailto:John.Doe@example.com",
      "news:comp.infosystems.www.servers.unix",
      "tel:+1-816-555-1212",
      "telnet://192.0.2.16:80/",
      "urn:oasis:names:specification:docbook:dtd:xml:4.1.2",
      "foo://example.com:8042/over/there?name=ferret#nose",
    ];
    expect(examples.filter((text) => !g.accepts(text))).toEqual([]);
    const faulty = ["a b:c", "1a:b", "a:%4g", "a://[1::2::3]", "../g", "a:b#c#d"];
    expect(faulty.filter((text) => g.accepts(text))).toEqual([]);
    const relative = sample("uri.abnf", { start: "URI-reference" });
    expect(["", "../g", "//g", "?y", "g;x?y#s"].every((text) => relative.accepts(text))).toBe(true);
  });

  test("numbered rules are read", () => {
    const calc = sample("calc.ebnf");
    expect(["(1+23)*4^5", "1+"].map((text) => calc.accepts(text))).toEqual([true, false]);
    const meta = sample("ebnf.ebnf");
    const texts = ["[1] a ::= b | 'c'* /* d */ [^e-f]", "a ::= ( b"];
    expect(texts.map((text) => meta.accepts(text))).toEqual([true, false]);
  });
});
