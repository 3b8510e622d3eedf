import type { Mark, Paragraph } from "../view/model";

/** What stands before a paragraph of each tone, in every format. */
export function toneSign(tone: Paragraph["tone"]): string {
  return tone === "success" ? "✓ " : tone === "failure" ? "✗ " : tone === "warning" ? "Note: " : "";
}

/** What follows a marked entry, so that right and wrong differ by more than colour. */
export function markSign(mark: Mark | undefined): string {
  return mark === "right" ? " ✓" : mark === "wrong" ? " ✗" : "";
}
