import type { Value } from "../api/value";
import type { RegexData } from "../kinds/regex";
import type { Reading } from "../notation/core/reading";
import type { JflapData, JflapOptions } from "../notation/jflap/jflap-data";
import { printJflap } from "../notation/jflap/print-jflap";
import { readJflap } from "../notation/jflap/read-jflap";
import { conventions } from "../theory/core/conventions";
import type { GrammarData } from "../view/grammars/display";
import type { Content } from "./format";

// This brings the XML library with it, so it is loaded on first use.

export function contentOfJflap(text: string, options: JflapOptions): Reading<Content> {
  const { value: content, notes } = readJflap(text, options);
  const { kind, value } = content;
  const wrapped = { grammar: { cfg: value }, regex: { tree: value, plus: conventions.plus } };
  const data = kind === "grammar" || kind === "regex" ? wrapped[kind] : value;
  return { value: { kind, data }, notes };
}

export function jflapText({ kind, data }: Value): string {
  if (kind.className === "Grammar")
    return printJflap({ kind: "grammar", value: (data as GrammarData).cfg });
  const value = kind.name === "regex" ? (data as RegexData).tree : data;
  return printJflap({ kind: kind.name, value } as JflapData);
}
