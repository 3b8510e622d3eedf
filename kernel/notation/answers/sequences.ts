import type { Configuration } from "../../theory/pushdown/configurations";
import { asWritten, type Pushdown } from "../../theory/pushdown/pushdown";
import type { Cfg } from "../../theory/grammars/cfg";
import { readInput, UNKNOWN_SYMBOL } from "../../theory/words/input";
import { cited, citedList } from "../grammar/line";
import { anyOf, ARROWS, EPSILONS } from "../spelling";
import { Piece } from "./piece";
import { requireName, symbolReader } from "./symbols";

/** Cuts at each sign that is not itself a symbol, and at line breaks. */
function links(
  source: string,
  signs: readonly string[],
  symbols: readonly string[],
  example: string,
): Piece[] {
  const separator = new RegExp(anyOf(signs.filter((sign) => !symbols.includes(sign))), "y");
  const whole = new Piece(source);
  const pieces = whole.lines().flatMap((line) => line.split(separator));
  const written = pieces.filter(({ text }) => text !== "");
  if (written.length === 0) throw whole.error("There is nothing to check.", `Write ${example}.`);
  return written;
}

/** The sentential forms of `S ⇒ a S b ⇒ a b`. */
export function readDerivation(source: string, cfg: Cfg): number[][] {
  const read = symbolReader(cfg);
  return links(source, ARROWS, cfg.names, "the forms with => between them").map((piece) => {
    const form = read(piece.text);
    if (!form.includes(UNKNOWN_SYMBOL)) return form;
    const word =
      piece.split(/\s+/y).find(({ text }) => read(text).includes(UNKNOWN_SYMBOL)) ?? piece;
    throw word.error(
      `${cited(word.text)} is not made of symbols of the grammar.`,
      `Use ${citedList(cfg.names)}, and write each step, with => between them.`,
    );
  });
}

/** A configuration as written, which knows only the rest of the input. */
export interface WrittenConfiguration extends Omit<Configuration, "read"> {
  readonly rest: readonly number[];
}

/**
 * The configurations of `(p, ab, Z) ⊢ (q, b, A Z)`, `(p, Z . ab) ⊢ …` or, with no stack, `(p, ab) ⊢ …`.
 * As `,` and `.` may be symbols too, each comes with all its readings.
 */
export function readConfigurations(source: string, machine: Pushdown): WrittenConfiguration[][] {
  const hasStack = machine.stackAlphabet.length > 0;
  const shape = hasStack ? "(state, rest of the input, stack)" : "(state, rest of the input)";
  const symbolsOf = (text: string, onStack: boolean): number[] => {
    const alphabet = onStack ? machine.stackAlphabet : machine.alphabet;
    if (EPSILONS.includes(text.trim()) && !alphabet.includes(text.trim())) return [];
    return [...readInput(text, alphabet, onStack ? undefined : machine.lexicon).symbols];
  };
  const signs = ["\\vdash", "⊢", "├", "|--", "|-"];
  return links(source, signs, machine.alphabet, `${shape} ⊢ …`).map((piece) => {
    const [name, inside] = piece.match(/^[([⟨<]\s*(\{.*?\}|.+?)\s*,(.*)[)\]⟩>]$/d) ?? [];
    if (!name || !inside) {
      throw piece.error(
        "This is not a configuration.",
        `Write ${shape}, with ⊢ or |- before the next.`,
      );
    }
    const state = requireName(name, machine.states, "a state of the automaton");
    const cuts = [...inside.text.matchAll(/[,.•]/g)].map(({ 0: sign, index }) => {
      const sides = [inside.text.slice(0, index), inside.text.slice(index + 1)];
      return sign === "," ? sides : sides.reverse();
    });
    const readings = (hasStack ? cuts : [[inside.text, ""]])
      .map(([rest, stack]) => ({
        state,
        rest: symbolsOf(rest, false),
        stack: asWritten(machine.stackTop, symbolsOf(stack, true)),
      }))
      .filter(({ rest, stack }) => ![...rest, ...stack].includes(UNKNOWN_SYMBOL));
    if (readings.length > 0) return readings;
    const stacked = hasStack ? `, and the stack of ${citedList(machine.stackAlphabet)}` : "";
    throw inside.error(
      "This does not fit the symbols of the automaton.",
      `Write ${shape}. The input is made of ${citedList(machine.alphabet)}${stacked}.`,
    );
  });
}
