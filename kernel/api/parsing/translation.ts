import { NerodeError } from "../../theory/core/errors";
import { type Cfg, isTerminal } from "../../theory/grammars/cfg";
import type { DerivationTree } from "../../theory/grammars/derivation-tree";
import { foldTree } from "../../theory/parsing/tree-walks";
import type { WordInput } from "../../theory/words/input";
import { translationView } from "../../view/parsing/translation";
import { Displayable } from "../displayable";
import type { Grammar } from "../grammars/grammar";
import type { LrParser } from "../lr/lr-parser";
import { findRule, spellRule } from "./rule-lookup";
import { SyntaxTree } from "./syntax-tree";

type Words<Text, Found extends string[] = []> = Text extends `${infer Word} ${infer Rest}`
  ? Words<Rest, Word extends "" ? Found : [...Found, Word]>
  : Text extends "" | "ε" | "ϵ" | "λ" | "eps" | "epsilon"
    ? Found
    : [...Found, Text];

type ValuesOf<Types, Symbols> = {
  [Index in keyof Symbols]: Symbols[Index] extends keyof Types ? Types[Symbols[Index]] : string;
};

/**
 * What a rule means. It gets the value of each nonterminal and the text of each terminal on the
 * right side, and then the node of the tree. It gives the value of the left side.
 */
export type RuleAction<Types, Rule extends string> =
  Words<Rule> extends [infer Left, string, ...infer Right]
    ? (
        ...values: [...Extract<ValuesOf<Types, Right>, unknown[]>, SyntaxTree]
      ) => Left extends keyof Types ? Types[Left] : never
    : (...values: never[]) => unknown;

type Action = (...values: unknown[]) => unknown;

/**
 * A syntax-directed translation: an action for each rule of a grammar. `Types` has the type of each
 * nonterminal's value, and `Result` is that of the start symbol.
 */
export class Translation<Types, Result = Types[keyof Types]> extends Displayable {
  /** By the spelling of the rule, so that they outlast a renumbering of the grammar. */
  readonly #actions: ReadonlyMap<string, Action>;
  #parser: LrParser | undefined;

  /** @internal */
  constructor(
    /** The grammar, with the rules that `extend` has added. */
    readonly grammar: Grammar,
    actions: ReadonlyMap<string, Action> = new Map(),
  ) {
    super({
      view: () => {
        const { cfg } = this.grammar;
        return translationView(cfg, (rule) => this.#actionOf(cfg, rule) !== undefined);
      },
    });
    this.#actions = actions;
  }

  /**
   * This translation with an action for one rule, which is written with spaces between its symbols.
   * A rule such as `E -> T` needs none: it passes the value on.
   *
   * @example translation.rule("E -> E + T", (left, _plus, right) => left + right)
   */
  rule<Rule extends string>(
    rule: Rule,
    action: RuleAction<Types, Rule>,
  ): Translation<Types, Result> {
    return this.#with(this.grammar, rule, action);
  }

  /** This translation with a new rule in its grammar, and the action for that rule. */
  extend<Rule extends string>(
    rule: Rule,
    action: RuleAction<Types, Rule>,
  ): Translation<Types, Result> {
    return this.#with(this.grammar.extend(rule), rule, action);
  }

  /**
   * The value of a tree, or of a word. A word must have one tree, or the grammar's precedences must
   * leave its LALR(1) table without a conflict. Actions run from the leaves up, left to right.
   */
  translate(source: WordInput | SyntaxTree): Result {
    const { cfg, node, input } = source instanceof SyntaxTree ? source : this.#treeOf(source);
    const actions: Action[] = [];
    return foldTree<DerivationTree, unknown>(
      node,
      ({ children }) => children,
      (each, values) => {
        const { symbol, rule, token } = each;
        if (rule === undefined)
          return token === undefined || !input ? cfg.names[symbol] : input.texts[token];
        actions[rule] ??= this.#actionOf(cfg, rule) ?? missingAction(cfg, rule);
        return actions[rule](...values, new SyntaxTree(cfg, each, input));
      },
    ) as Result;
  }

  #with(grammar: Grammar, text: string, action: unknown): Translation<Types, Result> {
    const rule = spellRule(grammar.cfg, findRule(grammar.cfg, text));
    if (typeof action !== "function") {
      throw new NerodeError(
        `The action for ${rule} must be a function of the values of its symbols.`,
      );
    }
    return new Translation(grammar, new Map(this.#actions).set(rule, action as Action));
  }

  #actionOf(cfg: Cfg, rule: number): Action | undefined {
    const { rhs } = cfg.rules[rule];
    const passesOn = rhs.length === 1 && !isTerminal(cfg, rhs[0]);
    return this.#actions.get(spellRule(cfg, rule)) ?? (passesOn ? (value) => value : undefined);
  }

  #treeOf(word: WordInput): SyntaxTree {
    const { grammar } = this;
    if (grammar.cfg.precedence?.length && (this.#parser ??= grammar.lr("lalr")).ok) {
      return this.#parser.run(word).tree();
    }
    const parse = grammar.parse(word);
    if (parse.count <= 1) return parse.tree();
    throw new NerodeError(
      "This word has several syntax trees, which parse(word) shows. Pass one of them to translate, or declare precedences such as %left + in the grammar.",
    );
  }
}

function missingAction(cfg: Cfg, rule: number): never {
  const spelled = spellRule(cfg, rule);
  throw new NerodeError(
    `The rule ${spelled} has no action. Add one with .rule(\`${spelled}\`, (…) => …).`,
  );
}
