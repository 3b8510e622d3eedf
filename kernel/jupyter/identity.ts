export const VERSION = (require("../../package.json") as { version: string }).version;

/** How Jupyter lists the kernel, and how a notebook names it. */
export const KERNEL = { name: "nerode", display_name: "Nerode", language: "typescript" } as const;

export const LANGUAGE_INFO = {
  name: "typescript",
  version: "5.0",
  mimetype: "text/typescript",
  file_extension: ".ts",
  codemirror_mode: "typescript",
  pygments_lexer: "typescript",
} as const;
