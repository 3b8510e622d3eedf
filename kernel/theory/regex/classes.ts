import { chain, type Expression, repeat, symbols } from "./expression";

const SHORTEST_RUN = 5;

export const isCharacter = (name: string): boolean => [...name].length === 1;

/** Cuts a list of characters wherever one is not the successor of the one before. */
export function consecutiveRuns(characters: readonly string[]): string[][] {
  const runs: string[][] = [];
  characters.forEach((character, i) => {
    const follows = i > 0 && character.codePointAt(0) === characters[i - 1].codePointAt(0)! + 1;
    if (follows) runs[runs.length - 1].push(character);
    else runs.push([character]);
  });
  return runs;
}

/** The same expression with [0-9] for 0|1|…|9, and likewise for any long run of characters. */
export function withClasses(root: Expression): Expression {
  const done = new Map<Expression, Expression>();
  const convert = (node: Expression): Expression => {
    if (!done.has(node)) done.set(node, rebuild(node));
    return done.get(node)!;
  };
  const rebuild = (node: Expression): Expression => {
    if (node.kind === "symbols") return node;
    if (node.kind === "repeat") return repeat(convert(node.body), node.min, node.max);
    const charactersOf = (part: Expression): readonly string[] =>
      node.kind === "union" && part.kind === "symbols" && part.names.every(isCharacter)
        ? part.names
        : [];
    const characters = node.parts.flatMap(charactersOf);
    if (consecutiveRuns(characters).every((run) => run.length < SHORTEST_RUN)) {
      return chain(node.kind, node.parts.map(convert));
    }
    const others = node.parts.filter((part) => charactersOf(part).length === 0);
    return chain("union", [symbols(characters), ...others.map(convert)]);
  };
  return convert(root);
}
