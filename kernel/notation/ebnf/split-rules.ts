import { cited } from "../core/phrases";
import type { Typed } from "../core/source";
import { ARROWS, isEpsilonSign } from "../core/spelling";
import { ruleForTerminal } from "../grammars/assemble";
import type { Token } from "./scan";

/** A rule whose right side is still a list of tokens. */
export interface TokenRule extends Typed {
  readonly sign: Token;
  readonly body: readonly Token[];
  readonly end: string;
  readonly role?: "token";
}

const MOST_WORDS_IN_A_NAME = 8;

const isSign = (token: Token | undefined, ...signs: string[]): boolean =>
  token?.kind === "sign" && signs.includes(token.text);
const isName = (token: Token | undefined): boolean =>
  token?.kind === "name" || token?.kind === "exact";

/** The rules of a text. Those after `<?TOKENS?>` describe tokens. */
export function splitSections(tokens: readonly Token[]): TokenRule[] {
  const section = tokens.findIndex(({ kind }) => kind === "section");
  if (section < 0) return splitRules(tokens);
  const lexical = splitRules(tokens.slice(section).filter(({ kind }) => kind !== "section"));
  return [
    ...splitRules(tokens.slice(0, section)),
    ...lexical.map((rule): TokenRule => ({ ...rule, role: "token" })),
  ];
}

/** A rule ends at `.` or `;`, or else where a line starts with the head of the next. */
function splitRules(tokens: readonly Token[]): TokenRule[] {
  const rules: TokenRule[] = [];
  const defines = (token: Token | undefined): boolean =>
    rules.length === 0
      ? isSign(token, ...ARROWS, "=", ":=", ":")
      : isSign(token, ...ARROWS, "=", rules[0].sign.text);

  /** The index of the defining sign, if a rule starts at `from`. ISO names may have several words. */
  const signOfHead = (from: number): number | undefined => {
    let at = from + 1;
    while (
      at < from + MOST_WORDS_IN_A_NAME &&
      tokens[at]?.kind === "name" &&
      !tokens[at].startsLine
    )
      at++;
    return isName(tokens[from]) && defines(tokens[at]) ? at : undefined;
  };

  for (let at = 0; at < tokens.length;) {
    const first = tokens[at];
    const signAt = signOfHead(at);
    if (signAt === undefined) {
      if (isSign(tokens[at - 1], ".", ";") && !first.startsLine) {
        const { text } = tokens[at - 1];
        throw tokens[at - 1].place.error(
          `${cited(text)} ends the rule, but more follows it.`,
          `If it is a terminal, write "${text}".`,
        );
      }
      if (first.kind === "quoted" && defines(tokens[at + 1])) throw ruleForTerminal(first.place);
      const above =
        at > 0 ? " If this belongs to the rule above, remove the sign that ends that rule." : "";
      throw first.place.error(
        "A rule should start here, with a name and =.",
        `Write a rule as List = item { "," item } .${above}`,
      );
    }
    const sign = tokens[signAt];
    const name = tokens
      .slice(at, signAt)
      .map(({ text }) => text)
      .join(" ");
    const place = first.place.part({ from: first.place.from, to: tokens[signAt - 1].place.to });
    if (
      signAt > at + 1 &&
      (sign.text !== "=" || !tokens.some((token) => isSign(token, ",", ";")))
    ) {
      throw place.error(
        `This rule is not context-free: its left side ${cited(name)} is more than one symbol.`,
        "A rule has a single name on its left. If it is one name, write it without spaces or as <a name>.",
      );
    }
    if (first.kind === "name" && isEpsilonSign(name)) {
      throw place.error("The empty word cannot have a rule.", "Put a nonterminal on the left.");
    }
    const rule = { name, place, sign, body: [] as Token[], end: "" };
    rules.push(rule);
    for (
      at = signAt + 1;
      at < tokens.length && !(tokens[at].startsLine && signOfHead(at) !== undefined);
    ) {
      const token = tokens[at++];
      if (isSign(token, ".", ";")) {
        rule.end = token.text;
        break;
      }
      if (isSign(token, sign.text)) {
        throw token.place.error(
          `This rule has a second ${cited(token.text)}.`,
          `End the rule before it with a full stop. If it is a terminal, write "${token.text}".`,
        );
      }
      rule.body.push(token);
    }
  }
  return rules;
}

/** Makes one token of neighbouring words that are the name of a rule, as ISO allows. */
export function joinNames(tokens: readonly Token[], names: ReadonlySet<string>): Token[] {
  const joined: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    let longest = tokens[at];
    let text = longest.text;
    const first = at;
    for (
      let next = first + 1;
      next < first + MOST_WORDS_IN_A_NAME &&
      longest.kind === "name" &&
      tokens[next]?.kind === "name";
      next++
    ) {
      text += ` ${tokens[next].text}`;
      if (names.has(text)) [longest, at] = [{ ...longest, text }, next];
    }
    joined.push(longest);
  }
  return joined;
}
