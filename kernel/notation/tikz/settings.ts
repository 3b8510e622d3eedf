import { cited } from "../core/phrases";
import type { Source } from "../core/source";
import { MACHINE_NAMES } from "../machines/drawn-labels";
import type { DrawnText, MachineName } from "../machines/from-graph";
import { Scanner } from "../machines/scanner";
import { SETTING_MARK } from "./recognize";
import { printKey, Symbols } from "./symbols";

const COMMENT = new RegExp(
  `(?<!\\\\)${SETTING_MARK.replaceAll(" ", "[ \\t]*")}(?<=[ \\t])(\\S.*)`,
  "dg",
);

/** The comments such as `% nerode stack: Z`, which say what a diagram does not show. */
export class Settings {
  /** Those that are lines of the machine's own notation. */
  readonly lines: DrawnText[] = [];
  readonly kind?: MachineName;
  readonly symbols: Symbols;
  private readonly spellings = new Map<string, string[]>();

  constructor(picture: Source) {
    const declared: string[][] = [];
    let stack: string[] = [];
    let letter: string | undefined;
    for (const match of picture.text.matchAll(COMMENT)) {
      const place = picture.slice(...match.indices![1]!).trim();
      const [name, value] = place.match(/^([a-z ]+):(.*)$/d) ?? [];
      const names = value ? namesIn(value) : [];
      if (name?.text === "kind") {
        this.kind = MACHINE_NAMES.find((kind) => kind === value!.text);
        if (!this.kind)
          throw place.error(
            `${cited(value!.text)} is no kind of machine.`,
            `Use one of ${MACHINE_NAMES.join(", ")}.`,
          );
      } else if (name?.text === "names") {
        for (const state of names.reverse()) {
          const key = printKey(state);
          if (!this.spellings.get(key)?.push(state)) this.spellings.set(key, [state]);
        }
      } else if (name?.text === "any stack symbol") {
        letter = /^\p{L}'?$/u.test(names[0] ?? "") ? names[0] : undefined;
        if (!letter || stack.length === 0)
          throw place.error(
            "This needs one letter, and a stack alphabet above it.",
            "Write stack alphabet: A, Z and then any stack symbol: x",
          );
      } else this.lines.push({ text: place.text, place });
      if (name?.text === "stack alphabet") stack = names;
      if (/alphabet$|^blank$|^other symbols$/.test(name?.text ?? "")) declared.push(names);
    }
    this.symbols = new Symbols(
      declared.flat(),
      letter === undefined ? undefined : { letter, stack },
    );
  }

  /** The next of the declared names that prints as `printed`, or else that text. */
  stateName(printed: string): string {
    return this.spellings.get(printKey(printed))?.pop() ?? printed;
  }

  /** Whether comments list moves, as they do for an edge that only counts them. */
  get listsMoves(): boolean {
    return this.lines.some(({ text }) => / (?:--|->) /.test(text));
  }
}

function namesIn(list: Source): string[] {
  return new Scanner(list, false)
    .rest()
    .filter((token) => token.kind !== ",")
    .map((token) => token.text);
}
