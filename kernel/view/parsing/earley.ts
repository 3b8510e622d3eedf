import { limits } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { ParseFailure } from "../../theory/parsing/earley";
import { type ChartCause, type ChartEntry, earleySets } from "../../theory/parsing/earley-chart";
import { ACCEPT_ITEM, type Items, itemsOf, leftSide } from "../../theory/parsing/items";
import type { Input } from "../../theory/words/input";
import { cutOffNote, row, stepsBlock, table, verdict } from "../blocks";
import type { Annotations, Block, Text, View } from "../model";
import { symbolText } from "../grammars/symbols";
import { join, muted, state, terminal, text } from "../text";
import { addedStartName, dottedText } from "./items";
import { inputText, rejectedView } from "./run";

const CAUSES_SHOWN = 3;

export interface EarleyRun {
  readonly cfg: Cfg;
  readonly input: Input;
  readonly failure: ParseFailure | undefined;
  readonly addedStart?: string;
}

export function earleyView(run: EarleyRun): View {
  const chart = new ShownChart(run, "tableRows");
  return [...chart.verdict(), chart.tables(() => ({})), ...chart.omission()];
}

export function earleyWorking(run: EarleyRun): View {
  const chart = new ShownChart(run, "shownSteps");
  const entries = chart.sets.flat();
  const usedAt = new Map<ChartEntry, number[]>(entries.map((entry) => [entry, []]));
  for (const { number, causes } of entries) {
    for (const parent of causes[0].parents) usedAt.get(parent)!.push(number - 1);
  }
  const body = chart.tables((entry) => ({ at: entry.number - 1, active: usedAt.get(entry) }));
  const sentences = entries.map((entry) => chart.sentence(entry));
  return [stepsBlock(sentences, [body]), ...chart.omission(), ...chart.verdict()];
}

const setName = (set: number): Text => state(`Q${set}`);
const keyOf = (entry: ChartEntry): string => `earley-${entry.number}`;

/** The start of the Earley chart, up to a display limit. The rest is not computed. */
class ShownChart {
  readonly sets: (readonly ChartEntry[])[] = [];
  private readonly items: Items;
  private readonly addedStart: string;
  private cutOff = false;

  constructor(
    private readonly run: EarleyRun,
    private readonly limit: "tableRows" | "shownSteps",
  ) {
    this.items = itemsOf(run.cfg);
    this.addedStart = addedStartName(run.cfg, run.addedStart);
    let room = limits[limit];
    for (const set of earleySets(this.items, run.input)) {
      if (room > 0) this.sets.push(set.slice(0, room));
      this.cutOff = (room -= set.length) < 0;
      if (this.cutOff) break;
    }
  }

  verdict(): View {
    const { cfg, input, failure } = this.run;
    if (failure) return rejectedView(cfg, input, failure);
    const goal = this.entryText({ item: ACCEPT_ITEM, origin: 0 });
    const last = setName(input.symbols.length);
    return [verdict(true, text`${inputText(input)} is accepted: ${last} holds ${goal}.`)];
  }

  omission(): View {
    return this.cutOff ? [cutOffNote(this.limit, "items")] : [];
  }

  tables(annotate: (entry: ChartEntry) => Annotations): Block {
    const { symbols, texts } = this.run.input;
    const columns = this.sets.map((entries, set) => {
      const rows = entries.map((entry) => {
        const accepts = entry.item === ACCEPT_ITEM && set === symbols.length;
        const causes = entry.causes.slice(0, CAUSES_SHOWN).map(causeText);
        if (entry.causes.length > CAUSES_SHOWN) causes.push("…");
        const item = { text: this.entryText(entry), ...(accepts && { mark: "right" as const }) };
        return row([muted(String(entry.number)), item, join(causes, "\n")], {
          key: keyOf(entry),
          links: entry.causes.slice(0, CAUSES_SHOWN).flatMap(({ parents }) => parents.map(keyOf)),
          ...annotate(entry),
        });
      });
      const title =
        set === 0 ? setName(0) : text`${setName(set)}, after ${terminal(texts[set - 1])}`;
      return [table([{ text: title, colSpan: 2 }, "step"], rows, { align: ["right"] })];
    });
    return { kind: "side-by-side", columns };
  }

  sentence(entry: ChartEntry): Text {
    const { cfg } = this.run;
    const { step, parents } = entry.causes[0];
    const added = text`${this.entryText(entry)} goes into ${setName(entry.set)}`;
    if (step === "start") return text`Start: ${added}.`;
    const [from, done] = parents;
    const wanted = symbolText(cfg, this.items.next[from.item]);
    if (step === "predict")
      return text`Predict: item ${from.number} expects ${wanted}, so ${added}.`;
    if (step === "scan") {
      return text`Scan: item ${from.number} expects ${wanted}, which comes next, so ${added}.`;
    }
    const found = symbolText(cfg, leftSide(this.items, done.item));
    return text`Complete: item ${done.number} has found the ${found} that item ${from.number} in ${setName(from.set)} expects, so ${added}.`;
  }

  private entryText({ item, origin }: Pick<ChartEntry, "item" | "origin">): Text {
    return text`⟨${dottedText(this.items, this.addedStart, item)}, ${origin}⟩`;
  }
}

function causeText({ step, parents }: ChartCause): Text {
  const [from, done] = parents.map((parent) => parent.number);
  if (step === "start") return step;
  return step === "complete" ? `complete ${from} by ${done}` : `${step} from ${from}`;
}
