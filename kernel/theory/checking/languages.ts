import { compareLanguages, type Language, type LanguageComparison } from "./difference";
import { type Breach, findBreach, type FormName } from "./forms";
import { type Judgement, tally, type Verdict } from "./judgement";

export interface Demand {
  readonly place: "language" | FormName;
  readonly verdict: Verdict;
  readonly breach?: Breach;
}

/** The first entry is the language, and the forms follow in the order asked for. */
export interface LanguageJudgement extends Judgement<Demand> {
  readonly comparison: LanguageComparison;
}

export function judgeLanguage(
  answer: Language,
  reference: Language,
  forms: readonly FormName[],
  maxLength?: number,
): LanguageJudgement {
  const shapes = forms.map((place): Demand => {
    const breach = findBreach(place, answer);
    return { place, verdict: breach ? "wrong" : "right", breach };
  });
  const comparison = compareLanguages(answer, reference, maxLength);
  const verdict = comparison.witness ? "wrong" : "right";
  return { ...tally<Demand>([{ place: "language", verdict }, ...shapes]), comparison };
}
