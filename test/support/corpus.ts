import { readFileSync } from "node:fs";
import { join } from "node:path";

const folder = process.env.NERODE_CORPUS;

/** The public corpus is not part of the project, so its tests need NERODE_CORPUS to name it. */
export const describeCorpus = folder ? describe : describe.skip;

export const corpusPath = (...parts: string[]) => join(folder ?? "", ...parts);

/** The teaching grammars, as `{ name, rules: [lhs, rhs][], expected }`; none without the corpus. */
export function smallGrammars(): { name: string; rules: [string, string[]][]; expected: any }[] {
  return folder ? JSON.parse(readFileSync(corpusPath("small", "grammars.json"), "utf8")) : [];
}
