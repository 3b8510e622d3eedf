import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Grammar, load, type LoadOptions } from "../../kernel";

/** Loads the first of some files, which lie in one folder. */
export function loadFirst(files: Record<string, string>, options?: LoadOptions) {
  const folder = mkdtempSync(join(tmpdir(), "nerode-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    return load(join(folder, Object.keys(files)[0]), options);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const antlr = (rules: string, options?: LoadOptions): Grammar =>
  loadFirst({ "G.g4": `grammar G;\n${rules}` }, options);

/** Each token as `terminal:text`, with `?` for text that fits none. */
export const cut = (g: Grammar, text: string) =>
  [...g.tokenize(text)].map((token) => `${token.terminal ?? "?"}:${token.text}`);
