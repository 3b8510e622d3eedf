import { NotationError, type TextRange } from "../../theory/core/errors";
import { quotedAt } from "../core/quoted";
import { ARROWS, BARS, EPSILONS, PRIMES, QUOTES } from "../core/spelling";

export interface Token extends TextRange {
  readonly kind: "name" | "arrow" | "bar" | "," | "·" | "/" | ";";
  readonly text: string;
  readonly quoted?: boolean;
}

function anyOf(spellings: readonly string[]): string {
  return spellings
    .map((each) => each.replace(/[\\|]/g, "\\$&") + (/[a-z]$/i.test(each) ? "(?![A-Za-z])" : ""))
    .join("|");
}

export const ARROW_PATTERN = anyOf(ARROWS);
const BAR_PATTERN = anyOf([...BARS, "│"]);
const ARROW = new RegExp(ARROW_PATTERN, "y");
const BAR = new RegExp(BAR_PATTERN, "y");
const NAME_END = new RegExp(`[\\s,·]|${ARROW_PATTERN}|${BAR_PATTERN}|$`, "g");
const NAME_END_WITH_SLASHES = new RegExp(`[/;]|${NAME_END.source}`, "g");
const PRIME = new RegExp(`[${PRIMES}]`, "g");

export function isEpsilon(token: Token): boolean {
  return token.quoted ? token.text === "" : EPSILONS.includes(token.text);
}

export function spanOf(tokens: readonly TextRange[]): TextRange {
  return { from: tokens[0].from, to: tokens[tokens.length - 1].to };
}

/** The runs of tokens between separators. There is always at least one. */
export function splitAt(tokens: readonly Token[], ...kinds: Token["kind"][]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (kinds.includes(token.kind)) runs.push([]);
    else runs[runs.length - 1].push(token);
  }
  return runs;
}

/** Cuts one line, or a part of one, into tokens on demand. */
export class Scanner {
  private readonly text: string;
  private offset = 0;

  constructor(
    readonly source: string,
    readonly range: TextRange,
    /** Whether `/` and `;` separate the parts of a label. If not, they are ordinary characters. */
    private readonly slashes: boolean,
  ) {
    this.text = source.slice(range.from, range.to);
  }

  /** The offset in the source of what comes next. */
  get at(): number {
    while (/\s/.test(this.text.charAt(this.offset))) this.offset++;
    return this.range.from + this.offset;
  }

  get done(): boolean {
    return this.at === this.range.to || this.sees(/(?<!\S)\/\//y);
  }

  /** `pattern` is sticky. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at - this.range.from;
    return pattern.test(this.text);
  }

  /** Passes over a sticky pattern, if it comes next. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at - this.range.from;
    const match = pattern.exec(this.text);
    if (match) this.offset = pattern.lastIndex;
    return match ?? undefined;
  }

  moveTo(offset: number): void {
    this.offset = offset - this.range.from;
  }

  peek(): Token | undefined {
    const { offset } = this;
    const token = this.next();
    this.offset = offset;
    return token;
  }

  next(): Token | undefined {
    if (this.done) return undefined;
    const from = this.at;
    const first = this.text[this.offset];
    const token = (kind: Token["kind"], text?: string): Token => {
      const to = this.range.from + this.offset;
      return { kind, text: text ?? this.source.slice(from, to), from, to };
    };
    if (QUOTES.has(first)) return { ...token("name", this.quotation(first)), quoted: true };
    if (this.take(ARROW)) return token("arrow");
    if (this.take(BAR)) return token("bar");
    if (first === "," || first === "·" || (this.slashes && (first === "/" || first === ";"))) {
      this.offset++;
      return token(first);
    }
    const end = this.slashes ? NAME_END_WITH_SLASHES : NAME_END;
    const start = this.offset;
    end.lastIndex = start + 1;
    this.offset = end.exec(this.text)!.index;
    return token("name", this.text.slice(start, this.offset).replace(PRIME, "'"));
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  private quotation(opening: string): string {
    const from = this.at;
    const quoted = quotedAt(this.text, this.offset);
    if (quoted) {
      this.offset = quoted.to;
      return quoted.name;
    }
    const other = opening === '"' ? "'" : '"';
    throw new NotationError(
      this.source,
      { from, to: from + 1 },
      "This quote is not closed.",
      `Close it on the same line. For the quote itself as a symbol, write ${other}${opening}${other}.`,
    );
  }
}
