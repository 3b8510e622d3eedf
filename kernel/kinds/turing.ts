import { printTuring, readTuring } from "../notation/turing/turing";
import { limits } from "../theory/core/limits";
import { runTuring } from "../theory/turing/run";
import { type Turing, turingRivals } from "../theory/turing/turing";
import { turingPicture, turingTable, turingTuple, turingView } from "../view/turing/display";
import { computationView } from "../view/turing/run";
import { MACHINE_COLORS } from "./colors";
import type { MachineKind } from "./kind";
import { orSimulator } from "./simulators";
import { orTikz } from "./tikz";

export const turingKind: MachineKind<Turing> = {
  name: "turing",
  noun: "Turing machine",
  className: "TuringMachine",
  variable: "T",
  example: [
    "start: flip",
    "accept: done",
    "flip -- 0 / 1, R --> flip",
    "flip -- 1 / 0, R --> flip",
    "flip -- □ / □, L --> done",
  ],
  options: { blank: "text" },
  colors: MACHINE_COLORS,
  hasRichLabels: true,
  read: orSimulator(orTikz("turing", readTuring)),
  print: printTuring,
  view: turingView,
  picture: turingPicture,
  table: turingTable,
  tuple: turingTuple,
  rivals: turingRivals,
  run: (machine, word) => computationView(machine, runTuring(machine, word, limits.steps)),
  vocabulary: ({ states, tapeAlphabet }) => ({ names: states, symbols: tapeAlphabet }),
};
