const { regex } = require("nerode");
const { report } = require("./support.cjs");

const [source, ...words] = process.argv.slice(2);
report(
  () => regex(source).toAutomaton().toDfa().minimize(),
  (dfa) => ({ states: dfa.size, verdicts: words.map((word) => +dfa.accepts(word)).join("") }),
);
