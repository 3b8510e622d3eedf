import { requireBlank } from "../../theory/turing/turing";
import { cited } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { childrenOf, JflapDocument, textOf } from "./document";
import { readExpression } from "./expressions";
import { readProductions } from "./grammars";
import type { JflapData, JflapOptions } from "./jflap-data";
import { readFiniteAutomaton, readPushdown, readTransducer } from "./read-machines";
import { readTuringMachine } from "./read-turing";

/** Reads a `.jff` file of JFLAP 4 to 7, of any of its seven types, and keeps the states' positions. */
export function readJflap(text: string, options: JflapOptions = {}): Reading<JflapData> {
  // A file that was pasted from a web page may begin with space, and have no-break spaces.
  const source = Source.of(text)
    .replace(/^\s+(?=<\?xml)/g, "")
    .replace(/\u00a0/g, " ");
  const file = new JflapDocument(source, options);
  requireBlank(options.blank);
  return source.reading(readContent(file));
}

function readContent(file: JflapDocument): JflapData {
  const { root } = file;
  if (root.name !== "structure") {
    file.fail(
      root,
      "This is XML, but not a JFLAP file, which begins with <structure>.",
      "Check that it is the right file.",
    );
  }
  const [element] = childrenOf(root, "type");
  if (!element && root.attributes.type !== undefined) {
    file.fail(
      root,
      "This file was saved by JFLAP 8, whose format is not read.",
      "Draw it in JFLAP 7, or type it in the notation.",
    );
  }
  const type = textOf(element).trim();
  switch (type) {
    case "fa":
      return { kind: "automaton", value: readFiniteAutomaton(file) };
    case "pda":
      return { kind: "pda", value: readPushdown(file) };
    case "turing":
    case "turingbb":
      return { kind: "turing", value: readTuringMachine(file) };
    case "mealy":
    case "moore":
      return { kind: type, value: readTransducer(file, type) };
    case "grammar":
      return { kind: "grammar", value: readProductions(file) };
    case "re":
      return { kind: "regex", value: readExpression(file) };
    default:
      return file.fail(
        element ?? root,
        element
          ? `JFLAP files of the type ${cited(type)} are not read.`
          : "This file has no <type>.",
        "The types that are read are fa, pda, turing, mealy, moore, grammar and re.",
      );
  }
}
