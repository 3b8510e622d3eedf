/** `starts` and all that `successors` leads to from them, in breadth-first order. Linear. */
export function reachableFrom<Node>(
  starts: Iterable<Node>,
  successors: (node: Node) => Iterable<Node>,
): Set<Node> {
  const reached = new Set(starts);
  for (const node of reached) for (const next of successors(node)) reached.add(next);
  return reached;
}

/** Follows the links of a search back from `last`. Returns the nodes passed, with `last` at the end. */
export function traceBack<Node>(
  last: Node | undefined,
  before: (node: Node) => Node | undefined,
): Node[] {
  const path: Node[] = [];
  for (let node = last; node !== undefined; node = before(node)) path.push(node);
  return path.reverse();
}
