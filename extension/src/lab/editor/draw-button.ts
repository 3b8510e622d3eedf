import type { Extension } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { html } from "../../live/dom";
import { DIALECTS } from "../../live/drawing/dialects";
import { analysis } from "./highlighting";

class DrawButton extends WidgetType {
  constructor(private readonly onClick: () => void) {
    super();
  }

  toDOM(): HTMLElement {
    // The label is in the style sheet, so that it is never taken for the text of the cell.
    const attributes = { type: "button", class: "nerode-draw-button", "aria-label": "Draw" };
    const button = html("button", attributes);
    button.onclick = this.onClick;
    return button;
  }
}

/** A button at the end of the magic line of a machine. */
export function drawButton(onClick: () => void): Extension {
  const decoration = Decoration.widget({ widget: new DrawButton(onClick), side: 1 });
  return EditorView.decorations.from(analysis, ({ regions }) => {
    const magic = regions[0]?.magic;
    return Decoration.set(
      magic && DIALECTS.has(magic.kind.name) ? decoration.range(magic.lineEnd) : [],
    );
  });
}
