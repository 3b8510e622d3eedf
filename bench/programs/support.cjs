/** Times `work`, then draws the answer from its result, and prints both. */
exports.report = (work, answerOf) => {
  const began = performance.now();
  const result = work();
  const ms = performance.now() - began;
  console.log(JSON.stringify({ ms, answer: answerOf(result) }));
};

/** The number of leaves, and a hash of them and of the shape. `open` gives a text or the children. */
exports.describeTree = (root, open) => {
  const hash = require("node:crypto").createHash("sha256");
  const waiting = [root];
  let leaves = 0;
  while (waiting.length > 0) {
    const inside = open(waiting.pop());
    if (typeof inside === "string") leaves++;
    else waiting.push(...inside);
    hash.update(typeof inside === "string" ? `"${inside}"` : `(${inside.length})`);
  }
  return { leaves, tree: hash.digest("hex").slice(0, 12) };
};
