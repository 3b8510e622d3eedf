import { NerodeError, NotationError } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import { type Expression, type RegexTree, symbols } from "../../theory/regex/expression";
import { cited } from "../core/phrases";
import { quote } from "../core/quoted";
import { printExpression } from "../regex/print-regex";
import { readRegex } from "../regex/read-regex";
import { childrenOf, type JflapDocument, textOf } from "./document";
import { field, isCharacter, type Lines, requireNoBracket } from "./xml-lines";

const SIGNS: ReadonlyMap<string, string> = new Map([
  ...[..."()*+"].map((sign) => [sign, sign] as const),
  ...[..."!λεϵ"].map((sign) => [sign, " ε "] as const),
  ...[..."∅ø"].map((sign) => [sign, "∅"] as const),
]);

/** In JFLAP `+` is union, `!` and `λ` are ε, and every other character but `(`, `)` and `*` is a symbol. */
export function readExpression(file: JflapDocument): RegexTree {
  const [element] = [...childrenOf(file.root, "expression"), ...file.members("exp", "exp")];
  const typed = textOf(element).trim();
  if (typed === "")
    file.fail(
      element ?? file.root,
      "This file holds no expression.",
      "Type one in JFLAP, and save it again.",
    );
  if (!file.definition && /\s/.test(typed))
    file.note(
      "spaces",
      "The spaces in the expression are left out. JFLAP itself takes a space for a symbol.",
    );
  if (typed.includes("+")) file.note("plus", "+ is read as union, as in JFLAP.");
  const [foreign] = /[|?]/.exec(typed) ?? [];
  if (foreign) file.note("signs", `${foreign} is read as a symbol, as in JFLAP.`);
  const pieces = file.cut(typed, "input").filter((piece) => piece.trim() !== "");
  const translated = pieces.map(
    // A quoted e or E cannot begin a name for ε.
    (sign) =>
      SIGNS.get(sign) ?? (/e|../iu.test(sign) ? quote(sign) : printExpression(symbols([sign]))),
  );
  try {
    return readRegex(translated.join(""), { plus: "union", symbols: "characters" }).value;
  } catch (error) {
    if (!(error instanceof NotationError)) throw error;
    return file.fail(
      element,
      `The expression ${cited(typed)} is faulty. ${error.reason}`,
      "Mend it in JFLAP, where + is union and ! is the empty word.",
    );
  }
}

export function printJflapExpression({ root }: RegexTree): Lines {
  const written = write(root);
  if (written) return [field("expression", written.text)];
  throw new NerodeError(
    "JFLAP has no expression for the empty language. Save its automaton instead.",
  );
}

/** `binding` is 0 for a union, 1 for a concatenation and 2 for what needs no brackets before a star. */
interface Written {
  readonly text: string;
  readonly binding: number;
}

const EMPTY_WORD: Written = { text: "!", binding: 1 };
const bracketed = ({ text, binding }: Written, least: number): string =>
  binding < least ? `(${text})` : text;

function joined(parts: readonly Written[], separator: "+" | ""): Written {
  if (parts.length < 2) return parts[0] ?? EMPTY_WORD;
  const binding = separator === "+" ? 0 : 1;
  const size = parts.reduce((sum, part) => sum + part.text.length, 0);
  enforceLimit("expressionSize", size, "Writing the expression for JFLAP");
  return { text: parts.map((part) => bracketed(part, binding)).join(separator), binding };
}

/** JFLAP admits `!` only as a whole alternative. */
const product = (parts: readonly Written[]): Written =>
  joined(
    parts.filter((part) => part !== EMPTY_WORD),
    "",
  );

/** Undefined for the empty language. */
function write(node: Expression): Written | undefined {
  if (node.kind === "symbols") return joined(node.names.map(writeSymbol), "+");
  if (node.kind === "repeat") {
    const body = write(node.body);
    if (!body || body === EMPTY_WORD) return body ?? (node.min === 0 ? EMPTY_WORD : undefined);
    const optional =
      node.max === Infinity
        ? [{ text: `${bracketed(body, 2)}*`, binding: 1 }]
        : new Array<Written>(node.max - node.min).fill(joined([body, EMPTY_WORD], "+"));
    return product([...new Array<Written>(node.min).fill(body), ...optional]);
  }
  const parts = node.parts.flatMap((part) => write(part) ?? []);
  if (node.kind === "union") return parts.length > 0 ? joined(parts, "+") : undefined;
  return parts.length === node.parts.length ? product(parts) : undefined;
}

function writeSymbol(name: string): Written {
  // All that JFLAP does with an expression is to turn it into a finite automaton.
  requireNoBracket(name);
  if (isCharacter(name) && !SIGNS.has(name) && !/\s/.test(name)) return { text: name, binding: 2 };
  throw new NerodeError(
    `A JFLAP expression cannot hold the symbol ${cited(name)}: its symbols are single characters other than ( ) * + ! λ and space. Save the automaton instead.`,
  );
}
