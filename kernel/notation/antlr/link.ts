import { NerodeError, NotationError } from "../../theory/core/errors";
import { enforceLimit } from "../../theory/core/limits";
import { parseAntlr } from "./parse-file";
import type { AntlrFile, Rule } from "./syntax";

/** Gives the text of a file beside the one that is read, if there is one of that name. */
export type Neighbours = (fileName: string) => string | undefined;

/** A grammar with the rules of the files that it names. */
export interface Linked {
  readonly main: AntlrFile;
  readonly parserRules: readonly Rule[];
  /** In the order that decides between two matches of one length. */
  readonly lexerRules: readonly Rule[];
  readonly inAnyCase: boolean;
  /** The class that a lexer grammar extends, whose code may change its tokens. */
  readonly lexerBase?: string;
  /** The files that are named and were not found. */
  readonly missing: readonly string[];
}

/** Computes with a grammar and the files that it names. An error in one of those names that file. */
export function withLinked<Result>(
  text: string,
  neighbours: Neighbours,
  compute: (linked: Linked) => Result,
): Result {
  const fileOfText = new Map<string, string>();
  const missing: string[] = [];
  const seen = new Set<string>();
  const files: AntlrFile[] = [];
  const follow = (name: string, depth: number): AntlrFile | undefined => {
    if (seen.has(name)) return undefined;
    seen.add(name);
    const other = neighbours(`${name}.g4`);
    if (other === undefined) missing.push(`${name}.g4`);
    if (other === undefined || other === text) return undefined;
    fileOfText.set(other, `${name}.g4`);
    return add(parseAntlr(other), depth + 1);
  };
  const add = (file: AntlrFile, depth: number): AntlrFile => {
    enforceLimit("nesting", depth, "Following the imports");
    files.push(file);
    for (const name of file.imports) follow(name, depth);
    return file;
  };
  try {
    const main = add(parseAntlr(text), 0);
    const parserFiles = [...files];
    const hasTokens = files.some(({ rules }) => rules.some(({ role }) => role !== "parser"));
    const vocabulary = main.options.get("tokenVocab")?.split(/[\\/]/).pop();
    const lexer = (!hasTokens && vocabulary && follow(vocabulary, 0)) || main;
    return compute({
      main,
      parserRules: firstOfEachName(parserFiles).filter(({ role }) => role === "parser"),
      lexerRules: firstOfEachName(files).filter(({ role }) => role !== "parser"),
      inAnyCase: lexer.options.get("caseInsensitive") === "true",
      lexerBase: lexer.type === "lexer" ? lexer.options.get("superClass") : undefined,
      missing,
    });
  } catch (error) {
    const file = error instanceof NotationError && fileOfText.get(error.source);
    throw file ? new NerodeError(error.describe({ file })) : error;
  }
}

/** A rule overrides those of its name in the files that are imported. */
function firstOfEachName(files: readonly AntlrFile[]): Rule[] {
  const byName = new Map<string, Rule>();
  for (const rule of files.flatMap(({ rules }) => rules))
    if (!byName.has(rule.name)) byName.set(rule.name, rule);
  return [...byName.values()];
}
