import { reachableFrom } from "../../theory/core/graph";
import { append } from "../../theory/core/maps";
import { type Element, namesIn, type Rule } from "./syntax";

/** The rules that the given ones lead to, themselves included. */
function reachedFrom(rules: readonly Rule[], starts: Iterable<string>): Set<string> {
  const uses = new Map(rules.map((rule) => [rule.name, namesIn(rule)]));
  return reachableFrom(starts, (name) => uses.get(name) ?? []);
}

/**
 * An ANTLR file names no start rule. This is the first one that has `EOF` and that no other rule
 * uses, unless the file's first rule is unused too and leads to an `EOF`.
 */
export function likelyStart(rules: readonly Rule[]): string {
  const used = new Set(rules.flatMap((rule) => namesIn(rule).filter((name) => name !== rule.name)));
  const first = rules[0].name;
  if (!used.has(first) && reachedFrom(rules, [first]).has("EOF")) return first;
  const whole = rules.find((rule) => !used.has(rule.name) && namesIn(rule).includes("EOF"));
  return whole?.name ?? first;
}

/** The rules with an `EOF` that something may follow. Only there does leaving it out add sentences. */
export function rulesWithInnerEnd(rules: readonly Rule[], start: string): string[] {
  const reached = reachedFrom(rules, [start]);
  const live = rules.filter(({ name }) => reached.has(name));
  const inner = new Set<string>();
  const lastIn = new Map<string, string[]>();
  const found = new Set<string>();
  const isEnd = (element: Element): boolean => element.kind === "name" && element.text === "EOF";
  const visit = (owner: string, element: Element, isLast: boolean): void => {
    if (element.kind === "repeat") visit(owner, element.body, isLast && element.sign === "?");
    else if (element.kind === "block") {
      for (const elements of element.alternatives) {
        const last = elements.findLastIndex((each) => !isEnd(each));
        elements.forEach((each, index) => visit(owner, each, isLast && index >= last));
      }
    } else if (element.kind === "name") {
      if (isLast) append(lastIn, owner, element.text);
      else if (isEnd(element)) found.add(owner);
      else inner.add(element.text);
    }
  };
  for (const { name, alternatives, place } of live)
    visit(name, { kind: "block", alternatives, place }, true);
  for (const name of reachableFrom(inner, (each) => lastIn.get(each) ?? []))
    if (lastIn.get(name)?.includes("EOF")) found.add(name);
  return [...found];
}
