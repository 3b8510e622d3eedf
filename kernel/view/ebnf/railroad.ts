import { spellExpression } from "../../notation/ebnf/spell-expression";
import { limits } from "../../theory/core/limits";
import { type Ebnf, type EbnfExpression, type EbnfSymbol, symbolsIn } from "../../theory/ebnf/ebnf";
import { note, omissionNote, tooLargeToDraw } from "../blocks";
import type { Track, View } from "../model";
import { nonterminal, text } from "../text";

/** A diagram takes about as much of a page as this many rows of a table. */
const ROWS_PER_DIAGRAM = 4;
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
  const spell = ({ kind, name }: EbnfSymbol): string =>
    kind === "terminal" ? JSON.stringify(name) : name;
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
    case "nonterminal":
      return { kind: expression.kind, name: expression.name };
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
