import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load, type LoadOptions } from "../../kernel";

/** A function that loads a text as a file of this name. The file is removed after the tests. */
export function textLoader(name: string): (text: string, options?: LoadOptions) => any {
  const folder = mkdtempSync(join(tmpdir(), "nerode-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (text, options) => {
    writeFileSync(join(folder, name), text);
    return load(join(folder, name), options);
  };
}
