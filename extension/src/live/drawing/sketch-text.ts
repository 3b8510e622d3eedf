import { tryReading } from "../../../../kernel/notation/core/reading";
import { printState } from "../../../../kernel/notation/machines/printing";
import { isMorphett, isTwoLineProgram } from "../../../../kernel/notation/simulators/signs";
import { tikzAt } from "../../../../kernel/notation/tikz/recognize";
import { NerodeError } from "../../../../kernel/theory/core/errors";
import { limits } from "../../../../kernel/theory/core/limits";
import { groupBy } from "../../../../kernel/theory/core/maps";
import type { Point } from "../../../../kernel/view/model";
import { carryComments, isBlankOrComment, isPositionsLine, withoutComment } from "./comments";
import { type Dialect, type Skeleton, typed } from "./dialects";
import { placeNodes } from "./place-nodes";
import { EMPTY_SKETCH, type Label, type Sketch, type SketchState } from "./sketch";

const linesOf = (text: string): string[] =>
  text.trim() === "" ? [] : text.trimEnd().split(/\r?\n/);

/** What a reader works out when these lines are missing must be free to change with the drawing. */
const INFERRED_SETTINGS = [/^\s*accept by ?:/i, /^\s*stack ?:/i, /^\s*top ?:/i];
/** The lines that a new symbol would contradict. */
const SYMBOL_LIST = /^(?:stack |output |tape )?alphabet:/;

/** Turns the text of a machine into a sketch and back. `options` are those of its magic line. */
export class SketchText {
  constructor(
    readonly dialect: Dialect,
    private readonly options: object = {},
  ) {}

