import { NerodeError } from "../../theory/core/errors";
import { type Cfg, CfgBuilder } from "../../theory/grammars/cfg";
import { fewNotes } from "../grammar/assemble";
import { cited, citedList } from "../grammar/line";
import { didYouMean } from "../grammar/near-names";
import type { Reading } from "../reading";
import { YaccFile } from "./parse";
import type { Token } from "./scan";

const CONTROLS: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);

/** The text that a literal stands for, with C's escapes undone. */
function contentOf({ text }: Token): string {
  const inner = text[0] === "_" ? text.slice(3, -2) : text.slice(1, -1);
  return inner.replace(
    /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,4})|u([\da-fA-F]{4})|(.))/g,
    (_, octal?: string, hex?: string, unicode?: string, other?: string) =>
      other === undefined
        ? String.fromCharCode(parseInt(octal ?? hex ?? unicode!, octal ? 8 : 16))
        : (CONTROLS.get(other) ?? other),
  );
}

/** The same for every spelling of a literal, but not for `a`, `'a'` and `"a"`, which are three tokens. */
function keyOf(token: Token): string {
  if (token.kind === "name") return token.text;
  const quote = token.text[0] === "'" ? "'" : '"';
  return quote + contentOf(token) + quote;
}

/**
 * Reads a yacc or Bison file, in time linear in its length. The rules are Bison's, in its order and
 * without its added start rule. The terminals are those that the rules use, each named as the rules
 * first spell it; `error` is one like any other.
 */
export function readYacc(source: string, options: { start?: string } = {}): Reading<Cfg> {
  const file = new YaccFile(source);
  const notes = [...file.notes];
  const aliased = new Map(file.aliases.map(([name, alias]) => [keyOf(alias), keyOf(name)]));
  const identityOf = (token: Token): string => aliased.get(keyOf(token)) ?? keyOf(token);
  const declared = new Set(["error", ...file.tokens.map(identityOf)]);

  const builder = new CfgBuilder();
  for (const lhs of [...file.rules.map((rule) => rule.lhs), ...file.nonterminals]) {
    if (declared.has(lhs.text) || lhs.kind !== "name") {
      file.fail(
        lhs,
        `${cited(lhs.text)} is a token, and a token cannot have a rule.`,
        "Rename the nonterminal, or take the name out of its declaration.",
      );
    }
    builder.nonterminal(lhs.text);
  }

  const names = new Map<string, string>();
  const taken = new Set([""]);
  const terminalName = (token: Token): string => {
    const identity = identityOf(token);
    let name = names.get(identity);
    if (name !== undefined) return name;
    name = token.kind === "name" ? token.text : contentOf(token);
    if (token.kind === "literal" && (taken.has(name) || (declared.has(name) && name !== identity)))
      name = keyOf(token);
    while (taken.has(name)) name += "'";
    names.set(identity, name);
    taken.add(name);
    return name;
  };
  const undeclared = new Set<string>();
  const symbolOf = (token: Token): number => {
    const nonterminal = token.kind === "name" ? builder.nonterminals.find(token.text) : undefined;
    if (nonterminal !== undefined) return nonterminal;
    if (token.kind === "name" && !declared.has(token.text)) undeclared.add(token.text);
    return builder.terminal(terminalName(token));
  };
  const sides = file.rules.map(({ rhs }) => rhs.map(symbolOf));
  file.rules.forEach(({ lhs, precedenceOf }, rule) => {
    builder.addRule(
      builder.nonterminal(lhs.text),
      sides[rule],
      precedenceOf && terminalName(precedenceOf),
    );
  });
  const precedence = file.levels.map(({ associativity, symbols }) => ({
    associativity,
    names: symbols.map(terminalName),
  }));

  const startName = options.start ?? file.start!.text;
  const start = builder.nonterminals.find(startName);
  if (start === undefined) {
    const reason = `The start symbol ${cited(startName)} has no rule.`;
    const fix = `Name a nonterminal that has one.${didYouMean(startName, builder.nonterminals.names)}`;
    if (options.start === undefined) file.fail(file.start!, reason, fix);
    throw new NerodeError(`${reason} ${fix}`);
  }
  if (undeclared.size > 0) {
    const [first] = undeclared;
    notes.push(
      `What has neither a rule nor a %token line is read as a terminal, though Bison would refuse it: ${citedList([...undeclared])}.${didYouMean(first, builder.nonterminals.names)}`,
    );
  }
  if (file.rules.some(({ lhs }) => lhs.text === "$@1")) {
    notes.push(
      "An action in the middle of a rule is an empty nonterminal, named $@1, $@2 and so on, as in Bison.",
    );
  }
  return {
    value: builder.build(start, { precedence: precedence.length > 0 ? precedence : undefined }),
    notes: fewNotes(notes),
  };
}
