import type { HLJSApi, LanguageFn } from "highlight.js";
import { DomUtils, parseDocument } from "htmlparser2";

export const TOKEN_COLORS = {
  keyword: "#8a2386",
  string: "#17663a",
  number: "#9a4b00",
  comment: "#6b7280",
  name: "#1a4fa0",
} as const;

export interface Token {
  readonly text: string;
  readonly kind?: keyof typeof TOKEN_COLORS;
}

const KINDS: readonly (readonly [Token["kind"], RegExp])[] = [
  ["keyword", /^hljs-(keyword|meta|literal|name)/],
  ["string", /^hljs-(string|regexp)/],
  ["number", /^hljs-number/],
  ["comment", /^hljs-(comment|doctag)/],
  ["name", /^hljs-(title|built_in|type)/],
];

const MAGIC_LINE = /^\s*%%\w+.*/;
const NOTATION_SIGNS = /(^[ \t]*(?:\/\/|# ).*)|"[^"\n]*"|(-+>|=>|::=|→|\||∣|^[ \t]*\(\))|(ε)/gm;

/** Code as lines of tokens. A cell that starts with a magic is in one of our notations. */
export function highlight(code: string, language: string | undefined): Token[][] {
  const text = code
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n|\s+$/g, "")
    .replaceAll("\t", "    ");
  const magic = MAGIC_LINE.exec(text)?.[0];
  const tokens: Token[] = magic
    ? [{ text: magic, kind: "keyword" }, ...notationTokens(text.slice(magic.length))]
    : programTokens(text, language);
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    token.text.split("\n").forEach((piece, index) => {
      if (index > 0) lines.push([]);
      if (piece !== "") lines[lines.length - 1].push({ ...token, text: piece });
    });
  }
  return lines;
}

function notationTokens(text: string): Token[] {
  const tokens: Token[] = [];
  let done = 0;
  for (const { 0: whole, 1: comment, 2: sign, 3: empty, index } of text.matchAll(NOTATION_SIGNS)) {
    const kind = comment ? "comment" : sign ? "name" : empty ? "number" : "string";
    tokens.push({ text: text.slice(done, index) }, { text: whole, kind });
    done = index + whole.length;
  }
  return [...tokens, { text: text.slice(done) }];
}

/** TypeScript alone loads in a fraction of the time that the common languages take. */
function highlighterFor(language: string): HLJSApi {
  const core = require("highlight.js/lib/core") as HLJSApi;
  if (!core.getLanguage("typescript")) {
    core.registerLanguage(
      "typescript",
      require("highlight.js/lib/languages/typescript") as LanguageFn,
    );
  }
  return core.getLanguage(language) ? core : (require("highlight.js/lib/common") as HLJSApi);
}

function programTokens(text: string, language: string | undefined): Token[] {
  if (!language || language === "text") return [{ text }];
  const highlighter = highlighterFor(language);
  if (!highlighter.getLanguage(language)) return [{ text }];
  type Nodes = ReturnType<typeof parseDocument>["children"];
  const tokensOf = (nodes: Nodes, outer: Token["kind"]): Token[] =>
    nodes.flatMap((node) => {
      if (!DomUtils.isTag(node)) return [{ text: DomUtils.textContent(node), kind: outer }];
      return tokensOf(node.children, KINDS.find(([, name]) => name.test(node.attribs.class))?.[0]);
    });
  return tokensOf(
    parseDocument(highlighter.highlight(text, { language }).value).children,
    undefined,
  );
}
