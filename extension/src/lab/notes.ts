import type { JupyterFrontEndPlugin } from "@jupyterlab/application";
import type { Cell, ICodeCellModel, MarkdownCell } from "@jupyterlab/cells";
import { INotebookTracker, type NotebookPanel } from "@jupyterlab/notebook";
import {
  type IRenderMime,
  IRenderMimeRegistry,
  markdownRendererFactory,
  MimeModel,
  RenderedMarkdown,
} from "@jupyterlab/rendermime";
import type { PanelLayout } from "@lumino/widgets";
import { captionName } from "../../../kernel/notes/captions";
import { expandNotes, type NoteCell } from "../../../kernel/notes/notes";
import { KERNEL_NAME, pluginId } from "./names";

const MARKDOWN = "text/markdown";
const PAUSE_MILLISECONDS = 150;

const modelOf = (text: string): MimeModel => new MimeModel({ data: { [MARKDOWN]: text } });

/** Jupyter's Markdown renderer, which shows the expansion of its text once it is given one. */
class RenderedNotes extends RenderedMarkdown {
  #source: IRenderMime.IMimeModel | undefined;
  #expansion: { readonly from: string; readonly to: string } | undefined;
  #shown: string | undefined;

  override render(model: IRenderMime.IMimeModel): Promise<void> {
    this.#source = model;
    this.#shown = this.#wanted(model);
    return super.render(this.#shown === model.data[MARKDOWN] ? model : modelOf(this.#shown));
  }

  /** Gives the new rendering, if there is need of one. */
  expand(from: string, to: string): Promise<void> | undefined {
    this.#expansion = { from, to };
    const source = this.#source;
    return source && this.#wanted(source) !== this.#shown ? this.renderModel(source) : undefined;
  }

  #wanted({ data }: IRenderMime.IMimeModel): string {
    const text = String(data[MARKDOWN]);
    return text === this.#expansion?.from ? this.#expansion.to : text;
  }
}

function noteCellOf({ model }: Cell): NoteCell {
  const source = model.sharedModel.getSource();
  const markdown = model.type === "markdown" ? source : undefined;
  const text: unknown = model.getMetadata("caption");
  const { outputs } = model as Partial<ICodeCellModel>;
  if (typeof text !== "string" || outputs?.length === 0) return { markdown };
  const bundles = outputs
    ? Array.from({ length: outputs.length }, (_, index) => outputs.get(index).data)
    : [{ [MARKDOWN]: source }];
  return {
    markdown,
    caption: { name: captionName(bundles), text, label: model.getMetadata("label") },
  };
}

/** Keeps the numbers, references and captions of a Nerode notebook in step with its cells. */
function watchNotes(panel: NotebookPanel): void {
  const notebook = panel.content;
  const captions = new WeakMap<Cell, { text: string; widget: IRenderMime.IRenderer }>();
  let places: ReadonlyMap<string, number> = new Map();
  let timer: ReturnType<typeof setTimeout> | undefined;

  const showCaption = (cell: Cell, text: string | undefined): void => {
    if (captions.get(cell)?.text === text || cell.isPlaceholder()) return;
    captions.get(cell)?.widget.dispose();
    captions.delete(cell);
    if (text === undefined) return;
    const widget = notebook.rendermime.createRenderer(MARKDOWN);
    widget.addClass("nerode-cell-caption");
    (cell.layout as PanelLayout).addWidget(widget);
    captions.set(cell, { text, widget });
    void widget.renderModel(modelOf(text));
  };

  const refresh = (): void => {
    if (notebook.isDisposed || notebook.model?.defaultKernelName !== KERNEL_NAME) return;
    const cells = notebook.widgets.map(noteCellOf);
    const language = String(notebook.model.getMetadata("lang")).slice(0, 2).toLowerCase();
    const notes = expandNotes([{ cells, language }], "below");
    places = notes.places;
    notes.cells[0].forEach(({ markdown, caption }, index) => {
      const cell = notebook.widgets[index];
      const { renderer } = cell as Partial<Pick<MarkdownCell, "renderer">>;
      if (renderer instanceof RenderedNotes) {
        void renderer
          .expand(cells[index].markdown!, markdown!)
          ?.then(() => cell.isDisposed || cell.update());
      }
      showCaption(cell, caption);
    });
  };
  const refreshSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE_MILLISECONDS);
  };

  void panel.context.ready.then(() => {
    notebook.model?.contentChanged.connect(refreshSoon, notebook);
    notebook.cellInViewportChanged.connect(refreshSoon, notebook);
    refresh();
  });
  // The target may be in a cell that a long notebook has not drawn yet.
  const follow = (event: MouseEvent): void => {
    const id = (event.target as Element).closest("a")?.getAttribute("href")?.split("#")[1];
    const cell = places.get(id ?? "");
    if (cell === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    notebook.activeCellIndex = cell;
    void notebook.scrollToItem(cell, "center");
  };
  notebook.node.addEventListener("click", follow, true);
}

export const notesPlugin: JupyterFrontEndPlugin<void> = {
  id: pluginId("notes"),
  description: "Shows numbered theorems, references, footnotes and captions in Nerode notebooks.",
  autoStart: true,
  requires: [IRenderMimeRegistry, INotebookTracker],
  activate(_, registry: IRenderMimeRegistry, notebooks: INotebookTracker): void {
    // Another extension's Markdown renderer is left in place.
    if (registry.getFactory(MARKDOWN) !== markdownRendererFactory) return;
    const createRenderer = (options: IRenderMime.IRendererOptions): RenderedNotes =>
      new RenderedNotes(options);
    registry.addFactory({ ...markdownRendererFactory, createRenderer }, registry.getRank(MARKDOWN));
    notebooks.forEach(watchNotes);
    notebooks.widgetAdded.connect((_, panel) => watchNotes(panel));
  },
};
