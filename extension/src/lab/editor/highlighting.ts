import { syntaxTree } from "@codemirror/language";
import { type EditorState, type Extension, Prec, type Range, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { TokenKind } from "../../../../kernel/kinds/colors";
import type { TextRange } from "../../../../kernel/theory/core/errors";
import { inspect } from "./reading";
import { type Region, regionsOf } from "./regions";
import { tokensOf } from "./tokens";

/** Longer text is not read again at each key. */
const LONGEST_REGION = 20_000;

/** An error of notation, at its place in the cell. */
export interface Fault extends TextRange {
  readonly reason: string;
  /** The reason and the fix. */
  readonly message: string;
}

interface Analysis {
  readonly regions: readonly Region[];
  readonly colors: DecorationSet;
  readonly faults: readonly Fault[];
}

function analyse(state: EditorState): Analysis {
  const regions = regionsOf(state);
  const marks: Range<Decoration>[] = [];
  const faults: Fault[] = [];
  const color = (kind: TokenKind, from: number, to: number): void => {
    if (from < to) marks.push(Decoration.mark({ class: `nerode-token-${kind}` }).range(from, to));
  };
  for (const { kind, magic, holes, from, to } of regions) {
    if (magic) {
      color("keyword", magic.from, magic.nameEnd);
      color("symbol", magic.nameEnd, magic.lineEnd);
    }
    if (to - from > LONGEST_REGION) continue;
    const text = state.sliceDoc(from, to);
    const { vocabulary, error } = inspect(kind, text, magic?.options);
    for (const token of tokensOf(kind, text, vocabulary)) {
      const [start, end] = [from + token.from, from + token.to];
      if (!holes.some((hole) => hole.from < end && start < hole.to)) color(token.kind, start, end);
    }
    // What a hole or an escape of the template stands for is known only when the cell runs.
    const isLiteral = holes.length === 0 && (magic || !/\\(`|\$\{)/.test(text));
    if (error && isLiteral && text.trim() !== "") {
      const range = visibleRange(text, error.range);
      const message = `${error.reason} ${error.fix}`;
      faults.push({ from: from + range.from, to: from + range.to, reason: error.reason, message });
    }
  }
  return { regions, colors: Decoration.set(marks, true), faults };
}

/** Where something is missing there is nothing to underline, so the nearest character stands in. */
function visibleRange(text: string, range: TextRange): TextRange {
  if (text.slice(range.from, range.to).trim() !== "") return range;
  const before = text.slice(0, range.from + 1).trimEnd().length - 1;
  const from = before >= 0 ? before : text.search(/\S/);
  return { from, to: from + 1 };
}

export const analysis = StateField.define<Analysis>({
  create: analyse,
  update: (last, { docChanged, state, startState }) =>
    docChanged || syntaxTree(state) !== syntaxTree(startState) ? analyse(state) : last,
});

/** The highest precedence puts our colours inside those of TypeScript, where they prevail. */
export const highlighting: Extension = [
  analysis,
  Prec.highest(EditorView.decorations.from(analysis, ({ colors }) => colors)),
];
