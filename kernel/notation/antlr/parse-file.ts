import { enforceLimit } from "../../theory/core/limits";
import { cited } from "../core/phrases";
import { Source } from "../core/source";
import { BodyParser, OLD_VERSION, takeOptions } from "./parse-body";
import { NAME, Scanner } from "./scan";
import { type AntlrFile, DEFAULT_MODE, isTokenName, type Rule } from "./syntax";

const RULE_FIX = "Write a rule as list : item (',' item)* ;";

/** Reads one file of ANTLR 4, in time linear in its length. */
export function parseAntlr(text: string): AntlrFile {
  const scanner = new Scanner(Source.of(text));
  const type = scanner.take(/(?:lexer|parser)\b/y)?.text as "lexer" | "parser" | undefined;
  const fix = "Start the file with a line such as grammar Expr;";
  scanner.expect(/grammar\b/y, "An ANTLR file starts by naming its grammar.", fix);
  const name = scanner.expect(NAME, "The grammar has no name.", fix);
  scanner.expect(/;/y, "A semicolon should follow the name of the grammar.", fix);

  const options = new Map<string, string>();
  const imports: string[] = [];
  const rules = new Map<string, Rule>();
  for (let mode = DEFAULT_MODE; !scanner.isAtEnd;) {
    if (takeOptions(scanner, options) || takeNamedAction(scanner)) continue;
    if (scanner.takeBefore(/channels\b/y, /\{/y)) {
      scanner.takeCode("{");
    } else if (scanner.takeBefore(/tokens\b/y, /\{/y)) {
      const names = scanner.takeCode("{")!;
      if (/=\s*'/.test(names.text.replace(/\/\/.*/g, "")))
        throw names.error(OLD_VERSION, "Write a rule A : 'a' ; for each A = 'a'.");
    } else if (scanner.takeBefore(/import\b/y, NAME)) {
      for (const other of takeNames(scanner, "import A, B;")) imports.push(other);
    } else if (scanner.takeBefore(/mode\b/y, NAME)) {
      [mode] = takeNames(scanner, "mode Inside;");
    } else {
      const rule = takeRule(scanner, mode);
      if (rules.has(rule.name))
        throw rule.place.error(
          `${cited(rule.name)} has a rule already.`,
          "Join the two with |, or rename one.",
        );
      enforceLimit("rules", rules.set(rule.name, rule).size, "Reading the ANTLR file");
    }
  }
  return { type: type ?? "combined", name, options, imports, rules: [...rules.values()] };
}

/** Names with commas between them. Of `Alias = Name`, the name is kept. */
function takeNames(scanner: Scanner, example: string): string[] {
  const names: string[] = [];
  const fix = `Write it as ${example}`;
  while (!scanner.take(/;/y)) {
    scanner.takeBefore(NAME, /=/y);
    scanner.take(/=/y);
    names.push(scanner.expect(NAME, "A name should stand here.", fix).text);
    if (!scanner.sees(/;/y)) scanner.expect(/,/y, "The list should end or go on here.", fix);
  }
  return names;
}

/** Passes over `@header {…}` or `@lexer::members {…}`. */
function takeNamedAction(scanner: Scanner): boolean {
  if (!scanner.take(/@/y)) return false;
  while (scanner.take(NAME) && scanner.take(/::/y));
  if (!scanner.takeCode("{")) scanner.fail("Code in braces should follow.", "Write @header { … }.");
  return true;
}

function takeRule(scanner: Scanner, mode: string): Rule {
  const modifier = scanner.takeBefore(/(?:fragment|public|private|protected)\b/y, NAME)?.text;
  const place = scanner.expect(NAME, "A rule should start here, with its name.", RULE_FIX);
  const name = place.text;
  const role = !isTokenName(name) ? "parser" : modifier === "fragment" ? "fragment" : "token";
  const options = new Map<string, string>();
  while (
    scanner.takeCode("[") ||
    scanner.take(/(?:returns|locals)\b|throws\s+[\w.]+(?:\s*,\s*[\w.]+)*/y) ||
    takeOptions(scanner, options) ||
    takeNamedAction(scanner)
  );
  if (!scanner.sees(/:/y) && (name === "scope" || scanner.sees(/scope\b/y)))
    scanner.fail(OLD_VERSION, "Remove the scopes.");
  scanner.expect(/:(?!:)/y, `A colon should follow ${cited(name)}.`, RULE_FIX);
  const body = new BodyParser(scanner, role !== "parser");
  const alternatives = body.alternatives(0);
  if (!scanner.take(/;/y)) body.failAtEnd(name);
  while (scanner.takeBefore(/(?:catch|finally)\b/y, /[[{]/y)) {
    scanner.takeCode("[");
    scanner.takeCode("{");
  }
  return { name, place, role, alternatives, mode, options, ...body.remarks };
}
