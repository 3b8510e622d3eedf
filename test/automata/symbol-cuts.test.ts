import { automaton, check, regex } from "../../kernel";
import { shown } from "./support";

const [keyword, letters] = [regex('"if"'), regex("[a-z]+")];
const note = (here: string, there: string) =>
  `In ${here}, if is read as one symbol, while ${there} has its letters one by one.`;

test.each(["inclusion", "compare"] as const)("%s explains a witness as check does", (method) => {
  for (const [first, second, expected] of [
    [keyword, regex("if"), note("the first", "the second")],
    [regex("if"), keyword, note("the second", "the first")],
  ] as const) {
    const result = first[method](second);
    expect(shown(result)).toContain(expected);
    expect(shown(result.explain())).toContain(expected);
  }
});

test("so do an inclusion in more words, an isomorphism, and check from either side", () => {
  expect(shown(keyword.inclusion(letters))).toContain(note("the first", "the second"));
  expect(shown(keyword.minimize().isomorphism(regex("if").minimize()))).toContain("one symbol");
  expect(shown(check(keyword, regex("if")))).toContain(note("yours", "the reference"));
  expect(shown(check(regex("if"), regex('"if" x x')))).toContain(note("the reference", "yours"));
});

test.each(["union", "intersection", "difference", "concat"] as const)(
  "%s notes that its operands cut text differently",
  (method) => {
    expect(shown(keyword[method](letters))).toContain(note("the first", "the second"));
    expect(shown(letters[method](keyword))).toContain(note("the second", "the first"));
    expect(shown(keyword[method](regex('"if"|i|f')))).not.toContain("one symbol");
  },
);

test("longer parts, shifted cuts and token classes are explained too", () => {
  expect(shown(regex('"elseif"').inclusion(regex('"else" "if"')))).toContain("parts one by one");
  expect(shown(regex('"ab" c').inclusion(regex('a "bc"')))).toContain(
    "cut into the symbols ab c, and in the second into a bc",
  );
  const names = automaton('-> p -> "name" q\n() q').withTokens({ name: /[a-z]+/ });
  expect(shown(keyword.inclusion(names))).toContain("it fits the pattern of name");
});

test("the note is there even where the shortest witness is another word", () => {
  expect(keyword.compare(letters).witness).toEqual(["a"]);
  expect(shown(keyword.compare(letters))).toContain(note("the first", "the second"));
  expect(shown(check(keyword, letters))).toContain(note("yours", "the reference"));
});

test("a true difference gets no such note", () => {
  expect(shown(keyword.inclusion(regex("[0-9]+")))).not.toMatch(/symbol/);
  expect(shown(regex("ab").compare(regex('ba|"aa" b b')))).not.toMatch(/symbol/);
});
