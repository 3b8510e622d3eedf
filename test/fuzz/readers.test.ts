import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import * as nerode from "../../kernel";
import { SAMPLES } from "./samples";
import { textsLike } from "./support";

const { configure, load, NerodeError, NotationError, save } = nerode;
const tags = nerode as unknown as Record<string, (text: string) => any>;

// A stray character in `[0-9]` makes a class of a million symbols, which is sound but slow to compare.
configure({ limits: { expressionSize: 2000 } });

const folder = mkdtempSync(join(tmpdir(), "nerode-"));
const path = join(folder, "input");
afterAll(() => rmSync(folder, { recursive: true }));

/** What is public of a value, and its precedence and patterns through its printed form. */
function essence(value: any) {
  const members =
    "start nonterminals terminals rules states starts accepting alphabet transitions initialStack acceptBy";
  return [String(value), ...members.split(" ").map((member) => value[member])];
}

/** A value that displays and reads back equal, or one of our own errors with a place in the text. */
function holds(read: () => any) {
  let value;
  try {
    value = read();
  } catch (error) {
    if (!(error instanceof NerodeError)) throw error;
    if (error instanceof NotationError) {
      expect(error.range.from).toBeLessThanOrEqual(Math.min(error.range.to, error.source.length));
      expect(error.column).toBeGreaterThan(0);
    }
    return;
  }
  expect(essence(tags[value.kind.name](String(value)))).toEqual(essence(value));
  expect(value.toText()).not.toBe("");
}

function loadText(text: string | Uint8Array) {
  writeFileSync(path, text);
  return load(path);
}

test.each(Object.entries(SAMPLES))("%s", (kind, samples) => {
  fc.assert(fc.property(textsLike(samples), (text) => holds(() => tags[kind](text))));
});

test("yacc", () => {
  const samples = [
    readFileSync(join(__dirname, "../yacc/fixtures/calculator.y"), "utf8"),
    "%token A \"a\"\n%left '+' A\n%%\ns : s '+' s { x } | \"a\" {} A %prec '+' | %empty ;",
  ];
  fc.assert(fc.property(textsLike(samples), (text) => holds(() => loadText(text))));
});

test("JFLAP", () => {
  const samples = ["grammar", "automaton", "regex", "mealy", "moore", "pda", "turing"].map(
    (kind) => {
      save(tags[kind](SAMPLES[kind as "pda"][0]), `${path}.jff`);
      return readFileSync(`${path}.jff`, "utf8");
    },
  );
  const content = fc.tuple(fc.nat(200), textsLike(["a b , 0 1 λ ! + * ( ) R L Z &lt; ~ }"]));
  const withOtherContents = fc
    .tuple(fc.constantFrom(...samples), fc.array(content, { maxLength: 3 }))
    .map(([sample, changes]) => {
      const parts = sample.split(/(?<=<\w+>|=")([^<>"\n]*)(?=<\/|")/);
      for (const [at, text] of changes)
        parts[1 + 2 * (at % (parts.length >> 1))] = text.slice(at % 20, (at % 20) + (at % 4));
      return parts.join("");
    });
  fc.assert(
    fc.property(fc.oneof(textsLike(samples), withOtherContents), (text) =>
      holds(() => loadText(text)),
    ),
  );
});

test("files of no known kind", () => {
  const anything = fc.oneof(textsLike(Object.values(SAMPLES).flat()), fc.uint8Array());
  fc.assert(fc.property(anything, (content) => holds(() => loadText(content))));
});
