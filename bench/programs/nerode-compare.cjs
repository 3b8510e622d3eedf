const { automaton } = require("nerode");
const { report } = require("./support.cjs");

const [method, n] = [process.argv[2], Number(process.argv[3])];
const chain = (name) =>
  Array.from({ length: n }, (_, i) => `${name}${i} -a,b-> ${name}${i + 1}`).join("\n");
const plain = automaton(`start: s\naccept: p${n}\ns -a,b-> s\ns -a-> p0\n${chain("p")}`);
// The same language, from a machine that also knows whether it has read an even number of symbols.
const other = automaton(
  `start: e\naccept: q${n}\ne -a,b-> o\no -a,b-> e\ne -a-> q0\no -a-> q0\n${chain("q")}`,
);
report(
  () => plain[method](other),
  ({ ok }) => ({ holds: ok }),
);
