import type { JupyterFrontEnd, JupyterFrontEndPlugin } from "@jupyterlab/application";
import { Notification, ToolbarButton } from "@jupyterlab/apputils";
import { PageConfig } from "@jupyterlab/coreutils";
import { INotebookTracker, type NotebookPanel } from "@jupyterlab/notebook";
import { downloadIcon } from "@jupyterlab/ui-components";
import { messageOf } from "../live/dom";

const PAUSE_MILLISECONDS = 800;

/** Saves soon after each change. Jupyter's own autosave waits two minutes. */
function saveAsTyped({ context }: NotebookPanel): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let saving: Promise<unknown> = Promise.resolve();
  const save = (): void => {
    // Jupyter itself reports a failure to save.
    saving = saving
      .then(() => (!context.isDisposed && context.model.dirty ? context.save() : undefined))
      .catch(() => undefined);
  };
  context.model.contentChanged.connect(() => {
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE_MILLISECONDS);
  });
}

/** The hash of each notebook as the course has it now. It changes with the cells, and not with their outputs. */
async function courseVersions(): Promise<Map<string, string>> {
  const response = await fetch(`${PageConfig.getBaseUrl()}versions.json`, { cache: "no-cache" });
  return new Map(Object.entries((await response.json()) as Record<string, string>));
}

/** A student's copy hides the course's file, so a newer version of that is offered beside it. */
async function offerUpdate(
  app: JupyterFrontEnd,
  path: string,
  latest: string | undefined,
): Promise<void> {
  if (latest === undefined) return;
  const { contents } = app.serviceManager;
  const key = `nerode-version ${PageConfig.getBaseUrl()}${path}`;
  const settle = (): void => localStorage.setItem(key, latest);
  const url = await contents.getDownloadUrl(path);
  URL.revokeObjectURL(url);
  const isOwnCopy = url.startsWith("blob:");
  if (!isOwnCopy || localStorage.getItem(key) === latest) return settle();

  const openBeside = async (): Promise<void> => {
    const address = `${PageConfig.getBaseUrl()}files/${path.split("/").map(encodeURIComponent).join("/")}`;
    const content: unknown = await (await fetch(address, { cache: "no-cache" })).json();
    const exists = (name: string): Promise<boolean> =>
      contents.get(name, { content: false }).then(
        () => true,
        () => false,
      );
    let copy = "";
    for (let count = 1; copy === "" || (await exists(copy)); count++) {
      copy = path.replace(/\.ipynb$/, ` (updated${count > 1 ? ` ${count}` : ""}).ipynb`);
    }
    await contents.save(copy, { type: "notebook", format: "json", content });
    settle();
    await app.commands.execute("docmanager:open", { path: copy, options: { mode: "split-right" } });
  };
  Notification.info(
    `The course has a newer version of ${path.split("/").at(-1)}. Your copy stays as it is.`,
    {
      autoClose: false,
      actions: [
        {
          label: "Open it beside mine",
          displayType: "accent",
          callback: () =>
            void openBeside().catch((error) =>
              Notification.error(`The new version did not open: ${messageOf(error)}`),
            ),
        },
        { label: "Ignore", callback: settle },
      ],
    },
  );
}

export const keepingPlugin: JupyterFrontEndPlugin<void> = {
  id: "nerode-site:keeping",
  description: "Keeps a student's work, offers it for download, and tells of updated sheets.",
  autoStart: true,
  requires: [INotebookTracker],
  activate(app, notebooks: INotebookTracker): void {
    const versions = courseVersions().catch(() => new Map<string, string>());
    notebooks.widgetAdded.connect(async (_, panel) => {
      const { context, toolbar } = panel;
      const onClick = async (): Promise<void> => {
        await context.save();
        await context.download();
      };
      const tooltip =
        "Your work is kept in this browser only. Download it to hand it in, or to keep it safe.";
      toolbar.insertItem(
        1,
        "nerode-download",
        new ToolbarButton({ icon: downloadIcon, label: "Download", tooltip, onClick }),
      );
      // This comes before the first save, which would make the course's file the student's own.
      await offerUpdate(app, context.localPath, (await versions).get(context.localPath)).catch(
        console.warn,
      );
      await context.ready;
      saveAsTyped(panel);
    });
  },
};
