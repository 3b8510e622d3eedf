import type { TextRange } from "../../theory/core/errors";
import { Cursor } from "../core/cursor";
import type { Source } from "../core/source";
import { anyWhole, ARROWS, BARS, EPSILONS, PRIMES, SPACES } from "../core/spelling";

export interface Token extends TextRange {
  readonly kind: "name" | "arrow" | "bar" | "," | "·" | "/" | ";";
  readonly text: string;
  readonly quoted?: boolean;
}

export const ARROW_PATTERN: string = anyWhole(ARROWS);
const BAR_PATTERN = anyWhole(BARS);
export const ARROW: RegExp = new RegExp(ARROW_PATTERN, "y");
export const BAR: RegExp = new RegExp(BAR_PATTERN, "y");
const NAME_END = new RegExp(`[\\s,·]|${ARROW_PATTERN}|${BAR_PATTERN}|$`, "g");
const NAME_END_WITH_SLASHES = new RegExp(`[/;]|${NAME_END.source}`, "g");
const COMPONENT = String.raw`[\p{L}\p{N}_'#□⊔]{1,40}`;
const COMPONENTS = `${COMPONENT}(?:, ?${COMPONENT}){1,20}`;
/** One name, although it has commas. Where labels have parts, round brackets hold those instead. */
const TRACKS = new RegExp(String.raw`\[${COMPONENTS}\]`, "uy");
const TRACKS_OR_PAIR = new RegExp(
  String.raw`${TRACKS.source}|\(${COMPONENTS}\)|⟨${COMPONENTS}⟩`,
  "uy",
);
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

/** Cuts one line, or a part of one, into tokens on demand. It never rests before a space. */
export class Scanner extends Cursor {
  constructor(
    source: Source,
    /** Whether `/` and `;` separate the parts of a label. If not, they are ordinary characters. */
    private readonly slashes: boolean,
  ) {
    super(source);
    this.moveTo(source.from);
  }

  /** Where the next token starts, in the whole text of the machine. */
  get at(): number {
    return this.source.from + this.offset;
  }

  get done(): boolean {
    return this.at === this.source.to || this.sees(/(?<!\S)\/\//y);
  }

  moveTo(at: number): void {
    this.offset = at - this.source.from;
    if (this.sees(SPACES)) this.offset = SPACES.lastIndex;
  }

  override take(pattern: RegExp): RegExpExecArray | undefined {
    const match = super.take(pattern);
    if (match) this.moveTo(this.at);
    return match;
  }

  next(): Token | undefined {
    if (this.done) return undefined;
    const from = this.at;
    const quoted = this.takeQuoted();
    const [kind, text] = quoted === undefined ? this.takeUnquoted() : (["name", quoted] as const);
    const token: Token = { kind, text, from, to: this.at, quoted: quoted !== undefined };
    this.moveTo(this.at);
    return token;
  }

  rest(): Token[] {
    const tokens: Token[] = [];
    for (let token = this.next(); token; token = this.next()) tokens.push(token);
    return tokens;
  }

  private takeUnquoted(): [Token["kind"], text: string] {
    const arrow = super.take(ARROW);
    const sign = arrow ?? super.take(BAR);
    if (sign) return [arrow ? "arrow" : "bar", sign[0]];
    const { text } = this.source;
    const start = this.offset;
    if (!super.take(this.slashes ? TRACKS : TRACKS_OR_PAIR)) this.offset++;
    const first = text[start];
    if (first === "," || first === "·" || (this.slashes && (first === "/" || first === ";")))
      return [first, first];
    const end = this.slashes ? NAME_END_WITH_SLASHES : NAME_END;
    end.lastIndex = this.offset;
    this.offset = end.exec(text)!.index;
    return ["name", text.slice(start, this.offset).replace(PRIME, "'").replaceAll(", ", ",")];
  }
}
