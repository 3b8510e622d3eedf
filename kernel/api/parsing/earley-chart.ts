import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { findParseFailure } from "../../theory/parsing/earley";
import { earleySets } from "../../theory/parsing/earley-chart";
import { itemsOf } from "../../theory/parsing/items";
import type { Input } from "../../theory/words/input";
import { type EarleyRun, earleyView, earleyWorking } from "../../view/parsing/earley";
import { addedStartName } from "../../view/parsing/items";
import { frozen, requireOptions } from "../arguments";
import { type AddedStartOptions, checkedAddedStart, describeItem, type Item } from "./item";
import { Parse } from "./parse";
import { WordResult } from "./word-result";

/** An item ⟨A → α • β, j⟩ of an Earley set. */
export interface EarleyItem extends Item {
  /** Its number in the chart, from 1, as displayed. */
  readonly number: number;
  /** The position j at which its rule was predicted. */
  readonly origin: number;
  /** The step that added it. */
  readonly step: "start" | "predict" | "scan" | "complete";
  /** The numbers of the items it came from; for a completion, the waiting and the complete one. */
  readonly parents: readonly number[];
}

/** The chart of Earley's algorithm, as a textbook has it. */
export class EarleyChart extends WordResult {
  readonly #run: EarleyRun;
  #sets: readonly (readonly EarleyItem[])[] | undefined;

  /** @internal */
  constructor(cfg: Cfg, input: Input, options: AddedStartOptions) {
    const addedStart = checkedAddedStart(requireOptions(options, "addedStart"));
    super(cfg, input, findParseFailure(cfg, input), {
      view: () => earleyView(this.#run),
      working: () => earleyWorking(this.#run),
    });
    this.#run = { cfg, input, failure: this.failure, addedStart };
  }

  /** The sets Q₀, Q₁, …, up to the last that is not empty. */
  get sets(): readonly (readonly EarleyItem[])[] {
    if (this.#sets) return this.#sets;
    const items = itemsOf(this.cfg);
    const addedStart = addedStartName(this.cfg, this.#run.addedStart);
    const sets = [...earleySets(items, this.input)].map((entries) =>
      entries.map(({ number, item, origin, causes: [{ step, parents }] }) =>
        Object.freeze({
          number,
          ...describeItem(items, addedStart, item),
          origin,
          step,
          parents: frozen(parents.map((parent) => parent.number)),
        }),
      ),
    );
    return (this.#sets = frozen(sets.map(frozen)));
  }

  /** @internal */
  firstTree(): DerivationTree {
    return new Parse(this.cfg, this.input).firstTree();
  }
}
