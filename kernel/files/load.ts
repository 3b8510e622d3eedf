import type { Automaton, Grammar, Mealy, Moore, Pda, Regex, TuringMachine } from "../api";
import { requireChoice } from "../api/arguments";
import { underConventions } from "../api/configure";
import { checkedOptions, type Notation, readValue, type Value, valueOf } from "../api/value";
import { KIND_NAMES, kindNamed } from "../kinds/table";
import { tellKind } from "../kinds/tell-kind";
import { NerodeError, NotationError } from "../theory/core/errors";
import type { Format, ReadableFormat } from "./format";
import { FORMATS, JFLAP } from "./formats";
import type { LoadOptions } from "./load-options";
import { extname, readTextFile } from "./text-file";

type Api = typeof import("../api");
type TagName = {
  [Name in keyof Api]: Api[Name] extends Notation<Value, never> ? Name : never;
}[keyof Api];

/** The value that each kind of file gives. */
export type FileKinds = { [Name in TagName]: ReturnType<Api[Name]> };

/**
 * What a file gave, when its kind was not named. The type checker cannot look into the file, so it
 * allows the members of every kind; the value has only those of its own.
 */
export type Loaded = Automaton & Grammar & Regex & Pda & TuringMachine & Mealy & Moore;

const NOTEBOOK = /^\s*\{\s*"(?:cells|metadata|nbformat)"/;
const KIND_LINE = /^\s*%%([a-z]+)(.*)/;

/**
 * Reads a file and tells its kind from its content: any of Nerode's notations, a JFLAP file or a
 * yacc or Bison grammar. A relative path starts at the notebook's folder.
 *
 * @example load("even.jff").accepts("abab")
 * @example load("parser.y").lr("lalr")
 * @example load("stack.txt", { kind: "pda" })
 */
export function load<Name extends keyof FileKinds>(
  path: string,
  options: LoadOptions & { kind: Name },
): FileKinds[Name];
export function load(path: string, options?: LoadOptions): Loaded;
export function load(path: string, options: LoadOptions = {}): Value {
  if (typeof options !== "object" || options === null)
    throw new NerodeError('Give the options as an object, as in load(path, { kind: "pda" }).');
  if (options.kind !== undefined) requireChoice("kind", options.kind, KIND_NAMES);
  const { text, inCodePage } = readTextFile(path);
  try {
    const value = readContent(text, path, options);
    return inCodePage ? withCodePageNote(value, text) : value;
  } catch (error) {
    if (error instanceof NotationError) error.message = error.describe({ file: path });
    else if (error instanceof NerodeError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

function readContent(text: string, path: string, { kind, ...options }: LoadOptions): Value {
  const extension = extname(path).slice(1).toLowerCase();
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const optionsFor = (what: string, allowed: ReadableFormat["options"]): LoadOptions => {
    const names = ["kind", ...Object.keys(allowed)];
    for (const [name] of given) requireChoice(`An option for ${what}`, name, names);
    for (const [name, value] of given) {
      const values = allowed[name];
      if (values !== "any") checkedOptions({ options: { [name]: values } }, { [name]: value });
    }
    return Object.fromEntries(given);
  };
  const requireKind = (found: string): void => {
    if (kind === undefined || kind === found) return;
    throw new NerodeError(
      `This file is of the kind "${found}", not "${kind}". Leave the option kind out.`,
    );
  };
  if (!/\S/.test(text)) throw new NerodeError("This file is empty.");
  if (NOTEBOOK.test(text))
    throw new NerodeError(
      "This is a notebook. Open it, and save the value that you need with save(value, path).",
    );
  const [line, named, rest] = KIND_LINE.exec(text) ?? [];
  const format = line === undefined ? formatOf(text, extension) : undefined;
  if (format !== undefined) {
    if ("instead" in format)
      throw new NerodeError(`This is ${format.name}, which cannot be read. ${format.instead}`);
    const checked = optionsFor(format.name, format.options);
    const { value, notes } = underConventions(checked, () => format.read(text, checked, path));
    requireKind(value.kind);
    return valueOf(kindNamed(value.kind)!, value.data, { notes });
  }

  const declared =
    line === undefined ? undefined : requireChoice("The word after %%", named, KIND_NAMES);
  if (rest?.includes("="))
    throw new NerodeError(`The line %%${named} cannot hold options in a file. Pass them to load.`);
  // The line is blanked and not removed, so that errors count lines as the file does.
  const body = line === undefined ? text : line.replace(/\S/g, " ") + text.slice(line.length);
  const stated = kind ?? declared;
  const told = stated ? [stated] : tellKind(body);
  const [taken, other] = told.includes(extension) ? [extension] : told;
  if (taken === undefined) {
    throw new NerodeError(
      'This is not a grammar, a machine or an expression in any notation that is known. If it is meant to be, name its kind, as in load(path, { kind: "automaton" }), to see what is wrong.',
    );
  }
  const reader = kindNamed(taken)!;
  const value = readValue(reader, body, optionsFor(`the kind "${taken}"`, reader.options));
  if (other === undefined) return value;
  const doubt = `This file is read as the kind "${taken}". It could also be read as "${other}": for that, pass the option { kind: "${other}" }.`;
  return withNote(value, doubt);
}

function formatOf(text: string, extension: string): Format | undefined {
  const fitting = FORMATS.filter((format) => format.recognizes(text));
  return fitting.find(({ endings }) => endings.includes(extension)) ?? fitting[0];
}

function withNote(value: Value, note: string): Value {
  return valueOf(value.kind, value.data, { notes: [note, ...(value.origin.notes ?? [])] });
}

/** In another code page the same bytes are other letters: Greek's ε would be å. */
function withCodePageNote(value: Value, text: string): Value {
  const letter = /(?![a-zA-Z])\p{L}/u.exec(text.replace(/(?:\/\/|# ).*|\/\*.*/g, ""))?.[0];
  if (letter === undefined || JFLAP.recognizes(text)) return value;
  return withNote(
    value,
    `This file is not in Unicode, so it is read as Windows-1252. If “${letter}” is not what was typed, save it as UTF-8.`,
  );
}
