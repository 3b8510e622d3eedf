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

/** Where a version of JFLAP keeps the parts of a machine. */
export interface Layout {
  readonly machine: XmlElement;
  readonly states: readonly XmlElement[];
  readonly transitions: readonly XmlElement[];
  readonly hasNotes: boolean;
  /** The id or the name of a state. */
  readonly property: (state: XmlElement, name: "id" | "name") => string | undefined;
  is(state: XmlElement, mark: "initial" | "final"): boolean;
  /** The element that has the state's `<x>` and `<y>`. */
  point(state: XmlElement): XmlElement | undefined;
  /** The id of the state at one end of a transition. */
  end(transition: XmlElement, end: "from" | "to"): string;
}

/** Up to JFLAP 7, each state holds all that is said of it. */
export function classicLayout(file: JflapDocument): Layout {
  const [machine = file.root] = childrenOf(file.root, "automaton");
  const states = childrenOf(machine, "state", "block");
  refuseBuildingBlocks(file, machine, states);
  return {
    machine,
    states,
    transitions: childrenOf(machine, "transition"),
    hasNotes:
      childrenOf(machine, "note").length > 0 ||
      states.some((state) => fieldOf(state, "label") !== ""),
    property: (state, name) => state.attributes[name]?.trim(),
    is: (state, mark) => childrenOf(state, mark).length > 0,
    point: (state) => state,
    end: (transition, end) => fieldOf(transition, end).trim(),
  };
}

export function readSkeleton(file: JflapDocument, layout: Layout): Skeleton {
  const { machine, states } = layout;
  enforceLimit("states", states.length, "Reading the machine");
  const numbers = new Map<string, number>();
  const positions = new Map<number, Position>();
  states.forEach((state, number) => {
    const id = layout.property(state, "id");
    if (id === undefined) {
      const form = file.definition ? "<id>0</id>" : '<state id="0">';
      file.fail(state, "This state has no id.", `Give it one, as in ${form}.`);
    }
    if (numbers.has(id))
      file.fail(state, `Two states have the id ${cited(id)}.`, "Give each state an id of its own.");
    numbers.set(id, number);
    const point = layout.point(state);
    const [x, y] = ["x", "y"].map((axis) => (point ? parseFloat(fieldOf(point, axis)) : NaN));
    if (Number.isFinite(x) && Number.isFinite(y)) positions.set(number, [x, y]);
  });
  const marked = (mark: "initial" | "final"): number[] =>
    [...states.keys()].filter((number) => layout.is(states[number], mark));
  const starts = marked("initial");
  if (states.length === 0)
    file.fail(machine, "This machine has no states.", "Draw some in JFLAP, and save it again.");
  if (starts.length === 0) {
    file.fail(
      states[0],
      "This machine has no initial state.",
      `In JFLAP, right-click the start state and choose Initial${file.definition ? "" : "; or add <initial/> to it here"}.`,
    );
  }
  if (starts.length > 1 && file.type !== "fa") {
    file.fail(
      states[starts[1]],
      "This machine has a second initial state.",
      "Remove <initial/> from all states but one.",
    );
  }
  const transitions = layout.transitions.map((element) => {
    const [from, to] = (["from", "to"] as const).map((end) => {
      const id = layout.end(element, end);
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
  if (layout.hasNotes)
    file.note("labels", "The file's notes, and the labels under its states, are not shown.");
  const control: Control = {
    states: distinctNames(file, layout),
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

function distinctNames(file: JflapDocument, { states, property }: Layout): string[] {
  const wanted = states.map((state) => property(state, "name") || `q${property(state, "id")}`);
  const reserved = new Set(wanted);
  const names = new NameTable();
  wanted.forEach((name, number) => {
    let distinct = name;
    if (names.find(name) !== undefined) {
      distinct = `${name}#${property(states[number], "id")}`;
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
