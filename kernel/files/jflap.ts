import { type Value, valueOf } from "../api/value";
import type { GrammarData } from "../kinds/grammars";
import type { RegexData } from "../kinds/regex";
import { kindNamed } from "../kinds/table";
import type { JflapData, JflapOptions } from "../notation/jflap/jflap-data";
import { printJflap } from "../notation/jflap/print-jflap";
import { readJflap } from "../notation/jflap/read-jflap";
import { conventions } from "../theory/core/conventions";

// This brings the XML library with it, so it is loaded on first use.

export function valueInJflap(text: string, options: JflapOptions): Value {
  const { value: content, notes } = readJflap(text, options);
  const { kind, value } = content;
  const wrapped = { grammar: { cfg: value }, regex: { tree: value, plus: conventions.plus } };
  const data = kind === "grammar" || kind === "regex" ? wrapped[kind] : value;
  return valueOf(kindNamed(kind)!, data, { notes });
}

export function jflapText({ kind, data }: Value): string {
  if (kind.className === "Grammar")
    return printJflap({ kind: "grammar", value: (data as GrammarData).cfg });
  const value = kind.name === "regex" ? (data as RegexData).tree : data;
  return printJflap({ kind: kind.name, value } as JflapData);
}
