import { systemPeer, yaccGrammar } from "../peers.mjs";
import { execute, nodeProgram, wholeProcess } from "../processes.mjs";

function conflictsIn(warnings) {
  const count = (kind) => Number(new RegExp(`(\\d+) ${kind}`).exec(warnings)?.[1] ?? 0);
  return { shiftReduce: count("shift/reduce"), reduceReduce: count("reduce/reduce") };
}

function besideBison(file, method) {
  const grammar = yaccGrammar(file);
  const { path, name } = systemPeer("bison", "--version");
  const bison = [path, `-Dlr.type=${method === "lr1" ? "canonical-lr" : method}`, grammar];
  const writeNothing = async () => {
    const { stderr, ms } = await execute([...bison, "-fsyntax-only"]);
    return { ms, answer: conflictsIn(stderr) };
  };
  return [
    { name: "nerode", run: wholeProcess(nodeProgram("nerode-lr.cjs", grammar, method)) },
    // Without this flag Bison would also pack its tables and write a parser, which Nerode does not.
    { name: `${name} -fsyntax-only`, target: 1, run: writeNothing },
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
