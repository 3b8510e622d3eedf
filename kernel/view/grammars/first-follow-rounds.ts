import { limits } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { FollowSource, Words } from "../../theory/grammars/lookaheads";
import { firstRounds, followRounds, nullableRounds } from "../../theory/grammars/rounds";
import { heading, note, omissionNote, paragraph, row, table } from "../blocks";
import type { Text, View } from "../model";
import { abridged, annotated, join, muted, sequence, strong, sub, text } from "../text";
import { firstFollowView } from "./first-follow";
import type { LookaheadStyle } from "./lookahead-style";
import { type RoundLine, type RoundTable, roundTable } from "./round-table";
import { ruleSpelling, ruleSymbolSpelling, symbolSpelling } from "./spelling";

const MOST_IN_SENTENCE = 8;
const MOST_SYMBOLS = 40;

/** Nullable, First and Follow by iteration, each round computed from the one before. */
export function roundsWorking(style: LookaheadStyle): View {
  const { cfg, sets } = style;
  const sources = sets.followSources();
  const first = style.label("First");
  const follow = style.label("Follow");
  const firstRule =
    sets.k === 1
      ? text`A right side takes ${first} of its first symbol, and of the next one as long as those before it are nullable.`
      : text`A right side takes the ${first} sets of its symbols, joined and cut to ${sets.k} terminals.`;
  const startSet = style.nameText({ kind: "Follow", symbols: [cfg.start] });
  return [
    heading("Nullable"),
    ...nullableRoundsView(cfg),
    heading(first),
    paragraph(text`${firstRule} A nonterminal takes the union of its rules.`),
    ...roundTable({
      ...setRounds(style, "First"),
      rounds: firstRounds(sets),
      start:
        sets.k === 1 && style.conventions.epsilonInFirst
          ? "the sets hold only ε, where nullable."
          : "all sets are empty.",
      groups: roundGroups(cfg),
    }),
    heading(follow),
    paragraph("Each nonterminal on a right side gives a constraint."),
    ...followConstraintsView(style, sources),
    ...roundTable({
      ...setRounds(style, "Follow"),
      rounds: followRounds(sets, sources),
      start: text`only ${startSet} holds something, the end of the input.`,
      groups: roundGroups(cfg, sources.length, (index) => occurrenceText(cfg, sources[index])),
    }),
    heading("Result"),
    ...firstFollowView(style),
  ];
}

function nullableRoundsView(cfg: Cfg): View {
  return [
    paragraph(
      "A right side is nullable if all its symbols were in the round before, and a nonterminal if one of its rules is.",
    ),
    ...roundTable<boolean>({
      title: "Nullable",
      rounds: nullableRounds(cfg),
      start: "nothing is known to be nullable.",
      groups: roundGroups(cfg),
      writer: () => (now, before) =>
        !now ? muted("no") : before ? "yes" : annotated("yes", { mark: "new" }),
      gain: (symbol, now, before) =>
        now === before ? undefined : text`${symbolSpelling(cfg, symbol)} is nullable`,
    }),
  ];
}

/** A line for each part, and then one for each nonterminal. Only lines that can be shown get a label. */
function roundGroups(
  cfg: Cfg,
  parts: number = cfg.rules.length,
  partText = (rule: number): Text => ruleSpelling(cfg, rule),
): RoundLine[][] {
  const lines = (length: number, of: RoundLine["of"], label: typeof partText): RoundLine[] =>
    Array.from({ length }, (_, index) => {
      return { label: index < limits.tableRows ? label(index) : "", of, index };
    });
  return [
    lines(parts, "parts", partText),
    lines(cfg.nonterminalCount, "nonterminals", (symbol) => symbolSpelling(cfg, symbol)),
  ];
}

function setRounds(
  style: LookaheadStyle,
  kind: "First" | "Follow",
): Pick<RoundTable<Words>, "title" | "writer" | "gain"> {
  const added = (now: Words, before?: Words): string[] =>
    now.size === before?.size ? [] : style.shown([...now].filter((word) => !before?.has(word)));
  return {
    title: style.label(kind),
    writer: (values) => {
      const most = style.membersPerSet(values.map((words) => words.size));
      if (values.every((words) => words.size <= most)) {
        return (now, before) =>
          style.setText(style.shown(now), most, (word) =>
            before && !before.has(word) ? { mark: "new" } : undefined,
          );
      }
      // The whole sets would not fit, so each cell says only what is new.
      return (now, before) => {
        const words = added(now, before);
        return words.length === 0 ? "" : ["+ ", style.setText(words, most)];
      };
    },
    gain: (symbol, now, before) => {
      const words = added(now, before);
      if (words.length === 0) return undefined;
      return text`${style.nameText({ kind, symbols: [symbol] })} gains ${style.setText(words, MOST_IN_SENTENCE)}`;
    },
  };
}

/** `B in A → B C d`, with that occurrence in bold. */
function occurrenceText(cfg: Cfg, { rule, position }: FollowSource): Text {
  const { lhs, rhs } = cfg.rules[rule];
  const parts = abridged(
    [...rhs.keys()],
    (index) =>
      index === position
        ? strong(symbolSpelling(cfg, rhs[index]))
        : ruleSymbolSpelling(cfg, rhs[index]),
    MOST_SYMBOLS,
  );
  return text`${symbolSpelling(cfg, rhs[position])} in ${symbolSpelling(cfg, lhs)} → ${sequence(parts)}`;
}

/** The inclusions for the Follow sets, each with the rule that causes it. */
export function followConstraintsView(
  style: LookaheadStyle,
  sources: readonly FollowSource[],
): View {
  const { cfg, sets } = style;
  const follow = (symbol: number): Text => style.nameText({ kind: "Follow", symbols: [symbol] });
  const symbolAt = ({ rule, position }: FollowSource): number => cfg.rules[rule].rhs[position];
  const shown = sources.toSorted((a, b) => symbolAt(a) - symbolAt(b)).slice(0, limits.tableRows);
  const most = style.membersPerSet(shown.map(({ closed, open }) => closed.size + open.length));
  const rows = shown.map((source) => {
    const inherited = follow(cfg.rules[source.rule].lhs);
    const closed = sets.sorted(source.closed);
    const open = sets.sorted(source.open).filter((word) => word !== "");
    const parts = [
      ...(closed.length > 0 ? [style.setText(closed, most)] : []),
      ...(open.length > 0
        ? [text`${style.setText(open, most)} ⊕${sub(String(sets.k))} ${inherited}`]
        : []),
      ...(source.open.includes("") ? [inherited] : []),
    ];
    const cause = muted(["\u2003by ", ruleSpelling(cfg, source.rule)]);
    return row([follow(symbolAt(source)), "⊇", parts.length > 0 ? join(parts, " ∪ ") : "∅", cause]);
  });
  const cause = muted("\u2003as the start symbol");
  const start = row([follow(cfg.start), "⊇", style.setText([sets.end]), cause]);
  const joins = shown.some(({ open }) => open.some((word) => word !== ""));
  return [
    table(undefined, [start, ...rows], { style: "bare", align: ["right", "center"] }),
    ...(joins
      ? [note(text`⊕${sub(String(sets.k))} joins words and cuts them to ${sets.k} symbols.`)]
      : []),
    ...omissionNote("tableRows", sources.length, "constraints"),
  ];
}
