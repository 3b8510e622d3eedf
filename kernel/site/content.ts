import { createHash } from "node:crypto";
import { join } from "node:path";
import { Chapter } from "../export/chapter";
import { compose } from "../export/compose";
import { writeHtml } from "../export/html/write-html";
import type { Warn } from "../export/prose/model";
import { KERNEL } from "../jupyter/identity";
import type { Notebook } from "../notebook/notebook";
import { parseNotebook } from "../notebook/read";
import { fromUtf8, toUtf8 } from "../platform/bytes";
import { NerodeError } from "../theory/core/errors";
import { readCourse, type SiteFiles } from "./course-folder";
import { frontPage, pageOf } from "./front-page";
import { isNamedSolution, studentsFiles, studentsNotebook } from "./without-solutions";

export interface Content {
  /** What students find in JupyterLab. */
  readonly files: SiteFiles;
  readonly notebooks: ReadonlyMap<string, Notebook>;
}

/** The notebooks and files of a course, as they are published. */
export function contentOf(folder: string, solutions: boolean, warn: Warn): Content {
  const found = readCourse(folder, warn);
  const paths = [...found.keys()].filter((path) => path.endsWith(".ipynb"));
  if (paths.length === 0) throw new NerodeError(`${folder} holds no notebook.`);
  const originals = new Map(
    paths.map((path) => [path, parseNotebook(fromUtf8(found.get(path)!), join(folder, path))]),
  );
  const notebooks = new Map<string, Notebook>();
  for (const [path, notebook] of originals) {
    found.delete(path);
    if (!solutions && isNamedSolution(path)) {
      warn(`${path} is left out, as its name suggests solutions.`);
      continue;
    }
    const shown = solutions
      ? notebook
      : studentsNotebook(notebook, (message) => warn(`${path}: ${message}`));
    notebooks.set(path, { ...shown, metadata: { kernelspec: KERNEL, ...shown.metadata } });
  }
  const textOf = (all: ReadonlyMap<string, Notebook>): string =>
    [...all.values()].flatMap(({ cells }) => cells.map(({ source }) => source)).join("\n");
  const files = solutions
    ? found
    : studentsFiles(found, paths, [textOf(originals), textOf(notebooks)], warn);
  // Texts stay whole, as JupyterLite joins the lines of a stream with commas.
  for (const [path, notebook] of notebooks) files.set(path, toUtf8(JSON.stringify(notebook)));
  return { files, notebooks };
}

/** A hash of each notebook's cells. Running it again is no reason to offer students a new version. */
export function versionsOf({ notebooks }: Content): Record<string, string> {
  const versionOf = ({ cells }: Notebook): string =>
    createHash("sha256")
      .update(JSON.stringify(cells.map(({ source }) => source)))
      .digest("hex")
      .slice(0, 16);
  return Object.fromEntries([...notebooks].map(([path, notebook]) => [path, versionOf(notebook)]));
}

/** The front page, and a page to read for each notebook. `folder` holds the published files, for their images. */
export async function pagesOf(
  { notebooks }: Content,
  folder: string,
  title: string,
  warn: Warn,
): Promise<SiteFiles> {
  const pages: SiteFiles = new Map();
  const listed = [];
  const options = { to: "html", resources: [folder] } as const;
  for (const [path, notebook] of notebooks) {
    const source = {
      notebook,
      path: join(folder, path),
      warn: (message: string) => warn(`${path}: ${message}`),
    };
    pages.set(pageOf(path), await writeHtml(compose([source], options)));
    listed.push({ path, title: new Chapter(source, options).title.replace(/[*`$]/g, "") });
  }
  listed.sort((a, b) => a.path.localeCompare(b.path, "en", { numeric: true }));
  return pages.set("index.html", toUtf8(frontPage(title, listed)));
}
