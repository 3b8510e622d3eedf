import type { Cfg } from "../../theory/grammars/cfg";
import {
  classifyRecursions,
  findCycles,
  type NamedRecursion,
  RecursionFinder,
} from "../../theory/grammars/recursion";
import {
  type RecursionQuestion,
  recursionsView,
  recursionsWorking,
} from "../../view/grammars/recursions";
import { Explainable } from "../displayable";
import { Derivation } from "../parsing/derivation";

/** One way in which a nonterminal A derives itself: A ⇒⁺ α A β. */
export interface Recursion {
  readonly nonterminal: string;
  /** Whether A comes back in one of its own rules, and not through another nonterminal. */
  readonly direct: boolean;
  /** `"left"` if α is empty, `"right"` if β is, `"central"` if neither is. `cycles()` gives `"cycle"`. */
  readonly position: "left" | "central" | "right" | "cycle";
  /** A derivation from A that shows it. */
  derivation(): Derivation;
}

/** The recursions or the cycles of a grammar, by nonterminal. `explain()` draws a tree for each. */
export class Recursions extends Explainable implements Iterable<Recursion> {
  readonly #finder: RecursionFinder;
  readonly #found: readonly NamedRecursion[];

  /** @internal */
  constructor(cfg: Cfg, question: RecursionQuestion) {
    super({
      view: () => recursionsView(this.#finder, this.#found, question),
      working: () => recursionsWorking(this.#finder, this.#found, question),
    });
    this.#finder = new RecursionFinder(cfg);
    this.#found = (question === "cycles" ? findCycles : classifyRecursions)(this.#finder);
  }

  /** How many there are. A nonterminal counts once for each kind of recursion that it has. */
  get size(): number {
    return this.#found.length;
  }

  *[Symbol.iterator](): Iterator<Recursion> {
    const finder = this.#finder;
    for (const found of this.#found) {
      yield Object.freeze({
        nonterminal: finder.cfg.names[found.nonterminal],
        direct: found.direct,
        position: found.position,
        derivation: () => new Derivation(finder.cfg, finder.evidence(found).trees[0], "leftmost"),
      });
    }
  }
}
