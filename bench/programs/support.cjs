const WARM_CALLS = Number(process.env.WARM_CALLS ?? 0);

function meanTime(work, calls) {
  const began = performance.now();
  let result;
  for (let call = 0; call < calls; call++) result = work();
  return { result, ms: (performance.now() - began) / calls };
}

/**
 * Times the first call of `work`, or WARM_CALLS calls after as many untimed ones. Then it draws the
 * answer from the result, and prints both.
 */
exports.report = (work, answerOf) => {
  meanTime(work, WARM_CALLS);
  const { result, ms } = meanTime(work, WARM_CALLS || 1);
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
