import { NerodeError } from "../../theory/core/errors";
import { cited } from "../core/phrases";

export type Lines = readonly string[];
type Attributes = Readonly<Record<string, string | number>>;

/** What XML cannot hold, or would not give back as it was. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u;
const SPARE_CHARACTERS = [
  ..."ABCDEFGHIJKLMNOPQRSTUVWXYZΓΔΘΞΠΣΦΨΩБДЖИЛЦЧШЩЭЮЯabcdefghijklmnopqrstuvwxyz0123456789",
];

function escaped(text: string): string {
  if (UNWRITABLE.test(text)) {
    throw new NerodeError(
      `A JFLAP file cannot hold the control character in ${cited(JSON.stringify(text))}. Rename it, or save as text.`,
    );
  }
  // A bare no-break space would be read back as a space.
  return text.replace(/[<>&"\u00a0]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function opening(name: string, attributes: Attributes): string {
  return (
    name +
    Object.entries(attributes)
      .map(([key, value]) => ` ${key}="${escaped(String(value))}"`)
      .join("")
  );
}

export function field(
  name: string,
  text: string | number = "",
  attributes: Attributes = {},
): string {
  const tag = opening(name, attributes);
  return text === "" ? `<${tag}/>` : `<${tag}>${escaped(String(text))}</${name}>`;
}

export function element(name: string, attributes: Attributes, children: Lines): string[] {
  return [`<${opening(name, attributes)}>`, ...children.map((line) => `\t${line}`), `</${name}>`];
}

export const comment = (text: string): string =>
  `<!-- ${escaped(text).replace(/-(?=-)/g, "- ")} -->`;

/** JFLAP is written in Java, where a character is one UTF-16 unit. */
export const isCharacter = (name: string): boolean => name.length === 1;

/** In a finite automaton, JFLAP takes any label with a `[` for a range, and fails if it is none. */
export function requireNoBracket(symbol: string): void {
  if (!symbol.includes("[")) return;
  throw new NerodeError(
    `JFLAP cannot run a finite automaton with the symbol ${cited(symbol)}: it takes [ for the start of a range, as in [0-9]. Rename it, or save as text.`,
  );
}

/** One character for each name: itself if it `fits`, or else its initial or another that is free. */
export function singleCharacters(
  names: readonly string[],
  fits: (name: string) => boolean,
): string[] {
  const isFit = (name: string): boolean => isCharacter(name) && fits(name);
  const taken = new Set(names.filter(isFit));
  return names.map((name) => {
    if (isFit(name)) return name;
    const free = [name.charAt(0).toUpperCase(), ...SPARE_CHARACTERS].find(
      (each) => isFit(each) && /[\p{L}\d]/u.test(each) && !taken.has(each),
    );
    if (free === undefined) {
      throw new NerodeError(
        `JFLAP needs a letter for each of these ${names.length} symbols, and there are not enough. Save as text instead.`,
      );
    }
    taken.add(free);
    return free;
  });
}

export function renamingComment(names: readonly string[], characters: readonly string[]): Lines {
  const changes = names.flatMap((name, index) =>
    name === characters[index] ? [] : [`${characters[index]} for ${name}`],
  );
  return changes.length > 0
    ? [comment(`Written with single characters: ${changes.join(", ")}.`)]
    : [];
}
