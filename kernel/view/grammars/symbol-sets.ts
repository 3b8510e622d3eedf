import { limits } from "../../theory/core/limits";
import { type Listener, recordSteps } from "../../theory/core/listener";
import { type Cfg, isTerminal, ownNonterminals } from "../../theory/grammars/cfg";
import { nullableSymbols, productiveSymbols } from "../../theory/grammars/nullable";
import { reachableSymbols, usefulRules } from "../../theory/grammars/reachable";
import { omissionNote, row, stepsBlock, table } from "../blocks";
import type { Annotations, Row, Text, View } from "../model";
import { symbolText } from "./symbols";
import { abridged, annotated, counted, muted, set, sub, text, variable } from "../text";
import { emptyLanguageNote } from "./notes";
import { listed, memberText, ruleSpelling, symbolSpelling } from "./spelling";

export type SymbolProperty = "nullable" | "productive" | "reachable" | "useless";

const TITLES: Record<SymbolProperty, readonly [yes: string, no: string]> = {
  nullable: ["Nullable", "Not nullable"],
  productive: ["Productive", "Unproductive"],
  reachable: ["Reachable", "Unreachable"],
  useless: ["Useless", "Useful"],
};

const NAMES_PER_ROW = 5;

/** The user's nonterminals that have a property, in the order typed. */
export function nonterminalsThatAre(cfg: Cfg, property: SymbolProperty): number[] {
  if (property === "useless") {
    const useful = usefulRules(cfg);
    return ownNonterminals(cfg).filter((lhs) => !cfg.rulesOf[lhs].some((rule) => useful[rule]));
  }
  const analyses = {
    nullable: nullableSymbols,
    productive: productiveSymbols,
    reachable: reachableSymbols,
  };
  const marks = analyses[property](cfg);
  return ownNonterminals(cfg).filter((symbol) => marks[symbol]);
}

type Annotate = (symbol: number) => Annotations | undefined;

function symbolsText(cfg: Cfg, symbols: readonly number[], annotate?: Annotate): Text {
  const spell = (symbol: number): Text => {
    const name = isTerminal(cfg, symbol) ? memberText(cfg.names[symbol]) : symbolText(cfg, symbol);
    return annotate ? annotated(name, annotate(symbol) ?? {}) : name;
  };
  return set(abridged(symbols, spell, limits.tableRows * NAMES_PER_ROW));
}

function setsView(cfg: Cfg, rows: readonly Row[], largest: number): View {
  return [
    table(undefined, rows, { style: "bare" }),
    ...omissionNote("tableRows", largest, "symbols", limits.tableRows * NAMES_PER_ROW),
    ...emptyLanguageNote(cfg),
  ];
}

/** The nonterminals with the property, and those without it. */
export function symbolSetView(cfg: Cfg, property: SymbolProperty, annotate?: Annotate): View {
  const members = new Set(nonterminalsThatAre(cfg, property));
  const groups = [[...members], ownNonterminals(cfg).filter((symbol) => !members.has(symbol))];
  const rows = groups.map((group, i) =>
    row([`${TITLES[property][i]}:`, symbolsText(cfg, group, annotate)]),
  );
  return setsView(cfg, rows, Math.max(groups[0].length, groups[1].length));
}

/** A step for each nonterminal as it is marked, with the rule that marks it. */
export function symbolSetWorking(cfg: Cfg, property: SymbolProperty): View {
  const found: [symbol: number, sentence: () => Text][] = [];
  const name = (symbol: number): Text => symbolSpelling(cfg, symbol);
  const closure = (
    run: (cfg: Cfg, listen: Listener<number>) => Uint8Array,
    adjective: string,
  ): Uint8Array => {
    const [value, steps] = recordSteps(run, [cfg]);
    for (const rule of steps) {
      const { lhs, rhs } = cfg.rules[rule];
      if (cfg.helpers?.has(lhs)) continue;
      const sentence = (): Text => {
        const known = [...new Set(rhs.filter((symbol) => !isTerminal(cfg, symbol)))];
        const verb = known.length === 1 ? "is" : "are";
        const since = known.length === 0 ? "" : text`, as ${listed(known, name)} ${verb}`;
        return text`By ${ruleSpelling(cfg, rule)}, ${name(lhs)} is ${adjective}${since}.`;
      };
      found.push([lhs, sentence]);
    }
    return value;
  };
  const search = (mayUse?: (rule: number) => boolean): void => {
    const through = mayUse ? " without an unproductive symbol" : "";
    found.push([
      cfg.start,
      () => text`${name(cfg.start)} is the start symbol, so it is reachable.`,
    ]);
    reachableSymbols(cfg, mayUse, ({ rule, position }) => {
      const symbol = cfg.rules[rule].rhs[position];
      if (isTerminal(cfg, symbol) || cfg.helpers?.has(symbol)) return;
      const sentence = (): Text =>
        text`By ${ruleSpelling(cfg, rule)}, ${name(symbol)} is reachable${through}.`;
      found.push([symbol, sentence]);
    });
  };
  if (property === "nullable") closure(nullableSymbols, "nullable");
  else if (property === "reachable") search();
  else {
    const productive = closure(productiveSymbols, "productive");
    if (property === "useless")
      search((rule) => cfg.rules[rule].rhs.every((symbol) => productive[symbol]));
  }
  const shown = found.slice(0, limits.shownSteps - 1);
  const last =
    property === "useless"
      ? "A nonterminal is useful if it was found both times."
      : `No rule makes another nonterminal ${property}.`;
  const sentences = [...shown.map(([, sentence]) => sentence()), last];
  const stepOf = new Map(shown.map(([symbol], at) => [symbol, at]));
  const body = symbolSetView(cfg, property, (symbol) => {
    const at = property === "useless" ? shown.length : (stepOf.get(symbol) ?? shown.length);
    return { at, active: [at] };
  });
  return [stepsBlock(sentences, body), ...omissionNote("shownSteps", found.length + 1, "steps")];
}

/** The nonterminals, the terminals and the start symbol. */
export function vocabularyView(cfg: Cfg, timed: boolean = false): View {
  const nonterminals = ownNonterminals(cfg);
  const terminals = [...cfg.names.keys()].slice(cfg.nonterminalCount);
  const lines: [Text, Text, Text][] = [
    [
      counted(nonterminals.length, "nonterminal"),
      [variable("V"), sub("N")],
      symbolsText(cfg, nonterminals),
    ],
    [counted(terminals.length, "terminal"), [variable("V"), sub("T")], symbolsText(cfg, terminals)],
    ["start symbol", "", symbolText(cfg, cfg.start)],
  ];
  const rows = lines.map(([title, sign, value], at) =>
    row(
      [muted([title, "\u2003"]), sign === "" ? value : [sign, " = ", value]],
      timed ? { at, active: [at] } : {},
    ),
  );
  return setsView(cfg, rows, Math.max(nonterminals.length, terminals.length));
}

export function vocabularyWorking(cfg: Cfg): View {
  const steps = [
    "The nonterminals are the symbols that have rules.",
    "The terminals are all the other symbols of the rules.",
    "The start symbol is the first left side, unless another was named.",
  ];
  return [stepsBlock(steps, vocabularyView(cfg, true))];
}
