// Measurements that need a process of their own, for its peak memory.
const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { median } = require("./study");

/** Milliseconds from the script's first line to its exit, and the process's peak resident memory. */
function measure(script) {
  const probe = `const start = performance.now();
    process.on("exit", () => console.error(JSON.stringify({ milliseconds: performance.now() - start, megabytes: process.resourceUsage().maxRSS / 1024 })));`;
  const { status, stderr } = spawnSync(process.execPath, ["-e", probe + script], {
    cwd: __dirname,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stderr.trim().split("\n").pop());
}

function millionReadings() {
  return measure(
    `const { loadFormulas, study } = require("./study"); loadFormulas().OPTIMIZE(...study({ readings: 1e6 }));`,
  );
}

/** The command on a fleet whose loads lie between the paper's two substations: the median of three runs. */
function fleetRun(substations) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "lab-sizer-"));
  const fleet = path.join(folder, "fleet.csv");
  const rows = Array.from(
    { length: substations },
    (_, index) => `S${index},${3 + (index % 181) / 10},${60 + (index % 59)},400`,
  );
  fs.writeFileSync(fleet, ["Name,Load (A),I_R,Installed (Ah)", ...rows].join("\n"));
  const words = [process.execPath, "optimize", "--example", "small", "--fleet", fleet, "--json"];
  try {
    const runs = [1, 2, 3].map(() =>
      measure(`process.argv = ${JSON.stringify(words)}; require("../bin/lab-sizer.js");`),
    );
    return {
      milliseconds: median(runs.map((run) => run.milliseconds)),
      megabytes: Math.max(...runs.map((run) => run.megabytes)),
    };
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

module.exports = { fleetRun, millionReadings };
