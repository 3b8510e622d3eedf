import { reachableFrom, traceBack } from "../../kernel/theory/core/graph";
import { append, getOrAdd, groupBy, memoized } from "../../kernel/theory/core/maps";
import { NameTable } from "../../kernel/theory/core/names";

test("reachableFrom goes breadth first, and ends on a cycle", () => {
  const successors = [[2, 1], [3], [4, 0], [], [], [0]];
  expect([...reachableFrom([0], (node) => successors[node])]).toEqual([0, 2, 1, 4, 3]);
});

test("traceBack gives the path from its root, which may be node 0", () => {
  const parents = [undefined, 2, 0];
  expect(traceBack(1, (node: number) => parents[node])).toEqual([0, 2, 1]);
  expect(traceBack(undefined, (node: number) => parents[node])).toEqual([]);
});

test("groups keep the order of their keys and items", () => {
  const groups = groupBy(["bb", "a", "cc"], (word) => word.length);
  expect(append(groups, 1, "d")).toBe(2);
  expect([...groups.values()].join(" ")).toBe("bb,cc a,d");
});

test("a stored 0 or undefined is not computed again", () => {
  expect(getOrAdd(new Map([["a", 0]]), "a", () => 1)).toBe(0);
  const seen: object[] = [];
  const [first, second] = [{}, {}];
  [first, second, first].forEach(memoized((key: object) => void seen.push(key)));
  expect(seen).toHaveLength(2);
});

test("a fresh name gets primes until it is new", () => {
  const table = new NameTable(["q", "q'"]);
  expect(table.names[table.addFresh("q")]).toBe("q''");
});
