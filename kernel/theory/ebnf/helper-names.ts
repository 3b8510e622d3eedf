import { alternativesOf, type Ebnf, type EbnfExpression, symbolsIn } from "./ebnf";

export type HelperKind = "option" | "star" | "group";

/** A bracket with more symbols is not named after them. This admits a choice of all 52 letters. */
const MOST_SYMBOLS = 60;
const MOST_WORDS = 3;
const MOST_LETTERS = 20;

const SIGN_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ",": "comma",
    ";": "semicolon",
    ".": "dot",
    ":": "colon",
    "+": "plus",
    "-": "minus",
    "*": "star",
    "/": "slash",
    "=": "equals",
    "!": "bang",
  }),
);

const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

function wordsIn(name: string): string[] {
  return (name.match(/\p{Lu}+(?!\p{Ll})\p{N}*|\p{L}\p{Ll}*\p{N}*/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

/** Words for the contents of a bracket, such as "sign" or "true or false"; none if too complex. */
function describe(body: EbnfExpression): string[] {
  const symbols = symbolsIn(body).map(({ name }) => name);
  if (symbols.length > MOST_SYMBOLS) return [];
  const alternatives = alternativesOf(body)
    .map((each) => symbolsIn(each).map(({ name }) => name))
    .filter((names) => names.length > 0);
  if (alternatives.length > 1 && alternatives.length === symbols.length) {
    if (symbols.every((name) => /^[+-]$/.test(name))) return ["sign"];
    if (symbols.every((name) => /^\d$/.test(name))) return ["digit"];
    if (symbols.length > MOST_WORDS && symbols.every((name) => /^\p{L}$/u.test(name)))
      return ["letter"];
  }
  const phrases = alternatives.map((names) => {
    const spoken = names.filter((name) => /\p{L}/u.test(name));
    return spoken.length > 0 ? spoken : names.map((name) => SIGN_NAMES.get(name) ?? "");
  });
  if (phrases.flat().length > MOST_WORDS || phrases.flat().includes("")) return [];
  const words = phrases.flatMap((phrase, index) => [
    ...(index > 0 ? ["or"] : []),
    ...phrase.flatMap(wordsIn),
  ]);
  return words.join("").length > MOST_LETTERS ? [] : words;
}

/** Joins words in the naming style of `model`, such as <a b>, PascalCase or snake_case. */
function inStyleOf(model: string, words: readonly string[]): string {
  if (/^<.*>$/.test(model)) return `<${words.join(model.includes("-") ? "-" : " ")}>`;
  if (/^\p{Lu}/u.test(model)) return words.map(capitalised).join("");
  if (/\p{Lu}/u.test(model)) return words[0] + words.slice(1).map(capitalised).join("");
  return words.join(model.includes("-") ? "-" : "_");
}

/** Names each bracket after its contents, as in `OptSign` and `ExprList`, or else after its rule. */
export function helperNamer(
  ebnf: Ebnf,
): (kind: HelperKind, body: EbnfExpression, owner: string) => string {
  const taken = new Set(
    ebnf.rules.flatMap(({ name, body }) => [name, ...symbolsIn(body).map((symbol) => symbol.name)]),
  );
  const lastNumber = new Map<string, number>();
  return (kind, body, owner) => {
    const contents = describe(body);
    const own = wordsIn(owner);
    const words =
      contents.length === 0
        ? [...own, { option: "option", star: "tail", group: "choice" }[kind]]
        : { option: ["opt", ...contents], star: [...contents, "list"], group: contents }[kind];
    const wanted = inStyleOf(owner, words);
    let name = wanted;
    let number = lastNumber.get(wanted) ?? 1;
    while (taken.has(name)) name = wanted.replace(/>?$/, `${++number}$&`);
    lastNumber.set(wanted, number);
    taken.add(name);
    return name;
  };
}
