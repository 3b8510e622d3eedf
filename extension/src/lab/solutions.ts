import type { JupyterFrontEnd } from "@jupyterlab/application";
import type { Cell } from "@jupyterlab/cells";
import type { INotebookTracker, Notebook } from "@jupyterlab/notebook";

export const TOGGLE_SOLUTION = "nerode:toggle-solution";

/** As leniently as the exporter reads it. */
const isSolutionTag = (tag: unknown): boolean => String(tag).trim().toLowerCase() === "solution";

function tagsOf({ model }: Cell): unknown[] {
  const tags: unknown = model.getMetadata("tags");
  return Array.isArray(tags) ? tags : [];
}

const isSolution = (cell: Cell): boolean => tagsOf(cell).some(isSolutionTag);

/** The exporter takes nbgrader's mark too, which only nbgrader's toolbar sets and removes. */
const isRuled = (cell: Cell): boolean =>
  isSolution(cell) || Boolean(cell.model.getMetadata("nbgrader")?.solution);

function setSolution(cell: Cell, wanted: boolean): void {
  const others = tagsOf(cell).filter((tag) => !isSolutionTag(tag));
  const tags = wanted ? [...others, "solution"] : others;
  if (tags.length > 0) cell.model.setMetadata("tags", tags);
  else cell.model.deleteMetadata("tags");
}

function markSolutions(notebook: Notebook): void {
  const watched = new WeakSet<Cell>();
  const watchNewCells = (): void => {
    for (const cell of notebook.widgets) {
      if (watched.has(cell)) continue;
      watched.add(cell);
      const mark = (): void => void cell.toggleClass("nerode-solution-cell", isRuled(cell));
      cell.model.metadataChanged.connect(mark, cell);
      mark();
    }
  };
  // The notebook connected first, so by now it has made the widgets of new cells.
  notebook.model?.cells.changed.connect(watchNewCells, notebook);
  watchNewCells();
}

/** Rules the margin of solution cells, and adds the command that sets the tag. */
export function addSolutions(
  { commands }: JupyterFrontEnd,
  notebooks: INotebookTracker,
  isEnabled: () => boolean,
): void {
  const selected = (): Cell[] => {
    const notebook = notebooks.currentWidget?.content;
    return notebook?.widgets.filter((cell) => notebook.isSelectedOrActive(cell)) ?? [];
  };
  const isToggled = (): boolean => selected().length > 0 && selected().every(isSolution);
  commands.addCommand(TOGGLE_SOLUTION, {
    label: "Mark as Solution",
    caption: "Tag the selected cells, so that an export without solutions leaves them out",
    isEnabled,
    isToggled,
    execute() {
      const wanted = !isToggled();
      for (const cell of selected()) setSolution(cell, wanted);
    },
  });
  notebooks.forEach(({ content }) => markSolutions(content));
  notebooks.widgetAdded.connect((_, { content }) => markSolutions(content));
}
