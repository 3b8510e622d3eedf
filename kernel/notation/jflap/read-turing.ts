import type { XmlElement } from "@rgrove/parse-xml";
import { enforceLimit } from "../../theory/core/limits";
import { freshName, NameTable } from "../../theory/core/names";
import {
  BLANK,
  BLANK_SIGN,
  OTHER,
  type Shift,
  tidyTuring,
  type Turing,
  type TuringMove,
  turingRivals,
} from "../../theory/turing/turing";
import { cited } from "../core/phrases";
import { likelyBlank, MOST_TAPES } from "../turing/turing";
import { childrenOf, fieldOf, type JflapDocument, textOf } from "./document";
import { TYPED_EPSILON } from "./read-labels";
import type { Skeleton } from "./read-states";

export const ANY = "~";
export const NOT = "!";

/** What a transition does on one tape. JFLAP's `~` reads any symbol, `!a` any but a, and `!` any but the blank. */
interface Action {
  readonly matches: number | ((symbol: number) => boolean);
  /** Undefined leaves the symbol as it is. */
  readonly write: number | undefined;
  readonly shift: Shift;
}

export function readTuringMachine(file: JflapDocument, { control, transitions }: Skeleton): Turing {
  const tapes = tapeCount(file);
  const symbols = new NameTable([file.options.blank ?? BLANK_SIGN]);
  const actions = transitions.map(({ element }) => readActions(file, element, tapes, symbols));
  const moves: TuringMove[] = [];
  transitions.forEach(({ from, to }, index) => {
    let reads: number[][] = [[]];
    for (const [tape, { matches }] of actions[index].entries()) {
      const fitting =
        typeof matches === "number"
          ? [matches]
          : [...symbols.names.keys(), ...(tape === 0 ? [OTHER] : [])].filter(matches);
      enforceLimit(
        "items",
        20 * tapes * (moves.length + reads.length * fitting.length),
        "Spelling out the wildcards",
      );
      reads = reads.flatMap((read) => fitting.map((symbol) => [...read, symbol]));
    }
    const shift = actions[index].map((action) => action.shift);
    for (const read of reads) {
      moves.push({
        from,
        to,
        read,
        write: actions[index].map(({ write }, tape) => write ?? read[tape]),
        shift,
      });
    }
  });
  const hasWildcards = actions.flat().some(({ matches }) => typeof matches !== "number");
  const machine = tidyTuring({
    ...control,
    tapes,
    tapeAlphabet: symbols.names,
    ...(moves.some(({ read }) => read[0] === OTHER) && {
      otherName: freshName("other", (name) => symbols.find(name) !== undefined),
    }),
    moves,
  });
  if (hasWildcards && turingRivals(machine).length > 0) {
    file.note(
      "rivals",
      "Where several moves fit one symbol, all of them are tried. JFLAP 7.0 makes only one.",
    );
  }
  noteLikelyBlank(file, machine);
  return machine;
}

export function noteLikelyBlank(file: JflapDocument, machine: Turing): void {
  const likely = likelyBlank(machine);
  if (likely !== undefined) {
    file.note(
      "blank",
      `No move reads the blank, which is an empty field in JFLAP. If ${likely} is meant to be the blank, use load(path, { blank: "${likely}" }).`,
    );
  }
}

export function tapeCount(file: JflapDocument): number {
  const [element] = [file.definition ?? file.root, ...childrenOf(file.root, "automaton")].flatMap(
    (parent) => childrenOf(parent, "tapes"),
  );
  const tapes = element ? Number(textOf(element)) : 1;
  if (Number.isInteger(tapes) && tapes >= 1 && tapes <= MOST_TAPES) return tapes;
  return file.fail(
    element,
    `The number of tapes is from 1 to ${MOST_TAPES}.`,
    "Write it as <tapes>2</tapes>.",
  );
}

export function shiftOf(file: JflapDocument, transition: XmlElement, move: string): Shift {
  const shift = ["L", "S", "R"].indexOf(move.trim().toUpperCase()) - 1;
  if (shift >= -1) return shift as Shift;
  return file.fail(
    transition,
    "This transition does not say which way the head goes.",
    "Put L, R or S in its <move>.",
  );
}

function readActions(
  file: JflapDocument,
  transition: XmlElement,
  tapes: number,
  symbols: NameTable,
): Action[] {
  const fields = new Map<string, string>();
  for (const field of childrenOf(transition, "read", "write", "move")) {
    const tape = Number(field.attributes.tape ?? 1);
    if (
      !Number.isInteger(tape) ||
      tape < 1 ||
      tape > tapes ||
      fields.has(`${field.name} ${tape}`)
    ) {
      file.fail(
        field,
        `This <${field.name}> is not for a tape of its own, from 1 to ${tapes}.`,
        'Give the file a <tapes> element, and each field a tape="n".',
      );
    }
    fields.set(`${field.name} ${tape}`, textOf(field));
  }
  const symbolOf = (text: string): number => {
    if (TYPED_EPSILON.test(text))
      file.note(
        "epsilon",
        `A typed ${text} is read as a tape symbol, as in JFLAP. For the blank, use load(path, { blank: "${text}" }).`,
      );
    if (text === "" || text === BLANK_SIGN) return BLANK;
    if ([...text].length === 1) return symbols.intern(text);
    return file.fail(
      transition,
      text.includes("}")
        ? `${cited(text)} stores a symbol in a variable, and JFLAP's variables are not read.`
        : `${cited(text)} is more than one symbol, and a cell holds one.`,
      "Write one transition for each symbol.",
    );
  };
  // A transition between blocks only looks at the tape.
  const looksOnly = transition.attributes.block === "true" && fieldOf(transition, "move") === "";
  return Array.from({ length: tapes }, (_, index): Action => {
    const [read, write, move] = ["read", "write", "move"].map(
      (name) => fields.get(`${name} ${index + 1}`) ?? "",
    );
    const shift = looksOnly ? 0 : shiftOf(file, transition, move);
    const isWild = read === ANY || read.startsWith(NOT);
    if (isWild)
      file.note(
        "wildcards",
        `${cited(read)} ${read === NOT ? "means “not blank”, and " : ""}is spelled out as one move for each symbol that it fits.`,
      );
    if (tapes > 1 && read.startsWith(NOT))
      file.note("not", `${NOT} is read as “not”. JFLAP itself does so only with one tape.`);
    const excluded = isWild && read !== ANY ? symbolOf(read.slice(1)) : undefined;
    return {
      matches: isWild ? (symbol) => symbol !== excluded : symbolOf(read),
      write: looksOnly || write === ANY ? undefined : symbolOf(write),
      shift,
    };
  });
}
