import { grammar } from "../../kernel";
import { printGrammar } from "../../kernel/notation/grammars/print-grammar";
import type { Cfg } from "../../kernel/theory/grammars/cfg";
import { allWords } from "../support/brute-force";
import { randomCfg } from "../support/random";

export type Grammar = ReturnType<typeof grammar>;
export type Tree = ReturnType<ReturnType<Grammar["parse"]>["tree"]>;

export const METHODS = ["lr0", "slr", "lalr", "lr1"] as const;

/** Rules on one line, with `;` between them. */
export const rules = (text: string) => grammar(text.replaceAll(" ; ", "\n"));

export const grammarOf = (cfg: Cfg) => grammar(printGrammar(cfg));

export const randomGrammar = randomCfg.map(grammarOf);

export const wordsUpTo = (length: number) => allWords(["a", "b"], length);

/** A tree in brackets: `S(a S() b)`. */
export const bracketed = (tree: Tree) =>
  tree.fold<string>((node, below) =>
    node.isTerminal ? node.symbol : `${node.symbol}(${below.join(" ")})`,
  );

/** Whether a tree starts at the start symbol and applies only rules of the grammar. */
export function followsRules(G: Grammar, tree: Tree) {
  const known = new Set(G.rules.map(({ lhs, rhs }) => `${lhs} ${rhs}`));
  const applied = tree.fold<boolean>(
    (node, below) =>
      node.isTerminal ||
      (known.has(`${node.symbol} ${node.children.map((child) => child.symbol)}`) &&
        below.every(Boolean)),
  );
  return applied && tree.symbol === G.start;
}

/**
 * The number of trees by the definition. A tree in which no nonterminal derives itself has a bounded
 * height, so if doubling that bound gives more trees, there are infinitely many.
 */
export function treeCount(G: Grammar, word: readonly string[]) {
  const memo = new Map<string, number>();
  const ofString = (
    symbols: readonly string[],
    from: number,
    to: number,
    height: number,
  ): number => {
    if (symbols.length === 0) return Number(from === to);
    let sum = 0;
    for (let middle = from; middle <= to; middle++) {
      const head = ofSymbol(symbols[0], from, middle, height);
      const tail = head && ofString(symbols.slice(1), middle, to, height);
      if (tail) sum += head * tail;
    }
    return sum;
  };
  const ofSymbol = (symbol: string, from: number, to: number, height: number): number => {
    if (!G.nonterminals.includes(symbol)) return Number(to === from + 1 && word[from] === symbol);
    if (height === 0) return 0;
    const key = `${symbol} ${from} ${to} ${height}`;
    if (!memo.has(key)) {
      const own = G.rules.filter(({ lhs }) => lhs === symbol);
      memo.set(
        key,
        own.reduce((sum, { rhs }) => sum + ofString(rhs, from, to, height - 1), 0),
      );
    }
    return memo.get(key)!;
  };
  const bound = G.nonterminals.length * (word.length + 1);
  const [low, high] = [bound, 2 * bound].map((height) => ofSymbol(G.start, 0, word.length, height));
  return low === high ? low : Infinity;
}
