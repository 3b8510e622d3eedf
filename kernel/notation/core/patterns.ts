import type { Lexicon } from "../../theory/words/input";
import { matchAt, withPlainPrimes } from "./spelling";
import type { Line, Typed } from "./source";
import { quote, quotedAt, quotedNonterminalAt } from "./quoted";

/** The lines `%token name /pattern/` and `%skip /pattern/`, which grammars and machines share. */

export type Pattern = Lexicon["skip"][number];

/** A token class, which has a name, or a pattern to skip; nothing if the line is neither. */
export function patternLine(whole: Line): (Typed & Pattern) | Pattern | undefined {
  const line = whole.trim();
  const [lead, keyword] = /^%(token|skip)(?!\S)/.exec(line.text) ?? [];
  if (lead === undefined) return undefined;
  const rest = line.slice(lead.length).trim();
  if (keyword === "skip") return patternIn(rest);
  const typed = nameAt(rest, 0);
  const pattern = rest.slice(typed.place.text.length).trim();
  return pattern.text.startsWith("/") ? { ...typed, ...patternIn(pattern) } : undefined;
}

/** The lines for those classes that are in the alphabet, and for what is skipped. */
export function printLexicon(lexicon: Lexicon | undefined, alphabet: readonly string[]): string[] {
  const spell = (name: string): string => (/^\w+$/.test(name) ? name : quote(name));
  return [
    ...(lexicon?.classes ?? [])
      .filter(({ name }) => alphabet.includes(name))
      .map(({ name, source, flags }) => `%token ${spell(name)} /${source}/${flags}`),
    ...(lexicon?.skip ?? []).map(({ source, flags }) => `%skip /${source}/${flags}`),
  ];
}

/** The name, quoted or not, that starts at `from` in a `%` line. */
export function nameAt(line: Line, from: number): Typed {
  const quoted = quotedNonterminalAt(line.text, from) ?? quotedAt(line.text, from);
  if (quoted && quoted.to > from + 2)
    return { name: quoted.name, place: line.slice(from, quoted.to) };
  const word = matchAt(/<\p{L}[^<>]*>\S*|\S*/uy, line.text, from)!;
  return { name: withPlainPrimes(word), place: line.slice(from, from + word.length) };
}

function patternIn(line: Line): Pattern {
  const fix = "Write one pattern between slashes, as in %token number /[0-9]+/ or %skip /#.*/.";
  const [, source, flags] = /^\/(.+)\/([a-z]*)$/s.exec(line.text) ?? [];
  if (source === undefined) throw line.error("This is not a pattern.", fix);
  try {
    return { source: new RegExp(source, flags).source, flags };
  } catch (error) {
    const cause = (error as Error).message.split(": ").pop();
    throw line.error(`This pattern is faulty: ${cause}.`, fix);
  }
}
