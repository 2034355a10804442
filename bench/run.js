// `npm run bench`. Every figure is a ratio or a limit within this one run; docs/performance.md has the method.
const os = require("node:os");
const { fleetRun, millionReadings, reportRuns, runFresh, workbookRuns } = require("./processes");
const { checkSameProblems, runScipy, scipyVersion } = require("./scipy");
const { SYSTEM_PAIRS, station } = require("./station");
const { HOT_ROOM, LIFE_RULES, loadFormulas, median, scoreOf, study, variedStudies } = require("./study");
const { logRun, planRuns } = require("./tests-and-plans");

const { ASSESS, OPTIMIZE } = loadFormulas();

/** Median milliseconds of each piece of work. They take turns, so that a busy moment falls on all alike. */
function timeInTurns(works, rounds) {
  const samples = works.map(() => []);
  for (let round = -Math.ceil(rounds / 3); round < rounds; round++) {
    works.forEach((work, index) => {
      const start = performance.now();
      work();
      if (round >= 0) samples[index].push(performance.now() - start);
    });
  }
  return samples.map(median);
}

function timeEach(studies, rounds) {
  return timeInTurns(
    studies.map((values) => () => OPTIMIZE(...values)),
    rounds,
  );
}

function report(what, detail, figure, isMet, target) {
  console.log(`${what.padEnd(38)}${detail.padEnd(30)}${figure.padStart(8)}   ${isMet ? "meets" : "MISSES"} ${target}`);
}

function reportRatio(what, [base, larger], limit) {
  report(
    what,
    `${base.toFixed(2)} → ${larger.toFixed(2)} ms`,
    `${(larger / base).toFixed(limit < 2 ? 2 : 1)}×`,
    larger / base <= limit,
    `at most ${limit}×`,
  );
}

function reportMemory(what, { megabytes }, limit) {
  report(what, "", `${megabytes.toFixed(0)} MB`, megabytes <= limit, `at most ${limit} MB`);
}

console.log(
  `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}, SciPy ${scipyVersion ?? "absent"}\n`,
);

/** Each pair is our median and SciPy's, measured one after the other, so that both meet the same load on the machine. */
function reportAgainstScipy(what, pairs) {
  const ours = median(pairs.map((pair) => pair.ours));
  if (pairs[0].theirs === undefined) {
    console.log(`${what}: ${ours.toFixed(2)} ms. SciPy is not installed, so there is no comparison.`);
    return;
  }
  const theirs = median(pairs.map((pair) => pair.theirs));
  const ratio = median(pairs.map((pair) => pair.theirs / pair.ours));
  report(
    what,
    `${theirs.toFixed(0)} against ${ours.toFixed(2)} ms`,
    `${ratio.toFixed(0)}×`,
    ratio >= 100,
    "at least 100×",
  );
}

const medianTime = (runs) => runs && median(runs.map((run) => run.milliseconds));

const studies = variedStudies();
const freshRuns = Array.from({ length: 9 }, () => ({ ours: runFresh(studies), theirs: runScipy(studies) }));
for (const { ours, theirs } of freshRuns) if (theirs) checkSameProblems(ours, theirs);
reportAgainstScipy(
  "SciPy, 40 studies in a fresh process",
  freshRuns.map(({ ours, theirs }) => ({ ours: medianTime(ours), theirs: medianTime(theirs) })),
);
const first = medianTime(freshRuns.map(({ ours }) => ours[0]));
console.log(`  The first of the 40 takes us ${first.toFixed(0)} ms.`);

for (const name of ["small", "large"]) {
  const seeds = Array.from({ length: 9 }, (_, index) => {
    const values = study({ name, seed: index + 1 });
    // SciPy's first search warms it up.
    return { ours: timeEach([values], 150)[0], runs: runScipy(Array(4).fill(values))?.slice(1) };
  });
  if (seeds[0].runs) {
    const theirBest = Math.min(...seeds.map(({ runs }) => runs[0].score));
    checkSameProblems([{ score: scoreOf(OPTIMIZE(...study({ name }))) }], [{ score: theirBest }]);
  }
  reportAgainstScipy(
    `SciPy, the ${name} study warmed up`,
    seeds.map(({ ours, runs }) => ({ ours, theirs: medianTime(runs) })),
  );
}

