import { readFileSync } from "node:fs";
import { automaton, configure, grammar, LimitError, regex, turing } from "../../kernel";
import { viewToBundle } from "../../kernel/api/formats";
import { bundleOf } from "../../kernel/host/bundle";
import { renderText } from "../../kernel/render/text";
import { compact } from "../../kernel/view/fitting/compact";
import { shorten } from "../../kernel/view/fitting/shorten";
import { readSavedOutput, readSavedView } from "../../kernel/view/read-saved-output";
import { LIVE_MIME_TYPES, NERODE_MIME_TYPE } from "../../kernel/view/saved-output";
import { terminal } from "../../kernel/view/text";

afterEach(() => configure("defaults"));

const sizeOf = (bundle) =>
  Object.values(bundle).reduce<number>(
    (sum, form) => sum + (typeof form === "string" ? form : JSON.stringify(form)).length,
    0,
  );

const notebook = JSON.parse(readFileSync(`${__dirname}/../../notebooks/tour.ipynb`, "utf8"));
const views = notebook.cells
  .flatMap((cell) => cell.outputs ?? [])
  .filter(({ data }) => LIVE_MIME_TYPES.some((type) => data?.[type]))
  .map(({ data }) => readSavedView(data));

const E = grammar`E -> E + T | T
                  T -> ( E ) | x`;

describe("the saved view", () => {
  test("joins letters and prose, and leaves alone what is set differently", () => {
    const [a, space, epsilon] = ["a", " ", "ε"].map(terminal);
    const text = [["x", ["y"]], "", a, [a, a], space, epsilon, { ...a, at: 1 }];
    expect(compact([{ kind: "paragraph", text }])).toEqual([
      { kind: "paragraph", text: ["xy", terminal("aaa"), space, epsilon, { ...a, at: 1 }] },
    ]);
  });

  test("reads the same as the view itself", () => {
    for (const value of [E, E.firstFollow(), E.lr().run("x+x"), E.toPda("top-down").run("x")]) {
      for (const view of [value.view(), value.working()]) {
        expect(renderText(compact(view))).toBe(renderText(view));
      }
    }
  });

  test.each([
    ["an automaton", () => regex`(a|b)*a`.minimize().run("ab".repeat(500))],
    ["a pushdown automaton", () => E.toPda("bottom-up").run(`${"x+".repeat(500)}x`)],
    ["a Turing machine", () => turing`-> p -- _ / a, R --> p`.run("")],
  ])("of a long run of %s is small", (_, run) => {
    const bundle = run().toMimeBundle();
    expect(bundle["text/plain"]).not.toContain("outputSize");
    expect(JSON.stringify(bundle[NERODE_MIME_TYPE]).length).toBeLessThan(600_000);
  });
});

test("workings of the size of an exercise stay whole", () => {
  const G = grammar`S -> id = E | E
                    E -> E + T | E - T | T
                    T -> T * F | F
                    F -> ( E ) | id | - F`;
  const N = regex`(a|b)*a(a|b)^3`.toAutomaton();
  const lr1 = G.lr("lr1");
  for (const value of [lr1.explain(), lr1.diagram(), N.toDfa().explain()]) {
    expect(value.toMimeBundle()["text/plain"]).not.toContain("outputSize");
  }
});

describe("a display past outputSize", () => {
  test("is shortened, says so, and is whole once the limit is raised", () => {
    const working = E.lr().explain();
    const whole = working.toMimeBundle();
    configure({ limits: { outputSize: Math.floor(sizeOf(whole) / 2) } });
    const cut = working.toMimeBundle();
    expect(sizeOf(cut)).toBeLessThanOrEqual(sizeOf(whole) / 2);
    expect(cut["text/plain"]).toContain("left out");
    const [, raised] = /outputSize:\s(\d+)/.exec(cut["text/plain"]);
    configure({ limits: { outputSize: Number(raised) } });
    expect(working.toMimeBundle()).toEqual(whole);
  });

  test("no longer claims to show the rows that it has cut", () => {
    configure({ limits: { outputSize: 20_000 } });
    const text = regex`a^300`.minimize().table().toMimeBundle()["text/plain"];
    expect(text).toContain("There are 301 states in all.");
    expect(text).not.toContain("are shown");
  });

  test("keeps its verdict when names are huge", () => {
    const bundle = automaton(`-> ${"S".repeat(1e6)} -> a F\n() F`)
      .run("a")
      .toMimeBundle();
    expect(bundle["text/plain"]).toContain("is accepted");
    expect(sizeOf(bundle)).toBeLessThan(1_000_000);
  });

  test("is still a view that the extension reads, however hard it is cut", () => {
    expect(views.length).toBeGreaterThan(5);
    for (const view of views) {
      for (const most of [1, 3, 10]) {
        expect(readSavedOutput(viewToBundle(shorten(view, most))[NERODE_MIME_TYPE])).toBeDefined();
      }
    }
  });

  test("shows what later steps add at its last step", () => {
    const steps = ["one", "two", "three", "four"].map((text) => ({ text }));
    const body = [{ kind: "paragraph", text: "late", at: 3, active: [0, 3] }] as const;
    const [cut] = shorten([{ kind: "steps", steps, body }], 2);
    expect(cut).toMatchObject({ steps: { length: 3 }, body: [{ at: 2, active: [0] }] });
  });

  test("that is plain text shows its start", () => {
    const text = bundleOf("😀".repeat(1e7))["text/plain"];
    expect(text).toMatch(/^(😀){5000}…\nThis display is shortened.*outputSize: 20000000/u);
  });

  test("fails only if nothing at all fits", () => {
    configure({ limits: { outputSize: 10 } });
    expect(() => E.toMimeBundle()).toThrow(LimitError);
  });
});
