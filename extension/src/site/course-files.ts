import type { Contents } from "@jupyterlab/services";
import type { Entries, Entry } from "./protocol";

/**
 * The files as a worker needs them: all their names at once, and a URL for each, as `load` cannot
 * wait for the page. This needs no service worker, which a private window or plain HTTP lacks.
 */
export class CourseFiles {
  #entries: Promise<Entries> | undefined;
  #previous: Entries = new Map();
  #saving: Promise<unknown> = Promise.resolve();

  constructor(private readonly contents: Contents.IManager) {
    const forget = (): void => void (this.#entries = undefined);
    contents.fileChanged.connect(forget);
    // Another tab may have changed a file.
    addEventListener("focus", forget);
  }

  /** The same object for as long as no file has changed. */
  async entries(): Promise<Entries> {
    await this.#saving;
    return (this.#entries ??= this.#list());
  }

  save(path: string, text: string): Promise<unknown> {
    const saved = this.#saving.then(() =>
      path.endsWith(".ipynb")
        ? this.contents.save(path, { type: "notebook", format: "json", content: JSON.parse(text) })
        : this.contents.save(path, { type: "file", format: "text", content: text }),
    );
    this.#saving = saved.catch(() => undefined);
    return saved;
  }

  async #list(): Promise<Entries> {
    const entries = new Map<string, Entry>([["", { size: 0, mtimeMs: 0 }]]);
    const visit = async (folder: string): Promise<void> => {
      const children: Contents.IModel[] = (await this.contents.get(folder, { content: true }))
        .content;
      for (const { path, type, size = 0, last_modified: modified } of children) {
        const mtimeMs = Date.parse(modified);
        const old = this.#previous.get(path);
        if (type === "directory") {
          entries.set(path, { size, mtimeMs });
          await visit(path);
        } else if (old?.url && old.mtimeMs === mtimeMs && old.size === size) {
          entries.set(path, old);
        } else {
          const url = await this.contents.getDownloadUrl(path).catch(() => undefined);
          if (url) entries.set(path, { url, size, mtimeMs });
          // A worker that is running a cell may still have the old URL.
          if (old?.url) setTimeout(URL.revokeObjectURL, 600_000, old.url);
        }
      }
    };
    await visit("");
    return (this.#previous = entries);
  }
}
