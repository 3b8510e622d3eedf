import { cited, citedList } from "../core/phrases";
import { bisonTakes } from "./literals";
import type { YaccFile } from "./parse";
import type { Token } from "./scan";

/** Notes on the symbols that Bison gives a meaning of its own, or would refuse. */
export function notesOnSymbols(file: YaccFile, identityOf: (token: Token) => string): string[] {
  const notes: string[] = [];
  const heads = new Set(file.rules.map(({ lhs }) => lhs.text));
  const spellings = new Map(file.rules.flatMap(({ rhs }) => rhs).map((each) => [each.text, each]));
  const used = [...spellings.values()].filter(({ text }) => !heads.has(text));
  const ranked = file.levels.flatMap(({ symbols }) => symbols);
  const find = (tokens: readonly Token[], identity: string): Token | undefined =>
    tokens.find((token) => identityOf(token) === identity);

  const endName = file.end ? identityOf(file.end) : "YYEOF";
  const [usedEnd, rankedEnd] = [used, ranked].map((tokens) => find(tokens, endName));
  if (usedEnd) {
    notes.push(
      `For Bison, ${cited(usedEnd.text)} is the end of the input. Here it is a terminal like any other, so a word must spell it out, and the tables may differ from Bison's.`,
    );
  } else if (rankedEnd) {
    notes.push(
      `For Bison, ${cited(rankedEnd.text)} is the end of the input. Here the end marker has no precedence.`,
    );
  }
  if (find(used, "YYUNDEF")) {
    notes.push(
      "For Bison, “YYUNDEF” is any token that the grammar lacks. Here it is a terminal like any other.",
    );
  }

  const refused = [...used, ...file.tokens].filter(
    (token) => token.kind === "literal" && !bisonTakes(token),
  );
  if (refused.length > 0) {
    notes.push(
      `Bison would refuse ${citedList([...new Set(refused.map((token) => token.text))])}: it takes only C's escapes, for the bytes 1 to 255, and one byte in single quotes. Here each literal is one terminal.`,
    );
  }
  const seen = new Set<string>();
  for (const token of ranked) {
    if (seen.has(identityOf(token))) {
      notes.push(
        `${cited(token.text)} is given a precedence twice, which Bison would refuse. The last is taken.`,
      );
    }
    seen.add(identityOf(token));
  }
  for (const { precedenceOf } of file.rules) {
    if (precedenceOf && heads.has(precedenceOf.text)) {
      notes.push(
        `%prec names the nonterminal ${cited(precedenceOf.text)}, which Bison would refuse. That rule has no precedence.`,
      );
    }
  }
  return notes;
}
