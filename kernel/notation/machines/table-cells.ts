import { bracketBalance } from "./draft";
import { splitAt, type Token } from "./scanner";

/** Cells that only space separates. Commas, slashes and brackets hold a cell together. */
export function looseCells(tokens: readonly Token[]): Token[][] {
  const cells: Token[][] = [];
  let open = 0;
  tokens.forEach((token, index) => {
    const joined = open > 0 || token.kind !== "name" || tokens[index - 1]?.kind !== "name";
    if (joined && index > 0) cells[cells.length - 1].push(token);
    else cells.push([token]);
    open = Math.max(0, open + bracketBalance(token));
  });
  return cells;
}

/** The cells of a row after its state. Where there are enough bars, cells may be empty. */
export function rowCells(tokens: readonly Token[], columns: number): Token[][] {
  if (!tokens.some((token) => token.kind === "bar")) return looseCells(tokens);
  const barred = splitAt(tokens, "bar");
  if (barred[0].length === 0) barred.shift();
  if (barred.length > columns && barred[barred.length - 1].length === 0) barred.pop();
  return barred.length === columns ? barred : barred.flatMap(looseCells);
}
