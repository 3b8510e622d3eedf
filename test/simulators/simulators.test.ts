import fc from "fast-check";
import { load, turing } from "../../kernel";
import { corpusPath, describeCorpus } from "../support/corpus";
import { textLoader } from "../support/load-text";
import { notesOf } from "../support/reading";

const loadText = textLoader("machine.txt");
const tapeAfter = (machine: any, word: string): string => machine.run(word).tapes[0].join("");

describe("Morphett's simulator", () => {
  test("a state's own rules go before those for any state, and a named symbol before *", () => {
    const T = loadText("* * 4 * halt\n* b 3 * halt\n1 * 2 * halt\n1 a 1 * halt\n0 > _ r 1");
    expect([">a", ">b", ">?", "b", "?"].map((word) => tapeAfter(T, word))).toEqual([..."12234"]);
  });

  test("* passes over symbols that the program never names, and keeps the state", () => {
    const T = loadText("0 * * R * ; onwards\n0 _ ! * HALT !");
    expect(tapeAfter(T, "xyz")).toBe("xyz!");
    expect(T.blank).toBe("_");
    expect(notesOf(T)).toContain("breakpoints");
  });

  test.each([
    ["halt-accept halt-reject halt", ["halt-accept"]],
    ["halt haltReject stuck", ["halt"]],
    ["accept reject", ["accept"]],
    ["halt-yes halt-no", ["halt-yes"]],
    ["halt-not-accepted halt-done", ["halt-done"]],
    ["halt-error typo", []],
  ])("of %s, %j accept", (names, accepting) => {
    const lines = names.split(" ").map((name, symbol) => `0 ${symbol} * * ${name}`);
    const T = loadText(lines.join("\n"));
    expect(T.accepting).toEqual(accepting);
    expect(notesOf(T)).toContain("has no accepting states");
  });

  test("the later of two lines counts, and a halting state makes no move", () => {
    const T = loadText("0 a x r halt\n0 a y r halt\nhalt _ z r 0");
    expect(tapeAfter(T, "a")).toBe("y");
    expect(notesOf(T)).toContain("Lines 1 and 2");
  });

  test("the start is 0, or else the first state", () => {
    expect(loadText("1 a a r 0\n0 a a r 1").start).toBe("0");
    const T = loadText("go a a r end\nend a a r halt");
    expect(T.start).toBe("go");
    expect(notesOf(T)).toContain("“go” is taken for the start");
  });

  test("the sample input is given as a word, unless it moves the head", () => {
    expect(notesOf(loadText("0 a a r halt\n; $INITIAL_TAPE: a b\n"))).toContain('run("a_b")');
    expect(notesOf(loadText("0 a a r halt\n;$INITIAL_TAPE:a*b"))).toContain("head always starts");
  });

  test.each([
    ["0 a b r", "fewer than five"],
    ["0 ab b r 1", "“ab” is more than one symbol"],
    ["0 a b s 1", "“s” is not a direction"],
    ["0 a b r 1 onwards", "more than five"],
  ])("%s is refused", (line, cause) => {
    const read = () => loadText(`0 x x r 0\n0 y y r 0\n${line}`);
    expect(read).toThrow(cause);
    expect(read).toThrow("line 3");
  });

  test.each([
    ["grammar", "S → a r S\nS → b l a"],
    ["regex", "0 1 0 * 1"],
    ["automaton", "a b c d\n-> p p q r s\nq p q r s\nr p q r s\ns p q r s"],
  ])("a text of the kind %s with five words a line stays one", (kind, text) => {
    expect(loadText(text).kind.name).toBe(kind);
  });
});

describe("turingmachinesimulator.com", () => {
  const FLIP = "name: flip\ninit: p\naccept: f\n\np,0\np,1,>\n\np, 1 // one\np, 0, >\np,_\nf,_,-";

  test("a move takes two lines", () => {
    const T = loadText(FLIP);
    expect(tapeAfter(T, "0010")).toBe("1101");
    expect([T.accepts("01"), T.accepts("02"), notesOf(T)]).toEqual([true, false, ""]);
  });

  test("it may be pasted, as may a program of Morphett's", () => {
    expect(String(turing(FLIP))).toBe(String(loadText(FLIP)));
    expect(tapeAfter(turing("0 a b r 0\n0 _ _ * halt"), "aa")).toBe("bb");
  });

  test("with any number of tapes, a machine accepts if it halts in an accepting state", () => {
    const programs = fc.integer({ min: 1, max: 2 }).chain((tapes) => {
      const each = (items: string) =>
        fc.array(fc.constantFrom(...items), { minLength: tapes, maxLength: tapes });
      const state = fc.constantFrom(..."pqf");
      const move = fc.record({
        from: state,
        read: each("a*_"),
        to: state,
        write: each("a*_"),
        shift: each("<->"),
      });
      return fc.uniqueArray(move, { minLength: 1, selector: (one) => `${one.from}${one.read}` });
    });
    const words = fc.string({ unit: fc.constantFrom(..."a*?"), maxLength: 4 });
    fc.assert(
      fc.property(programs, words, (moves, word) => {
        const tapes = moves[0].read.map((_, i) => new Map([...(i === 0 ? word : "")].entries()));
        const heads = tapes.map(() => 0);
        let state = "p";
        for (let steps = 0; ; steps++) {
          fc.pre(steps < 50);
          const scanned = tapes.map((tape, i) => tape.get(heads[i]) ?? "_");
          const move = moves.find(({ from, read }) => from === state && `${read}` === `${scanned}`);
          if (!move) break;
          tapes.forEach((tape, i) => {
            tape.set(heads[i], move.write[i]);
            heads[i] += "<->".indexOf(move.shift[i]) - 1;
          });
          state = move.to;
        }
        const lines = moves.map((m) => `${m.from},${m.read}\n${m.to},${m.write},${m.shift}`);
        expect(turing(`init: p\naccept: p, f\n${lines.join("\n")}`).accepts(word)).toBe(
          state !== "q",
        );
      }),
    );
  });

  test.each([
    ["p,0", "no second line"],
    ["p,0\nq,1", "has 3 parts, and this one has 2"],
    ["p,0\nq,1,R", "“R” is not a direction"],
    ["p,0\nq,,>", "A symbol is missing"],
    ["p,0\nq,1,>\ninit: q", "second init: line"],
  ])("%j is refused", (moves, cause) => {
    expect(() => loadText(`init: p\naccept: q\n${moves}`)).toThrow(cause);
  });
});

