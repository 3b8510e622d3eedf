import { printPda, readPda } from "../notation/pushdown/pda";
import { ACCEPTANCES, type Pushdown } from "../theory/pushdown/pushdown";
import { pdaView } from "../view/pushdown/display";
import { pdaRunView } from "../view/pushdown/run";
import { MACHINE_COLORS } from "./colors";
import type { Kind } from "./kind";

export const pdaKind: Kind<Pushdown> = {
  name: "pda",
  noun: "pushdown automaton",
  className: "Pda",
  variable: "P",
  example: [
    "start: p",
    "accept: r",
    "stack: Z",
    "p -- a, ε / A --> p",
    "p -- ε, ε / ε --> q",
    "q -- b, A / ε --> q",
    "q -- ε, Z / Z --> r",
  ],
  options: { acceptBy: ACCEPTANCES, stackTop: ["left", "right"] },
  colors: MACHINE_COLORS,
  hasRichLabels: true,
  read: readPda,
  print: printPda,
  view: pdaView,
  run: pdaRunView,
  vocabulary: (pda) => ({ names: pda.states, symbols: [...pda.alphabet, ...pda.stackAlphabet] }),
};
