import { enforceLimit } from "../../theory/core/limits";
import { cited } from "../core/phrases";
import { textOfLiteral } from "./escapes";
import { NAME, type Scanner } from "./scan";
import type { Element } from "./syntax";

const LITERAL = /'(?:\\[^\r\n]|[^'\\\r\n])*'/y;
const SET = /\[(?:\\[^\r\n]|[^\]\\\r\n])*\]/y;
const COMMANDS = ["skip", "more", "type", "channel", "mode", "pushMode", "popMode"];

/** Options that only ANTLR 3 has. Its files look alike, but it cuts text by other rules. */
const OLD_OPTIONS = ["greedy", "output", "backtrack", "memoize", "ASTLabelType", "k"];
export const OLD_VERSION = "This is ANTLR 3, and only ANTLR 4 is read.";

/** The older way to write `-> skip`. */
const SKIPPING_ACTION = /^\{\s*(?:(?:this\.|self\.)?[sS]kip\(\)|_channel\s*=\s*HIDDEN)[\s;]*\}$/;

/** Adds those of `options { name = value; … }`, if that comes next. */
export function takeOptions(scanner: Scanner, options: Map<string, string>): boolean {
  if (!scanner.takeBefore(/options\b/y, /\{/y)) return false;
  const fix = "Write options { name = value; }.";
  for (scanner.take(/\{/y); !scanner.take(/\}/y);) {
    const name = scanner.expect(NAME, "The name of an option should stand here.", fix);
    if (OLD_OPTIONS.includes(name.text))
      throw name.error(OLD_VERSION, "Remove this option. For a loop that is not greedy, write .*?");
    scanner.expect(/=/y, "An equals sign should stand here.", fix);
    const value =
      scanner.take(LITERAL) ??
      scanner.takeCode("{") ??
      scanner.expect(/[^\s;}]+/y, "This option has no value.", fix);
    scanner.expect(/;/y, "A semicolon should end the option.", fix);
    options.set(name.text, value.text.replace(/^'(.*)'$/, "$1"));
  }
  return true;
}

/** Reads the right side of one rule. */
export class BodyParser {
  readonly remarks = {
    commands: [] as Map<string, string>[],
    passed: new Set<"predicate" | "action" | "assoc">(),
  };

  constructor(
    private readonly scanner: Scanner,
    private readonly inLexer: boolean,
  ) {}

  alternatives(depth: number): Element[][] {
    enforceLimit("nesting", depth, "Reading the ANTLR file");
    const alternatives: Element[][] = [];
    do {
      if (depth === 0) this.remarks.commands.push(new Map());
      alternatives.push(this.sequence(depth));
    } while (this.scanner.take(/\|/y));
    return alternatives;
  }

