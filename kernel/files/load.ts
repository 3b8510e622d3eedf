import type {
  Automaton,
  Grammar,
  GrammarOptions,
  Mealy,
  Moore,
  Pda,
  PdaOptions,
  Regex,
  RegexOptions,
  TuringMachine,
} from "../api";
import { requireChoice } from "../api/arguments";
import { underConventions } from "../api/configure";
import { checkedOptions, type Notation, readValue, type Value, valueOf } from "../api/value";
import { grammarKind } from "../kinds/grammars";
import type { Kind } from "../kinds/kind";
import { KIND_NAMES, kindNamed } from "../kinds/table";
import { tellKind } from "../kinds/tell-kind";
import type { JflapOptions } from "../notation/jflap/options";
import { readYacc } from "../notation/yacc/read-yacc";
import { NerodeError, NotationError } from "../theory/core/errors";
import { ACCEPTANCES } from "../theory/pushdown/pushdown";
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

/** How a file is read. Each option has a bearing on some kinds of file only. */
export interface LoadOptions extends GrammarOptions, RegexOptions, PdaOptions, JflapOptions {
  /** What the file holds. By default this is told from its content. */
  kind?: keyof FileKinds;
}

const JFLAP_OPTIONS: Kind["options"] = {
  acceptBy: ACCEPTANCES,
  initialStack: "text",
  blank: "text",
  commas: ["sequence", "choice"],
  symbols: ["characters", "words"],
  plus: ["repeat", "union"],
};

const XML = /^\s*<(?:\?xml|!--|!DOCTYPE|structure[\s>](?!\s*(?:::=|->|→)))/;
const YACC = /(?:^|\s)%%(?:\s|$|\/[*/])|^%\{/m;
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
    const value = readContent(text, extname(path).slice(1).toLowerCase(), options);
    return inCodePage ? withCodePageNote(value, text) : value;
  } catch (error) {
    if (error instanceof NotationError) error.message = error.describe({ file: path });
    else if (error instanceof NerodeError) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

function readContent(text: string, extension: string, { kind, ...options }: LoadOptions): Value {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const optionsFor = (what: string, allowed: Kind["options"]): LoadOptions => {
    const names = ["kind", ...Object.keys(allowed)];
    for (const [name] of given) requireChoice(`An option for ${what}`, name, names);
    return checkedOptions({ options: allowed }, Object.fromEntries(given));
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
  if (XML.test(text)) {
    optionsFor("a JFLAP file", JFLAP_OPTIONS);
    const { valueInJflap } = require("./jflap") as typeof import("./jflap");
    const value = underConventions(options, () => valueInJflap(text, options));
    requireKind(value.kind.name);
    return value;
  }
  const [line, named, rest] = KIND_LINE.exec(text) ?? [];
  if (line === undefined && YACC.test(text.replace(/^.*(?:->|→|::=).*/gm, ""))) {
    requireKind("grammar");
    const { value: cfg, notes } = readYacc(text, optionsFor("a yacc file", { start: "text" }));
    return valueOf(grammarKind, { cfg }, { notes });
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

function withNote(value: Value, note: string): Value {
  return valueOf(value.kind, value.data, { notes: [note, ...(value.origin.notes ?? [])] });
}

/** In another code page the same bytes are other letters: Greek's ε would be å. */
function withCodePageNote(value: Value, text: string): Value {
  const letter = /(?![a-zA-Z])\p{L}/u.exec(text.replace(/(?:\/\/|# ).*|\/\*.*/g, ""))?.[0];
  if (letter === undefined || XML.test(text)) return value;
  return withNote(
    value,
    `This file is not in Unicode, so it is read as Windows-1252. If “${letter}” is not what was typed, save it as UTF-8.`,
  );
}
