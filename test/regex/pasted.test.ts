import { regex } from "../../kernel";
import { readRegex } from "../../kernel/notation/regex/read-regex";
import { errorOf } from "../support/reading";

const { raw } = String;

test.each([
  ["{0,1}*{00}", "(0|1)*00"],
  ["{0,1}*{00,11}{0,1}*", "(0|1)*(00|11)(0|1)*"],
  ["{a}*{b}", "a*b"],
  ["{a}{b}*", "ab*"],
  ["{0,1}{3}", "(0|1){3}"],
  [raw`\{a\}\circ\{a\}^*`, "aa*"],
  [raw`\{a^{2}, b\}^{+} \cup \{\}`, "(a{2}|b)+|∅"],
  [raw`\{a\}`, '"{"a"}"'],
  [raw`\texttt{a}`, "a"],
  [raw`R^\ast`, "R*"],
  [raw`a\veps|\eps`, "aε|ε"],
  ["${\\tt 1}^*{\\tt 01}^*$", "1*01*"],
  [raw`\[ \mathbf{a^{*} \mid\mathtt{\textcolor{red}{b}}} \]`, "a*|b"],
  [raw`\({(a \cup b)}^*\)`, "(a|b)*"],
  [raw`\(a*\)`, '"("a*")"'],
  [raw`\def\OR{\hbox{$\,|\,$}} $(a\OR b)^*$`, "(a|b)*"],
  [raw`(a\to b)^*`, '(a"→"b)*'],
  [raw`\#^*\sqcup`, '#*"⊔"'],
  [raw`\ne`, raw`"\n"e`],
  ["a^10", "a{10}"],
  ["```\n𝑎∗ﬁ\n```", "a*fi"],
])("%s is %s, with no note", (text, plain) => {
  expect(readRegex(text)).toEqual({ value: readRegex(plain).value, notes: [] });
});

test.each([
  ["(a|ab)/ba", '(a|ab)"/"ba', "look-ahead"],
  ["0^21", "0{21}", "For ^2 and then 1"],
  [raw`\t{0}`, raw`"\t"{0}`, "If this is a LaTeX macro"],
  ["{0,1}*{1}", "(0|1)*1", "set of words"],
  ["{0,1}{10}", "(0|1){10}", "read as a count"],
  ["a~|~b", "a|b", "LaTeX's space"],
  [raw`$\alpha = a^*$`, "a*", "read as a name"],
  [raw`$L(a^*)$`, "a*", "the language of"],
  [raw`$$a^*.$$`, "a*", "ends the formula"],
  [raw`\term{a}^*`, raw`"\t"erma*`, raw`“\term”`],
  [raw`\{a \mid a^*\}`, '"{"a|a*"}"', "A brace is read as a symbol"],
])("%s is %s, with a note", (text, plain, note) => {
  const { value, notes } = readRegex(text);
  expect(value).toEqual(readRegex(plain).value);
  expect(notes.join()).toContain(note);
});

test.each([
  [raw`a\foo`, /\\foo is not an escape[^]*\\newcommand/],
  [raw`a^\omega`, /finite words/],
  ["a{digit}", /A count is expected/],
])("%s is refused", (text, message) => expect(errorOf(() => regex(text)).message).toMatch(message));

test("typeset letters are plain in a word too, and stay apart where there are two forms", () => {
  expect(regex("𝑎*").accepts("𝑎a")).toBe(true);
  expect(regex("𝑎𝐚").alphabet).toHaveLength(2);
  expect(regex(String(regex('"𝑎"'))).alphabet).toEqual(["𝑎"]);
});
