import { getOrAdd } from "../core/maps";
import type { DerivationTree } from "./derivation-tree";
import type { Lookaheads } from "./lookaheads";
import { leaf, sidesOf, treeAlong } from "./partial-trees";
import { PrefixSearch } from "./prefix-search";
import type { ShortestYields } from "./shortest";

/** A derivation that justifies a result, with the leaves to highlight. */
export interface Evidence {
  readonly trees: readonly DerivationTree[];
  /** A leaf to highlight. The word is the `length` leaves after it, or else the first `length`. */
  readonly focus?: DerivationTree;
  readonly length: number;
}

/** A search for one packed look-ahead word. */
export function searchFor(sets: Lookaheads, word: string, yields?: ShortestYields): PrefixSearch {
  const ends = word.endsWith(sets.end);
  const symbols = sets.packer.unpack(ends ? word.slice(0, -1) : word);
  return new PrefixSearch(sets.cfg, symbols, !ends && word.length === sets.k, yields);
}

/** Derivations with the fewest steps for the members of First and Follow sets. */
export class LookaheadEvidence {
  private readonly searches = new Map<string, PrefixSearch>();

  constructor(private readonly sets: Lookaheads) {}

  /** `symbols` ⇒* word …, if the word is in their First set. */
  first(symbols: readonly number[], word: string): Evidence | undefined {
    const trees = this.search(word).derive(symbols);
    return trees && { trees, length: word.length };
  }

  /** S ⇒* … A word …, if the word is in the Follow set of A. */
  follow(nonterminal: number, word: string): Evidence | undefined {
    const { cfg } = this.sets;
    const search = this.search(word);
    const path = search.contextOf(nonterminal, []);
    if (!path) return undefined;
    const { left, right } = sidesOf(cfg, path);
    const focus = leaf(cfg, nonterminal);
    const tree = treeAlong(
      cfg,
      path,
      left.map((symbol) => leaf(cfg, symbol)),
      focus,
      search.derive(right)!,
    );
    return { trees: [tree], focus, length: word.length };
  }

  private search(word: string): PrefixSearch {
    return getOrAdd(this.searches, word, () => searchFor(this.sets, word));
  }
}
