import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  showPanel,
  ViewPlugin,
} from "@codemirror/view";
import { html } from "../../live/dom";
import { analysis, type Fault } from "./highlighting";

/** A line that is still being typed is nearly always wrong. */
const PAUSE_MILLISECONDS = 500;

const showFaults = StateEffect.define<readonly Fault[]>();

function underline({ from, to, message }: Fault): ReturnType<Decoration["range"]> {
  const attributes = { title: message, "aria-invalid": "true" };
  return Decoration.mark({ class: "nerode-fault", attributes }).range(from, to);
}

const shown = StateField.define<{ underlines: DecorationSet; message?: string }>({
  create: () => ({ underlines: Decoration.none }),
  update(last, { effects, changes, state }) {
    if (state.field(analysis).faults.length === 0) return { underlines: Decoration.none };
    const faults = effects.find((effect) => effect.is(showFaults))?.value as Fault[] | undefined;
    if (!faults) return { ...last, underlines: last.underlines.map(changes) };
    return { underlines: Decoration.set(faults.map(underline), true), message: faults[0].message };
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ underlines }) => underlines),
    showPanel.from(field, ({ message }) => (message === undefined ? null : messagePanel)),
  ],
});

function messagePanel(view: EditorView): { dom: HTMLElement; update(): void } {
  const dom = html("div", { class: "nerode-fault-message", role: "status" });
  const update = (): void => {
    const message = view.state.field(shown).message ?? "";
    if (dom.textContent !== message) dom.textContent = message;
  };
  update();
  return { dom, update };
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

/** Underlines an error of notation, and says under the cell how to mend it. */
export const underlining: Extension = [shown, afterPause];
