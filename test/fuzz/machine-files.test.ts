import fc from "fast-check";
import * as nerode from "../../kernel";
import { alphabet, fields, grammar, machine, part } from "../jflap/version-8-files";
import { textLoader } from "../support/load-text";
import { oddName, textsLike } from "./support";

const tags = nerode as unknown as Record<string, (text: string) => any>;

/** A value that displays and reads back equal, or one of our own errors with a place in the text. */
function holds(read: () => any) {
  let value;
  try {
    value = read();
  } catch (error) {
    if (!(error instanceof nerode.NerodeError)) throw error;
    if (error instanceof nerode.NotationError)
      expect(error.range.from).toBeLessThanOrEqual(Math.min(error.range.to, error.source.length));
    return;
  }
  expect(String(tags[value.kind.name](String(value)))).toBe(String(value));
  expect(value.toText()).not.toBe("");
}

const YAML = `input: 'a b'\nblank: ' '\nstart state: @\nsynonyms:\n  end: {L: q}\ntable:\n  @:\n    [a, 0]: &m {write: @, R}\n    b: *m\n    ' ': end\n  q:\n`;

const project = (projectType: string): string =>
  JSON.stringify({
    projectType,
    initialState: 0,
    states: [{ id: 0, x: 1, y: 2, isFinal: true, name: "@" }, { id: 1 }],
    transitions: ["@", "![a-c]", "!(a&b)", ""].map((read) => ({
      ...{ from: 0, to: 1, read },
      ...{ pop: "@", push: "A", write: "@", direction: "R" },
    })),
  });

/** An @ stands for a name or a symbol. */
const SAMPLES: Record<string, string[]> = {
  "morphett.txt": ["0 @ * r @ ! ; c\n0 * @ l *\n* _ _ * halt\n@ a b r 0\n;$INITIAL_TAPE: a*b"],
  "two-lines.txt": ["name: x\ninit: p\naccept: p, @\np,@,_ // c\n@,1,@,>,-\n\np,_,_\nq,_,_,<,<"],
  "machine.yaml": [
    YAML,
    `source code: |\n${YAML.replace(/^/gm, "  ")}\npositions:\n  q: {x: 1, y: 2}`,
  ],
  "project.ao": ["FSA", "PDA", "TM"].map(project),
  "graph.dot": ["@", "a / @", "@, Z / A Z", "a / @, R"].map(
    (label) =>
      `strict digraph G {\n// c\ni [shape=point] i -> p:n; { node [peripheries=2] "@", q }\np [label=<q<sub>@</sub>>, pos="1,2!"]\np -> {q "@"} -> p [label="${label}"] }`,
  ),
  "file.jflap": [
    machine("fsa", [[0, 1, { input: "@" }]], alphabet("input", "@", "ab")),
    machine("pda", [[0, 1, { input: "@", pop: "@", push: "@Z" }]], alphabet("stack", "@")),
    machine("turing", [[1, 1, { read0: "@", write0: "@", move0: "R" }]]),
    machine("mealy_machine", [[0, 1, { input: "@" }]]),
    grammar("S", ["S", "@"], ["@"], [["S", "@S@"]]),
    part("regex", part("exp", fields({ exp: "(@+a)*@" })), alphabet("input", "@")),
  ],
};

describe.each(Object.entries(SAMPLES))("%s", (name, samples) => {
  const loadText = textLoader(name);
  const plain = samples.map((sample) => sample.replaceAll("@", "x"));

  test("the samples open", () => {
    for (const sample of plain) expect(loadText(sample).toText()).not.toBe("");
  });

  test("damaged, or with odd names", () => {
    const renamed = fc
      .tuple(fc.constantFrom(...samples), fc.array(oddName, { minLength: 1, maxLength: 2 }))
      .map(([sample, names]) => sample.replace(/@/g, (_, at) => names[at % names.length]));
    fc.assert(
      fc.property(fc.oneof(textsLike(plain), renamed), (text) => holds(() => loadText(text))),
    );
  });
});
