import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import type { ICodeCellModel } from "@jupyterlab/cells";
import { EditorExtensionRegistry, IEditorExtensionRegistry } from "@jupyterlab/codemirror";
import { INotebookTracker } from "@jupyterlab/notebook";
import { toggleDrawing } from "../drawing";
import { pluginId } from "../names";
import { drawButton } from "./draw-button";
import { highlighting } from "./highlighting";
import { underlining } from "./underlining";

export const editorPlugin: JupyterFrontEndPlugin<void> = {
  id: pluginId("editor"),
  description: "Colours the notations of Nerode in cells, and underlines their errors.",
  autoStart: true,
  requires: [IEditorExtensionRegistry, INotebookTracker],
  activate(_, registry: IEditorExtensionRegistry, notebooks: INotebookTracker): void {
    registry.addExtension({
      name: pluginId("notations"),
      factory({ inline, model }) {
        // In a file, a tag such as regex`…` may well be another library's.
        if (!inline) return null;
        const draw = (): void => {
          const panel = notebooks.currentWidget;
          const cell = panel?.content.widgets.find((candidate) => candidate.model === model);
          if (panel && cell) toggleDrawing(panel, cell);
        };
        const { outputs } = model as Partial<ICodeCellModel>;
        const extension = [highlighting, underlining(outputs), drawButton(draw)];
        return EditorExtensionRegistry.createImmutableExtension(extension);
      },
    });
  },
};
