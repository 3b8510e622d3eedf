import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { npmPeer } from "../peers.mjs";
import { nodeProgram, scratch, workOnly } from "../processes.mjs";

const symbols = (text) => text.match(/\S+/g) ?? [];

/** Both parsers get the same rules and the same tokens, in a file. */
function writeTask(name, alternatives, tokens) {
  const rules = Object.entries(alternatives).flatMap(([lhs, text]) =>
    text.split("|").map((rhs) => ({ lhs, rhs: symbols(rhs) })),
  );
  const path = join(scratch, `${name}-${tokens.length}.json`);
  writeFileSync(path, JSON.stringify({ rules, tokens }));
  return path;
}

const JSON_RULES = {
  Value: "Object | Array | string | number | true | false | null",
  Object: "{ } | { Members }",
  Members: "Pair | Members , Pair",
  Pair: "string : Value",
  Array: "[ ] | [ Elements ]",
  Elements: "Value | Elements , Value",
};

/** An array of nested records, of exactly `length` tokens, which must be even. */
export function jsonTask(length) {
  const record = symbols(`, { string : number , string : [ true , false , null , [ ] ] ,
    string : { string : string , string : [ { string : number } , { } ] } }`);
  const tokens = symbols("[ { }");
  while (tokens.length + 2 * record.length < length) tokens.push(...record, ...record);
  while (tokens.length + 1 < length) tokens.push(",", "number");
  return writeTask("json", JSON_RULES, [...tokens, "]"]);
}

export function listTask(length) {
  const tokens = Array.from({ length }, (_, index) => (index % 2 === 0 ? "item" : ";"));
  return writeTask("list", { List: "item ; List |" }, tokens);
}

export const ourParse = (task, env) => workOnly(nodeProgram("nerode-parse.cjs", task), env);

const besideNearley = (task, env) => [
  { name: "nerode", run: ourParse(task, env) },
  { name: npmPeer("nearley"), target: 3, run: workOnly(nodeProgram("nearley.cjs", task), env) },
];

export const parseRows = [
  {
    name: "parse-json",
    work: "parse with a tree, 20,000 tokens of JSON; the work only",
    sides: () => besideNearley(jsonTask(20_000)),
  },
  {
    name: "parse-json-warm",
    work: "the same, as the mean of ten calls after ten untimed ones",
    sides: () => besideNearley(jsonTask(20_000), { WARM_CALLS: "10" }),
  },
  {
    name: "parse-list",
    work: "parse with a tree, 20,000 tokens of a right-recursive list; the work only",
    sides: () => besideNearley(listTask(20_000)),
  },
];
