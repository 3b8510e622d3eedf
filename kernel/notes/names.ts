const LANGUAGES = ["en", "de", "fr", "es"];

/** What each kind of statement is called, in the order of {@link LANGUAGES}. */
const NAMES = new Map(
  Object.entries({
    theorem: "Theorem Satz Théorème Teorema",
    lemma: "Lemma Lemma Lemme Lema",
    corollary: "Corollary Korollar Corollaire Corolario",
    proposition: "Proposition Proposition Proposition Proposición",
    definition: "Definition Definition Définition Definición",
    example: "Example Beispiel Exemple Ejemplo",
    exercise: "Exercise Aufgabe Exercice Ejercicio",
    remark: "Remark Bemerkung Remarque Observación",
    proof: "Proof Beweis Démonstration Demostración",
    solution: "Solution Lösung Solution Solución",
  }),
);

export function statementName(kind: string, language: string = "en"): string | undefined {
  return NAMES.get(kind)?.split(" ")[Math.max(0, LANGUAGES.indexOf(language))];
}

/** MyST's admonitions, and the class of Jupyter's alert that shows each. */
export const ALERTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    note: "info",
    important: "info",
    hint: "success",
    tip: "success",
    warning: "warning",
    caution: "warning",
    danger: "danger",
  }),
);
