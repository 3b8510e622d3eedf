import { ARROWS, BARS, EPSILONS, spellingAt } from "../../../../kernel/notation/core/spelling";
import type { TextRange } from "../../../../kernel/theory/core/errors";
import type { NotationName } from "../../../../kernel/view/model";
import type { Vocabulary } from "../../live/notations";

/** A `name` is a nonterminal or a state. */
export type TokenKind =
  "comment" | "keyword" | "operator" | "epsilon" | "quoted" | "name" | "symbol";

export interface Token extends TextRange {
  readonly kind: TokenKind;
}

type Rule = readonly [TokenKind, RegExp];

const COMMENT: Rule = ["comment", /(?<!\S)\/\/.*|#(?<=^[ \t]*#)(?!\S*\s*(?:-|→)).*/my];
const QUOTED: Rule = [
  "quoted",
  /"(?:\\.|[^"\\\n])*"|(?<![\p{L}\p{N}'])'[^'\n]*'|[“„‘][^”“’\n]*[”“’]/uy,
];
const SETTING: Rule = ["keyword", /[a-z](?<=^[ \t]*.)[a-z ]{1,24}:(?![:=])/my];
const DIRECTIVE: Rule = ["keyword", /(?<!\S)%[a-z]+/y];

const MACHINE: readonly Rule[] = [
  COMMENT,
  QUOTED,
  SETTING,
  DIRECTIVE,
  ["operator", /\(\s*\)|(?<!\S)(?:--?|\*)(?![->])|[/,;]/y],
];

const RULES: Readonly<Record<NotationName, readonly Rule[]>> = {
  grammar: [COMMENT, QUOTED, SETTING, DIRECTIVE],
  ebnf: [
    COMMENT,
    ["comment", /\(\*[^]*?\*\)/y],
    QUOTED,
    DIRECTIVE,
    ["operator", /=(?!>)|[()[\]{}*+?.;,]/y],
  ],
  regex: [
    QUOTED,
    SETTING,
    ["epsilon", /[∅Σ]/y],
    ["quoted", /\[[^\]\n]*\]|\\\W/y],
    ["operator", /[()*+?·]/y],
  ],
  automaton: MACHINE,
  mealy: MACHINE,
  moore: MACHINE,
  pda: MACHINE,
  turing: MACHINE,
};

/**
 * Cuts text for colouring alone, so it copes with anything. Names are cut as the reader took
 * them: the longest in the vocabulary wins, so `aSb` has three symbols and `BEGIN` one.
 */
export function tokensOf(notation: NotationName, text: string, vocabulary: Vocabulary): Token[] {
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
    for (const [kind, pattern] of RULES[notation]) {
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
