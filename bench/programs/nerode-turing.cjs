const { configure, turing } = require("nerode");
const { report } = require("./support.cjs");

const moves = process.argv[2]
  .split("_")
  .flatMap((row, state) =>
    row
      .match(/.../g)
      .map(
        ([write, shift, to], read) => `${"ABCDE"[state]} -- ${read} / ${write}, ${shift} --> ${to}`,
      ),
  );
const machine = turing(`start: A\naccept: Z\nblank: 0\n${moves.join("\n")}`);
configure({ limits: { steps: 1e9 } });
report(
  () => machine.run(""),
  ({ steps }) => ({ steps }),
);
