import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { yaccGrammar } from "../peers.mjs";
import { nodeProgram, scratch, workOnly } from "../processes.mjs";
import { blowUp } from "./automata.mjs";
import { jsonTask, listTask, ourParse } from "./parse.mjs";

const blowUps = (step) => () =>
  [16, 18, 20].map((bits) => ({
    name: `2^${bits} states`,
    size: 2 ** bits,
    expected: { states: 2 ** bits },
    run: workOnly(nodeProgram("nerode-dfa-step.cjs", blowUp(bits), step)),
  }));

/** A yacc file with `count` copies of a grammar, each behind a number of leading "#". */
function copiesOf({ start, rules, nonterminals, terminals }, count) {
  const tokens = terminals.map((_, index) => `T${index}`);
  const copies = Array.from({ length: count }, (_, copy) => {
    const rename = (symbol) =>
      tokens[terminals.indexOf(symbol)] ?? `n${copy}_${nonterminals.indexOf(symbol)}`;
    const renamed = rules.map(({ lhs, rhs }) => `${rename(lhs)}: ${rhs.map(rename).join(" ")};`);
    return [`all: ${"'#' ".repeat(copy)}'!' ${rename(start)};`, ...renamed];
  });
  const path = join(scratch, `copies-${count}.y`);
  writeFileSync(path, [`%token ${tokens.join(" ")}`, "%%", ...copies.flat()].join("\n"));
  return path;
}

const copiesOfC11 = (method, counts) => async () => {
  const { load } = await import("nerode");
  const c11 = load(yaccGrammar("c11-gnu.y"));
  const { states, conflicts } = c11.lr(method);
  return counts.map((count) => {
    // Each copy brings one state for its last "#", or the first state; "all" leads to one more.
    const size = count * (states.length + 1) + 1;
    return {
      name: `${count} × C11, ${size.toLocaleString("en")} states`,
      size,
      expected: { states: size, shiftReduce: count * conflicts.length, reduceReduce: 0 },
      run: workOnly(nodeProgram("nerode-lr.cjs", copiesOf(c11, count), method)),
    };
  });
};

const longerWords = (task) => () =>
  [20_000, 80_000, 320_000].map((size) => ({
    name: `${size.toLocaleString("en")} tokens`,
    size,
    expected: { trees: 1, leaves: size },
    run: async () => {
      const { ms, answer } = await ourParse(task(size))();
      return { ms, answer: { trees: answer.trees, leaves: answer.leaves } };
    },
  }));

export const growthRows = [
  ["determinise", "the subset construction", blowUps("toDfa")],
  ["minimise", "minimising its DFA", blowUps("minimize")],
  ["lalr", "reading a grammar and building LALR(1)", copiesOfC11("lalr", [4, 16, 64])],
  ["lr1", "reading a grammar and building canonical LR(1)", copiesOfC11("lr1", [1, 4, 16])],
  ["json", "parsing with a tree, on JSON", longerWords(jsonTask)],
  ["list", "parsing with a tree, on a right-recursive list", longerWords(listTask)],
].map(([name, work, sides]) => ({ name: `growth-${name}`, work, sides, grows: true }));
