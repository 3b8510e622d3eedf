import fc from "fast-check";
import { automaton, AutomatonBuilder, regex } from "../../kernel";
import { targetsOf } from "../../kernel/theory/automata/nfa";
import { allWords } from "../support/brute-force";
import { has, nfaOf, randomAutomaton, shown, spelled, WORDS } from "./support";

/** The witness is the first word that shows it, or longer than those tried. */
function expectWitness(
  witness: readonly string[] | undefined,
  shows: (word: readonly string[]) => boolean,
) {
  const first = WORDS.find(shows);
  if (first || !witness) expect(witness).toEqual(first);
  else expect(shows(witness)).toBe(true);
}

test("compare, inclusion and emptiness give the first shortest witness", () => {
  fc.assert(
    fc.property(randomAutomaton, randomAutomaton, (A, B) => {
      const { equivalent, witness, acceptedBy } = A.compare(B);
      expectWitness(witness, (word) => has(A, word) !== has(B, word));
      expect(equivalent).toBe(witness === undefined);
      expect(acceptedBy).toBe(witness && (has(A, witness) ? "first" : "second"));
      expectWitness(A.inclusion(B).witness, (word) => has(A, word) && !has(B, word));
      expectWitness(A.emptiness().witness, (word) => has(A, word));
      expect(A.isEmpty()).toBe(!WORDS.some((word) => has(A, word)));
      expect(A.compare(A.minimize()).equivalent).toBe(true);
    }),
  );
});

test("a witness may use a symbol that only one side knows, or be ε", () => {
  expect(regex`a*`.compare(regex`a*|c`).witness).toEqual(["c"]);
  expect(regex`a*`.compare(regex`a+`)).toMatchObject({ equivalent: false, witness: [] });
});

test("a short witness is found without determinising everything", () => {
  expect(regex`(a|b)*a(a|b)^60`.compare(regex`bb`).witness).toEqual(["b", "b"]);
  expect(regex`(a|b)*a(a|b)^60`.emptiness().witness).toHaveLength(61);
});

test("words are listed in order and counted", () => {
  fc.assert(
    fc.property(randomAutomaton, (A) => {
      const expected = WORDS.filter((word) => has(A, word));
      expect([...A.words(5)]).toEqual(expected);
      for (const length of [0, 1, 4]) {
        expect(A.countWords(length).count).toBe(
          BigInt(expected.filter((word) => word.length === length).length),
        );
      }
    }),
  );
});

test("listing is lazy, ends on a finite language, and does not search in vain", () => {
  const [first, second] = regex`(a|b)^200 c*`.allWords();
  expect(spelled([first, second])).toEqual(["a".repeat(200), `${"a".repeat(199)}b`]);
  expect(spelled(regex`b|aa|ε`.allWords())).toEqual(["", "b", "aa"]);
  expect(regex`ab`.words(1e9).size).toBe(1);
});

test("counts are exact beyond 2^53", () => {
  expect(regex`(a|b|ab)*`.countWords(200).count).toBe(2n ** 200n);
  // The words without bb are counted by the Fibonacci numbers.
  expect(regex`(a|ba)*b?`.countWords(98).count).toBe(354224848179261915075n);
  expect(regex`[0-9]{1,30}`.finiteness().count).toBe(BigInt(`${"1".repeat(30)}0`));
});

test("a language is infinite if it has a word of n to 2n symbols, and the witness can be pumped", () => {
  const long = allWords(["a", "b"], 9).filter((word) => word.length >= 5);
  fc.assert(
    fc.property(randomAutomaton, (A) => {
      const { ok, witness, count } = A.finiteness();
      expect([ok, A.isFinite()]).toEqual(Array(2).fill(!long.some((word) => A.accepts(word))));
      if (ok) return expect(count).toBe(BigInt(WORDS.filter((word) => has(A, word)).length));
      expect(has(A, witness!)).toBe(true);
      // In a DFA a word has one path, so the shortest word with a loop can be found by trying.
      const D = A.minimize();
      const loops = (word: readonly string[]) => {
        const dfa = nfaOf(D);
        const path = [dfa.starts[0]];
        for (const symbol of word)
          path.push(targetsOf(dfa, path.at(-1)!, dfa.alphabet.indexOf(symbol))[0]);
        return new Set(path).size < path.length;
      };
      const { length } = D.finiteness().witness!;
      expect([...D.words(length)].find(loops)).toHaveLength(length);
    }),
  );
});

test("a pumping decomposition keeps the promises of the lemma", () => {
  fc.assert(
    fc.property(randomAutomaton, (A) => {
      for (const word of WORDS.filter((each) => each.length >= A.size && has(A, each)).slice(
        0,
        4,
      )) {
        const cut = A.pump(word);
        expect(cut.pumped(1)).toEqual(word);
        expect(cut.y.length).toBeGreaterThan(0);
        expect(cut.x.length + cut.y.length).toBeLessThanOrEqual(cut.pumpingLength);
        for (const times of [0, 2, 3]) expect(has(A, cut.pumped(times))).toBe(true);
      }
    }),
  );
  expect(() => regex`ab*`.pump("b")).toThrow(/rejected/);
  expect(() => regex`ab*`.pump("a")).toThrow(/2 symbols or more/);
});

describe("isomorphism", () => {
  const permutations = (items: readonly string[]): string[][] =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, i) =>
          permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]),
        );
  const facts = (A: any, name = (state: string) => state) =>
    JSON.stringify(
      [
        A.starts.map(name),
        A.accepting.map(name),
        A.transitions.map((t: any) => [name(t.from), t.read, name(t.to)].join()),
      ].map((list) => list.sort()),
    );

  test("agrees with trying every renaming", () => {
    fc.assert(
      fc.property(randomAutomaton, randomAutomaton, (A, B) => {
        for (const other of [B, A.rename(), A.reverse()]) {
          const exists =
            A.size === other.size &&
            permutations(other.states).some(
              (names) => facts(A, (s) => names[A.states.indexOf(s)]) === facts(other),
            );
          const { ok, mapping } = A.isomorphism(other);
          expect(ok).toBe(exists);
          if (ok) expect(facts(A, (state) => mapping!.get(state)!)).toBe(facts(other));
        }
      }),
    );
  });

  test("tells one ring of six from two rings of three, where all states look alike", () => {
    const rings = (size: number) => {
      const builder = new AutomatonBuilder().start("s");
      for (let i = 0; i < 6; i++)
        builder.transition("s", "a", i).transition(i, "b", i - (i % size) + ((i + 1) % size));
      return builder.build();
    };
    expect(rings(6).isomorphism(rings(3)).ok).toBe(false);
    expect(rings(3).isomorphism(rings(3).rename()).ok).toBe(true);
  });

  test("a no has a word if the languages differ, and else another reason", () => {
    const [once, twice] = [automaton`->() p -> a p`, automaton("->() p -> a q\n() q -> a p")];
    expect(once.isomorphism(regex`aa*`.minimize()).witness).toEqual([]);
    expect(shown(once.isomorphism(twice))).toContain(
      "the first has 1 state and the second 2 states",
    );
  });
});

test("determinism names the moves that compete", () => {
  const { ok, witness } = automaton("-> p -> a p | a q\n() q").determinism();
  expect([ok, witness!.map(({ to }) => to)]).toEqual([false, ["p", "q"]]);
});
