import type { XmlElement } from "@rgrove/parse-xml";
import type { NameTable } from "../../theory/core/names";
import { cited } from "../core/phrases";
import { characterRange } from "../core/ranges";
import { fieldOf, type JflapDocument } from "./document";

export const TYPED_EPSILON = /^[λεϵ]$/;

/** The text of a field in which nothing, or a typed λ, is the empty word. */
export function wordField(file: JflapDocument, element: XmlElement, name: string): string {
  return withoutEpsilon(file, fieldOf(element, name));
}

function withoutEpsilon(file: JflapDocument, text: string): string {
  if (!TYPED_EPSILON.test(text)) return text;
  file.note(
    "epsilon",
    `A typed ${text} is read as the empty word. JFLAP itself takes it for a symbol, and wants the field left empty.`,
  );
  return "";
}

/** The symbols of an input or an output. */
export function symbolsOf(
  file: JflapDocument,
  text: string,
  alphabet: NameTable,
  role: "input" | "output" = "input",
): number[] {
  const symbols = file.options.symbols === "words" && text !== "" ? [text] : file.cut(text, role);
  return symbols.map((symbol) => alphabet.intern(symbol));
}

/** What a transition reads: one sequence, or several if it is a range or a choice. */
export function readsOf(
  file: JflapDocument,
  transition: XmlElement,
  alphabet: NameTable,
): number[][] {
  const text = wordField(file, transition, file.definition ? "input" : "read");
  const { commas, symbols } = file.options;
  const label = cited(text);
  const range = text.startsWith("[") && symbols !== "words" ? characterRange(text) : undefined;
  if (range) {
    const where = file.definition ? "the finite automata of version 7" : "finite automata";
    const unlike = file.type === "fa" ? "" : ` JFLAP itself has ranges only in ${where}.`;
    file.note("range", `${label} is read as a choice of one character.${unlike}`);
    return range.map((character) => [alphabet.intern(character)]);
  }
  const parts = text.split(",").map((part) => part.trim());
  const isList = parts.length > 1 && parts.every(Boolean);
  if (isList && commas === "choice")
    return parts.map((part) => symbolsOf(file, withoutEpsilon(file, part), alphabet));
  if (symbols === undefined && file.cut(text, "input").length > 1) {
    if (isList && commas === undefined) {
      file.note(
        "commas",
        `${label} is read as a sequence with a comma in it, as in JFLAP, but a choice was probably meant. For that, use load(path, { commas: "choice" }).`,
      );
    } else if (/.[*+]/.test(text)) {
      file.note(
        "expression",
        `${label} looks like a regular expression, but is read as a sequence of characters, as in JFLAP.`,
      );
    } else if (!isList) {
      file.note(
        "sequence",
        `${label} is read as a sequence of characters, as in JFLAP. For one symbol, use load(path, { symbols: "words" }).`,
      );
    }
  }
  return [symbolsOf(file, text, alphabet)];
}
