import { type Conventions, conventions } from "../../theory/core/conventions";
import { NameTable } from "../../theory/core/names";
import {
  BLANK,
  BLANK_SIGN,
  OTHER,
  requireBlank,
  type Shift,
  shiftLetter,
  tapeSymbolName,
  tidyTuring,
  type Turing,
  type TuringMove,
} from "../../theory/turing/turing";
import { printedSign } from "../core/latex-signs";
import { printLexicon } from "../core/patterns";
import { quote } from "../core/quoted";
import type { Pasting } from "../core/pasted";
import type { Reading } from "../core/reading";
import type { Dialect, Draft } from "../machines/draft";
import { listedSymbols } from "../machines/labels";
import { readOutline } from "../machines/outline";
import { alphabetLine, printEdges, printSymbol } from "../machines/printing";
import { isEpsilon, type Token } from "../machines/scanner";
import { readSetting } from "../machines/settings";
import { readTuringLabel, type TapeAction } from "./label";

export const MOST_TAPES = 100;

const TAPE_ALPHABET = "tape alphabet";
const OTHER_SYMBOLS = "other symbols";
const DIALECT: Dialect = {
  slashes: true,
  tuples: true,
  settings: ["blank", TAPE_ALPHABET, OTHER_SYMBOLS, "tapes", "reject", "tape", "reject step"],
  label: "a / b, R",
};
export const BLANKS = [BLANK_SIGN, "_", "⊔", "␣", "☐"];

/** Numbers tape symbols, the blank first. Unless the blank is named, all its usual signs mean it. */
class TapeAlphabet {
  readonly table: NameTable;
  /** The name that the `other symbols:` line gives. */
  readonly other: Token | undefined;
  private readonly named: boolean;
  private readonly closed: boolean = false;

  constructor(
    private readonly draft: Draft,
    blank: string | undefined,
  ) {
    const name =
      oneSymbol(draft, "blank", "The blank is one symbol.", "B")?.text ??
      (blank && printedSign(blank));
    this.named = name !== undefined;
    this.table = new NameTable([name ?? BLANK_SIGN]);
    this.other = oneSymbol(draft, OTHER_SYMBOLS, "One name stands for all other symbols.", "other");
    const listed = listedSymbols(draft, TAPE_ALPHABET);
    for (const symbol of listed ?? []) this.numberOf(symbol);
    this.closed = listed !== undefined;
  }

  /** What one tape's part of a move reads and writes. */
  pairOf({ read, write }: TapeAction, tape: number): [read: number, write: number] {
    const [reads, writes] = [read, write].map((symbol) =>
      symbol.text === this.other?.text ? OTHER : this.numberOf(symbol),
    );
    if (reads === OTHER && tape > 0) {
      this.draft.fail(
        read,
        "Other symbols come with the word, so only the first tape has them.",
        "Name the symbol that is read here.",
      );
    }
    if (writes === OTHER && reads !== OTHER) {
      this.draft.fail(
        write,
        `${write.text} can be written only where it is read.`,
        "Name the symbol that is written here.",
      );
    }
    return [reads, writes];
  }

  has(symbol: Token): boolean {
    return this.isBlankSign(symbol) || this.table.find(symbol.text) !== undefined;
  }

  private isBlankSign(symbol: Token): boolean {
    return !this.named && !symbol.quoted && BLANKS.includes(symbol.text);
  }

  numberOf(symbol: Token): number {
    if (this.isBlankSign(symbol)) return BLANK;
    if (isEpsilon(symbol)) {
      this.draft.fail(
        symbol,
        "A cell of the tape is never empty.",
        `Write ${this.named ? this.table.names[BLANK] : "_ or □"} for the blank.`,
      );
    }
    if (this.closed && this.table.find(symbol.text) === undefined) {
      this.draft.fail(
        symbol,
        `${symbol.text} is not in the tape alphabet.`,
        "Correct it, or add it to the tape alphabet: line.",
      );
    }
    if (!this.closed && !symbol.quoted && /^[ΣΓ]$/.test(symbol.text)) {
      this.draft.notes.add(
        `${symbol.text} is read as one tape symbol. For any of several, list them, as in 0, 1 → R.`,
      );
    }
    return this.table.intern(symbol.text);
  }
}

/** The symbol of a `name:` line that takes just one. */
function oneSymbol(draft: Draft, name: string, reason: string, example: string): Token | undefined {
  const setting = draft.settings.get(name);
  if (setting && (setting.tokens.length !== 1 || isEpsilon(setting.tokens[0])))
    draft.fail(setting.range, reason, `Write it as ${name}: ${example}`);
  return setting?.tokens[0];
}

