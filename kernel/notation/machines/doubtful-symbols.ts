import { isExerciseWord } from "../grammars/word-parts";
import { mayMeanEpsilon } from "../core/spelling";
import type { Draft } from "./draft";

const HOLDS_OPERATOR = /^(?=.*[\p{L}\p{N}])(?=.*[-+*∪∖¬≠!^;()[\]{}]|.+\\|.*\.\.).{2}/u;

const TRACKS = /^[[(⟨][^,]+(?:,[^,]+)+[\])⟩]$/;

/**
 * The input symbols that were likely meant as something else, each with what to write instead.
 * Quotes or an `alphabet:` line settle the doubt.
 */
export function doubtfulSymbols(alphabet: readonly string[]): Map<string, string> {
  const known = new Set(alphabet);
  const tracks = alphabet.filter((name) => TRACKS.test(name));
  const doubts = new Map<string, string>();
  for (const name of alphabet) {
    const parts = [...name];
    const isRun =
      parts.length > 1 &&
      (parts.every((part) => known.has(part)) ||
        (isExerciseWord(name) && parts.some((part) => known.has(part) && /\D/.test(part))));
    if (isRun) {
      doubts.set(
        name,
        `For a sequence write ${parts.join("·")}, and for a choice ${parts.join(", ")}`,
      );
    } else if (TRACKS.test(name)) {
      // Alone, [a,b] may be a choice, which [0,1,1] cannot be.
      const components = name.slice(1, -1).split(",");
      if (tracks.length === 1 && new Set(components).size === components.length)
        doubts.set(name, `For a choice write ${components.join(", ")}`);
    } else if (HOLDS_OPERATOR.test(name) && !/^\w{2,}(?:-\w+)+$/.test(name)) {
      doubts.set(name, "A label is no regular expression: for a choice write a, b");
    } else if (name === "∅") {
      doubts.set(name, "For no move, leave it out, and for the empty word, write ε");
    } else if (mayMeanEpsilon(name, alphabet)) {
      doubts.set(name, "For the empty word, write ε");
    }
  }
  return doubts;
}

/** Two names that differ only in how a subscript is typed, as `q0`, `q_0` and `q₀` do. */
export function twinsAmong(names: readonly string[]): [string, string] | undefined {
  const seen = new Map<string, string>();
  for (const name of names) {
    const plain = name.normalize("NFKC").replace(/(?<=^\p{L})_(?=\d+$)/u, "");
    if (seen.has(plain)) return [seen.get(plain)!, name];
    seen.set(plain, name);
  }
  return undefined;
}

export function noteTwins(draft: Draft, names: readonly string[], plural: string): void {
  const twins = twinsAmong(names);
  if (twins)
    draft.notes.add(`${twins.join(" and ")} are read as two ${plural}. For one, spell them alike.`);
}
