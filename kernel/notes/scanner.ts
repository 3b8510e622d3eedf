const IN_PARAGRAPH = String.raw`(?!\n[ \t]*\n)`;

/** Finds the code, the formulas and the escaped characters of a Markdown text. */
export const CODE_AND_MATHS = new RegExp(
  [
    String.raw`^[ \t>]*(?<fence>\x60{3,}(?=[^\x60\n]*$)|~{3,})[^]*?(?:^[ \t>]*\k<fence>|(?![^]))`,
    String.raw`(?<!\x60)(?<ticks>\x60+)(?!\x60)(?:${IN_PARAGRAPH}[^])*?(?<!\x60)\k<ticks>(?!\x60)`,
    String.raw`\$\$(?<block>(?:\\[^]|[^\\$]|\$(?!\$))+)\$\$`,
    String.raw`\$(?<inline>(?:\\text\{[^{}]*\}|\\(?!text\{[^{}]*\})[^]|${IN_PARAGRAPH}[^\\$])+)\$`,
    String.raw`\\\\\[(?<bracketed>(?:${IN_PARAGRAPH}[^])+?)\\\\\]`,
    String.raw`\\\\\((?<parenthesised>(?:${IN_PARAGRAPH}[^])+?)\\\\\)`,
    String.raw`\\\[(?<texBlock>(?:\\[^[\]]|${IN_PARAGRAPH}[^\\$\x60])+)\\\]`,
    String.raw`(?<![\w/])\\\((?<texInline>(?:\\[^()]|${IN_PARAGRAPH}[^\\$\x60])+)\\\)`,
    String.raw`(?<environment>\\begin\{(?<name>[a-zA-Z]+\*?)\}[^]*?\\end\{\k<name>\})`,
    String.raw`(?<dollar>\\\\\$)|\\[^]`,
  ].join("|"),
  "gm",
);
