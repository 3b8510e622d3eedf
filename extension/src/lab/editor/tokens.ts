import type { ColorRule, TokenKind } from "../../../../kernel/kinds/colors";
import type { Kind, Vocabulary } from "../../../../kernel/kinds/kind";
import { ARROWS, BARS, EPSILONS, spellingAt } from "../../../../kernel/notation/core/spelling";
import { tikzAt } from "../../../../kernel/notation/tikz/recognize";
import type { TextRange } from "../../../../kernel/theory/core/errors";

export interface Token extends TextRange {
  readonly kind: TokenKind;
}

const TIKZ_COLORS: readonly ColorRule[] = [
  ["comment", /%.*/y],
  ["keyword", /\\(?:begin|end|node|path|draw|fill|coordinate|matrix|foreach|tikz\w*)\b/y],
  ["keyword", /\b(?:edge|node|to|state|initial|accepting)\b/y],
  ["name", /(?<=\()[a-zA-Z]\w*(?=[.)])/y],
  ["symbol", /\\[^a-zA-Z]/y],
];

/**
 * Cuts text for colouring alone, so it copes with anything. Names are cut as the reader took
 * them: the longest in the vocabulary wins, so `aSb` has three symbols and `BEGIN` one.
 */
export function tokensOf(kind: Kind, text: string, vocabulary: Vocabulary): Token[] {
  // The names of a picture are what it prints, so they are not found in its source.
  return tikzAt(text)
    ? cut(TIKZ_COLORS, text, { names: [], symbols: [] })
    : cut(kind.colors, text, vocabulary);
}

function cut(colors: readonly ColorRule[], text: string, vocabulary: Vocabulary): Token[] {
  const known = [
    ...vocabulary.names.map((name) => ["name", name] as const),
    ...vocabulary.symbols.map((name) => ["symbol", name] as const),
  ]
    .filter(([, name]) => /^\S/.test(name))
    .sort(([, a], [, b]) => b.length - a.length);
  const tokenAt = (at: number): readonly [TokenKind, string] => {
    const operator = spellingAt(ARROWS, text, at) ?? spellingAt(BARS, text, at);
    if (operator) return ["operator", operator];
    const word = known.find(([, name]) => text.startsWith(name, at));
    for (const [kind, pattern] of colors) {
      pattern.lastIndex = at;
      const match = pattern.exec(text)?.[0];
      if (match && match.length >= (word?.[1].length ?? 0)) return [kind, match];
    }
    const epsilon = spellingAt(EPSILONS, text, at);
    if (epsilon && epsilon.length > (word?.[1].length ?? 0)) return ["epsilon", epsilon];
    return word ?? ["symbol", String.fromCodePoint(text.codePointAt(at)!)];
  };
  const tokens: Token[] = [];
  for (let from = 0; from < text.length;) {
    if (/\s/.test(text[from])) {
      from++;
      continue;
    }
    const [kind, { length }] = tokenAt(from);
    const last = tokens.at(-1);
    const start = last?.kind === kind && last.to === from ? tokens.pop()!.from : from;
    tokens.push({ kind, from: start, to: (from += length) });
  }
  return tokens;
}
