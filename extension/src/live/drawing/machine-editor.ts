import { plus } from "../../../../kernel/render/figures/geometry";
import type { Point } from "../../../../kernel/view/model";
import { iconButton, setEnabled, textButton } from "../buttons";
import { consume, html, onKeys } from "../dom";
import { liveRoot } from "../live-view";
import { placeBeside } from "./place-nodes";
import { Canvas, type Part } from "./canvas";
import { GRID, watchGestures } from "./gestures";
import { prompt, shortMessage } from "./prompt";
import * as edit from "./sketch";
import type { SketchText } from "./sketch-text";

/** The text of a machine, with its history. It is the only source of truth. */
export interface MachineText {
  /** It follows the options on the magic line. */
  notation(): SketchText;
  read(): string;
  write(text: string): void;
  undo(): void;
  redo(): void;
}

const HINT =
  "Double-click to add a state, or to edit a name or label. Drag the dot of a state to connect it.";

/** Edits the text of a machine by drawing. Call `refresh` whenever the text changes. */
export class MachineEditor {
  readonly element = liveRoot();
  readonly #canvas: Canvas;
  readonly #status = html("p", { class: "nerode-hint", role: "status" });
  readonly #actions = {
    add: this.#action("Add state", "n", () => this.#add()),
    connect: this.#action("Connect", "c", () => this.#startConnecting()),
    rename: this.#action("Rename", "F2", () => this.#rename()),
    start: this.#action("Start", "s", () =>
      this.#changeState(
        this.#notation.dialect.hasManyStarts ? edit.toggleStart : edit.makeOnlyStart,
      ),
    ),
    accepting: this.#action("Accepting", "a", () => this.#changeState(edit.toggleAccepting)),
    remove: this.#action("Delete", "Delete", () => this.#remove()),
  };
  #sketch = edit.EMPTY_SKETCH;
  /** Why the text cannot be drawn. While there is a reason, the drawing does not write. */
  #fault: string | undefined;
  /** Where each state was first drawn, so that unplaced states do not move as more are typed. */
  #firstSeenAt = new Map<string, Point>();
  #selected: Part | undefined;
  #connectingFrom: number | undefined;

  constructor(
    private readonly text: MachineText,
    /** Where states go that the text does not place. */
    private readonly seeds: ReadonlyMap<string, Point>,
    onDone: () => void,
  ) {
    const { dialect } = this.#notation;
    this.#canvas = new Canvas(dialect);
    this.#actions.accepting.hidden = !dialect.canAccept;
    const toolbar = html(
      "div",
      { class: "nerode-controls", role: "group", "aria-label": "Drawing tools" },
      ...Object.values(this.#actions),
      iconButton("undo", "Undo", () => text.undo()),
      iconButton("redo", "Redo", () => text.redo()),
      textButton("Done", onDone),
    );
    this.element.classList.add("nerode-drawing");
    this.element.append(toolbar, this.#canvas.element, this.#status);
    this.#watchPointer();
    this.#watchKeys();
    this.refresh();
  }

  focus(): void {
    (this.#canvas.select(this.#selected) ?? this.#canvas.element).focus({ preventScroll: true });
  }

  refresh(): void {
    const known = new Map([...this.#firstSeenAt, ...this.seeds]);
    try {
      const sketch = this.#notation.read(this.text.read(), known);
      const { states, edges } = this.#sketch;
      const isRenumbered =
        states.length !== sketch.states.length || edges.length !== sketch.edges.length;
      if (isRenumbered) this.#selected = undefined;
      this.#firstSeenAt = new Map(
        sketch.states.map(({ name, position }) => [name, known.get(name) ?? position]),
      );
      [this.#sketch, this.#fault] = [sketch, undefined];
    } catch (error) {
      this.#fault = `Mend the text to go on drawing. ${shortMessage(error)}`;
      this.#selected = undefined;
    }
    this.#connectingFrom = undefined;
    this.element.classList.toggle("nerode-stale", this.#fault !== undefined);
    this.#draw(this.#sketch);
    const notes = this.#fault === undefined ? this.#notation.notes(this.text.read()) : [];
    this.#say([HINT, ...notes].join(" "));
  }

  get #notation(): SketchText {
    return this.text.notation();
  }

  #action(label: string, key: string, action: () => void): HTMLButtonElement {
    const button = textButton(label, action);
    button.title = `${label} (${key.length === 1 ? key.toUpperCase() : key})`;
    button.ariaKeyShortcuts = key;
    onKeys(this.element, { [key]: () => button.hidden || button.click() });
    return button;
  }

  #say(message?: string): void {
    this.#status.textContent = this.#fault ?? message ?? HINT;
  }

  #draw(sketch: edit.Sketch, isDragging?: boolean): void {
    const hadFocus = document.activeElement?.closest(".nerode-target");
    const keepsFocus = hadFocus && this.element.contains(hadFocus);
    // A notebook takes the focus away when the element that has it is removed.
    if (keepsFocus) this.#canvas.element.focus({ preventScroll: true });
    this.#canvas.draw(sketch, isDragging);
    this.#select(this.#selected);
    if (keepsFocus) this.focus();
  }

  #select(part: Part | undefined): void {
    this.#selected = part;
    this.#canvas.select(part);
    const { add, connect, rename, start, accepting, remove } = this.#actions;
    const state = part?.kind === "state" ? this.#sketch.states[part.index] : undefined;
    setEnabled(add, this.#fault === undefined);
    for (const button of [rename, remove]) setEnabled(button, part !== undefined);
    for (const button of [connect, start, accepting]) setEnabled(button, state !== undefined);
    start.ariaPressed = String(state?.start ?? false);
    accepting.ariaPressed = String(state?.accepting ?? false);
    connect.ariaPressed = String(this.#connectingFrom !== undefined);
  }

  #commit(sketch: edit.Sketch): void {
    if (this.#fault === undefined) this.text.write(this.#notation.write(this.text.read(), sketch));
    this.refresh();
  }

  #changeState(change: (sketch: edit.Sketch, state: number) => edit.Sketch): void {
    if (this.#selected?.kind !== "state") return;
    try {
      this.#commit(change(this.#sketch, this.#selected.index));
    } catch (error) {
      this.#say(shortMessage(error));
    }
  }

  #add(at?: Point): void {
    if (this.#fault !== undefined) return;
    const taken = this.#sketch.states.map(({ position }) => position);
    const neighbour = this.#selected?.kind === "state" ? taken[this.#selected.index] : taken.at(-1);
    this.#commit(
      edit.addState(this.#sketch, at ?? placeBeside(neighbour, taken, this.#notation.columnWidth)),
    );
    this.#select({ kind: "state", index: this.#sketch.states.length - 1 });
    this.focus();
  }

  #remove(): void {
    const { kind, index } = this.#selected!;
    if (kind === "state") this.#commit(edit.removeState(this.#sketch, index));
    else this.#commit(edit.setEdge(this.#sketch, { ...this.#sketch.edges[index], labels: [] }));
  }

  #rename(): void {
    const part = this.#selected!;
    if (part.kind === "edge") {
      const { from, to } = this.#sketch.edges[part.index];
      return this.#label(this.#sketch, from, to);
    }
    const present = this.#notation.printName(this.#sketch.states[part.index]);
    this.#ask("Name of the state", present, part, (answer) => {
      const { name, output } = this.#notation.readName(answer);
      this.#commit(edit.renameState(this.#sketch, part.index, name, output));
    });
  }

  #startConnecting(): void {
    this.#connectingFrom = this.#selected!.index;
    this.#select(this.#selected);
    this.focus();
    this.#say("Click the target of the move, or reach it with Tab and press Enter.");
  }

  /** Asks for the symbols of the edge between two states of `sketch`, which is not yet written. */
  #label(sketch: edit.Sketch, from: number, to: number): void {
    const present = sketch.edges[edit.findEdge(sketch, from, to)]?.labels;
    const preview = present
      ? sketch
      : { ...sketch, edges: [...sketch.edges, { from, to, labels: [] }] };
    const part: Part = { kind: "edge", index: edit.findEdge(preview, from, to) };
    this.#connectingFrom = undefined;
    this.#draw(preview);
    const [notation, text] = [this.#notation, this.text.read()];
    this.#say(notation.dialect.hint);
    this.#ask("Symbols of the move", notation.printLabels(text, present ?? []), part, (answer) => {
      this.#commit(edit.setEdge(sketch, { from, to, labels: notation.readLabels(text, answer) }));
      this.#selected = { kind: "state", index: to };
    });
  }

  #ask(label: string, value: string, part: Part, accept: (answer: string) => void): void {
    prompt(this.#canvas.element, {
      label,
      value,
      accept,
      at: this.#canvas.pixelsOf(this.#canvas.labelPoint(part)),
      onRefusal: (message) => this.#say(message),
      onEnd: (byKey) => {
        this.refresh();
        if (byKey) this.focus();
      },
    });
  }

  /** Ends a connection that was begun with the button or its key, and says whether there was one. */
  #connectTo(part: Part | undefined): boolean {
    const from = this.#connectingFrom;
    if (from === undefined) return false;
    if (part?.kind === "state") this.#label(this.#sketch, from, part.index);
    else this.refresh();
    return true;
  }

  #watchPointer(): void {
    watchGestures(this.#canvas, {
      press: (part) => {
        // A click beside an open field only ends it, as its answer may renumber the parts.
        const wasAsking = this.#canvas.element.querySelector("input") !== null;
        this.#canvas.element.focus({ preventScroll: true });
        if (wasAsking || this.#fault !== undefined || this.#connectTo(part)) return false;
        this.#select(part);
        this.focus();
        return true;
      },
      open: (part, at) => (part ? this.#actions.rename.click() : this.#add(at)),
      drag: (state, to) => this.#draw(edit.moveState(this.#sketch, state, to), true),
      drop: (state, at) => this.#commit(edit.moveState(this.#sketch, state, at)),
      connect: (from, to) => {
        if (typeof to === "number") this.#label(this.#sketch, from, to);
        else this.#label(edit.addState(this.#sketch, to), from, this.#sketch.states.length);
      },
      abandon: () => this.refresh(),
    });
  }

  #watchKeys(): void {
    const canvas = this.#canvas.element;
    canvas.addEventListener("focusin", ({ target }) => {
      const part = this.#canvas.partOf(target);
      if (part && this.#fault === undefined) this.#select(part);
    });
    const nudge = (x: number, y: number) => (): void =>
      this.#changeState((sketch, state) =>
        edit.moveState(sketch, state, plus(sketch.states[state].position, [x * GRID, y * GRID])),
      );
    onKeys(canvas, {
      ArrowLeft: nudge(-1, 0),
      ArrowRight: nudge(1, 0),
      ArrowUp: nudge(0, -1),
      ArrowDown: nudge(0, 1),
      Enter: () => this.#connectTo(this.#selected) || this.#actions.rename.click(),
      Backspace: () => this.#actions.remove.click(),
      Escape: () => this.refresh(),
    });
    this.element.addEventListener("keydown", (event) => {
      const key = event.key.toLowerCase();
      if (!event.ctrlKey && !event.metaKey) {
        // The notebook would take a letter as a command, such as X to cut the cell.
        if (key.length === 1) event.stopPropagation();
      } else if (key === "z" || key === "y") {
        consume(event);
        if (key === "y" || event.shiftKey) this.text.redo();
        else this.text.undo();
      }
    });
  }
}
