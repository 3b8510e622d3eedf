/** The spellings that all notations share. In each list, none is a prefix of a later one. */

export const ARROWS: readonly string[] = [
  "\\longrightarrow",
  "\\rightarrow",
  "\\Longrightarrow",
  "\\Rightarrow",
  "\\to",
  "::=",
  "-->",
  "->",
  "==>",
  "=>",
  // What word processors make of -> and -->.
  "–>",
  "—>",
  "−>",
  "\uF0E0",
  "➔",
  "➝",
  "⟹",
  "→",
  "⟶",
  "⇒",
];

export const BARS: readonly string[] = ["\\mid", "\\vert", "|", "∣", "│", "｜", "¦"];

export const EPSILONS: readonly string[] = [
  "\\varepsilon",
  "\\epsilon",
  "\\lambda",
  "epsilon",
  "EPSILON",
  "eps",
  "EPS",
  "ε",
  "ϵ",
  "ɛ",
  "Ɛ",
  "𝜀",
  "𝜖",
  "λ",
];

/** `ε` is never a name, whereas `eps` is one where it has a rule. */
export function isEpsilonSign(text: string): boolean {
  return EPSILONS.includes(text) && !/^[a-z]+$/i.test(text);
}

/** Signs that some books, or a slip, put for ε. They are symbols, and a note says so. */
export const LIKE_EPSILON: readonly string[] = [
  ...["Λ", "∈", "∊", "є", "Є"],
  ...["lambda", "Lambda", "\\Lambda", "Epsilon", "Eps"],
];

/** Some books write `e` or `^` for ε, which is likely where the others are an exercise's symbols. */
export function mayMeanEpsilon(name: string, alphabet: readonly string[]): boolean {
  if (name !== "e" && name !== "^") return false;
  return alphabet.length > 1 && alphabet.every((each) => each === name || /^[abc01()]$/.test(each));
}

export const EMPTY_SETS: readonly string[] = [
  ...["\\emptyset", "\\varnothing", "\\varphi", "\\phi", "\\Phi"],
  ...["∅", "Ø", "⌀", "ø", "φ", "ϕ", "Φ"],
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

/** A pattern that matches any of the spellings literally. */
export function anyOf(spellings: readonly string[]): string {
  return `(?:${spellings.map((each) => each.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|")})`;
}

/** The text that a sticky pattern matches at `offset`. */
export function matchAt(pattern: RegExp, source: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(source)?.[0];
}

/** No-break and other typographic spaces become plain ones. Offsets stay as they are. */
export function withPlainSpaces(text: string): string {
  return text.replace(/\p{Zs}/gu, " ");
}

const TRAILING_PRIMES = new RegExp(`(?<=[\\p{L}\\p{N}\\p{M}_>⟩}\\]])[${PRIMES}″]+`, "gu");

/** `E′` and `E’` are `E'`. */
export function withPlainPrimes(name: string): string {
  if (!/[′’″]/.test(name)) return name;
  return name.replace(TRAILING_PRIMES, (primes) => primes.replace("″", "''").replace(/./g, "'"));
}
