import { availableParallelism, cpus, loadavg, totalmem, type } from "node:os";
import { requireSameAnswer } from "./measure.mjs";

const figure = (number) =>
  number.toLocaleString("en", number < 100 ? { maximumSignificantDigits: 3 } : ROUNDED);
const ROUNDED = { maximumFractionDigits: 0 };

export function describeMachine() {
  return [
    `${cpus()[0]?.model}, ${availableParallelism()} cores, ${figure(totalmem() / 2 ** 30)} GiB`,
    `${type()}, Node ${process.versions.node}, load ${figure(loadavg()[0])}`,
  ].join("; ");
}

function printLine({ name, ms, times, megabytes }, remark) {
  const range = `(${figure(Math.min(...times))}–${figure(Math.max(...times))}, n=${times.length})`;
  const cells = [
    name.padEnd(28),
    `${figure(ms)} ms`.padStart(10),
    range.padEnd(23),
    (megabytes === undefined ? "" : `${figure(Math.round(megabytes))} MB`).padStart(9),
    remark,
  ];
  console.log(`  ${cells.join(" ").trimEnd()}`);
}

/**
 * Ours comes first, and may have `mostMegabytes` or `mostMilliseconds`. A peer may have a `target`: the least ratio of its
 * time to ours. Gives whether all of these hold.
 */
export function printComparison(results) {
  const answer = requireSameAnswer(results);
  const [ours, ...peers] = results;
  let allHold = true;
  const verdict = (target, holds) => {
    allHold &&= holds;
    return ` target ${target}: ${holds ? "met" : "MISSED"}`;
  };
  const { mostMegabytes: most, megabytes } = ours;
  const timely =
    ours.mostMilliseconds &&
    verdict(`${ours.mostMilliseconds} ms`, ours.ms <= ours.mostMilliseconds);
  printLine(ours, most && megabytes ? verdict(`${most} MB`, megabytes <= most) : (timely ?? ""));
  for (const peer of peers) {
    const ratio = peer.ms / ours.ms;
    const judged = peer.target ? `,${verdict(figure(peer.target), ratio >= peer.target)}` : "";
    printLine(peer, ` ratio ${figure(ratio)}${judged}`);
  }
  console.log(`  same answer: ${JSON.stringify(answer)}`);
  return allHold;
}

/** Each side has a `size`, and the `expected` answer. Linear growth has the exponent 1. */
export function printGrowth(results) {
  results.forEach((result, index) => {
    requireSameAnswer([{ name: "The formula", answers: [result.expected] }, result]);
    const before = results[index - 1];
    const exponent =
      before && Math.log(result.ms / before.ms) / Math.log(result.size / before.size);
    printLine(result, before ? ` exponent ${exponent.toFixed(2)}` : "");
  });
}
