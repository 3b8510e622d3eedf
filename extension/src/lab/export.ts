import { Dialog, Notification, showDialog } from "@jupyterlab/apputils";
import type { NotebookPanel } from "@jupyterlab/notebook";
import type { Kernel, ServiceManager } from "@jupyterlab/services";
import { UUID } from "@lumino/coreutils";
import { Widget } from "@lumino/widgets";
import { download, html, messageOf } from "../live/dom";
import { KERNEL_NAME } from "./names";

export type ExportOptions = {
  readonly to: "pdf" | "html";
  readonly solutions: boolean;
  readonly slides?: boolean;
};

interface Exported {
  readonly bytes: BlobPart;
  readonly warnings: readonly string[];
}

const MIME_TYPES = { pdf: "application/pdf", html: "text/html" };

/** Saves the notebook, has it exported with the outputs that it holds, and downloads the result. */
export async function exportNotebook(
  { context }: NotebookPanel,
  services: ServiceManager.IManager,
  options: ExportOptions,
): Promise<void> {
  const file = context.localPath.slice(context.localPath.lastIndexOf("/") + 1);
  const suffix = options.slides ? "-slides" : options.solutions ? "" : "-handout";
  const name = `${file.replace(/\.ipynb$/, "")}${suffix}.${options.to}`;
  const cancelling = new AbortController();
  const id = Notification.emit(`Exporting ${file}…`, "in-progress", {
    autoClose: false,
    actions: [{ label: "Cancel", callback: () => cancelling.abort() }],
  });
  const onProgress = (activity: string): void =>
    void Notification.update({ id, message: `Exporting ${file}: ${activity}…` });
  try {
    if (context.model.dirty) await context.save();
    // A kernel of its own starts in the notebook's folder, and need not wait for a running cell.
    const session = await services.sessions.startNew({
      path: context.localPath.slice(0, -file.length) + UUID.uuid4(),
      name: `Export of ${file}`,
      type: "nerode-export",
      kernel: { name: KERNEL_NAME },
    });
    const { bytes, warnings } = await requestExport(
      session.kernel!,
      { file, ...options },
      onProgress,
      cancelling.signal,
    ).finally(() => session.shutdown());
    download(new Blob([bytes], { type: MIME_TYPES[options.to] }), name);
    if (warnings.length > 0) report(`Exported ${name}, with warnings`, warnings);
    else Notification.success(`Exported ${name}.`, { autoClose: 5000 });
  } catch (error) {
    if (!cancelling.signal.aborted) report(`${file} was not exported`, [messageOf(error)]);
  } finally {
    Notification.dismiss(id);
  }
}

/** In a dialog, as a notification would cut a long message short. */
function report(title: string, messages: readonly string[]): void {
  const node = html(
    "div",
    { class: "nerode-report" },
    ...messages.map((text) => html("p", {}, text)),
  );
  void showDialog({ title, body: new Widget({ node }), buttons: [Dialog.okButton()] });
}

async function requestExport(
  kernel: Kernel.IKernelConnection,
  request: ExportOptions & { file: string },
  onProgress: (message: string) => void,
  cancelled: AbortSignal,
): Promise<Exported> {
  cancelled.throwIfAborted();
  return new Promise((resolve, reject) => {
    const stopped = (): void => reject(new Error("The kernel stopped before it was done."));
    cancelled.addEventListener("abort", stopped);
    kernel.disposed.connect(stopped);
    kernel.statusChanged.connect((_, status) => {
      if (status === "dead" || status === "autorestarting") stopped();
    });
    void kernel.info.then(() => {
      const comm = kernel.createComm("nerode.export");
      comm.onClose = stopped;
      comm.onMsg = ({ content: { data }, buffers }) => {
        if (typeof data.progress === "string") onProgress(data.progress);
        else if (!buffers?.length) reject(new Error(String(data.error)));
        else resolve({ bytes: buffers[0] as BlobPart, warnings: data.warnings as string[] });
      };
      comm.open(request);
    });
  });
}
