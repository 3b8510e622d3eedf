import { enforceLimit } from "../../theory/core/limits";
import type { Cfg } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { applyStep, type DerivationOrder, derivationSteps } from "../../theory/parsing/tree-walks";
import { derivationView, derivationWorking } from "../../view/parsing/derivation";
import { frozen } from "../arguments";
import { Explainable } from "../displayable";

/** A leftmost or rightmost derivation. `explain()` grows its tree step by step. */
export class Derivation extends Explainable {
  readonly #cfg: Cfg;
  readonly #tree: DerivationTree;
  readonly #order: DerivationOrder;
  #forms: readonly (readonly string[])[] | undefined;

  /** @internal */
  constructor(cfg: Cfg, tree: DerivationTree, order: DerivationOrder) {
    super({
      view: () => derivationView(cfg, tree, order),
      working: () => derivationWorking(cfg, tree, order),
    });
    this.#cfg = cfg;
    this.#tree = tree;
    this.#order = order;
  }

  /** The sentential forms, from the root to the word, each as an array of symbols. */
  get forms(): readonly (readonly string[])[] {
    if (this.#forms) return this.#forms;
    const forms = [[this.#tree.symbol]];
    let size = 0;
    for (const step of derivationSteps(this.#cfg, this.#tree, this.#order)) {
      const form = applyStep(forms[forms.length - 1], step);
      enforceLimit("items", (size += form.length), "Writing out the derivation");
      forms.push(form);
    }
    const { names } = this.#cfg;
    return (this.#forms = frozen(forms.map((form) => frozen(form.map((each) => names[each])))));
  }
}
