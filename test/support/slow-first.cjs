const Sequencer = require("@jest/test-sequencer").default;

/** Files that start programs take longest. If they came last, the other workers would stand idle. */
module.exports = class extends Sequencer {
  sort(tests) {
    const isSlow = ({ path }) =>
      Number(/[/\\](site|package|browser|course|kernel)[/\\][^/\\]*$/.test(path));
    return super.sort(tests).toSorted((first, second) => isSlow(second) - isSlow(first));
  }
};
