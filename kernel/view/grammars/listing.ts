import { limits } from "../../theory/core/limits";
import { type Cfg, isTerminal } from "../../theory/grammars/cfg";
import { omissionNote, paragraph, row, table } from "../blocks";
import type { Annotations, Row, Span, Text, View } from "../model";
import { symbolText } from "./symbols";
import { annotated, join, muted, sequence, terminal, text } from "../text";

/** Alternatives share a line up to about this many characters; past it, each has its own. */
const LINE_WIDTH = 64;

type Annotate = (rule: number) => Annotations | undefined;

/**
 * The rules as a textbook sets them: arrows aligned, alternatives joined by bars, the start symbol
 * first. `annotate` marks single alternatives, and `only` picks nonterminals. At most `limits.tableRows` lines are shown.
 */
export function grammarListing(
  cfg: Cfg,
  annotate?: Annotate,
  only: readonly number[] = [...new Set([cfg.start, ...cfg.rulesOf.keys()])],
): View {
  if (cfg.rules.length === 0) {
    return [
      paragraph(text`There are no rules. The start symbol is ${symbolText(cfg, cfg.start)}.`),
    ];
  }
  const spell = symbolSpeller(cfg);
  const alternative = (rule: number): Text => {
    const { rhs, precedenceOf } = cfg.rules[rule];
    const body = sequence(shortened(rhs.map(spell)));
    const symbols = precedenceOf === undefined ? body : [body, muted(` %prec ${precedenceOf}`)];
    const annotations = annotate?.(rule);
    return annotations ? annotated(symbols, annotations) : symbols;
  };
  const widthOf = (rule: number): number =>
    cfg.rules[rule].rhs.reduce((sum, symbol) => sum + cfg.names[symbol].length + 1, 2);
  const total = only.reduce((sum, lhs) => sum + cfg.rulesOf[lhs].length, 0);
  const rows: Row[] = [];
  let shown = 0;
  for (const lhs of only) {
    if (rows.length >= limits.tableRows) break;
    const lines = breakIntoLines(cfg.rulesOf[lhs], widthOf);
    if (lines.length === 0) rows.push(row([[spell(lhs)], "→", "∅"]));
    for (const [index, line] of lines.entries()) {
      if (rows.length >= limits.tableRows) break;
      const lead = index === 0 ? [[spell(lhs)], "→"] : ["", "|"];
      rows.push(row([...lead, [join(line.map(alternative), " | ")]]));
      shown += line.length;
    }
  }
  return [
    table(undefined, rows, { style: "bare", align: ["right", "center", "left"] }),
    ...omissionNote("tableRows", total, "rules", shown),
  ];
}

/** Short alternatives fill their lines. Long ones share a line only if all of them fit on it. */
export function breakIntoLines<Item>(
  alternatives: readonly Item[],
  widthOf: (alternative: Item) => number,
): (readonly Item[])[] {
  const widths = alternatives.map(widthOf);
  if (widths.some((width) => width > LINE_WIDTH / 3)) {
    const total = widths.reduce((sum, width) => sum + width);
    return total > LINE_WIDTH ? alternatives.map((each) => [each]) : [alternatives];
  }
  const lines: Item[][] = [];
  let room = 0;
  alternatives.forEach((each, index) => {
    if (widths[index] > room) {
      lines.push([]);
      room = LINE_WIDTH;
    }
    lines[lines.length - 1].push(each);
    room -= widths[index];
  });
  return lines;
}

/** Cuts a very long alternative short, after twice `limits.tableRows` pieces. */
export function shortened(pieces: readonly Text[]): readonly Text[] {
  return pieces.length > 2 * limits.tableRows + LINE_WIDTH
    ? [...pieces.slice(0, 2 * limits.tableRows), muted(" … (cut short)")]
    : pieces;
}

/** A terminal that could be taken for a bar, an arrow, ε, two symbols or a nonterminal is quoted. */
function symbolSpeller(cfg: Cfg): (symbol: number) => Span {
  const nonterminals = new Set(cfg.names.slice(0, cfg.nonterminalCount));
  return (symbol) => {
    const name = cfg.names[symbol];
    const misleads = nonterminals.has(name) || /^[|→ε∅]?$|\s/.test(name);
    return isTerminal(cfg, symbol) && misleads
      ? terminal(JSON.stringify(name))
      : symbolText(cfg, symbol);
  };
}
