import { NameTable } from "../../theory/core/names";
import { type Shift, type Turing, turingRivals } from "../../theory/turing/turing";
import { cited } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { MOST_TAPES } from "../turing/turing";
import { Program, withAcceptanceByHalting } from "./program";

const TOOL = "turingmachinesimulator.com";
const SETTING = /^(name|init|accept)\s*:(.*)/dis;
const FORM = `In ${TOOL} a move is two lines, such as p,0 and q,1,> for one tape, or p,0,_ and q,0,1,>,- for two.`;

/** The simulator drops all spaces, also inside a name. */
const nameOf = (field: Source): string => field.text.replace(/\s/g, "");

/** Reads a program for Martin Ugarte's turingmachinesimulator.com, where a move takes two lines. */
export function readTwoLineProgram(text: string): Reading<Turing> {
  const source = Source.of(text);
  const { settings, moves } = sortLines(source);
  const states = new NameTable();
  const stateOf = (field: Source): number => {
    if (field.text === "") throw field.error("The name of a state is missing here.", FORM);
    return states.intern(nameOf(field));
  };
  const init = settings.get("init");
  if (!init?.text || init.text.includes(","))
    throw (init ?? source).error("The machine needs one start state.", "Name it as in init: q0");
  const starts = [stateOf(init)];
  const program = new Program("_");
  const symbolOf = (field: Source): number => {
    if ([...field.text].length === 1) return program.symbols.intern(field.text);
    throw field.error(
      field.text ? `${cited(field.text)} is more than one symbol.` : "A symbol is missing here.",
      "Write one character, or _ for the blank.",
    );
  };
  const tapes = moves.length > 0 ? moves[0].text.split(",").length - 1 : 1;
  if (tapes < 1 || tapes > MOST_TAPES)
    throw moves[0].error(`A move reads from 1 to ${MOST_TAPES} tapes.`, FORM);
  for (let index = 0; index < moves.length; index += 2) {
    const [from, ...read] = fieldsOf(moves[index], 1 + tapes, "first");
    if (index + 1 === moves.length) throw moves[index].error("This move has no second line.", FORM);
    const [to, ...rest] = fieldsOf(moves[index + 1], 1 + 2 * tapes, "second");
    program.add({
      from: stateOf(from),
      to: stateOf(to),
      read: read.map(symbolOf),
      write: rest.slice(0, tapes).map(symbolOf),
      shift: rest.slice(tapes).map(shiftOf),
    });
  }
  const listed = partsOf(settings.get("accept") ?? source.slice(0, 0)).filter(({ text }) => text);
  for (const name of listed.map(nameOf)) {
    if (states.find(name) === undefined)
      source.notes.add(`No move leads to the accepting state ${cited(name)}.`);
  }
  if (listed.length === 0) source.notes.add("No accept: line names a state, so none accepts.");
  const accepting = new Set(listed.map(stateOf));
  const typed = program.machine({ states: states.names, starts, accepting });
  const machine = withAcceptanceByHalting(typed, TOOL, source.notes);
  if (turingRivals(machine).length > 0)
    source.notes.add(`Where several moves fit, all of them are tried. ${TOOL} allows only one.`);
  return source.reading(machine);
}

function sortLines(source: Source): { settings: Map<string, Source>; moves: Source[] } {
  const settings = new Map<string, Source>();
  const moves: Source[] = [];
  for (const whole of source.lines()) {
    const line = whole.slice(0, whole.text.split("//", 1)[0].length).trim();
    const [key, value] = line.match(SETTING) ?? [];
    const name = key?.text.toLowerCase();
    if (name === undefined) {
      if (line.text !== "") moves.push(line);
    } else if (name !== "name" && settings.has(name)) {
      throw line.error(`This is a second ${name}: line.`, "Keep one machine in each file.");
    } else settings.set(name, value!);
  }
  return { settings, moves };
}

/** Quotes are symbols like any other, so they do not protect a comma. */
function partsOf(line: Source): Source[] {
  let from = 0;
  return line.text
    .split(",")
    .map(({ length }) => line.slice(from, (from += length + 1) - 1).trim());
}

function fieldsOf(line: Source, count: number, which: "first" | "second"): Source[] {
  const fields = partsOf(line);
  if (fields.length === count) return fields;
  throw line.error(
    `The ${which} line of a move of this machine has ${count} parts, and this one has ${fields.length}.`,
    FORM,
  );
}

function shiftOf(field: Source): Shift {
  const shift = ["<", "-", ">"].indexOf(field.text) - 1;
  if (shift >= -1) return shift as Shift;
  throw field.error(
    `${cited(field.text)} is not a direction.`,
    "Write < for left, > for right or - to stay.",
  );
}
