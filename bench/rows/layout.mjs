import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { measureAuthor, measureLayout } from "../drawing-measure.mjs";
import { median } from "../measure.mjs";
import { Missing } from "../peers.mjs";

const require = createRequire(import.meta.url);

/** The diagram of each finite automaton of 4 to 12 states in a folder, once for each drawing. */
function drawingsIn(folder) {
  const { load } = require("../../dist/index.js");
  const { staticBlocks } = require("../../dist/view/traverse.js");
  const drawings = new Map();
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    if (!/\.(jff|jflap)$/.test(name)) continue;
    let view;
    try {
      view = load(join(folder, name), { kind: "automaton" }).view();
    } catch {
      continue;
    }
    const graph = [...staticBlocks(view)].find((block) => block.kind === "graph");
    const positions = graph?.nodes.map(({ position }) => position) ?? [];
    if (positions.length < 4 || positions.length > 12 || positions.includes(undefined)) continue;
    const { length } = measureAuthor(graph);
    if (length === 0 || !Number.isFinite(length)) continue;
    drawings.set(JSON.stringify([positions, graph.edges.map(({ from, to }) => [from, to])]), graph);
  }
  return [...drawings.values()];
}

function judge(runs) {
  const folder = process.env.NERODE_JFLAP;
  if (!folder) {
    throw new Missing(
      "Set NERODE_JFLAP to a folder of JFLAP files; docs/benchmarks.md names some.",
    );
  }
  const drawings = drawingsIn(folder);
  require("../../dist/node/platform.js");
  const { layOut } = require("../../dist/layout/lay-out.js");
  const results = drawings.map((graph) => {
    const bare = { ...graph, nodes: graph.nodes.map((node) => ({ ...node, position: undefined })) };
    const times = Array.from({ length: runs }, () => {
      const start = performance.now();
      layOut([bare]);
      return performance.now() - start;
    });
    return {
      ours: measureLayout(layOut([bare])[0]),
      author: measureAuthor(graph),
      ms: median(times),
    };
  });
  const share = (holds) => (100 * results.filter(holds).length) / results.length;
  const short = share(({ ours, author }) => ours.length <= 1.1 * author.length);
  const uncrossed = share(({ ours, author }) => ours.crossings <= author.crossings);
  const times = results.map(({ ms }) => ms);
  const slowest = Math.max(...times);
  console.log(`  ${results.length} automata`);
  console.log(`  at most 10% longer than the author's: ${short.toFixed(1)}%, target 90%`);
  console.log(`  no more crossings than the author's: ${uncrossed.toFixed(1)}%, target 97%`);
  console.log(
    `  median ${median(times).toFixed(1)} ms; slowest ${slowest.toFixed(1)} ms, target 50`,
  );
  return short >= 90 && uncrossed >= 97 && slowest < 50;
}

export const layoutRows = [
  { name: "layout", work: "edge length and crossings, beside people's own drawings", judge },
];
