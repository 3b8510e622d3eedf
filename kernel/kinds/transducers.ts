import { printTransducer, readMealy, readMoore } from "../notation/transducers/transducers";
import { type Transducer, transducerRivals } from "../theory/transducers/transducer";
import { translate } from "../theory/transducers/translate";
import {
  transducerPicture,
  transducerTable,
  transducerTuple,
  transducerView,
} from "../view/transducers/display";
import { translationView } from "../view/transducers/run";
import { MACHINE_COLORS } from "./colors";
import type { MachineKind } from "./kind";
import { orTikz } from "./tikz";

export const mealyKind: MachineKind<Transducer> = {
  name: "mealy",
  noun: "Mealy machine",
  className: "Mealy",
  variable: "M",
  example: ["-> even -> 0/0 even | 1/1 odd", "   odd  -> 0/1 odd  | 1/0 even"],
  options: {},
  colors: MACHINE_COLORS,
  hasRichLabels: true,
  read: orTikz("mealy", readMealy),
  print: printTransducer,
  view: transducerView,
  picture: transducerPicture,
  table: transducerTable,
  tuple: transducerTuple,
  rivals: transducerRivals,
  run: (machine, word) => translationView(machine, translate(machine, word)),
  vocabulary: ({ states, alphabet, outputAlphabet }) => ({
    names: states,
    symbols: [...alphabet, ...outputAlphabet],
  }),
};

export const mooreKind: MachineKind<Transducer> = {
  ...mealyKind,
  name: "moore",
  noun: "Moore machine",
  className: "Moore",
  example: ["-> even/0 -> 0 even | 1 odd", "   odd/1  -> 0 odd  | 1 even"],
  hasRichLabels: false,
  read: orTikz("moore", readMoore),
};
