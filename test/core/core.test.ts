import fc from "fast-check";
import { configure, NerodeError, NotationError, regex } from "../../kernel";
import { stronglyConnectedComponents } from "../../kernel/theory/core/components";

afterEach(() => configure("defaults"));

test("a notation error shows the line, a caret, the cause and the fix", () => {
  const error = new NotationError("S -> a\r\nA 😀 ?? b", { from: 13, to: 15 }, "Odd.", "Mend it.");
  expect([error.line, error.column]).toEqual([2, 5]);
  expect(error.message).toBe("line 2, column 5: Odd.\n  A 😀 ?? b\n      ^^\nMend it.");
});

test("configure sets what it is given and keeps the rest", () => {
  configure({ endMarker: "#", limits: { states: 7 } });
  expect(configure()).toMatchObject({
    endMarker: "#",
    epsilonInFirst: true,
    limits: { states: 7 },
  });
  expect(configure("defaults").endMarker).toBe("$");
});

test.each([{ endmarker: "#" }, { plus: "or" }, { endMarker: "#", limits: { states: -1 } }])(
  "configure refuses %j and changes nothing",
  (changes: any) => {
    const before = configure();
    expect(() => configure(changes)).toThrow(NerodeError);
    expect(configure()).toEqual(before);
  },
);

test("two nodes share a component exactly when each reaches the other", () => {
  const graphs = fc.array(fc.array(fc.nat(6), { maxLength: 3 }), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(graphs, (successors) => {
      const reach = successors.map((_, from) => {
        const seen = new Set([from]);
        for (const node of seen) successors[node].forEach((next) => seen.add(next));
        return seen;
      });
      const components = stronglyConnectedComponents(successors);
      const place = (node: number) => components.findIndex((members) => members.includes(node));
      for (const a of reach.keys()) {
        for (const b of reach.keys()) {
          expect(place(a) === place(b)).toBe(reach[a].has(b) && reach[b].has(a));
          if (reach[a].has(b)) expect(place(b)).toBeLessThanOrEqual(place(a));
        }
      }
    }),
  );
});

test("a summary offers to raise the limit only as far as gives a diagram", () => {
  configure({ limits: { diagramNodes: 2 } });
  const chain = (length: number) => regex(`a^${length}`).minimize().toText();
  expect(chain(9)).toContain("configure({ limits: { diagramNodes: 10 } })");
  expect(chain(99)).toContain("by the limit diagramNodes");
});
