import { isMap, isScalar, type Node } from "yaml";
import { enforceLimit } from "../../theory/core/limits";
import { NameTable } from "../../theory/core/names";
import type { Position } from "../../theory/core/positions";
import { BLANK_SIGN, type Shift, type Turing } from "../../theory/turing/turing";
import { cited } from "../core/phrases";
import type { Reading } from "../core/reading";
import { Source } from "../core/source";
import { acceptingByName } from "./halting-states";
import { Program } from "./program";
import { sampleNote, spaceNote } from "./sample";
import { type Entry, YamlDocument } from "./yaml-document";

const TOOL = "turingmachine.io";
const FORM = `A machine of ${TOOL} has the keys blank, start state and table.`;
const INSTRUCTION = "Write an instruction as R, as {L: next} or as {write: 1, R: next}.";

/** What is left out stays as it is. */
interface Instruction {
  readonly write?: string;
  readonly shift: Shift;
  readonly next?: number;
}

/** Reads a machine of turingmachine.io: its source code, or the document that the site exports. */
export function readYamlProgram(text: string): Reading<Turing> {
  // A text that was copied from a web page may have no-break spaces.
  const source = Source.of(text)
    .replace(/\r(?!\n)/g, "\n")
    .replace(/\u00a0/g, " ");
  const { notes } = source;
  const file = new YamlDocument(source);
  const outer = file.entries(file.root, FORM);
  const wrapped = outer.get("source code")?.value;
  const code = wrapped ? file.inner(wrapped) : file;
  const keys = code.entries(code.root, FORM);
  const [table, start, blank] = ["table", "start state", "blank"].map(
    (name) => keys.get(name)?.value ?? code.fail(undefined, `This file has no ${name}.`, FORM),
  );
  const rows = code.entries(table, "Under table, list the states, each with a colon after it.");
  const reader = new TableReader(code, new NameTable(rows.keys()), keys.get("synonyms")?.value);
  const cells = [...rows.values()].map(({ value }) => reader.row(value, notes));
  const typedBlank = reader.symbol(blank);
  const isSignFree = !text.includes(BLANK_SIGN);
  const shown = (symbol: string): string =>
    symbol === " " && typedBlank === " " && isSignFree ? BLANK_SIGN : symbol;
  const program = new Program(shown(typedBlank));
  const numbered = (symbol: string): number[] => [program.symbols.intern(shown(symbol))];
  cells.forEach((row, from) => {
    for (const [read, { write = read, shift, next: to = from }] of row)
      program.add({ from, to, read: numbered(read), write: numbered(write), shift: [shift] });
  });
  const { states } = reader;
  const halting = [...cells.keys()].filter((state) => cells[state].size === 0);
  const positions = positionsOf(file, outer.get("positions")?.value, states);
  const machine = program.machine({
    states: states.names,
    starts: [reader.state(start)],
    accepting: acceptingByName(TOOL, states.names, { halting }, notes),
    ...(positions.size > 0 && { positions }),
  });
  const input = keys.get("input")?.value;
  // As typed, since YAML takes 0011 for the number 11.
  const sample = isScalar(input) ? (input.source ?? "") : "";
  if (sample !== "") notes.add(sampleNote([...sample].map(shown).join("")));
  if (shown(" ") !== " ") notes.add(spaceNote(BLANK_SIGN));
  return source.reading(machine);
}

class TableReader {
  private readonly synonyms = new Map<string, Instruction>();
  /** An alias repeats a row of any size in a few characters. */
  private cellsRead = 0;

  constructor(
    private readonly code: YamlDocument,
    readonly states: NameTable,
    synonyms: Node | undefined,
  ) {
    for (const [name, entry] of code.entries(synonyms, "Write a synonym as accept: {R: accept}"))
      this.synonyms.set(name, this.instruction(entry));
  }

  /** A state's instructions, by the symbol read. */
  row(node: Node | undefined, notes: Set<string>): Map<string, Instruction> {
    const entries = [...this.code.entries(node, "Under a state, write lines such as 0: {R: next}")];
    // The simulator keeps the keys in a JavaScript object, which lists lone digits first.
    const isDigit = ([key]: [string, Entry]): number => Number(/^\d$/.test(key));
    const row = new Map<string, Instruction>();
    for (const [key, entry] of entries.sort((a, b) => isDigit(b) - isDigit(a))) {
      enforceLimit("items", 20 * (this.cellsRead += key.length), "Spelling out the moves");
      const instruction = this.instruction(entry);
      for (const symbol of new Set(symbolsIn(key))) {
        if (row.has(symbol)) {
          notes.add(
            `A state has two instructions for ${cited(symbol)}. That under ${cited(key)} counts, as in ${TOOL}.`,
          );
        }
        if ([...symbol].length === 1) row.set(symbol, instruction);
        else notes.add(`No cell can hold ${cited(symbol)}, so its instructions are left out.`);
      }
    }
    return row;
  }

  state(node: Node): number {
    const name = this.code.text(node);
    return (
      this.states.find(name) ??
      this.code.fail(
        node,
        `The state ${cited(name)} is not in the table.`,
        "Correct the name, or add it to the table, with nothing after its colon if it halts.",
      )
    );
  }

  symbol(node: Node): string {
    const symbol = this.code.text(node);
    if ([...symbol].length === 1) return symbol;
    return this.code.fail(node, `${cited(symbol)} is not one symbol.`, "Write one character.");
  }

  private instruction({ key, value }: Entry): Instruction {
    const { code } = this;
    if (value === undefined) return code.fail(key, "This has no instruction.", INSTRUCTION);
    if (isScalar(value)) {
      const name = code.text(value);
      if (name === "L" || name === "R") return { shift: name === "L" ? -1 : 1 };
      return (
        this.synonyms.get(name) ??
        code.fail(value, `${cited(name)} is neither L, R nor a synonym.`, INSTRUCTION)
      );
    }
    const parts = code.entries(value, INSTRUCTION);
    for (const [name, part] of parts) {
      if (!["L", "R", "write"].includes(name))
        code.fail(part.key, `${cited(name)} is neither L, R nor write.`, INSTRUCTION);
    }
    if (parts.has("L") === parts.has("R"))
      code.fail(value, "An instruction has either L or R.", INSTRUCTION);
    const next = (parts.get("L") ?? parts.get("R"))!.value;
    const write = parts.get("write");
    if (write && !write.value)
      code.fail(write.key, "The symbol to write is missing.", "Put it in quotes, as in write: ' '");
    return {
      write: write && this.symbol(write.value!),
      shift: parts.has("L") ? -1 : 1,
      next: next && this.state(next),
    };
  }
}

/** A key lists symbols with commas, and so the comma itself comes out as two empty parts. */
function symbolsIn(key: string): string[] {
  const symbols: string[] = [];
  for (const part of key.split(",")) {
    if (part === "" && symbols.at(-1) === "") symbols[symbols.length - 1] = ",";
    else symbols.push(part);
  }
  return symbols;
}

function positionsOf(
  file: YamlDocument,
  node: Node | undefined,
  states: NameTable,
): Map<number, Position> {
  const positions = new Map<number, Position>();
  for (const [name, { value }] of file.entries(node, "Write a position as q0: {x: 90, y: 50}")) {
    const state = states.find(name);
    if (state === undefined || !isMap(value)) continue;
    const [x, y] = ["x", "y"].map((axis) => Number(value.get(axis)));
    if (Number.isFinite(x) && Number.isFinite(y)) positions.set(state, [x, y]);
  }
  return positions;
}
