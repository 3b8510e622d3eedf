import { DOUBLE_QUOTED } from "./quoted";
import { type Change, Source } from "./source";
import { endsInMacro, matchAt } from "./spelling";

/** The macros that a LaTeX text defines for itself, with `\newcommand` and its kin. */

interface Macro {
  readonly parameters: number;
  /** The default of the first argument, if that one is optional. */
  readonly optional?: string;
  readonly body: string;
}

/** By name, without the backslash. */
export type Macros = ReadonlyMap<string, Macro>;

/** What was read, and the offset after it. */
type Read<Value> = readonly [value: Value, to: number];

const DEFINER =
  /^(?:(?:new|renew|provide)command|DeclareRobustCommand|DeclareMathOperator|(?:New|Renew|Declare)DocumentCommand|[gex]?def|let)$/;
/** Of a macro that is another name for defining one. */
const DEFINING_BODY = /^\\(def|(?:new|renew|provide)command)\*?\{?#1\}?\{#2\}$/;
const MAY_DEFINE =
  /\\(?:(?:new|renew|provide)command|Declare[RM]|(?:New|Renew|Declare)DocumentCommand|[gex]?def|let)/;
/** A macro's name, unless it is in quotes or in a comment. */
const MACRO = new RegExp(
  String.raw`${DOUBLE_QUOTED}|^[ \t]*%.*|(?<!\S)\/\/.*|\\(?:([a-zA-Z]+)|[^])`,
  "gm",
);
const HEAD =
  /\*?\s*(?:\{\s*\\(?<braced>[a-zA-Z]+)\s*\}|\\(?<bare>[a-zA-Z]+))\s*(?:\[(?<count>\d)\]\s*(?:\[(?<optional>[^\]\n]{0,200})\]\s*)?|(?<numbered>(?:#\d)+)|=\s*)?/y;
const ONE_TOKEN = /\\[a-zA-Z]+|\\?[^\s{}]/uy;

const LONGEST_GROUP = 10_000;
const MOST_ROUNDS = 40;
/** How many characters the expansions may read and write, beyond ten for each that was typed. */
const SPARE_WORK = 1_000_000;

/** The inside of the braces that open at `from`, or else the one character or macro there. */
export function argumentAt(text: string, from: number): Read<string> | undefined {
  const start = from + matchAt(/[ \t]*/y, text, from)!.length;
  if (text[start] !== "{") {
    const token = matchAt(ONE_TOKEN, text, start);
    return token === undefined ? undefined : [token, start + token.length];
  }
  const end = Math.min(text.length, start + LONGEST_GROUP);
  for (let at = start, open = 0; at < end; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === "{") open++;
    else if (text[at] === "}" && --open === 0) return [text.slice(start + 1, at), at + 1];
  }
  return undefined;
}

/** Reads what follows `\newcommand` or its kin, and adds the macro. Gives the offset after it. */
function define(
  macros: Map<string, Macro>,
  definer: string,
  source: Source,
  from: number,
): number | undefined {
  HEAD.lastIndex = from;
  const { braced, bare, count, optional, numbered = "" } = HEAD.exec(source.text)?.groups ?? {};
  const name = braced ?? bare;
  if (name === undefined) return undefined;
  // These list their arguments by type, and only mandatory ones are understood.
  const types = definer.endsWith("DocumentCommand")
    ? matchAt(/\{[m\s]*\}\s*/y, source.text, HEAD.lastIndex)
    : "";
  if (types === undefined) return undefined;
  const bodyAt = HEAD.lastIndex + types.length;
  const opens = source.text[bodyAt] === "{";
  if (!opens && (definer.endsWith("def") || source.text[bodyAt] !== "\\")) return undefined;
  const [typed, to] = argumentAt(source.text, bodyAt) ?? [];
  if (typed === undefined) {
    const fix = "Close its brace, as in \\newcommand{\\eps}{\\varepsilon}.";
    throw source.slice(from, bodyAt + 1).error("This definition does not end.", fix);
  }
  const body = typed.replace(/(?<!\\)%.*\s*/g, "").replace(/[\r\n]\s*/g, " ");
  const parameters = count ? Number(count) : numbered.length / 2 + types.split("m").length - 1;
  const copied = definer === "let" ? macros.get(body.slice(1)) : undefined;
  if (definer !== "providecommand" || !macros.has(name))
    macros.set(name, copied ?? { parameters, optional, body });
  return to;
}

/**
 * Walks over the definitions and the other macros, and keeps `macros` up to date. `visit` may
 * replace each; a definition has no name.
 */
function walk(
  source: Source,
  macros: Map<string, Macro>,
  visit: (from: number, to: number, name?: string) => Change | undefined,
  earlier?: Macros,
): Change[] {
  const changes: Change[] = [];
  const pattern = new RegExp(MACRO);
  for (let match; (match = pattern.exec(source.text));) {
    const name = match[1];
    if (name === undefined) continue;
    const { body = "" } = macros.get(name) ?? earlier?.get(name) ?? {};
    const definer = DEFINER.test(name) ? name : DEFINING_BODY.exec(body)?.[1];
    const end = definer ? define(macros, definer, source, pattern.lastIndex) : undefined;
    const change = visit(match.index, end ?? pattern.lastIndex, end ? undefined : name);
    if (change) changes.push(change);
    pattern.lastIndex = change?.to ?? end ?? pattern.lastIndex;
  }
  return changes;
}

/** The macros that a text, such as a document's preamble, defines, also by means of `earlier` ones. */
export function macrosIn(latex: Source | string, earlier?: Macros): Macros {
  const macros = new Map<string, Macro>();
  walk(typeof latex === "string" ? Source.of(latex) : latex, macros, () => undefined, earlier);
  return macros;
}

/** What one use of a macro is replaced by. Its name lies between `from` and `afterName`. */
function expansion(source: Source, macro: Macro, from: number, afterName: number): Change {
  const { text } = source;
  const values: string[] = [];
  let to = afterName;
  if (macro.optional !== undefined) {
    const given = matchAt(/\[[^\]\n]{0,200}\]/y, text, to);
    values.push(given?.slice(1, -1) ?? macro.optional);
    to += given?.length ?? 0;
  }
  while (values.length < macro.parameters) {
    const argument = argumentAt(text, to);
    if (argument === undefined) {
      const name = source.slice(from, afterName);
      const fix = `Write it as ${name.text}${"{…}".repeat(macro.parameters)}.`;
      throw name.error(`${name.text} lacks an argument.`, fix);
    }
    values.push(argument[0]);
    to = argument[1];
  }
  if (macro.parameters === 0 && text.startsWith("{}", to)) to += 2;
  const parts = macro.body.split(/(?<!\\)#([1-9])/);
  const filled = parts.map((part, at) => (at % 2 === 0 ? part : (values[Number(part) - 1] ?? "")));
  // A letter must not lengthen the name of a macro before it.
  let before = text.slice(Math.max(0, from - 40), from);
  const spaced = [...filled, text.charAt(to)].map((part) => {
    const gap = /^[a-zA-Z]/.test(part) && endsInMacro(before) ? " " : "";
    before = (before + part.slice(-40)).slice(-40);
    return [gap, part];
  });
  return { from, to, text: spaced.flat().slice(0, -1).join("") };
}

/**
 * The text without its definitions, and with their macros and those of a `preamble` expanded.
 * An error in an expansion marks the macro as it was typed.
 */
export function withMacrosExpanded(typed: Source, preamble: Macros = new Map()): Source {
  if (preamble.size === 0 && !MAY_DEFINE.test(typed.text)) return typed;
  // A definition that is pasted below its use counts too.
  const known = [...macrosIn(typed), ...preamble];
  let work = SPARE_WORK + 10 * typed.text.length;
  for (let source = typed, round = 0; ; round++) {
    const macros = new Map(known);
    const uses = walk(source, macros, (from, to, name) => {
      const macro = name === undefined ? undefined : macros.get(name);
      if (!macro) return undefined;
      const change = expansion(source, macro, from, to);
      work -= change.text.length + macro.body.length;
      if (work >= 0 && round < MOST_ROUNDS) return change;
      const fix = "Check whether its definition uses itself, or write out what it prints.";
      throw source.slice(from, to).error("This macro expands too far, and was stopped.", fix);
    });
    if (uses.length === 0) return withoutDefinitions(source);
    source = source.changed(uses);
  }
}

/** The line breaks stay, so that lines keep their numbers. */
function withoutDefinitions(source: Source): Source {
  const definitions = walk(source, new Map(), (from, end, name) => {
    if (name !== undefined) return undefined;
    const to = end + (matchAt(/[ \t]*%.*/y, source.text, end)?.length ?? 0);
    return { from, to, text: source.text.slice(from, to).replace(/[^\r\n]+/g, "") };
  });
  return source.changed(definitions);
}
