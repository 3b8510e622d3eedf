import { citedList } from "../core/phrases";

/** The words of a name: `haltAccept` and `halt-accept` both give "halt accept". */
const wordsOf = (name: string): string =>
  name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .replace(/\P{L}+/gu, " ")
    .toLowerCase();

const REJECTS =
  /rej|rech[aá]z|rifiut|ablehn|fail|err(?:o|eu)|invalid|(?:un|non?t?|in)acc?ep|\b(?:halt|q)?(?:no|not|non|n[aã]o|nein|nicht|false|err)\b|^(?:halt ?|q ?)[rn]$/;
const ACCEPTS =
  /acc?ep|aceit|accett|akzept|success|\b(?:halt|q)?(?:acc|yes|true|ok|valid|ja|oui|sim?)\b|^(?:halt ?|q ?)[ay]$/;

/**
 * Chooses the accepting states for a tool that knows only halting. They are the `halting` states
 * whose names say so; or else those of the `intended` ones whose names do not say the opposite.
 */
export function acceptingByName(
  tool: string,
  states: readonly string[],
  { halting, intended = halting }: { halting: readonly number[]; intended?: readonly number[] },
  notes: Set<string>,
): Set<number> {
  const says = (pattern: RegExp, state: number): boolean => pattern.test(wordsOf(states[state]));
  const named = halting.filter((state) => says(ACCEPTS, state) && !says(REJECTS, state));
  const accepting = named.length > 0 ? named : intended.filter((state) => !says(REJECTS, state));
  const names = citedList(accepting.map((state) => states[state]));
  notes.add(
    `${tool} has no accepting states. ` +
      (accepting.length === 0
        ? "None is taken to be one here, so every word on which the machine halts is rejected."
        : `Here ${names} ${accepting.length === 1 ? "is" : "are"} taken to accept, and to halt anywhere else is to reject.`),
  );
  return new Set(accepting);
}