  /** Says why the rule does not end with a semicolon here. */
  failAtEnd(name: string): never {
    const scanner: Scanner = this.scanner;
    if (scanner.isAtEnd || scanner.sees(/:/y))
      scanner.fail(`The rule for ${cited(name)} has not ended.`, "End each rule with a semicolon.");
    if (scanner.sees(/\)/y)) scanner.fail("This bracket closes nothing.", "Remove it, or add a (.");
    return this.failAtSign();
  }

  private failAtSign(): never {
    const scanner: Scanner = this.scanner;
    if (scanner.sees(/->|=>|[!^]/y))
      scanner.fail(
        OLD_VERSION,
        "Remove the signs ^ and !, the rewrites after -> and the predicates before =>.",
      );
    if (scanner.sees(/'/y))
      scanner.fail("This quote is not closed.", "Write a literal on one line, as in '+' or '\\''.");
    if (scanner.sees(/\[/y))
      scanner.fail(
        this.inLexer ? "This set is not closed." : "A set cannot stand in a parser rule.",
        "Write it on one line in a rule whose name starts with a capital, as in Digit : [0-9] ;",
      );
    return scanner.fail("This cannot stand in a rule.", "A literal goes in single quotes: '+'.");
  }

  private sequence(depth: number): Element[] {
    const { scanner } = this;
    const elements: Element[] = [];
    for (;;) {
      if (this.takeAside(depth)) continue;
      if (scanner.takeBefore(NAME, /\+?=(?!>)/y)) scanner.take(/\+?=/y);
      const from = scanner.offset;
      const body = this.atom(depth);
      if (!body) return elements;
      while (this.takeElementOptions());
      const sign = scanner.take(/[?*+]/y)?.text as "?" | "*" | "+" | undefined;
      const greedy = !sign || !scanner.take(/\?/y);
      const place = scanner.since(from);
      elements.push(sign ? { kind: "repeat", body, sign, greedy, place } : body);
    }
  }

  /** Takes what matches no text: an action, a predicate, options, a label or commands. */
  private takeAside(depth: number): boolean {
    const { scanner, remarks } = this;
    const code = scanner.takeCode("{");
    if (code) {
      if (/^\{\s*\$channel\s*:?=/.test(code.text))
        throw code.error(
          OLD_VERSION,
          "Write -> channel(HIDDEN), and .*? for a loop that is not greedy.",
        );
      if (scanner.take(/\?/y)) remarks.passed.add("predicate");
      else if (depth === 0 && SKIPPING_ACTION.test(code.text))
        remarks.commands.at(-1)!.set("skip", "");
      else remarks.passed.add("action");
    } else if (scanner.take(/#/y)) {
      scanner.expect(NAME, "A label should follow #.", "Write, say, # Sum.");
    } else if (this.inLexer && scanner.take(/->/y)) {
      do this.command();
      while (scanner.take(/,/y));
    } else return this.takeElementOptions();
    return true;
  }

  private command(): void {
    const { scanner } = this;
    const fix = `The commands are ${COMMANDS.join(", ")}.`;
    const name = scanner.expect(NAME, "A command should follow.", fix);
    // ANTLR also takes `Skip` and `Channel`, as the names of templates.
    const command = name.text[0].toLowerCase() + name.text.slice(1);
    if (!COMMANDS.includes(command)) throw name.error("This is not a command.", fix);
    let argument = "";
    if (command === "type" || command === "channel" || scanner.sees(/\(/y)) {
      const reason = "The command takes one name in brackets.";
      [, argument] = [/\(/y, /[\p{L}\p{N}_]+/uy, /\)/y].map(
        (part) => scanner.expect(part, reason, "Write, say, channel(HIDDEN).").text,
      );
    }
    this.remarks.commands.at(-1)!.set(command, argument);
  }

  /** Passes over `<assoc=right>` or `<fail={…}>`. */
  private takeElementOptions(): boolean {
    const { scanner } = this;
    if (!scanner.take(/</y)) return false;
    if (scanner.sees(/assoc\b/y)) this.remarks.passed.add("assoc");
    while (scanner.take(/[\w.]+|[=,]/y) ?? scanner.take(LITERAL) ?? scanner.takeCode("{"));
    scanner.expect(/>/y, "These options are not closed.", "Write, say, <assoc=right>.");
    return true;
  }

  private atom(depth: number): Element | undefined {
    const scanner: Scanner = this.scanner;
    const from = scanner.offset;
    let place;
    if ((place = scanner.take(NAME))) {
      if (!this.inLexer) scanner.takeCode("[");
      return { kind: "name", text: place.text, place };
    }
    if ((place = scanner.take(LITERAL))) {
      const text = textOfLiteral(place);
      if (!scanner.take(/\.\./y)) return { kind: "literal", text, place };
      const last = scanner.expect(LITERAL, "A literal should end the range.", "Write 'a'..'z'.");
      return { kind: "range", first: text, last: textOfLiteral(last), place: scanner.since(from) };
    }
    if (this.inLexer && (place = scanner.take(SET))) return { kind: "set", place };
    if ((place = scanner.take(/\./y))) return { kind: "any", place };
    if (scanner.take(/~/y)) {
      const body =
        (scanner.sees(/~/y) ? undefined : this.atom(depth)) ??
        scanner.fail("A set should follow ~.", "Write, say, ~('a' | 'b').");
      return { kind: "not", body, place: scanner.since(from) };
    }
    if (!(place = scanner.take(/\(/y))) return undefined;
    takeOptions(scanner, new Map());
    scanner.take(/:/y);
    const alternatives = this.alternatives(depth + 1);
    if (scanner.take(/\)/y)) return { kind: "block", alternatives, place: scanner.since(from) };
    if (!scanner.isAtEnd && !scanner.sees(/[;:]/y)) this.failAtSign();
    throw place.error("This bracket is not closed.", "Add a ) before the end of the rule.");
  }
}
