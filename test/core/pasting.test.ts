import * as nerode from "../../kernel";
import { kindNamed } from "../../kernel/kinds/table";
import { macrosIn, withMacrosExpanded } from "../../kernel/notation/core/macros";
import { Source } from "../../kernel/notation/core/source";
import { type Kind, KINDS, withSymbol } from "./texts";
import { errorOf } from "../support/reading";

const { raw } = String;

const notesOn = (kind: Kind, text: string) => kindNamed(kind)!.read(text, {}).notes;

describe("macros that the text defines", () => {
  const expanded = (text: string) => withMacrosExpanded(Source.of(text)).text.trim();

  test.each([
    [raw`\newcommand{\x}{a} \x b`, "a b"],
    [raw`\newcommand*\x{a} \x{}b \xy`, raw`ab \xy`],
    [raw`\newcommand{\x}[2]{#2#1} \x{a}{b{c}} \x de`, "b{c}a ed"],
    [raw`\newcommand{\x}[2][z]{#1#2} \x{a} \x[y]{a}`, "za ya"],
    [raw`\def\x#1#2{#1-#2} \x{\x ab}c`, "a-b-c"],
    [raw`\newcommand{\x}{a}\x\renewcommand{\x}{b}\x\providecommand{\x}{c}\x`, "abb"],
    [raw`\DeclareMathOperator{\x}{id} \x`, "id"],
    [raw`\let\x\varepsilon \x`, raw`\varepsilon`],
    [raw`\def\x{\y}\def\y#1{(#1)} \x{a}`, "(a)"],
    [raw`\def\x#1{\to#1} \x{a} \mid\x b`, raw`\to a \mid\to b`],
    [raw`\x \def\x{a} % a comment`, "a"],
    [raw`\def\x{a} "\x" \\x`, raw`"\x" \\x`],
  ])("%s", (text, printed) => expect(expanded(text)).toBe(printed));

  test.each(KINDS)("count in %s", (kind) => {
    const text = `\\newcommand{\\same}[1]{%\n#1}\n\\def\\x{a}\n${withSymbol(kind, raw`\same{\x}`)}`;
    expect(String(nerode[kind](text))).toBe(String(nerode[kind](withSymbol(kind, "a"))));
  });

  test("may come from a preamble", () => {
    const preamble = macrosIn("% \\def\\y{no}\n\\usepackage{tikz}\\def\\x{a}");
    expect(withMacrosExpanded(Source.of(raw`\x \y`), preamble).text).toBe(raw`a \y`);
  });

  test.each([
    [raw`\def\x{\x} a \x`, raw`\x`, /expands too far/],
    [raw`\def\x{\x\x\x\x} a \x`, raw`\x`, /expands too far/],
    [raw`\def\x#1{#1} a \x`, raw`\x`, /lacks an argument/],
    [raw`\def\x{a`, raw`\x{`, /does not end/],
    [raw`\def\x#1{(#1} a \x{b} c`, raw`\x{b}`, /not closed/],
  ])("%s is refused at %s", (text, place, reason) => {
    const { range, message } = errorOf(() => nerode.regex(text));
    expect(text.slice(range.from, range.to)).toBe(place);
    expect(message).toMatch(reason);
  });
});

describe("leftover notation", () => {
  const kinds = KINDS.filter((kind) => kind !== "regex");

  test.each(kinds)("an unknown macro is named in %s, unless it is quoted", (kind) => {
    expect(notesOn(kind, withSymbol(kind, raw`\foo`)).join()).toContain(raw`\foo`);
    expect(notesOn(kind, withSymbol(kind, raw`"\\foo"`))).toEqual(
      notesOn(kind, withSymbol(kind, "a")),
    );
  });

  test.each(["E -> E ^ E | ~ E | { E } | E $ | E & E | \\ x . E | a", "S -> E $\nE -> a"])(
    "signs that stand alone are symbols in %s",
    (text) => expect(notesOn("grammar", text)).toEqual([]),
  );
});
