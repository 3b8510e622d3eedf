/** The spellings that all notations share. In each list, none is a prefix of a later one. */

export const ARROWS: readonly string[] = [
  "\\longrightarrow",
  "\\rightarrow",
  "\\Rightarrow",
  "\\to",
  "::=",
  "-->",
  "->",
  "=>",
  "→",
  "⟶",
  "⇒",
];

export const BARS: readonly string[] = ["\\mid", "|", "∣"];

export const EPSILONS: readonly string[] = [
  "\\varepsilon",
  "\\epsilon",
  "\\lambda",
  "epsilon",
  "eps",
  "EPS",
  "ε",
  "ϵ",
  "λ",
];

/** Each opening quote with the quotes that may close it. */
export const QUOTES: ReadonlyMap<string, string> = new Map([
  ['"', '"'],
  ["'", "'"],
  ["“", "”“"],
  ["”", "”"],
  ["„", "“”"],
  ["‘", "’‘"],
]);

/** `′` and `’` after a name are the same as `'`. */
export const PRIMES: string = "'′’";

/** The spelling that stands at `offset`. One that ends in a letter must not run on into more. */
export function spellingAt(
  spellings: readonly string[],
  source: string,
  offset: number,
): string | undefined {
  return spellings.find(
    (spelling) =>
      source.startsWith(spelling, offset) &&
      !(/[a-z]$/i.test(spelling) && /[a-z]/i.test(source.charAt(offset + spelling.length))),
  );
}
