import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import type { Files } from "../platform/platform";
import { writeFile } from "./write-file";

export const files: Files = {
  home: homedir,
  realPath: realpathSync,
  stat: (path) => statSync(path),
  list: (folder) => readdirSync(folder, { withFileTypes: true }),
  read: (path) => readFileSync(path),
  write: writeFile,
};
