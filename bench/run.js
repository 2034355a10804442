// `npm run bench`. Every figure is a ratio or a limit within this one run; docs/performance.md has the method.
const os = require("node:os");
const { fleetRun, millionReadings } = require("./processes");
const { runScipy } = require("./scipy");
const { loadFormulas, median, study } = require("./study");

const { OPTIMIZE } = loadFormulas();

/** Median milliseconds of each study. They take turns, so that a busy moment falls on all alike. */
function timeEach(studies, rounds) {
  const samples = studies.map(() => []);
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    studies.forEach((values, index) => {
      const start = performance.now();
      OPTIMIZE(...values);
      if (round >= 0) samples[index].push(performance.now() - start);
    });
  }
  return samples.map(median);
}

function report(what, detail, figure, isMet, target) {
  console.log(`${what.padEnd(38)}${detail.padEnd(30)}${figure.padStart(8)}   ${isMet ? "meets" : "MISSES"} ${target}`);
}

function reportRatio(what, [base, larger], limit) {
  report(
    what,
    `${base.toFixed(2)} → ${larger.toFixed(2)} ms`,
    `${(larger / base).toFixed(1)}×`,
    larger / base <= limit,
    `at most ${limit}×`,
  );
}

console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}\n`);

for (const name of ["small", "large"]) {
  // Seed by seed, ours and then SciPy's, so that each pair meets the same load on the machine.
  const pairs = Array.from({ length: 9 }, (_, index) => {
    const values = study({ name, seed: index + 1 });
    return { ours: timeEach([values], 150)[0], scipy: runScipy(values) };
  });
  const ours = median(pairs.map((pair) => pair.ours));
  if (!pairs[0].scipy) {
    console.log(
      `The ${name} substation takes ${ours.toFixed(2)} ms. SciPy is not installed, so there is no comparison.`,
    );
    continue;
  }
  const score = OPTIMIZE(...study({ name })).find(([, symbol]) => symbol === "F_o")[2];
  const theirScore = Math.min(...pairs.map(({ scipy }) => scipy.score));
  if (Math.abs(theirScore - score) > 1e-3)
    throw new Error(`SciPy solved another problem: ${theirScore} against ${score}.`);
  const theirs = median(pairs.map(({ scipy }) => scipy.milliseconds));
  const what = `SciPy ${pairs[0].scipy.version} against us, ${name}`;
  report(
    what,
    `${theirs.toFixed(0)} against ${ours.toFixed(2)} ms`,
    `${(theirs / ours).toFixed(0)}×`,
    theirs / ours >= 100,
    "at least 100×",
  );
}

reportRatio("8,760 → 87,600 readings", timeEach([study(), study({ readings: 87_600 })], 40), 13);
reportRatio("100,000 → 1,000,000 readings", timeEach([study({ readings: 1e5 }), study({ readings: 1e6 })], 9), 13);
reportRatio("12 → 120 cells", timeEach([study(), study({ cells: 120 })], 60), 13);
reportRatio("120 → 1,200 cells", timeEach([study({ cells: 120 }), study({ cells: 1200 })], 30), 13);
reportRatio("1 → 20 periods", timeEach([study(), study({ periods: 20 })], 60), 10);
reportRatio("1 period → a list of 200 loads", timeEach([study(), study({ loads: 200 })], 60), 50);

const { megabytes } = millionReadings();
report("A million readings, whole process", "", `${megabytes.toFixed(0)} MB`, megabytes <= 300, "at most 300 MB");

const [alone, thousand, tenThousand] = [1, 1000, 10_000].map(fleetRun);
reportRatio("1 → 1,000 substations, by the command", [alone.milliseconds, thousand.milliseconds], 1000);
reportRatio("1,000 → 10,000 substations", [thousand.milliseconds, tenThousand.milliseconds], 11);
report(
  "10,000 substations, whole process",
  "",
  `${tenThousand.megabytes.toFixed(0)} MB`,
  tenThousand.megabytes <= 500,
  "at most 500 MB",
);
// Start-up flatters the first of those ratios. This one leaves it out on both sides.
const [study1] = timeEach([study()], 300);
reportRatio(
  "One study → 1,000 more substations",
  [study1, (tenThousand.milliseconds - thousand.milliseconds) / 9],
  1000,
);
