const { DFA, JS, NFA, Words } = require("refa");
const { report } = require("./support.cjs");

const [source, ...words] = process.argv.slice(2);
report(
  () => {
    const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags: "" }).parse();
    const nfa = NFA.fromRegex(expression, { maxCharacter });
    const dfa = DFA.fromFA(nfa, new DFA.LimitedNodeFactory(Infinity));
    dfa.minimize();
    return dfa;
  },
  (dfa) => ({
    states: dfa.countNodes(),
    verdicts: words.map((word) => +dfa.test(Words.fromStringToUTF16(word))).join(""),
  }),
);
