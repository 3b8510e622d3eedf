const { Grammar, Parser } = require("nearley");
const { describeTree, report } = require("./support.cjs");

const { rules, tokens } = require(process.argv[2]);
const spell = (symbol) => (rules.some(({ lhs }) => lhs === symbol) ? symbol : { literal: symbol });
// Without postprocessors its tree is nested arrays, which is the cheapest that it can build.
const grammar = Grammar.fromCompiled({
  ParserRules: rules.map(({ lhs, rhs }) => ({ name: lhs, symbols: rhs.map(spell) })),
  ParserStart: rules[0].lhs,
});
report(
  () => new Parser(grammar).feed(tokens).results,
  (trees) => ({ trees: trees.length, ...describeTree(trees[0], (node) => node) }),
);
