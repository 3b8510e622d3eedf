import { readFileSync } from "node:fs";
import { join } from "node:path";
import { systemPeer, yaccGrammar } from "../peers.mjs";
import { execute, nodeProgram, scratch, wholeProcess } from "../processes.mjs";

function conflictsIn(warnings) {
  const count = (kind) => Number(new RegExp(`(\\d+) ${kind}`).exec(warnings)?.[1] ?? 0);
  return { shiftReduce: count("shift/reduce"), reduceReduce: count("reduce/reduce") };
}

function besideBison(file, method) {
  const grammar = yaccGrammar(file);
  const { path, name } = systemPeer("bison", "--version");
  const bison = [path, `-Dlr.type=${method === "lr1" ? "canonical-lr" : method}`, grammar];
  const parser = join(scratch, "parser.c");
  const writeParser = async () => {
    const { stderr, ms } = await execute([...bison, "-o", parser]);
    // These grammars have no useless rules, so Bison only adds a state for shifting the end marker.
    const states = /#define YYNSTATES +(\d+)/.exec(readFileSync(parser, "utf8"))[1] - 1;
    return { ms, answer: { states, ...conflictsIn(stderr) } };
  };
  const writeNothing = async () => {
    const { stderr, ms } = await execute([...bison, "-fsyntax-only"]);
    return { ms, answer: conflictsIn(stderr) };
  };
  return [
    { name: "nerode", run: wholeProcess(nodeProgram("nerode-lr.cjs", grammar, method)) },
    { name, target: 1, run: writeParser },
    { name: `${name} -fsyntax-only`, run: writeNothing },
  ];
}

export const lrRows = [
  {
    name: "lalr-postgres",
    work: "read PostgreSQL's grammar and build LALR(1); whole process",
    sides: () => besideBison("postgres.y", "lalr"),
  },
  {
    name: "lr1-c11",
    work: "read the grammar of C11 and build canonical LR(1); whole process",
    sides: () => besideBison("c11-gnu.y", "lr1"),
  },
  {
    name: "lr1-awk",
    work: "read the grammar of awk and build canonical LR(1); whole process",
    sides: () => besideBison("awk.y", "lr1"),
  },
];
