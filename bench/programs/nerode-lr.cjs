const { load } = require("nerode");
const { report } = require("./support.cjs");

const [file, method] = process.argv.slice(2);
report(
  () => load(file).lr(method),
  ({ states, conflicts }) => ({
    states: states.length,
    shiftReduce: conflicts.filter(({ kind }) => kind === "shift/reduce").length,
    reduceReduce: conflicts.filter(({ kind }) => kind === "reduce/reduce").length,
  }),
);