  /** States that the text does not place go where `known` has them, or else where there is room. */
  read(text: string, known: ReadonlyMap<string, Point> = new Map()): Sketch {
    if (isBlank(text)) return EMPTY_SKETCH;
    const { control, moves, outputs } = this.dialect.skeleton(this.#machine(text));
    if (control.states.length > limits.diagramNodes) {
      throw new NerodeError(`Up to ${limits.diagramNodes} states can be drawn. Edit this as text.`);
    }
    const edges = [...groupBy(moves, ({ from, to }) => `${from} ${to}`).values()].map((bundle) => ({
      from: bundle[0].from,
      to: bundle[0].to,
      labels: bundle.map(({ label }) => label),
    }));
    const nodes = control.states.map((name, state) => ({
      label: name,
      start: control.starts.includes(state),
      position: control.positions?.get(state) ?? known.get(name),
    }));
    const positions = placeNodes({ nodes, edges }, this.columnWidth);
    const states = nodes.map(({ label, start }, state) => ({
      name: label,
      start,
      accepting: control.accepting.has(state),
      position: positions[state],
      ...(outputs?.[state].length && { output: outputs[state] }),
    }));
    return { states, edges };
  }

  /** The distance between a new state and its neighbour, with room for a usual label. */
  get columnWidth(): number {
    return this.dialect.separators[0] === ", " ? 100 : 150;
  }

  /** How the reader took what is doubtful in the text. */
  notes(text: string): readonly string[] {
    return isBlank(text) ? [] : this.dialect.read(text, this.options).notes;
  }

  /**
   * `text` changed so that it says `sketch`. If only positions differ, only their line changes.
   * Otherwise the machine is printed anew, and each comment stays with its state.
   */
  write(text: string, sketch: Sketch): string {
    const [old, lines] = [this.read(text), linesOf(text)];
    const shape = ({ states, edges }: Sketch): string =>
      JSON.stringify([
        edges,
        states.map((state) => [state.name, state.start, state.accepting, state.output]),
      ]);
    const places = sketch.states.map(({ name, position }) => {
      return `${printState(name)} (${position.map(Math.round).join(", ")})`;
    });
    const positions = places.length > 0 ? [`positions: ${places.join(", ")}`] : [];
    if (shape(old) === shape(sketch)) {
      const kept = lines.flatMap((line) =>
        isPositionsLine(line) ? (withoutComment(line).comment ?? []) : line,
      );
      return [...kept, ...positions].join("\n");
    }
    const rows = places.length > 0 ? this.#rows(text, sketch) : [];
    const [oldNames, names] = [old, sketch].map(({ states }) => states.map(({ name }) => name));
    // An edit that keeps the number of states keeps their order, even if it renames one.
    const successors = oldNames.length === names.length ? names : oldNames;
    const renamed = new Map(oldNames.map((name, state) => [name, successors[state]]));
    const written = [...carryComments(lines, rows, renamed), ...positions].join("\n");
    // A stroke that makes no machine, such as a move on a second tape, is refused with the reason.
    this.read(written);
    return written;
  }

  printLabels(text: string, labels: readonly Label[]): string {
    const machine = this.#machine(text);
    return labels
      .map((label) => this.dialect.type(label, machine))
      .join(this.dialect.separators[0]);
  }

  /** The labels of an edge, read as they would be on one more line of `text`. */
  readLabels(text: string, answer: string): readonly Label[] {
    const { dialect } = this;
    const label = answer || dialect.emptyLabel;
    if (label === undefined) throw new NerodeError(dialect.hint);
    const before = this.#machine(text);
    const count = dialect.skeleton(before).control.states.length;
    const lines = linesOf(dialect.print(before)).filter(
      (line) => !/^(states|positions):/.test(line),
    );
    const names = new Set(dialect.skeleton(before).control.states);
    let fresh = "new";
    while (names.has(fresh)) fresh += "'";
    const readAfter = (kept: readonly string[]): Skeleton =>
      dialect.skeleton(
        dialect.read([...kept, `${fresh} -- ${label} --> ${fresh}`].join("\n"), this.options).value,
      );
    const isInputList = (line: string): boolean =>
      !!dialect.listsInputOnly && line.startsWith("alphabet:");
    const listed = tryReading(() => readAfter(lines));
    const { control, moves } =
      listed instanceof NerodeError
        ? readAfter(lines.filter((line) => !SYMBOL_LIST.test(line) || isInputList(line)))
        : listed;
    const state = control.states.indexOf(fresh);
    const own = moves.filter(({ from }) => from === state);
    if (own.every(({ to }) => to === state) && control.states.length <= count + 1) {
      return own.map(({ label }) => label);
    }
    throw new NerodeError(`${dialect.hint} Put a sign such as "|" in quotes.`);
  }

  /** What is typed for a state: its name, and in a Moore machine its output after a slash. */
  printName({ name, output }: SketchState): string {
    return this.#hasOutputs ? `${printState(name)}/${output ? typed(output) : ""}` : name;
  }

  readName(answer: string): Pick<SketchState, "name" | "output"> {
    if (!this.#hasOutputs || !answer.includes("/")) return { name: answer, output: undefined };
    const { states, edges } = this.read(`-> ${answer.replace(/\/$/, "")}`);
    if (states.length === 1 && edges.length === 0)
      return { name: states[0].name, output: states[0].output };
    throw new NerodeError("Write the name, a slash and the output, as in q0/x.");
  }

  get #hasOutputs(): boolean {
    return this.dialect.skeleton(this.#machine("")).outputs !== undefined;
  }

  #machine(text: string): unknown {
    const foreign = tikzAt(text)
      ? "TikZ"
      : isMorphett(text) || isTwoLineProgram(text)
        ? "a simulator's program"
        : undefined;
    if (foreign) {
      throw new NerodeError(
        `It is ${foreign}, which a drawing would overwrite. Copy what String(A) prints into a new cell, and draw there.`,
      );
    }
    return this.dialect.read(isBlank(text) ? "start: q0" : text, this.options).value;
  }

  #rows(text: string, { states, edges }: Sketch): string[] {
    const { dialect } = this;
    const before = this.#machine(text);
    const control = {
      states: states.map(({ name }) => name),
      starts: [...states.keys()].filter((state) => states[state].start),
      accepting: new Set([...states.keys()].filter((state) => states[state].accepting)),
      positions: undefined,
    };
    const moves = edges
      .toSorted((a, b) => a.from - b.from)
      .flatMap(({ from, to, labels }) => labels.map((label) => ({ from, to, label })));
    const outputs = states.map(({ output = [] }) => output);
    const printed = dialect.print(before);
    const isInferred = (setting: RegExp): boolean => {
      if (linesOf(text).some((line) => setting.test(line))) return false;
      const without = linesOf(printed).filter((line) => !setting.test(line));
      return tryReading(() => dialect.print(this.#machine(without.join("\n")))) === printed;
    };
    const rows = linesOf(dialect.print(dialect.rebuild(before, { control, moves, outputs })));
    return rows.filter(
      (row) => !INFERRED_SETTINGS.some((setting) => setting.test(row) && isInferred(setting)),
    );
  }
}

/** A text with nothing but comments is a blank page. */
const isBlank = (text: string): boolean => linesOf(text).every(isBlankOrComment);
