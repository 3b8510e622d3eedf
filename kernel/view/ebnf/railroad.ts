import { spelled, spellExpression } from "../../notation/ebnf/spell-expression";
import { limits } from "../../theory/core/limits";
import { type Ebnf, type EbnfExpression, type EbnfSymbol, symbolsIn } from "../../theory/ebnf/ebnf";
import { note, omissionNote, tooLargeToDraw } from "../blocks";
import type { Track, View } from "../model";
import { nonterminal, text } from "../text";

/** A diagram takes about as much of a page as this many rows of a table. */
const ROWS_PER_DIAGRAM = 4;
const MOST_COPIED_SYMBOLS = 4;
const BYPASS: Track = { kind: "sequence", parts: [] };

/** One diagram for each of the nonterminals named. */
export function railroadView(ebnf: Ebnf, names: readonly string[]): View {
  const shown = names.slice(0, Math.ceil(limits.tableRows / ROWS_PER_DIAGRAM));
  return [
    ...shown.flatMap((name) => diagram(ebnf, name)),
    ...omissionNote("tableRows", names.length, "diagrams", shown.length),
  ];
}

function diagram(ebnf: Ebnf, name: string): View {
  const parts = ebnf.rules
    .filter((rule) => rule.name === name)
    .flatMap(({ body }) => (body.kind === "choice" ? body.parts : [body]));
  if (parts.length === 0)
    return [note(text`${nonterminal(name)} has no rule, so it has no diagram.`)];
  const body: EbnfExpression = { kind: "choice", parts };
  const size = Math.max(parts.length, symbolsIn(body).length);
  if (size > limits.diagramNodes) return [tooLargeToDraw(size, `symbols in the rules of ${name}`)];
  const spell = ({ kind, name, typed }: EbnfSymbol): string =>
    typed ?? (kind === "terminal" ? JSON.stringify(name) : name);
  const plain = `${name} = ${spellExpression(body, spell, true).join("")} .`;
  return [
    {
      kind: "railroad",
      name,
      track: trackOf(body),
      description: `The railroad diagram of ${name}.`,
      plain,
    },
  ];
}

function trackOf(expression: EbnfExpression): Track {
  switch (expression.kind) {
    case "terminal":
    case "nonterminal": {
      const { kind, name, typed = name } = expression;
      return name === "" ? BYPASS : { kind, name: /\S/.test(name) ? name : typed };
    }
    case "except":
      return boxOf(expression);
    case "repeat":
      return countedTrack(expression);
    case "sequence":
    case "choice": {
      const parts = expression.parts.map(trackOf);
      return parts.length === 1 ? parts[0] : { kind: expression.kind, parts };
    }
    case "group":
      return trackOf(expression.body);
    case "plus":
      return { kind: "loop", body: trackOf(expression.body) };
    case "star":
      return { kind: "choice", parts: [BYPASS, { kind: "loop", body: trackOf(expression.body) }] };
    case "option": {
      const track = trackOf(expression.body);
      return {
        kind: "choice",
        parts: [BYPASS, ...(track.kind === "choice" ? track.parts : [track])],
      };
    }
  }
}

/** A few rounds of one symbol are drawn one by one. A track has no place for a count, so more are a box. */
function countedTrack(expression: EbnfExpression & { kind: "repeat" }): Track {
  const { body, min, max } = expression;
  const copies = max === Infinity ? min : max;
  if (copies > 1 && (copies * symbolsIn(body).length > MOST_COPIED_SYMBOLS || hasCount(body)))
    return boxOf(expression);
  if (max === Infinity && min === 0) return trackOf({ kind: "star", body, postfix: false });
  const round = trackOf(body);
  const parts = Array.from({ length: copies }, (_, index): Track => {
    if (index >= min) return { kind: "choice", parts: [BYPASS, round] };
    return max === Infinity && index === min - 1 ? { kind: "loop", body: round } : round;
  });
  return parts.length === 1 ? parts[0] : { kind: "sequence", parts };
}

function hasCount(expression: EbnfExpression): boolean {
  if ("name" in expression) return false;
  if ("parts" in expression) return expression.parts.some(hasCount);
  return expression.kind === "repeat" || hasCount(expression.body);
}

function boxOf(expression: EbnfExpression): Track {
  const isText = symbolsIn(expression).every(({ kind }) => kind === "terminal");
  return { kind: isText ? "terminal" : "nonterminal", name: spelled(expression) };
}
