import type { JupyterFrontEnd, JupyterFrontEndPlugin } from "@jupyterlab/application";
import { ICommandPalette } from "@jupyterlab/apputils";
import type { Cell } from "@jupyterlab/cells";
import { ILauncher } from "@jupyterlab/launcher";
import { INotebookTracker, type NotebookPanel } from "@jupyterlab/notebook";
import { LabIcon } from "@jupyterlab/ui-components";
import { automatonKind } from "../../../kernel/kinds/automata";
import { grammarKind } from "../../../kernel/kinds/grammars";
import type { Kind } from "../../../kernel/kinds/kind";
import { KIND_NAMES, kindNamed } from "../../../kernel/kinds/table";
import { DIALECTS } from "../live/drawing/dialects";
import { isMachineCell, toggleDrawing } from "./drawing";
import { exportNotebook, type ExportOptions } from "./export";
import { freshMagicLine, magicOf } from "./magic";
import { KERNEL_NAME, pluginId } from "./names";
import { addSolutions, TOGGLE_SOLUTION } from "./solutions";

const CATEGORY = "Nerode";

const ICON = new LabIcon({
  name: "nerode:state",
  svgstr:
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><g fill="none" stroke="#2b7bd6" stroke-width="1.3">' +
    '<circle cx="15" cy="12" r="8"/><circle cx="15" cy="12" r="5.5"/><path d="M0 12h6.5M3.5 9l3 3-3 3"/></g></svg>',
});

const EXPORTS: Readonly<Record<string, ExportOptions & { label: string }>> = {
  "nerode:export-pdf": { label: "Export to PDF with Nerode", to: "pdf", solutions: true },
  "nerode:export-handout": {
    label: "Export to PDF without Solutions",
    to: "pdf",
    solutions: false,
  },
  "nerode:export-html": { label: "Export to Live HTML", to: "html", solutions: true },
  "nerode:export-slides": {
    label: "Export to Live Slides",
    to: "html",
    solutions: true,
    slides: true,
  },
  "nerode:export-slides-pdf": {
    label: "Export to PDF Slides",
    to: "pdf",
    solutions: true,
    slides: true,
  },
};

const capitalised = (words: string): string =>
  words.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());

/** Puts a magic cell in place of the active cell if that is empty, and otherwise below it. */
async function insertMagic(
  { content: notebook }: NotebookPanel,
  kind: Kind,
  lines: readonly string[] = kind.example,
): Promise<Cell> {
  const { sharedModel } = notebook.model!;
  const sources = sharedModel.cells.map((cell) => cell.getSource());
  const source = `${freshMagicLine(kind, sources)}\n${lines.join("\n")}`;
  const active = notebook.activeCell?.model;
  if (active?.type === "code" && active.sharedModel.getSource().trim() === "") {
    active.sharedModel.setSource(source);
  } else {
    const index = notebook.activeCellIndex + 1;
    sharedModel.insertCell(index, { cell_type: "code", source, metadata: { trusted: true } });
    notebook.activeCellIndex = index;
  }
  notebook.deselectAll();
  const cell = notebook.activeCell!;
  await notebook.scrollToCell(cell);
  await cell.ready;
  return cell;
}

function addCommands(app: JupyterFrontEnd, notebooks: INotebookTracker): void {
  const { commands, serviceManager, shell } = app;
  const isEnabled = (): boolean =>
    notebooks.currentWidget !== null && notebooks.currentWidget === shell.currentWidget;

  commands.addCommand("nerode:new-notebook", {
    label: ({ isLauncher }) => (isLauncher ? "Nerode Example" : "New Nerode Notebook"),
    caption: "A new notebook with an automaton and a grammar to start from",
    icon: ({ isLauncher }) => (isLauncher ? ICON : undefined),
    async execute({ cwd, isLauncher }) {
      const options = { cwd, kernelName: KERNEL_NAME };
      const panel: NotebookPanel | undefined = await commands.execute(
        "notebook:create-new",
        options,
      );
      if (!panel || !isLauncher) return panel;
      await panel.context.ready;
      for (const kind of [automatonKind, grammarKind]) await insertMagic(panel, kind);
      panel.content.activeCellIndex = 0;
      return panel;
    },
  });

  commands.addCommand("nerode:insert", {
    label: ({ notation }) => `Insert ${capitalised(kindNamed(notation)?.noun ?? "template")}`,
    isEnabled,
    async execute({ notation }) {
      const panel = notebooks.currentWidget;
      const kind = kindNamed(notation);
      if (!panel || !kind) return;
      await insertMagic(panel, kind);
      panel.content.mode = "edit";
    },
  });

  commands.addCommand("nerode:draw", {
    label: ({ notation }) =>
      kindNamed(notation)
        ? `Draw a ${capitalised(kindNamed(notation)!.noun)}`
        : "Draw an Automaton",
    caption: "Draw the machine of the active cell, or a new one",
    isEnabled,
    async execute({ notation }) {
      const panel = notebooks.currentWidget;
      if (!panel) return;
      const active = panel.content.activeCell;
      const kind = kindNamed(notation);
      const isOfKind = !kind || magicOf(active?.model.sharedModel.getSource() ?? "")?.kind === kind;
      const isDrawable = active && isMachineCell(active) && isOfKind;
      toggleDrawing(
        panel,
        isDrawable ? active : await insertMagic(panel, kind ?? automatonKind, []),
      );
    },
  });

  addSolutions(app, notebooks, isEnabled);

  for (const [id, { label, ...options }] of Object.entries(EXPORTS)) {
    const execute = (): Promise<void> =>
      exportNotebook(notebooks.currentWidget!, serviceManager, options);
    commands.addCommand(id, { label, isEnabled, execute });
  }
}

/** The menus that hold these commands are in schema/commands.json, which the build completes. */
export const commandsPlugin: JupyterFrontEndPlugin<void> = {
  id: pluginId("commands"),
  description: "Adds the commands of Nerode: templates, drawing, solutions and export.",
  autoStart: true,
  requires: [INotebookTracker],
  optional: [ICommandPalette, ILauncher],
  activate(
    app,
    notebooks: INotebookTracker,
    palette: ICommandPalette | null,
    launcher: ILauncher | null,
  ): void {
    addCommands(app, notebooks);
    launcher?.add({
      command: "nerode:new-notebook",
      args: { isLauncher: true },
      category: "Notebook",
      rank: 10,
    });
    for (const command of [
      "nerode:new-notebook",
      "nerode:draw",
      TOGGLE_SOLUTION,
      ...Object.keys(EXPORTS),
    ]) {
      palette?.addItem({ command, category: CATEGORY });
    }
    for (const notation of [...DIALECTS.keys()].slice(1)) {
      palette?.addItem({ command: "nerode:draw", args: { notation }, category: CATEGORY });
    }
    for (const notation of KIND_NAMES) {
      palette?.addItem({ command: "nerode:insert", args: { notation }, category: CATEGORY });
    }
  },
};
