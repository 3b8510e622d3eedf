// Evaluates each expression given as an argument, displays it and its working, and prints a line of JSON.
import { createRequire } from "node:module";
import { runInThisContext } from "node:vm";

const nerode = createRequire(import.meta.url)("../../dist");
const { AutomatonBuilder, grammar, regex } = nerode;
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");

Object.assign(globalThis, nerode, {
  lines,
  E: grammar("E -> E + T | T \n T -> T * F | F \n F -> ( E ) | x"),
  /** Its DFA has 2ⁿ⁺¹ states. */
  exploding: (n) => regex(`(a|b)*a(a|b)^${n}`).toAutomaton({ method: "glushkov" }),
  /** Rules by which A0 derives one word, of length 2ⁿ. */
  doubling: (n) => `${lines(n, (i) => `A${i} -> A${i + 1} A${i + 1}`)} \n A${n} -> a`,
  chain(length, symbol = () => "a") {
    const builder = new AutomatonBuilder().start(0).accept(length);
    for (let i = 0; i < length; i++) builder.transition(i, symbol(i), i + 1);
    return builder.build();
  },
});

function outcomeOf(expression) {
  try {
    const value = runInThisContext(expression);
    if (!value.toMimeBundle) return { text: String(value), size: 0 };
    const bundles = [value, value.explain?.() ?? value].map((each) => each.toMimeBundle());
    const size = Math.max(...bundles.map((bundle) => JSON.stringify(bundle).length));
    return { text: bundles[0]["text/plain"].replace(/S{100,}/g, "S"), size };
  } catch (error) {
    return { error: `${error.name}: ${error.message}` };
  }
}

for (const expression of process.argv.slice(2)) {
  const outcome = outcomeOf(expression);
  console.log(JSON.stringify({ ...outcome, megabytes: process.resourceUsage().maxRSS / 1024 }));
}
