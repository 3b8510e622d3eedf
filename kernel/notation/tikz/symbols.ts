import { enforceLimit } from "../../theory/core/limits";
import { quote } from "../core/quoted";
import { SYMBOL_END, SYMBOL_START, withoutMarks } from "./printed-text";
import { COST_OF_READING } from "./styles";

/** Names that print alike, as `q0` and `q_0` do, have the same key. */
export const printKey = (name: string): string =>
  name
    .replace(/^ +$/, (spaces) => "␣".repeat(spaces.length))
    .replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1))
    .normalize("NFKC")
    .replace(/[\s_]/g, "")
    .replace(/[′’]/g, "'") || name;

const TYPEWRITER = `${SYMBOL_START}([^${SYMBOL_START}${SYMBOL_END}]*)${SYMBOL_END}`;
const PIECE = new RegExp(`${TYPEWRITER}|[^\\s,/;${SYMBOL_START}${SYMBOL_END}]+`, "g");
/** Two symbols in typewriter with nothing between them, or a space in typewriter. */
const ADJOINING = new RegExp(
  `${SYMBOL_END}(?:${SYMBOL_START} ${SYMBOL_END})?(?=${SYMBOL_START})`,
  "g",
);
/** The same, where a sign in typewriter may be mere punctuation. */
const ADJOINING_NAMES = new RegExp(
  `(?<![,/;:| ])${SYMBOL_END}(?:${SYMBOL_START} ${SYMBOL_END})?(?=${SYMBOL_START}(?![,/;:| ]))`,
  "g",
);
/** A column in brackets is one symbol, and not a line for each of its entries. */
const COLUMN = /[[(]\n?[^\s,/[\]()]{1,20}(?:\n[^\s,/[\]()]{1,20}){1,8}\n?[\])]/g;

/** The symbols that a picture's settings declare. Each is recognized, whatever signs it holds. */
export class Symbols {
  private readonly byKey: ReadonlyMap<string, string>;
  private written = 0;
  private readonly names: ReadonlySet<string>;

  constructor(
    declared: readonly string[],
    /** A letter that stands for each of the `stack` symbols in turn. */
    private readonly any?: { readonly letter: string; readonly stack: readonly string[] },
  ) {
    this.names = new Set(declared);
    this.byKey = new Map(declared.map((name) => [printKey(name), name]));
  }

  /** A printed label as plain text, with declared symbols in quotes and `·` between adjoining ones. */
  label(printed: string): string {
    return printed
      .replace(COLUMN, (column) =>
        quote(
          withoutMarks(column)
            .replace(/(?<=^.)\n|\n(?=.$)/g, "")
            .replaceAll("\n", ","),
        ),
      )
      .split("\n")
      .flatMap((line) => {
        if (!this.any || !line.includes(this.any.letter)) return [this.line(line)];
        this.written += COST_OF_READING * line.length * this.any.stack.length;
        enforceLimit("items", this.written, "Reading the picture");
        return [...new Set(this.any.stack.map((symbol) => this.line(line, symbol)))];
      })
      .join("\n");
  }

  private find(text: string): string | undefined {
    return this.names.has(text) ? text : this.byKey.get(printKey(text));
  }

  private line(printed: string, anySymbol?: string): string {
    const joined = printed.replace(
      this.names.size > 0 ? ADJOINING : ADJOINING_NAMES,
      `${SYMBOL_END}·`,
    );
    return withoutMarks(
      joined.replace(PIECE, (piece, typewriter?: string) => {
        const text = typewriter ?? piece;
        // Our own diagrams put a comma, a slash, ε or a space in single quotes.
        const name = this.find(text) ?? this.find(text.replace(/^'(.+)'$/, "$1"));
        if (name !== undefined && text !== "ε" && text !== " " && piece !== "·")
          return ` ${quote(name)} `;
        if (anySymbol === undefined || typewriter !== undefined) return text;
        return text
          .split(new RegExp(`${this.any!.letter}(?![\\d'])`, "u"))
          .join(` ${quote(anySymbol)} `);
      }),
    );
  }
}
