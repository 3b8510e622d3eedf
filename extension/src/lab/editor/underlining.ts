import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  type Panel,
  showPanel,
  ViewPlugin,
} from "@codemirror/view";
import type { ICodeCellModel } from "@jupyterlab/cells";
import { html } from "../../live/dom";
import { analysis, type Fault } from "./highlighting";

type Outputs = ICodeCellModel["outputs"];

/** A line that is still being typed is nearly always wrong. */
const PAUSE_MILLISECONDS = 500;

const showFaults = StateEffect.define<readonly Fault[]>();

function underline({ from, to, message }: Fault): ReturnType<Decoration["range"]> {
  const attributes = { title: message, "aria-invalid": "true" };
  return Decoration.mark({ class: "nerode-fault", attributes }).range(from, to);
}

const shown = StateField.define<{ underlines: DecorationSet; fault?: Fault }>({
  create: () => ({ underlines: Decoration.none }),
  update(last, { effects, changes, state }) {
    if (state.field(analysis).faults.length === 0) return { underlines: Decoration.none };
    const faults = effects.find((effect) => effect.is(showFaults))?.value as Fault[] | undefined;
    if (!faults) return { ...last, underlines: last.underlines.map(changes) };
    return { underlines: Decoration.set(faults.map(underline), true), fault: faults[0] };
  },
  provide: (field) => EditorView.decorations.from(field, ({ underlines }) => underlines),
});

function isReported({ reason }: Fault, outputs: Outputs | undefined): boolean {
  return Array.from({ length: outputs?.length ?? 0 }, (_, index) => outputs!.get(index))
    .filter(({ type }) => type === "error")
    .some((error) => String(error.toJSON().evalue).includes(reason));
}

function messagePanel(view: EditorView, outputs: Outputs | undefined): Panel {
  const dom = html("div", { class: "nerode-fault-message", role: "status" });
  const update = (): void => {
    const { fault } = view.state.field(shown);
    const message = fault && !isReported(fault, outputs) ? fault.message : "";
    if (dom.textContent !== message) dom.textContent = message;
  };
  update();
  outputs?.changed.connect(update);
  return { dom, update, destroy: () => void outputs?.changed.disconnect(update) };
}

const afterPause = ViewPlugin.define((view) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    const { faults } = view.state.field(analysis);
    if (faults.length === 0) return;
    timer = setTimeout(() => view.dispatch({ effects: showFaults.of(faults) }), PAUSE_MILLISECONDS);
  };
  wait();
  return {
    update: ({ state, startState }) => {
      if (state.field(analysis) !== startState.field(analysis, false)) wait();
    },
    destroy: () => clearTimeout(timer),
  };
});

/** Underlines an error of notation, and says under the cell how to mend it, unless an output does. */
export function underlining(outputs: Outputs | undefined): Extension {
  const panel = (view: EditorView): Panel => messagePanel(view, outputs);
  return [shown, afterPause, showPanel.from(shown, ({ fault }) => (fault ? panel : null))];
}
