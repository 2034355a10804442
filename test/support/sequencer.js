// Starts the slow files first, so that no worker is left alone with one at the end. Jest does that only when it has
// the times of an earlier run.
const path = require("node:path");
const { default: Sequencer } = require("@jest/test-sequencer");

const SLOWEST_FIRST = ["pane/failed-requests", "browser/", "workbooks/", "pane/", "public-samples", "cli/", ""];

function rankOf(test) {
  const name = path.relative(path.join(__dirname, ".."), test.path).replaceAll(path.sep, "/");
  return SLOWEST_FIRST.findIndex((start) => name.startsWith(start));
}

module.exports = class SlowestFirst extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((one, other) => rankOf(one) - rankOf(other));
  }
};
