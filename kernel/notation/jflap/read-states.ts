import type { XmlElement } from "@rgrove/parse-xml";
import { enforceLimit } from "../../theory/core/limits";
import { NameTable } from "../../theory/core/names";
import type { Position } from "../../theory/core/positions";
import type { Control, Move } from "../../theory/machines/control";
import { cited } from "../core/phrases";
import { childrenOf, fieldOf, type JflapDocument } from "./document";

export interface Transition extends Move {
  readonly element: XmlElement;
}

/** The part of a file that all machines share. */
export interface Skeleton {
  readonly control: Control;
  readonly states: readonly XmlElement[];
  /** By the state they leave. */
  readonly transitions: readonly Transition[];
}

export function readSkeleton(file: JflapDocument, severalStarts: boolean = false): Skeleton {
  const [machine = file.root] = childrenOf(file.root, "automaton");
  const states = childrenOf(machine, "state", "block");
  enforceLimit("states", states.length, "Reading the machine");
  refuseBuildingBlocks(file, machine, states);
  const numbers = new Map<string, number>();
  const positions = new Map<number, Position>();
  states.forEach((state, number) => {
    const id = state.attributes.id?.trim();
    if (id === undefined)
      file.fail(state, "This state has no id.", 'Give it one, as in <state id="0">.');
    if (numbers.has(id))
      file.fail(state, `Two states have the id ${cited(id)}.`, "Give each state an id of its own.");
    numbers.set(id, number);
    const [x, y] = ["x", "y"].map((axis) => parseFloat(fieldOf(state, axis)));
    if (Number.isFinite(x) && Number.isFinite(y)) positions.set(number, [x, y]);
  });
  const marked = (name: string): number[] =>
    [...states.keys()].filter((number) => childrenOf(states[number], name).length > 0);
  const starts = marked("initial");
  if (states.length === 0)
    file.fail(machine, "This machine has no states.", "Draw some in JFLAP, and save it again.");
  if (starts.length === 0) {
    file.fail(
      states[0],
      "This machine has no initial state.",
      "In JFLAP, right-click the start state and choose Initial; or add <initial/> to it here.",
    );
  }
  if (starts.length > 1 && !severalStarts) {
    file.fail(
      states[starts[1]],
      "This machine has a second initial state.",
      "Remove <initial/> from all states but one.",
    );
  }
  const transitions = childrenOf(machine, "transition").map((element) => {
    const [from, to] = ["from", "to"].map((end) => {
      const id = fieldOf(element, end).trim();
      const reason =
        id === ""
          ? `This transition has no <${end}>.`
          : `This transition goes ${end} the id ${cited(id)}, which no state has.`;
      return (
        numbers.get(id) ?? file.fail(element, reason, `Put the id of a state in its <${end}>.`)
      );
    });
    return { element, from, to };
  });
  if (
    childrenOf(machine, "note").length > 0 ||
    states.some((state) => fieldOf(state, "label") !== "")
  ) {
    file.note("labels", "The file's notes, and the labels under its states, are not shown.");
  }
  const control: Control = {
    states: distinctNames(file, states),
    starts,
    accepting: new Set(marked("final")),
    ...(positions.size > 0 && { positions }),
  };
  return { control, states, transitions: transitions.sort((a, b) => a.from - b.from) };
}

/** JFLAP writes a plain state of a Turing machine as a block too, whose machine is empty. */
function refuseBuildingBlocks(
  file: JflapDocument,
  machine: XmlElement,
  states: readonly XmlElement[],
): void {
  const filled = [...machine.children, ...file.root.children].flatMap((child) =>
    "name" in child &&
    "children" in child &&
    child !== machine &&
    childrenOf(child, "state", "block", "automaton").length > 0
      ? [child.name]
      : [],
  );
  const tags = new Set(filled);
  const block = states.find(
    (state) =>
      tags.has(fieldOf(state, "tag").trim()) ||
      childrenOf(state, "automaton", "state", "block").length > 0,
  );
  if (!block) return;
  file.fail(
    block,
    `${cited(block.attributes.name ?? "This state")} is a building block with a machine inside it, and nested blocks are not read.`,
    "In JFLAP, replace the block by the states inside it, and save the file again.",
  );
}

function distinctNames(file: JflapDocument, states: readonly XmlElement[]): string[] {
  const wanted = states.map(
    ({ attributes }) => attributes.name?.trim() || `q${attributes.id.trim()}`,
  );
  const reserved = new Set(wanted);
  const names = new NameTable();
  wanted.forEach((name, number) => {
    let distinct = name;
    if (names.find(name) !== undefined) {
      distinct = `${name}#${states[number].attributes.id.trim()}`;
      while (reserved.has(distinct)) distinct += "'";
      reserved.add(distinct);
      file.note(
        "names",
        `Several states are named ${cited(name)}. They stay distinct: a later one has its id added, as in ${cited(distinct)}.`,
      );
    }
    names.intern(distinct);
  });
  return names.names;
}
