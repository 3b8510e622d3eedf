import type { Source } from "../core/source";

/** A part of a rule, as typed. Labels, actions and options are left out. */
export type Element = { readonly place: Source } & (
  | { readonly kind: "name" | "literal"; readonly text: string }
  /** `[a-z]`, whose text is in `place`, and `.` */
  | { readonly kind: "set" | "any" }
  | { readonly kind: "range"; readonly first: string; readonly last: string }
  | { readonly kind: "not"; readonly body: Element }
  | { readonly kind: "block"; readonly alternatives: readonly (readonly Element[])[] }
  | {
      readonly kind: "repeat";
      readonly body: Element;
      readonly sign: "?" | "*" | "+";
      readonly greedy: boolean;
    }
);

export interface Rule {
  readonly name: string;
  readonly place: Source;
  readonly role: "parser" | "token" | "fragment";
  readonly alternatives: readonly (readonly Element[])[];
  /** Per alternative, what follows `->`: each command with its argument, or with "". */
  readonly commands: readonly ReadonlyMap<string, string>[];
  readonly mode: string;
  readonly options: ReadonlyMap<string, string>;
  /** What was passed over, although it may have a bearing on the result. */
  readonly passed: ReadonlySet<"predicate" | "action" | "assoc">;
}

export interface AntlrFile {
  readonly type: "lexer" | "parser" | "combined";
  /** The name after `grammar`. */
  readonly name: Source;
  readonly options: ReadonlyMap<string, string>;
  readonly imports: readonly string[];
  readonly rules: readonly Rule[];
}

export const DEFAULT_MODE = "DEFAULT_MODE";

/** ANTLR tells the two kinds of rule by the case of the first letter. */
export const isTokenName = (name: string): boolean => /^\p{Lu}/u.test(name);

/** The elements of a rule at every depth, from left to right. */
export function elementsIn({ alternatives }: Pick<Rule, "alternatives">): Element[] {
  const all: Element[] = [];
  const visit = (element: Element): void => {
    all.push(element);
    if ("body" in element) visit(element.body);
    else if (element.kind === "block") element.alternatives.flat().forEach(visit);
  };
  alternatives.flat().forEach(visit);
  return all;
}

export function namesIn(rule: Pick<Rule, "alternatives">): string[] {
  return elementsIn(rule).flatMap((element) => (element.kind === "name" ? [element.text] : []));
}
