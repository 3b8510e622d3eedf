import { enforceLimit } from "../../theory/core/limits";
import { getOrAdd } from "../../theory/core/maps";
import { NameTable } from "../../theory/core/names";
import { OTHER, type Shift, type Turing } from "../../theory/turing/turing";
import { cited } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { acceptingByName } from "./halting-states";
import { Program } from "./program";
import { sampleNote, spaceNote } from "./sample";

const ANY = "*";
const BLANK = "_";
const FORM =
  "In Morphett's simulator a line has a state, the symbols read and written, l, r or *, and the next state, as in 0 a b r 1. A comment starts with a semicolon.";

interface Rule {
  readonly state: string;
  readonly read: string;
  readonly write: string;
  readonly shift: Shift;
  readonly next: string;
  readonly line: Source;
}

const halts = (state: string): boolean => /^halt/i.test(state);

/** Reads a program for Anthony Morphett's simulator, as its standard variant runs it. */
export function readMorphett(text: string): Reading<Turing> {
  const source = Source.of(text);
  const { notes } = source;
  const rules = source.lines().flatMap(readRule);
  const table = tableOf(rules, notes);
  const named = (names: string[]): string[] => names.filter((name) => name !== ANY);
  const states = new NameTable(named([...table.keys(), ...rules.map((rule) => rule.next)]));
  const start = table.has("0") || named([...table.keys()]).length === 0 ? states.intern("0") : 0;
  if (states.names[start] !== "0") {
    notes.add(
      `No line is for the state 0, in which the simulator starts, so the first state ${cited(states.names[start])} is taken for the start.`,
    );
  }
  const program = new Program(BLANK);
  for (const { read, write } of rules)
    for (const symbol of named([read, write])) program.symbols.intern(symbol);
  const { anySymbol, symbols } = program;
  enforceLimit("items", states.names.length * anySymbol.length, "Spelling out the wildcards");
  const halting: number[] = [];
  states.names.forEach((state, from) => {
    const [own, shared] = halts(state) ? [] : [table.get(state), table.get(ANY)];
    if (!own && !shared) return void halting.push(from);
    for (const symbol of anySymbol) {
      const read = symbol === OTHER ? ANY : symbols.names[symbol];
      const rule = own?.get(read) ?? own?.get(ANY) ?? shared?.get(read) ?? shared?.get(ANY);
      if (!rule) continue;
      program.add({
        from,
        to: rule.next === ANY ? from : states.intern(rule.next),
        read: [symbol],
        write: [rule.write === ANY ? symbol : symbols.intern(rule.write)],
        shift: [rule.shift],
      });
    }
  });
  const intended = halting.filter((state) => halts(states.names[state]));
  const tool = "Morphett's simulator";
  const accepting = acceptingByName(tool, states.names, { halting, intended }, notes);
  const machine = program.machine({ states: states.names, starts: [start], accepting });
  return source.reading(machine, [...sampleNotes(text), spaceNote(BLANK)]);
}

function readRule(line: Source): Rule[] {
  const code = line.slice(0, line.text.split(";", 1)[0].length);
  const fields = [...code.text.matchAll(/\S+/g)].map(({ 0: field, index }) =>
    code.slice(index, index + field.length),
  );
  if (fields.length === 0) return [];
  if (fields.length < 5) throw code.trim().error("This line has fewer than five parts.", FORM);
  const [state, read, write, direction, next, ...rest] = fields;
  for (const symbol of [read, write]) {
    if ([...symbol.text].length > 1)
      throw symbol.error(`${cited(symbol.text)} is more than one symbol.`, FORM);
  }
  const shift = ["l", "*", "r"].indexOf(direction.text.toLowerCase()) - 1;
  if (shift < -1) throw direction.error(`${cited(direction.text)} is not a direction.`, FORM);
  const hasBreakpoint = rest[0]?.text === "!";
  const extra = rest.at(hasBreakpoint ? 1 : 0);
  if (extra) throw extra.error("This line has more than five parts.", FORM);
  if (hasBreakpoint)
    line.notes.add("The breakpoints, marked !, are left out. A run shows its steps instead.");
  return [
    {
      state: state.text,
      read: read.text,
      write: write.text,
      shift: shift as Shift,
      next: next.text,
      line,
    },
  ];
}

/** By state, and then by the symbol read. A later line replaces an earlier one. */
function tableOf(rules: readonly Rule[], notes: Set<string>): Map<string, Map<string, Rule>> {
  const table = new Map<string, Map<string, Rule>>();
  const effect = ({ write, shift, next }: Rule): string => `${write} ${shift} ${next}`;
  for (const rule of rules) {
    const row = getOrAdd(table, rule.state, () => new Map<string, Rule>());
    const earlier = row.get(rule.read);
    if (earlier && effect(earlier) !== effect(rule)) {
      notes.add(
        `Lines ${earlier.line.lineNumber} and ${rule.line.lineNumber} are for the same state and symbol. Only the later counts, as in the simulator unless it is set to be nondeterministic.`,
      );
    }
    if (halts(rule.state))
      notes.add(`The machine halts in ${cited(rule.state)}, so the lines for it are left out.`);
    row.set(rule.read, rule);
  }
  return table;
}

/** In the input, a `*` stands before the cell on which the head starts. */
function sampleNotes(text: string): string[] {
  const typed = /\$INITIAL_TAPE:?(.*)/.exec(text)?.[1].trim();
  if (!typed) return [];
  if (typed.indexOf(ANY) <= 0) return [sampleNote(typed.replace(/\*/g, "").replace(/ /g, BLANK))];
  return [
    `The sample input ${cited(typed)} starts with the head at the *. Here the head always starts on the first symbol.`,
  ];
}
