import { printPda } from "../../notation/pushdown/pda";
import { memoized } from "../../theory/core/maps";
import { type Pushdown, type PushdownMove, pushdownRivals } from "../../theory/pushdown/pushdown";
import { note } from "../blocks";
import { controlDiagram, machineDisplay, type MoveLine, type Picture } from "../machines/diagram";
import {
  commonSets,
  determinismView,
  equationsView,
  sizeText,
  stateOf,
  tupleView,
  wholeSet,
  wordOf,
} from "../machines/phrases";
import type { Annotations, Text, View } from "../model";
import { join, muted, text, variable } from "../text";
import {
  acceptanceText,
  ANY_SYMBOL,
  moveLabel,
  moveSides,
  stackSymbol,
  stackText,
} from "./phrases";

const SMALLEST_FAMILY = 3;

interface Family extends MoveLine {
  /** The move, with {@link ANY_SYMBOL} in it if the family has several. */
  readonly pattern: PushdownMove;
}

/** Moves that do the same whatever is on top of the stack share a line. */
const familiesOf = memoized((pda: Pushdown): Family[] => {
  const groups = new Map<string | number, { pattern: PushdownMove; moves: number[] }>();
  pda.moves.forEach((move, index) => {
    const keeps = move.push.at(-1) === move.pop[0];
    const push = keeps ? [...move.push.slice(0, -1), ANY_SYMBOL] : move.push;
    const key = move.pop.length === 1 ? `${move.from} ${move.to} ${move.read} ${push}` : index;
    if (!groups.get(key)?.moves.push(index))
      groups.set(key, { pattern: { ...move, pop: [ANY_SYMBOL], push }, moves: [index] });
  });
  const family = (pattern: PushdownMove, moves: number[]): Family => {
    return {
      from: pattern.from,
      to: pattern.to,
      pattern,
      moves,
      label: () => moveLabel(pda, pattern),
    };
  };
  const whole = Math.max(SMALLEST_FAMILY, pda.stackAlphabet.length);
  return [...groups.values()]
    .flatMap(({ pattern, moves }) =>
      moves.length === whole
        ? [family(pattern, moves)]
        : moves.map((move) => family(pda.moves[move], [move])),
    )
    .sort((a, b) => a.moves[0] - b.moves[0]);
});

/** The letter that the diagram has for any stack symbol, if it has one. */
export function anySymbolInUse(pda: Pushdown): Text | undefined {
  const hasFamily = familiesOf(pda).some((family) => family.moves.length > 1);
  return hasFamily ? stackSymbol(pda, ANY_SYMBOL) : undefined;
}

export function pdaPicture(pda: Pushdown): Picture {
  return {
    noun: "pushdown automaton",
    control: pda,
    lines: familiesOf(pda),
    source: () => printPda(pda),
  };
}

/** δ, with a line for each transition or family of transitions. */
export function pdaListing(
  pda: Pushdown,
  annotate?: (move: number) => Annotations | undefined,
): View {
  const anyOf = muted(text`\u2003for each stack symbol ${stackSymbol(pda, ANY_SYMBOL)}`);
  return equationsView(
    familiesOf(pda).map(({ pattern, moves }) => ({
      key: `${pattern.from} ${pattern.read} ${pattern.pop}`,
      sides: () => [...moveSides(pda, pattern), moves.length > 1 ? anyOf : ""],
      annotations: annotate?.(moves[0]),
    })),
  );
}

/** The size, the kind of acceptance and the stack's conventions, which a diagram does not show. */
export function pdaSummary(pda: Pushdown): Text {
  const start =
    pda.initialStack.length === 0 ? "empty" : text`as ${stackText(pda, pda.initialStack)}`;
  const letter = anySymbolInUse(pda);
  const any = letter
    ? text` ${letter} is any of the ${pda.stackAlphabet.length} stack symbols.`
    : "";
  const kind = pda.moves.some((move) => move.pop.length > 1) ? "Extended pushdown" : "Pushdown";
  return text`${kind} automaton with ${sizeText(pda, pda.moves.length)}. It accepts by ${acceptanceText(pda)}. The stack starts ${start}, and its top is written on the ${pda.stackTop}.${any}`;
}

export function pdaView(pda: Pushdown, notes: readonly Text[] = []): View {
  const acceptsNothing = pda.acceptBy !== "empty-stack" && pda.accepting.size === 0;
  return machineDisplay({
    picture: pdaPicture(pda),
    notation: "pda",
    listing: () => pdaListing(pda),
    summary: pdaSummary(pda),
    notes: acceptsNothing ? [...notes, "No state is accepting, so no word is accepted."] : notes,
  });
}

export const pdaTable = (pda: Pushdown): View => [...pdaListing(pda), note(pdaSummary(pda))];

export function pdaTuple(pda: Pushdown): View {
  const { Q, Σ, F } = commonSets(pda, pda.alphabet);
  const Γ: [Text, Text] = [
    "Γ",
    wholeSet([...pda.stackAlphabet.keys()], (symbol) => stackSymbol(pda, symbol)),
  ];
  const members = [
    Q[0],
    "Σ",
    "Γ",
    "δ",
    stateOf(pda, pda.starts[0]),
    stackText(pda, pda.initialStack),
  ];
  const hasFinals = pda.acceptBy !== "empty-stack";
  return [
    ...tupleView(
      join(hasFinals ? [...members, variable("F")] : members, ", "),
      [Q, Σ, Γ, ...(hasFinals ? [F] : [])],
      pdaListing(pda),
    ),
    note(pdaSummary(pda)),
  ];
}

export function pdaDeterminismView(pda: Pushdown): View {
  const longer = (a: readonly number[], b: readonly number[]): readonly number[] =>
    a.length > b.length ? a : b;
  return determinismView(
    pushdownRivals(pda),
    (move) => join(moveSides(pda, pda.moves[move]), " ∋ "),
    (pair) => {
      const [first, second] = pair.map((move) => pda.moves[move]);
      const [read, pop] = [longer(first.read, second.read), longer(first.pop, second.pop)];
      const ahead =
        read.length > 0 ? text`with ${wordOf(pda.alphabet, read)} next` : "on any input";
      const top = pop.length > 0 ? text`${stackText(pda, pop)} on top` : "any stack";
      return text`${ahead} and ${pop.length > 0 && read.length === 0 ? "with " : ""}${top}`;
    },
    (move) => controlDiagram(pdaPicture(pda), { move }),
  );
}
