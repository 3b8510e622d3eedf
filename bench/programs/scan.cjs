const { readFileSync } = require("node:fs");
const { report } = require("./support.cjs");

const [side, file] = process.argv.slice(2);
const text = readFileSync(file, "utf8");
const seen = { tokens: 0, hash: 0 };

function visit(kind, text, line, column) {
  seen.tokens++;
  seen.hash = (Math.imul(seen.hash, 31) + kind.length + 7 * text.length + line + column) | 0;
}

function withNerode({ scanner }) {
  const lexer = scanner(String.raw`
    IF -> "if"
    NAME -> [a-z][a-z0-9]*
    NUMBER -> [0-9]+
    STRING -> \"[^"\n]*\"
    OPERATOR -> "<="|[-+*=<(){},;]
    %skip [ \n]+
    %skip "//"[^\n]*`);
  for (const token of lexer.tokenize(text))
    visit(token.terminal, token.text, token.line, token.column);
}

function withMoo(moo) {
  const lexer = moo.compile({
    space: { match: /[ \n]+/, lineBreaks: true },
    comment: /\/\/[^\n]*/,
    NAME: { match: /[a-z][a-z0-9]*/, type: moo.keywords({ IF: "if" }) },
    NUMBER: /[0-9]+/,
    STRING: /"[^"\n]*"/,
    OPERATOR: ["<=", ..."-+*=<(){},;"],
  });
  lexer.reset(text);
  for (let token; (token = lexer.next());) {
    if (token.type !== "space" && token.type !== "comment")
      visit(token.type, token.text, token.line, token.col);
  }
}

const library = require(side);
report(
  () => (side === "moo" ? withMoo : withNerode)(library),
  () => seen,
);
