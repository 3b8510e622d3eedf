import fc from "fast-check";
import * as nerode from "../../kernel";
import { Source } from "../../kernel/notation/core/source";
import { errorOf } from "../support/reading";
import { type Kind, KINDS, withSymbol } from "./texts";

const { raw } = String;
const LATEX_HEAD = raw`\begin{align*} `;

/** The same text, with what shows each reader that it is LaTeX. */
function asLatex(kind: Kind, text: string): string {
  if (kind === "regex") return `$${text}$`;
  return LATEX_HEAD + text.replaceAll("→", raw`\to`) + raw` \\ \end{align*}`;
}

const printed = (kind: Kind, text: string) => String(nerode[kind](text));

const SIGNS: [sign: string, spellings: string[]][] = [
  ["→", ["->", "-->", "=>", "::=", "–>", "—>", "−>", "⟶", "⇒", raw`\to`, raw`\rightarrow`]],
  ["|", ["∣", "│", "｜", "¦", raw`\mid`, raw`\vert`]],
  ["ε", ["ϵ", "𝜀", "λ", "eps", "epsilon", raw`\epsilon`, raw`\varepsilon`, '""', "''"]],
  [" ", ["\t", "\u00a0", "\u2009", " \u200b", " \u2060", " \ufeff"]],
];

const QUOTED: [typed: string, name: string][] = [
  ...['"x y"', "'x y'", "“x y”", "„x y“", "‘x y’"].map(
    (typed) => [typed, "x y"] as [string, string],
  ),
  ['"|"', "|"],
  ['"->"', "->"],
  [raw`"\""`, '"'],
  [raw`"\\"`, "\\"],
  [raw`"\t"`, "\t"],
  [raw`"\u00e4"`, "ä"],
];

const MARKUP: [latex: string, prints: string][] = [
  [raw`\texttt{a}`, "a"],
  [raw`\mathit{a}`, "a"],
  [raw`\,a\;`, "a"],
  [raw`\quad a~`, "a"],
  [raw`\times`, "×"],
  [raw`\bot`, "⊥"],
  [raw`\#`, "#"],
  [raw`\&`, "&"],
  [raw`"\\times"`, raw`\times`],
];

describe.each(KINDS)("%s", (kind) => {
  const plain = withSymbol(kind, "a");
  const symbolsOf = (text: string): readonly string[] => {
    const value = nerode[kind](text);
    if ("terminals" in value) return [...value.terminals];
    return "tapeAlphabet" in value ? value.tapeAlphabet : value.alphabet;
  };

  test.each(SIGNS.filter(([sign]) => plain.includes(sign)))("spellings of '%s'", (sign, all) => {
    // EBNF prints its rules with the arrow that was typed.
    const inOneSpelling = (text: string, typed: string) =>
      kind === "ebnf" && sign === "→" ? text.replace(typed, sign) : text;
    for (const typed of all) {
      const read = inOneSpelling(printed(kind, plain.replaceAll(sign, typed)), typed);
      expect([typed, read]).toEqual([typed, printed(kind, plain)]);
    }
  });

  test.each(QUOTED)("%s is one symbol", (typed, name) => {
    expect(symbolsOf(withSymbol(kind, typed))).toContain(name);
  });

  test.each(MARKUP)("LaTeX's %s is what it prints", (latex, prints) => {
    const expected = symbolsOf(withSymbol(kind, JSON.stringify(prints)));
    expect(symbolsOf(asLatex(kind, withSymbol(kind, latex)))).toEqual(expected);
  });

  test("an error after markup points into the text as typed", () => {
    const text = asLatex(kind, withSymbol(kind, raw`\texttt{a}\quad\times "x`));
    const { source, range, reason } = errorOf(() => nerode[kind](text));
    expect(reason).toBe("This quote is not closed.");
    expect(source).toBe(text);
    expect(range).toEqual({ from: text.indexOf('"'), to: text.indexOf('"') + 1 });
  });
});

test("each character keeps its place through any clean-ups", () => {
  const step = fc.tuple(
    fc.constantFrom(/a/g, /ab/g, /b+/g, /c./g),
    fc.stringMatching(/^[abc]{0,3}$/),
  );
  fc.assert(
    fc.property(fc.stringMatching(/^[abc]{1,12}$/), fc.array(step), (typed, steps) => {
      let source = Source.of(typed);
      let places = [...typed].map((_, from) => ({ from, to: from + 1 }));
      for (const [pattern, put] of steps.slice(0, 3)) {
        for (const { 0: found, index } of [...source.text.matchAll(pattern)].reverse()) {
          if (found === put) continue;
          const whole = { from: places[index].from, to: places[index + found.length - 1].to };
          places = places.toSpliced(index, found.length, ...[...put].map(() => whole));
        }
        source = source.replace(pattern, put);
      }
      expect(places.map((_, at) => source.slice(at, at + 1).error("", "").range)).toEqual(places);
    }),
  );
});