reportRatio("8,760 → 87,600 readings", timeEach([study(), study({ readings: 87_600 })], 40), 13);
reportRatio("100,000 → 1,000,000 readings", timeEach([study({ readings: 1e5 }), study({ readings: 1e6 })], 9), 13);
reportRatio("12 → 120 cells", timeEach([study(), study({ cells: 120 })], 60), 13);
reportRatio("120 → 1,200 cells", timeEach([study({ cells: 120 }), study({ cells: 1200 })], 30), 13);
reportRatio("1 → 20 periods", timeEach([study(), study({ periods: 20 })], 60), 10);
reportRatio("1 period → a list of 200 loads", timeEach([study(), study({ loads: 200 })], 60), 50);
for (const [what, room] of Object.entries({ "": {}, ", hot room": HOT_ROOM })) {
  const pair = [study({ rules: room }), study({ rules: { ...room, ...LIFE_RULES } })];
  reportRatio(`Heat, interest and limits${what}`, timeEach(pair, 150), 3);
}

for (const [what, sizes, limit] of SYSTEM_PAIRS) {
  const works = sizes.map(station).map((values) => () => ASSESS(...values));
  for (const work of works) if (work()[1][1] === "ERROR") throw new Error(`${what}: the battery was not judged.`);
  reportRatio(what, timeInTurns(works, 15), limit);
}

// LAB_BASELINE names another built checkout, such as the last release.
if (process.env.LAB_BASELINE) {
  const formulas = [loadFormulas(process.env.LAB_BASELINE).OPTIMIZE, OPTIMIZE];
  const cases = { small: study(), large: study({ name: "large" }), "200 loads": study({ loads: 200 }) };
  for (const [name, values] of Object.entries(cases))
    reportRatio(
      `Baseline → this, ${name}`,
      timeInTurns(
        formulas.map((formula) => () => formula(...values)),
        name === "200 loads" ? 60 : 1500,
      ),
      1.05,
    );
}

reportMemory("A million readings, whole process", millionReadings(), 300);

const [plain, besideNumbers, besideText] = workbookRuns(["none", "numbers", "text"]);
reportRatio("An unused sheet of 876,000 numbers", [plain, besideNumbers], 3);
reportRatio("An unused sheet of 876,000 texts", [plain, besideText], 3);

for (const loads of [500, 5000]) reportRatio(`${loads} loads → with --out`, reportRuns(loads), 5);

const [alone, thousand, tenThousand] = [1, 1000, 10_000].map((substations) => fleetRun(substations));
reportRatio("1 → 1,000 substations, by the command", [alone.milliseconds, thousand.milliseconds], 1000);
reportRatio("1,000 → 10,000 substations", [thousand.milliseconds, tenThousand.milliseconds], 11);
reportMemory("10,000 substations, whole process", tenThousand, 500);
const rules = { ...HOT_ROOM, ...LIFE_RULES, growth: 0.02 };
reportMemory("The same, with every rule and a plan", fleetRun(10_000, { rules }), 500);
reportMemory("The same, with the report", fleetRun(10_000, { rules, withReport: true }), 500);
for (const [what, options] of Object.entries({
  "": {},
  ", aged": { rules: { growth: 0.02 } },
  ", 20 loads": { rules: { growth: 0.02 }, duty: study({ loads: 20 })[1] },
})) {
  const pair = ["optimize", "check"].map((command) => fleetRun(1000, { ...options, command }).milliseconds);
  reportRatio(`1,000 optimised → checked${what}`, pair, 1);
}
reportMemory("10,000 batteries checked", fleetRun(10_000, { rules, command: "check" }), 500);
const [checked, ...planned] = planRuns([3_400_000, 2_500_000]);
["in budget", "over budget"].forEach((what, index) => {
  reportRatio(`1,000 checked → planned, ${what}`, [checked.milliseconds, planned[index].milliseconds], 5);
  reportMemory("The same plan, whole process", planned[index], 500);
});
const [shortLog, longLog] = [20_000, 200_000].map((rows) => logRun(rows));
reportRatio("20,000 → 200,000 rows of a log", [shortLog.milliseconds, longLog.milliseconds], 12);
reportMemory("A log of 10 million values", longLog, 500);
reportMemory("The same, with decimal commas", logRun(200_000, ";"), 500);
// Start-up flatters the first of those ratios. This one leaves it out on both sides.
const [study1] = timeEach([study()], 300);
reportRatio(
  "One study → 1,000 more substations",
  [study1, (tenThousand.milliseconds - thousand.milliseconds) / 9],
  1000,
);