describe("turingmachine.io", () => {
  const CODE = `input: 0011
blank: ' '
start state: scan
synonyms:
  fail: {L: reject}
table:
  scan:
    1: &skip {write: x, R}# no space before this
    [0, ',']: R
    2: *skip
    '#': fail
    ' ': {L: done}
  done:
  reject:
`;
  const exported = (code: string): string =>
    `name: marks\nsource code: |\n${code.replace(/^/gm, "  ")}\npositions:\n  scan: {x: 10.5, y: 20}\n`;

  test("lists, synonyms and aliases are spelled out, and what is left out stays", () => {
    const T = loadText(CODE);
    expect(tapeAfter(T, "01,2")).toBe("0x,x");
    expect(["01", "0#", "0?"].map((word) => T.accepts(word))).toEqual([true, false, false]);
    expect(T.blank).toBe("□");
    expect(notesOf(T)).toContain("“done” is taken to accept");
    expect(notesOf(T)).toContain('run("0011")');
  });

  test("an exported document has positions", () => {
    const T = loadText(exported(CODE));
    expect(String(T)).toBe(`${loadText(CODE)}\npositions: scan (10.5, 20)`);
  });

  test("any line ends and no-break spaces will do", () => {
    for (const lineEnd of ["\r", "\r\n"]) {
      const text = exported(CODE).replaceAll("\n", lineEnd).replaceAll(": ", ":\u00a0");
      expect(String(loadText(text))).toBe(String(loadText(exported(CODE))));
    }
  });

  test("another blank is kept", () => {
    const T = loadText("blank: 0\nstart state: 1\ntable:\n  1:\n    0: {write: 1, R: 2}\n  2:");
    expect([T.blank, tapeAfter(T, "")]).toEqual(["0", "1"]);
  });

  test("a list goes before a lone digit, wherever that stands", () => {
    const T = loadText(CODE.replace("2: *skip", "0: fail"));
    expect(T.accepts("0")).toBe(true);
    expect(notesOf(T)).toContain("two instructions for “0”");
  });

  test.each([
    ["{L: done}", "{L: dome}", "line 14, column 16: The state “dome” is not in the table"],
    ["{L: done}", "{S: done}", "“S” is neither L, R nor write"],
    ["{L: done}", "{L, R}", "either L or R"],
    ["{L: done}", "{write: ab, L}", "“ab” is not one symbol"],
    ["'#': fail", "'#': fall", "nor a synonym"],
    ["  reject:\n", "  done:\n", "“done” comes twice"],
    ["blank: ' '", "", "has no blank"],
    ["{L: done}", "{L: done", "not well-formed YAML"],
    ["{L: done}", "[".repeat(5000), 'the limit "nesting"'],
  ])("refusal %#", (right, wrong, cause) => {
    expect(() => loadText(exported(CODE.replace(right, wrong)))).toThrow(cause);
  });

  test("pasted, it is named", () => {
    expect(() => turing(CODE)).toThrow(/turingmachine\.io.*load\(/s);
  });
});

describeCorpus("the simulators' own examples do what their comments say", () => {
  const example = (name: string) => load(corpusPath("turing", name));
  const wordsOver = (symbols: string) => fc.string({ unit: fc.constantFrom(...symbols) });
  const isPalindrome = (word: string) => word === [...word].reverse().join("");

  test.each<[string, string, (word: string) => boolean]>([
    ["palindrome.txt", "01", isPalindrome],
    ["palindrome.yaml", "ab", isPalindrome],
  ])("%s", (name, symbols, holds) => {
    const T = example(name);
    fc.assert(fc.property(wordsOver(symbols), (word) => T.accepts(word) === holds(word)));
  });

  test("languages", () => {
    const verdicts = (name: string, words: string[]) => words.map((w) => example(name).accepts(w));
    expect(verdicts("matchThreeLengths.yaml", ["aabbcc", "aabbc"])).toEqual([true, false]);
    expect(verdicts("parentheses.txt", ["(1(2))", "(()"])).toEqual([true, false]);
  });

  test("arithmetic", () => {
    expect(tapeAfter(example("binaryIncrement.yaml"), "1011")).toBe("1100");
    expect(tapeAfter(example("binaryadd.txt"), "110110_101011")).toBe((54 + 43).toString(2));
  });
});
