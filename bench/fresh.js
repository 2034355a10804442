// Run in a process of its own: LAB.OPTIMIZE once on each study of the standard input, with no warm-up.
const fs = require("node:fs");
const { loadFormulas, scoreOf } = require("./study");

const studies = JSON.parse(fs.readFileSync(0, "utf8"));
const { OPTIMIZE } = loadFormulas();
const runs = studies.map((values) => {
  const start = performance.now();
  const result = OPTIMIZE(...values);
  const milliseconds = performance.now() - start;
  return { milliseconds, score: scoreOf(result) };
});
console.log(JSON.stringify(runs));
