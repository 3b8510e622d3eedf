import { toUtf8 } from "../../../../kernel/platform/bytes";
import type { Files, Paths } from "../../../../kernel/platform/platform";
import type { Entries, Entry } from "../protocol";

/** Where the files of the site appear. Our own, such as the types, lie outside it. */
export const DRIVE = "/drive";

export function joinPaths(...parts: string[]): string {
  const names: string[] = [];
  for (const name of parts.join("/").split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return (parts[0].startsWith("/") ? "/" : "") + names.join("/");
}

export function pathsFrom(folder: string): Paths {
  const isAbsolute = (path: string): boolean => path.startsWith("/");
  const resolve = (...parts: string[]): string =>
    parts.reduce(
      (base, part) => (isAbsolute(part) ? joinPaths(part) : joinPaths(base, part)),
      joinPaths(DRIVE, folder),
    );
  return {
    resolve,
    isAbsolute,
    dirname: (path) => joinPaths(path, "..") || ".",
    basename: (path) => path.split("/").at(-1)!,
    relative(...ends) {
      const [from, to] = ends.map((path) => resolve(path).split("/"));
      while (from.length > 0 && from[0] === to[0]) for (const names of [from, to]) names.shift();
      return [...from.fill(".."), ...to].join("/");
    },
  };
}

const failure = (code: string, message: string): Error =>
  Object.assign(new Error(message), { code });

/** Blocks, which a worker may do. */
export function fetchNow(url: string | URL): Uint8Array {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200)
    throw failure("EIO", `The site answered with status ${request.status}.`);
  return new Uint8Array(request.response as ArrayBuffer);
}

/** The files of the site. What is written shows here at once, and is handed to `onWrite` to be kept. */
export class Drive implements Files {
  #entries = new Map<string, Entry & { bytes?: Uint8Array }>();

  constructor(
    private readonly paths: Paths,
    private readonly onWrite: (path: string, text: string) => void,
  ) {}

  update(entries: Entries): void {
    this.#entries = new Map([...entries].map(([path, entry]) => [joinPaths(DRIVE, path), entry]));
  }

  kindOf(path: string): "file" | "folder" | undefined {
    const entry = this.#entries.get(this.paths.resolve(path));
    return entry && (entry.url === undefined ? "folder" : "file");
  }

  home(): string {
    return DRIVE;
  }

  realPath(path: string): string {
    if (!this.kindOf(path)) throw failure("ENOENT", "There is no such file.");
    return this.paths.resolve(path);
  }

  stat(path: string): ReturnType<Files["stat"]> {
    const { url, size, mtimeMs } = this.#entries.get(this.realPath(path))!;
    return { size, mtimeMs, isFile: () => url !== undefined, isDirectory: () => url === undefined };
  }

  list(folder: string): ReturnType<Files["list"]> {
    const full = this.realPath(folder);
    return [...this.#entries.keys()]
      .filter((path) => this.paths.dirname(path) === full)
      .map((path) => ({ name: this.paths.basename(path), ...this.stat(path) }));
  }

  read(path: string): Uint8Array {
    const { url, bytes } = this.#entries.get(this.realPath(path))!;
    if (url === undefined) throw failure("EISDIR", "It is a folder.");
    return bytes ?? fetchNow(url);
  }

  write(path: string, text: string): void {
    const full = this.paths.resolve(path);
    this.realPath(this.paths.dirname(full));
    if (this.kindOf(full) === "folder") throw failure("EISDIR", "It is a folder.");
    const bytes = toUtf8(text);
    this.#entries.set(full, { url: "", bytes, size: bytes.length, mtimeMs: Date.now() });
    this.onWrite(full.slice(DRIVE.length + 1), text);
  }
}
