const { regex } = require("nerode");
const { report } = require("./support.cjs");

const [source, step] = process.argv.slice(2);
const nfa = regex(source).toAutomaton();
const before = step === "minimize" ? nfa.toDfa() : nfa;
report(
  () => before[step](),
  (dfa) => ({ states: dfa.minimize().size }),
);
