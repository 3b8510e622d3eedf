import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { NerodeError } from "../theory/core/errors";

/** By their paths from the top, with forward slashes. */
export type SiteFiles = Map<string, Uint8Array>;

/** The mark of a folder that `nerode site` has written, and may replace. */
export const SITE_MARK = ".nerode-site";

const MOST_FILES = 5000;
const MOST_MEGABYTES = 500;

export const isInside = (path: string, folder: string): boolean =>
  !/^\.\.($|[/\\])/.test(relative(folder, path)) && !isAbsolute(relative(folder, path));

/** The files of a course. Hidden ones, packages and earlier sites are not part of it. */
export function readCourse(folder: string, warn: (message: string) => void): SiteFiles {
  const top = realpathSync(folder);
  const files: SiteFiles = new Map();
  let bytes = 0;
  const visit = (prefix: string): void => {
    const entries = readdirSync(join(top, prefix), { withFileTypes: true });
    if (prefix !== "" && entries.some(({ name }) => name === SITE_MARK)) return;
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + entry.name;
      if (/^\.|^(node_modules|__pycache__)$/.test(entry.name)) continue;
      if (entry.isDirectory()) {
        visit(`${path}/`);
        continue;
      }
      const stats = statSync(join(top, path), { throwIfNoEntry: false });
      if (!stats?.isFile() || !isInside(realpathSync(join(top, path)), top)) {
        warn(`${path} is left out, as it is a link that leads to no file of the folder.`);
      } else if (/[%#?\\]/.test(path)) {
        warn(
          `${path} is left out, as JupyterLite cannot open a name with %, #, ? or \\. Rename it.`,
        );
      } else if (files.size >= MOST_FILES || (bytes += stats.size) > MOST_MEGABYTES * 1e6) {
        throw new NerodeError(
          `${folder} holds more than ${MOST_FILES} files or ${MOST_MEGABYTES} MB. Name a folder with only the course in it.`,
        );
      } else {
        files.set(path, readFileSync(join(top, path)));
      }
    }
  };
  visit("");
  return files;
}
