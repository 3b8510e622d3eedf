/** Puts `text` at the offset `at`, in place of `remove` characters. */
export interface Edit {
  readonly at: number;
  readonly text: string;
  readonly remove?: number;
}

export interface Edited {
  readonly text: string;
  /** Where an offset of the new text was in the old. Inserted text maps to its place. */
  originalOffset(offset: number): number;
}

/** Edits must not overlap. Those at one offset keep their order. */
export function applyEdits(original: string, edits: readonly Edit[]): Edited {
  const sorted = edits.toSorted((a, b) => a.at - b.at);
  let text = "";
  let copied = 0;
  for (const edit of sorted) {
    text += original.slice(copied, edit.at) + edit.text;
    copied = edit.at + (edit.remove ?? 0);
  }
  return {
    text: text + original.slice(copied),
    originalOffset(offset) {
      let growth = 0;
      for (const { at, text, remove = 0 } of sorted) {
        if (offset < at + growth) break;
        if (offset < at + growth + text.length) return at;
        growth += text.length - remove;
      }
      return Math.min(offset - growth, original.length);
    },
  };
}
