type CellSource = string | { source: string; tags?: string[]; type?: string };

/** The text of a notebook for the kernel Nerode. A string stands for a code cell. */
export function notebookText(...sources: CellSource[]): string {
  const cells = sources.map((each, index) => {
    const { source, tags, type = "code" } = typeof each === "string" ? { source: each } : each;
    const results = type === "code" && { execution_count: null, outputs: [] };
    return { cell_type: type, id: `cell-${index}`, metadata: { tags }, source, ...results };
  });
  const kernelspec = { name: "nerode", display_name: "Nerode", language: "typescript" };
  return JSON.stringify({ cells, metadata: { kernelspec }, nbformat: 4, nbformat_minor: 5 });
}
