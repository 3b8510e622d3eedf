const { grammar } = require("nerode");
const { describeTree, report } = require("./support.cjs");

const { rules, tokens } = require(process.argv[2]);
const spell = (symbol) => (rules.some(({ lhs }) => lhs === symbol) ? symbol : `"${symbol}"`);
const G = grammar(
  rules.map(({ lhs, rhs }) => `${lhs} -> ${rhs.map(spell).join(" ") || "ε"}`).join("\n"),
);
report(
  () => {
    const parse = G.parse(tokens);
    return { trees: parse.count, tree: parse.tree() };
  },
  ({ trees, tree }) => ({
    trees,
    ...describeTree(tree, (node) => (node.isTerminal ? node.symbol : node.children)),
  }),
);
