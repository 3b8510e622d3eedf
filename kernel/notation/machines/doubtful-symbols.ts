import { isExerciseWord } from "../grammar/word-parts";
import { mayMeanEpsilon } from "../spelling";

const HOLDS_OPERATOR = /^(?=.*[\p{L}\p{N}])(?=.*[-+*∪∖¬≠!^;()[\]{}]|.+\\|.*\.\.).{2}/u;

/**
 * The input symbols that were likely meant as something else, each with what to write instead.
 * Quotes or an `alphabet:` line settle the doubt.
 */
export function doubtfulSymbols(alphabet: readonly string[]): Map<string, string> {
  const known = new Set(alphabet);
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
    } else if (HOLDS_OPERATOR.test(name) && !/^\w{2,}(?:-\w+)+$/.test(name)) {
      doubts.set(name, "A label is no regular expression: for a choice write a, b");
    } else if (mayMeanEpsilon(name, alphabet)) {
      doubts.set(name, "For the empty word, write ε");
    }
  }
  return doubts;
}
