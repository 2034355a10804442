// Measurements that need a process of their own, for a cold start or for its peak memory.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { median, study } = require("./study");
const { writeWorkbook } = require("./workbooks");

/** The exit status of a check in which some battery does not pass. */
const NOT_ALL_PASS = 3;

/** Milliseconds from the script's first line to its exit, and the process's peak resident memory. */
function measure(script, allowedStatus = 0) {
  const probe = `const start = performance.now();
    process.on("exit", () => console.error(JSON.stringify({ milliseconds: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 })));`;
  const { status, stderr } = spawnSync(process.execPath, ["-e", probe + script], {
    cwd: __dirname,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0 && status !== allowedStatus) throw new Error(stderr);
  return JSON.parse(stderr.trim().split("\n").pop());
}

function runNode(words, input) {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: __dirname, input, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** Our milliseconds and score for each study, from one fresh process. */
function runFresh(studies) {
  return JSON.parse(runNode(["fresh.js"], JSON.stringify(studies)));
}

function inScratchFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lab-sizer-"));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** The command's median milliseconds in a 256 MB heap, for a study beside each kind of unused sheet. They take turns. */
function workbookRuns(unusedSheets) {
  return inScratchFolder((folder) => {
    const files = unusedSheets.map((unused) => path.join(folder, `${unused}.xlsx`));
    files.forEach((file, index) => writeWorkbook(file, unusedSheets[index]));
    const answers = new Set();
    const rounds = Array.from({ length: 5 }, () =>
      files.map((file) => {
        const start = performance.now();
        answers.add(runNode(["--max-old-space-size=256", "../bin/lab-sizer.js", "optimize", file, "--json"]));
        return performance.now() - start;
      }),
    );
    if (answers.size > 1) throw new Error("An unused sheet changed the answer.");
    return files.map((_, index) => median(rounds.map((round) => round[index])));
  });
}

function millionReadings() {
  return measure(
    `const { loadFormulas, study } = require("./study"); loadFormulas().OPTIMIZE(...study({ readings: 1e6 }));`,
  );
}

/**
 * The command on a fleet whose loads lie between the paper's two substations: the median of three runs. With `rules`,
 * the study has those, and each row a year commissioned and a test. `duty` replaces the example's.
 */
function fleetRun(substations, { rules, withReport, command = "optimize", duty } = {}) {
  const ageOf = (index) => (rules ? `,${2000 + (index % 20)},2020,${82 + (index % 17)}` : "");
  const header = `Name,Load (A),I_R,Installed (Ah)${rules ? ",Commissioned,Test year,Tested (%)" : ""}`;
  const rows = Array.from(
    { length: substations },
    (_, index) => `S${index},${3 + (index % 181) / 10},${60 + (index % 59)},400${ageOf(index)}`,
  );
  return inScratchFolder((folder) => {
    const fleet = path.join(folder, "fleet.csv");
    fs.writeFileSync(fleet, [header, ...rows].join("\n"));
    const words = [command, "--example", "small", "--fleet", fleet, "--json"];
    for (const [symbol, value] of Object.entries(rules ?? {})) words.push("--set", `${symbol}=${value}`);
    if (duty) {
      fs.writeFileSync(path.join(folder, "duty.csv"), duty.map((row) => row.join(",")).join("\n"));
      words.push("--duty", path.join(folder, "duty.csv"));
    }
    if (withReport) words.push("--out", path.join(folder, "report.xlsx"), "--force");
    return commandRun(words);
  });
}

/** The median time and the most memory of three runs. */
function commandRun(words) {
  const script = `process.argv = ${JSON.stringify([process.execPath, ...words])}; require("../bin/lab-sizer.js");`;
  const runs = [1, 2, 3].map(() => measure(script, NOT_ALL_PASS));
  return {
    milliseconds: median(runs.map((run) => run.milliseconds)),
    megabytes: Math.max(...runs.map((run) => run.megabytes)),
  };
}

/** The command's median milliseconds on a load list with a free autonomy: without a report, and with one. They take turns. */
function reportRuns(loads) {
  return inScratchFolder((folder) => {
    const duty = path.join(folder, "duty.csv");
    // Each list draws as much as that of 200 loads, so that the example's catalogue serves.
    const [header, ...rows] = study({ loads })[1];
    const scaled = rows.map((row) => row.with(1, (row[1] * 200) / loads));
    fs.writeFileSync(duty, [header, ...scaled].map((row) => row.join(",")).join("\n"));
    const words = ["../bin/lab-sizer.js", "optimize", "--example", "small", "--duty", duty];
    const rounds = Array.from({ length: 5 }, () =>
      [words, [...words, "--out", path.join(folder, "report.xlsx"), "--force"]].map((each) => {
        const start = performance.now();
        runNode(each);
        return performance.now() - start;
      }),
    );
    return [0, 1].map((index) => median(rounds.map((round) => round[index])));
  });
}

module.exports = { commandRun, fleetRun, inScratchFolder, millionReadings, reportRuns, runFresh, workbookRuns };
