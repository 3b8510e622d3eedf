import type { Conventions } from "../../theory/core/conventions";
import { type Cfg, isTerminal } from "../../theory/grammars/cfg";
import { ConflictExamples } from "../../theory/ll/examples";
import { type LlRow, type LlTable, rowAfter } from "../../theory/ll/table";
import { LookaheadStyle } from "../grammars/lookahead-style";
import { ruleSymbolSpelling, symbolSpelling } from "../grammars/spelling";
import type { Text } from "../model";
import { abridged, sequence, sup } from "../text";

const MOST_SYMBOLS = 40;

/** "LL(2)" or "strong LL(2)". */
export function className({ k, strong }: Pick<LlTable, "k" | "strong">): string {
  return `${strong && k > 1 ? "strong " : ""}LL(${k})`;
}

/** How the rows and rules of one LL table are written. */
export class LlWording {
  readonly cfg: Cfg;
  readonly style: LookaheadStyle;
  /** Whether some nonterminal has a row for each context. */
  readonly hasContexts: boolean;
  private readonly numbers = new Map<LlRow, number>();
  private found: ConflictExamples | undefined;

  constructor(
    readonly table: LlTable,
    readonly conventions: Conventions,
  ) {
    this.cfg = table.cfg;
    this.style = new LookaheadStyle(table.sets, conventions);
    table.rows.forEach((row, index, rows) => {
      const isAlike = (other?: LlRow): boolean => other?.nonterminal === row.nonterminal;
      if (isAlike(rows[index - 1])) this.numbers.set(row, this.numbers.get(rows[index - 1])! + 1);
      else if (isAlike(rows[index + 1])) this.numbers.set(row, 1);
    });
    this.hasContexts = this.numbers.size > 0;
  }

  get examples(): ConflictExamples {
    return (this.found ??= new ConflictExamples(this.table));
  }

  /** The nonterminal, with a number if it has several rows. */
  rowText(row: LlRow): Text {
    const name = symbolSpelling(this.cfg, row.nonterminal);
    return this.numbers.has(row) ? [name, sup(`(${this.numbers.get(row)})`)] : name;
  }

  /** The right side of a rule that `row` chooses, with the rows of its nonterminals. */
  rightText(row: LlRow, rule: number): Text {
    const { rhs } = this.cfg.rules[rule];
    const spell = (position: number): Text =>
      isTerminal(this.cfg, rhs[position])
        ? ruleSymbolSpelling(this.cfg, rhs[position])
        : this.rowText(rowAfter(this.table, row, { rule, position }));
    return sequence(abridged([...rhs.keys()], spell, MOST_SYMBOLS));
  }

  ruleText(row: LlRow, rule: number): Text {
    return [this.rowText(row), " → ", this.rightText(row, rule)];
  }

  /** The number of rules in all rows. A rule counts once for each context. */
  alternativeCount(): number {
    return this.table.rows.reduce((sum, row) => sum + this.cfg.rulesOf[row.nonterminal].length, 0);
  }

  /** The words that can follow the nonterminal of a row, in order. */
  followOf(row: LlRow): string[] {
    return this.table.sets.sorted(row.context ?? this.table.sets.follow(row.nonterminal));
  }

  /** Per rule of a row, the look-aheads on which it is chosen, in order. */
  predictions(row: LlRow): Map<number, string[]> {
    const words = new Map(
      this.cfg.rulesOf[row.nonterminal].map((rule): [number, string[]] => [rule, []]),
    );
    for (const word of this.table.sets.sorted(row.cells.keys())) {
      for (const rule of row.cells.get(word)!) words.get(rule)!.push(word);
    }
    return words;
  }
}
