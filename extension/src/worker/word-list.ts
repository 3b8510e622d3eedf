import type { Kind } from "../../../kernel/kinds/kind";
import { NerodeError } from "../../../kernel/theory/core/errors";
import { row, table } from "../../../kernel/view/blocks";
import { toneSign } from "../../../kernel/render/signs";
import type { Paragraph, View } from "../../../kernel/view/model";
import { code, EPSILON_SIGN, strong } from "../../../kernel/view/text";
import { staticBlocks } from "../../../kernel/view/traverse";
import { LINE_BREAK, takesLists } from "./protocol";

const MOST_WORDS = 200;

/** The words of a field: parted by line breaks, or else by commas or semicolons that are no symbols. */
export function wordsIn(field: string, kind: Kind, value: unknown, source: string): string[] {
  if (!takesLists(kind.name)) return [field];
  const { symbols } = kind.vocabulary(value);
  const takesAnySymbol = /^(%token|%skip|other symbols:)/m.test(source);
  const signs = takesAnySymbol ? [] : [",", ";"];
  const separator = [LINE_BREAK, ...signs].find(
    (sign) => field.includes(sign) && !symbols.some((symbol) => symbol.includes(sign)),
  );
  if (separator === undefined) return [field];
  const words = field.split(separator).map((word) => word.trim());
  // While a list is typed, it often ends in its separator.
  if (words.at(-1) === "") words.pop();
  if (words.length <= MOST_WORDS) return words;
  throw new NerodeError(`A list takes up to ${MOST_WORDS} words, and this has ${words.length}.`);
}

/** Each word with the verdict that its run opens with. */
export function verdictTable(words: readonly string[], run: (word: string) => View): View {
  const rows = words.map((word) => {
    const verdict = [...staticBlocks(run(word))].find(
      (block): block is Paragraph => block.kind === "paragraph" && !!toneSign(block.tone),
    );
    return row([
      word === "" ? EPSILON_SIGN : code(word),
      [strong(toneSign(verdict?.tone)), verdict?.text ?? ""],
    ]);
  });
  return [table(["word", "verdict"], rows, { rowHeaders: 1, wrapColumns: [1] })];
}