/** Reads a Turing machine. What the text itself says goes before `options`. */
export function readTuring(
  text: string,
  options: { blank?: string } & Partial<Pick<Conventions, "tape" | "rejectStep">> & Pasting = {},
): Reading<Turing> {
  requireBlank(options.blank);
  const { draft, control, numberOf } = readOutline(text, DIALECT, options);
  const symbols = new TapeAlphabet(draft, options.blank);
  const symbolOf = (token: Token): number => symbols.numberOf(token);
  const admitted = listedSymbols(draft, "alphabet")?.map(symbolOf);
  const { other } = symbols;
  for (const column of listedSymbols(draft, "columns") ?? [])
    if (column.text !== other?.text) symbolOf(column);
  if (other && symbols.has(other)) {
    draft.fail(
      other,
      `${other.text} is a tape symbol, so it cannot stand for the others.`,
      "Choose another name, as in other symbols: other",
    );
  }
  let tapes = declaredTapes(draft);
  const moves = draft.moves.flatMap((move) =>
    readTuringLabel(draft, move).map((actions): TuringMove => {
      if (actions.length !== (tapes ??= actions.length) || tapes > MOST_TAPES) {
        draft.fail(
          move.range,
          `This move is for ${actions.length} tapes, and the machine has ${Math.min(tapes, MOST_TAPES)}.`.replace(
            "1 tapes",
            "1 tape",
          ),
          "Give each move one part for each tape, as in a / b, R ; c / d, L.",
        );
      }
      const pairs = actions.map((action, tape) => symbols.pairOf(action, tape));
      return {
        from: numberOf(move.from),
        to: numberOf(move.to),
        read: pairs.map(([read]) => read),
        write: pairs.map(([, write]) => write),
        shift: actions.map((action): Shift => action.shift),
      };
    }),
  );
  const rejecting = draft.settings.get("reject");
  for (const state of rejecting ? draft.stateList(rejecting.range) : []) {
    const number = control.states.indexOf(state.text);
    if (control.accepting.has(number) || moves.some((move) => move.from === number)) {
      draft.fail(
        state,
        `${state.text} rejects, so it can neither accept nor have moves.`,
        "Remove those, or take it off this line.",
      );
    }
  }
  const tape =
    readSetting(draft, "tape", { "two-way": "two way", "one-way": "one way" }) ??
    options.tape ??
    conventions.tape;
  const rejectStep = readSetting(draft, "reject step", { yes: "yes", no: "no" });
  const value = tidyTuring({
    ...control,
    ...(tape === "one-way" && { oneWay: true }),
    ...((rejectStep ? rejectStep === "yes" : (options.rejectStep ?? conventions.rejectStep)) && {
      rejectStep: true,
    }),
    tapes: tapes ?? 1,
    tapeAlphabet: symbols.table.names,
    inputSymbols: admitted && [...new Set(admitted)],
    ...(other && { otherName: other.text }),
    moves,
  });
  const likely = likelyBlank(value);
  if (likely !== undefined) {
    draft.notes.add(
      `No move reads the blank ${value.tapeAlphabet[BLANK]}. If ${likely} is meant to be the blank, add the line blank: ${likely}`,
    );
  }
  return draft.source.reading(value, [], [...control.states, ...value.tapeAlphabet]);
}

/** A symbol that some books use for the blank, if the machine reads it and never the real one. */
export function likelyBlank({ tapeAlphabet, moves }: Turing): string | undefined {
  const read = new Set(moves.flatMap((move) => move.read).filter((symbol) => symbol !== OTHER));
  if (read.has(BLANK) || tapeAlphabet[BLANK] !== BLANK_SIGN) return undefined;
  return ["#", "B", "Δ", "_", "⊔", "Λ", "△", "◇", "♢", "␢", "ƀ"].find((name) =>
    read.has(tapeAlphabet.indexOf(name)),
  );
}

function declaredTapes(draft: Draft): number | undefined {
  const setting = draft.settings.get("tapes");
  if (!setting) return undefined;
  const tapes = Number(setting.tokens.map((token) => token.text).join(" "));
  if (Number.isInteger(tapes) && tapes >= 1 && tapes <= MOST_TAPES) return tapes;
  return draft.fail(
    setting.range,
    `The number of tapes is from 1 to ${MOST_TAPES}.`,
    "Write it as tapes: 2",
  );
}

/** Edge form, with one `read / write, direction` for each tape. */
export function printTuring(machine: Turing): string {
  const { tapeAlphabet, inputSymbols, otherName, moves, tapes, oneWay, rejectStep } = machine;
  const nameOf = (symbol: number): string => {
    const name = tapeSymbolName(machine, symbol);
    return symbol !== BLANK && BLANKS.includes(name) ? quote(name) : printSymbol(name);
  };
  const names = tapeAlphabet.map((_, symbol) => nameOf(symbol));
  const used = moves.flatMap(({ read, write }) =>
    read.flatMap((symbol, tape) => [symbol, write[tape]]),
  );
  const unusual = alphabetLine(TAPE_ALPHABET, tapeAlphabet, [
    BLANK,
    ...(inputSymbols ?? []),
    ...used.filter((symbol) => symbol !== OTHER),
  ]);
  const settings = [
    // A line is also needed where the text would be read under another convention.
    ...(oneWay || conventions.tape === "one-way"
      ? [`tape: ${oneWay ? "one-way" : "two-way"}`]
      : []),
    ...(rejectStep || conventions.rejectStep ? [`reject step: ${rejectStep ? "yes" : "no"}`] : []),
    ...(tapes > 1 ? [`tapes: ${tapes}`] : []),
    ...(tapeAlphabet[BLANK] === BLANK_SIGN ? [] : [`blank: ${names[BLANK]}`]),
    ...(inputSymbols
      ? [`alphabet: ${inputSymbols.map((symbol) => names[symbol]).join(", ")}`]
      : []),
    ...unusual.map(() => `${TAPE_ALPHABET}: ${names.join(", ")}`),
    ...(otherName === undefined ? [] : [`${OTHER_SYMBOLS}: ${nameOf(OTHER)}`]),
    ...printLexicon(machine.lexicon, tapeAlphabet),
  ];
  const label = ({ read, write, shift }: TuringMove): string =>
    read
      .map(
        (symbol, tape) => `${nameOf(symbol)} / ${nameOf(write[tape])}, ${shiftLetter(shift[tape])}`,
      )
      .join(" ; ");
  return printEdges(machine, settings, moves, label).join("\n");
}
