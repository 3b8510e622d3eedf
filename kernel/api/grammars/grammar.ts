import { NerodeError } from "../../theory/core/errors";
import type { Cfg } from "../../theory/grammars/cfg";
import { transformed, type Transformation } from "../../theory/grammars/transform/draft";
import { removeEpsilon } from "../../theory/grammars/transform/epsilon";
import { leftFactor } from "../../theory/grammars/transform/factor";
import { removeLeftRecursion } from "../../theory/grammars/transform/left-recursion";
import { makeChomsky, makeGreibach } from "../../theory/grammars/transform/normal-forms";
import { substitute } from "../../theory/grammars/transform/substitute";
import { removeUnitRules } from "../../theory/grammars/transform/unit-rules";
import { removeUseless } from "../../theory/grammars/transform/useless";
import { searchLl1 } from "../../theory/ll/search/search";
import { verifyLl1 } from "../../theory/ll/search/verify";
import { note } from "../../view/blocks";
import { transformationView } from "../../view/grammars/transformation";
import { searchFailureView } from "../../view/ll/search-failure";
import { requireChoice, requireInteger, requireOptions } from "../arguments";
import { conventionsWith } from "../configure";
import { Exhibit } from "../displayable";
import { type Pda, pdaOfGrammar } from "../pushdown/pda";
import type { Automaton } from "../automata/automaton";
import { automatonOfGrammar } from "../automata/automaton-of-grammar";
import { GrammarLookaheads } from "./grammar-lookaheads";

const DEFAULT_TRIES = 500;

/** How {@link Grammar.removeLeftRecursion} goes about it. */
export interface LeftRecursionOptions {
  /**
   * `"substitution"` is the textbook's method, and can grow exponentially; `"left-corner"` cannot.
   * By default the first is used as long as its result stays small.
   */
  method?: "substitution" | "left-corner";
  /** False gives `A' -> α | α A'` in place of `A' -> α A' | ε`. */
  epsilonRules?: boolean;
  /** The order in which the nonterminals are taken. By default, as typed. */
  order?: readonly string[];
}

/**
 * A context-free grammar. Make one with `grammar`, `ebnf` or `load`. Each transformation gives a
 * new grammar in BNF for the same language, ε included, and its `explain()` shows the steps.
 */
export class Grammar extends GrammarLookaheads {
  /** Without ε-rules. If ε is in the language, a new start symbol has the only one. */
  removeEpsilon(): Grammar {
    return this.#transform(removeEpsilon, "The grammar is ε-free already.");
  }

  /** Without unit (chain) rules `A -> B`. */
  removeUnitRules(): Grammar {
    return this.#transform(removeUnitRules, "The grammar has no unit rules.");
  }

  /** Without unproductive and unreachable symbols. */
  removeUseless(): Grammar {
    return this.#transform(removeUseless, "The grammar has no useless symbols.");
  }

  /** Without left recursion, be it direct, indirect or hidden behind nullable symbols. */
  removeLeftRecursion(options: LeftRecursionOptions = {}): Grammar {
    const {
      method,
      epsilonRules = true,
      order = [],
    } = requireOptions(options, "method", "epsilonRules", "order");
    if (!Array.isArray(order)) {
      throw new NerodeError('order must be an array of nonterminals, such as ["B", "A"].');
    }
    const choices = {
      method:
        method === undefined
          ? method
          : requireChoice("method", method, ["substitution", "left-corner"]),
      epsilonRules: requireChoice("epsilonRules", epsilonRules, [true, false]),
      order: order.map((name) => this.nonterminalNamed(name)),
    };
    return this.#transform(
      (draft) => removeLeftRecursion(draft, choices),
      "The grammar has no left recursion.",
    );
  }

  /** With common prefixes factored out, so that no two alternatives start with the same symbol. */
  leftFactor(): Grammar {
    return this.#transform(leftFactor, "No two alternatives start with the same symbol.");
  }

  /**
   * With a nonterminal replaced by its alternatives, once: in the rules of all the others, or only
   * in those of `into`. Its own rules go if nothing uses it any more.
   */
  substitute(nonterminal: string, options: { into?: string } = {}): Grammar {
    const { cfg } = this;
    requireOptions(options, "into");
    const symbol = this.nonterminalNamed(nonterminal);
    const into = options.into === undefined ? undefined : this.nonterminalNamed(options.into);
    const targets = [...cfg.rulesOf.keys()].filter((lhs) => {
      const owner = cfg.helpers?.get(lhs) ?? lhs;
      return into === undefined ? owner !== symbol : owner === into;
    });
    return this.#transform(
      (draft) => substitute(draft, symbol, targets),
      `No rule of ${options.into ?? "another nonterminal"} uses ${nonterminal}.`,
    );
  }

  /** In Chomsky normal form: `A -> B C` and `A -> a`, and `S -> ε` if ε is in the language. */
  toCnf(): Grammar {
    return this.#transform(makeChomsky, "The grammar is in Chomsky normal form already.");
  }

  /** In Greibach normal form: `A -> a B C …`, and `S -> ε` if ε is in the language. */
  toGnf(): Grammar {
    return this.#transform(makeGreibach, "The grammar is in Greibach normal form already.");
  }

  /**
   * An LL(1) grammar, found by a bounded search over left-recursion removal, factoring, substitution
   * and pulling in the right context, and verified. Its trees may differ from this grammar's. If
   * none is found within `maxTries` grammars, it throws an error that lists the conflicts left.
   */
  toLL1(options: { maxTries?: number; endMarker?: string } = {}): Grammar {
    const { maxTries = DEFAULT_TRIES } = requireOptions(options, "maxTries", "endMarker");
    const conventions = conventionsWith(options);
    const outcome = searchLl1(this.cfg, requireInteger("maxTries", maxTries, 1));
    if (typeof outcome !== "function") {
      throw new NerodeError(
        new Exhibit(() => searchFailureView(outcome, maxTries, conventions)).toText(),
      );
    }
    return this.#transform(outcome, "The grammar is LL(1) already.", (result) => {
      const length = verifyLl1(this.cfg, result);
      return [
        `Verified: this grammar is LL(1). Each step keeps the language, and the sentences up to length ${length} were compared.`,
      ];
    });
  }

  /**
   * A finite automaton for the same language. The grammar may be right-linear, left-linear or any
   * other that embeds no nonterminal in itself; otherwise the error names the rules in the way.
   */
  toAutomaton(): Automaton {
    return automatonOfGrammar(this.cfg);
  }

  /** A pushdown automaton for the same language, which expands rules or which reduces them. */
  toPda(
    method: "top-down" | "bottom-up" = "top-down",
    options: { stackTop?: "left" | "right" } = {},
  ): Pda {
    return pdaOfGrammar(this.cfg, method, requireOptions(options, "stackTop"));
  }

  #transform(
    transform: Transformation,
    unchanged: string,
    remark?: (result: Cfg) => string[],
  ): Grammar {
    const result = transformed(this.cfg, transform);
    const notes = remark?.(result) ?? [];
    const lost = this.cfg.precedence?.length && !result.precedence;
    if (lost) notes.push("The precedences were dropped, as the rules have changed.");
    return new Grammar(result, {
      notes,
      working: () => [...transformationView(this.cfg, transform, unchanged), ...notes.map(note)],
    });
  }
}
