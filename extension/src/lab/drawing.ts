import type { Cell, ICodeCellModel } from "@jupyterlab/cells";
import { NotebookActions, type NotebookPanel } from "@jupyterlab/notebook";
import { type PanelLayout, Widget } from "@lumino/widgets";
import type { Point } from "../../../kernel/view/model";
import { readSavedView } from "../../../kernel/view/read-saved-output";
import { DIALECTS } from "../live/drawing/dialects";
import { MachineEditor, type MachineText } from "../live/drawing/machine-editor";
import { SketchText } from "../live/drawing/sketch-text";
import { firstGraph, savedCenters } from "../live/saved-layout";
import { magicOf } from "./magic";

export function isMachineCell({ model }: Cell): boolean {
  return (
    model.type === "code" && DIALECTS.has(magicOf(model.sharedModel.getSource())?.kind.name ?? "")
  );
}

/** Opens the drawing of a machine's cell above its text, or closes it. */
export function toggleDrawing(panel: NotebookPanel, cell: Cell): void {
  const layout = cell.layout as PanelLayout;
  const open = layout.widgets.find((widget) => widget instanceof Drawing);
  if (open) return open.finish();
  if (!isMachineCell(cell) || cell.readOnly) return;
  const drawing = new Drawing(panel, cell);
  const input = layout.widgets.findIndex((widget) => widget.hasClass("jp-Cell-inputWrapper"));
  // Under the text, the drawing would slip from under the pointer with each line that it adds.
  layout.insertWidget(input, drawing);
  drawing.editor.focus();
  // The notebook has a scroll of its own under way for a new cell, and this one must come last.
  requestAnimationFrame(() => drawing.node.scrollIntoView({ block: "nearest" }));
}

class Drawing extends Widget {
  readonly editor: MachineEditor;
  readonly #firstSource: string;

  constructor(
    private readonly panel: NotebookPanel,
    private readonly cell: Cell,
  ) {
    super();
    const { model } = cell;
    this.#firstSource = model.sharedModel.getSource();
    const { kind } = magicOf(this.#firstSource)!;
    const centers = centersInOutput(model as ICodeCellModel);
    this.editor = new MachineEditor(textOf(cell), centers, () => this.finish());
    this.addClass("nerode-cell-drawing");
    this.node.append(this.editor.element);
    model.sharedModel.changed.connect((_, change) => {
      if (!change.sourceChange) return;
      if (magicOf(model.sharedModel.getSource())?.kind === kind) this.editor.refresh();
      else this.dispose();
    }, this);
  }

  /** Runs a changed cell, so that its variable, its output and an export have what was drawn. */
  finish(): void {
    const { cell, panel } = this;
    cell.node.focus({ preventScroll: true });
    this.dispose();
    const hasChanged = cell.model.sharedModel.getSource() !== this.#firstSource;
    if (!hasChanged || !panel.sessionContext.session?.kernel) return;
    panel.content.deselectAll();
    panel.content.activeCellIndex = panel.content.widgets.indexOf(cell);
    void NotebookActions.run(panel.content, panel.sessionContext);
  }
}

/** The text under the first line of a cell. It shares its history with what is typed there. */
function textOf({ model: { sharedModel } }: Cell): MachineText {
  const start = (): number => magicOf(sharedModel.getSource())!.lineEnd;
  const { undoManager } = sharedModel as { undoManager?: { stopCapturing(): void } };
  return {
    notation() {
      const { kind, options } = magicOf(sharedModel.getSource())!;
      return new SketchText(DIALECTS.get(kind.name)!, options);
    },
    read: () => sharedModel.getSource().slice(start() + 1),
    write(text: string): void {
      const source = sharedModel.getSource();
      if (source.slice(start() + 1) === text) return;
      // Each stroke is one step to undo, however quickly the next one follows.
      undoManager?.stopCapturing();
      sharedModel.updateSource(start(), source.length, `\n${text}`);
      undoManager?.stopCapturing();
    },
    undo: () => sharedModel.undo(),
    redo: () => sharedModel.redo(),
  };
}

function centersInOutput({ outputs }: ICodeCellModel): Map<string, Point> {
  try {
    const graph = firstGraph(readSavedView(outputs.get(0).data));
    return graph ? savedCenters(graph) : new Map();
  } catch {
    return new Map();
  }
}
