import type { Reading } from "../notation/core/reading";
import { isMorphett, isTwoLineProgram, isYamlProgram } from "../notation/simulators/signs";
import { ACCEPTANCES } from "../theory/pushdown/pushdown";
import type { Turing } from "../theory/turing/turing";
import type { Content, ReadableFormat } from "./format";

const asTuring = ({ value, notes }: Reading<Turing>): Reading<Content> => ({
  value: { kind: "turing", data: value },
  notes,
});

const DOT_HEADER =
  /^(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"[^"]*"|[\w.\x80-\uffff][-\w.\x80-\uffff]*)\s*)?\{/i;

/** The offset of the first word that is not in a comment. */
function afterDotComments(text: string): number {
  const blank = /\s+|(?:\/\/|#).*|\/\*[^]*?\*\//y;
  let from = 0;
  while (blank.test(text)) from = blank.lastIndex;
  return from;
}

/** The files of other tools in which machines are drawn or run. */
export const MACHINE_FORMATS: readonly ReadableFormat[] = [
  {
    name: "a Graphviz file",
    endings: ["dot", "gv"],
    recognizes: (text) => DOT_HEADER.test(text.slice(afterDotComments(text)).slice(0, 500)),
    options: { start: "text", acceptBy: ACCEPTANCES, stackTop: ["left", "right"], blank: "text" },
    read: (text, options) =>
      (require("./graphviz") as typeof import("./graphviz")).contentOfDot(text, options),
  },
  {
    name: "an Automatarium file",
    endings: ["ao"],
    recognizes: (text) =>
      /^\s*\{\s*"/.test(text) &&
      /"(?:projectType|initialState|automatariumVersion)"\s*:/.test(text),
    options: {},
    read(text) {
      const { readAutomatarium } =
        require("../notation/automatarium/read-automatarium") as typeof import("../notation/automatarium/read-automatarium");
      return readAutomatarium(text);
    },
  },
  {
    name: "a file of turingmachine.io",
    endings: ["yaml", "yml"],
    recognizes: isYamlProgram,
    resembles: (text) => /^[\w ]+:(?![:=])/m.test(text),
    options: {},
    read(text) {
      const { readYamlProgram } =
        require("../notation/simulators/yaml-program") as typeof import("../notation/simulators/yaml-program");
      return asTuring(readYamlProgram(text));
    },
  },
  {
    name: "a program for turingmachinesimulator.com",
    endings: [],
    tags: ["turing"],
    recognizes: isTwoLineProgram,
    options: {},
    read(text) {
      const { readTwoLineProgram } =
        require("../notation/simulators/two-lines") as typeof import("../notation/simulators/two-lines");
      return asTuring(readTwoLineProgram(text));
    },
  },
  {
    name: "a program for Morphett's simulator",
    endings: [],
    tags: ["turing"],
    recognizes: isMorphett,
    options: {},
    read(text) {
      const { readMorphett } =
        require("../notation/simulators/morphett") as typeof import("../notation/simulators/morphett");
      return asTuring(readMorphett(text));
    },
  },
];
