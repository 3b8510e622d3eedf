import { nearNameFinder } from "../../notation/core/near-names";
import type { Cell } from "../../notebook/notebook";
import type { Warn } from "../prose/model";

const OTHER_WORDS = /solu[tcz]|answer|l(ö|oe?)sung|antwort|corrig|^(sols?|soln|ans)\d*$/;
const nearSolution = nearNameFinder(["solution"]);

function resemblesSolution(tag: string): boolean {
  const plain = tag.normalize("NFKC").trim().toLowerCase();
  return OTHER_WORDS.test(plain) || nearSolution(plain) !== undefined;
}

/** For a handout: says where answers may be getting out. */
export function warnOfLeaks(
  cells: readonly Cell[],
  leavesOutAny: boolean,
  isPrinted: (index: number) => boolean,
  warn: Warn,
): void {
  if (!leavesOutAny) {
    warn(
      'No cell is tagged "solution", so no solution was left out. In JupyterLab, select the cell and choose Nerode > Mark as Solution.',
    );
  }
  for (const [index, cell] of cells.entries()) {
    const tag = cell.metadata.tags?.find(resemblesSolution);
    if (tag === undefined || !isPrinted(index)) continue;
    warn(
      `cell ${index + 1}: It is printed, as its tag is ${JSON.stringify(tag)}. To leave it out, tag it "solution".`,
    );
  }
}

/** A browser needs the text of a phantom to measure it, so an HTML file has to hold it. */
export function warnOfPhantoms({ source }: Cell, warn: Warn): void {
  if (!/\\h?phantom\b/.test(source)) return;
  warn("What \\phantom hides can be copied from the HTML file. For a blank, use \\hspace{3em}.");
}
