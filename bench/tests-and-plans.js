const fs = require("node:fs");
const path = require("node:path");
const { commandRun, inScratchFolder } = require("./processes");

function written(folder, name, rows) {
  fs.writeFileSync(path.join(folder, name), rows.join("\r\n"));
  return path.join(folder, name);
}

/** `check` and then `plan` under each budget, on 1,000 stations that fall due within ten years, with 30 cell types. */
function planRuns(budgets) {
  const stations = Array.from({ length: 1000 }, (_, index) => {
    const amperes = 2 + ((index * 37) % 450) / 10;
    return `S${index},${amperes},${5 + (index % 59)},${Math.ceil(260 + 16 * amperes)},${2006 + Math.floor(Math.sqrt(index % 100))}`;
  });
  const cells = Array.from({ length: 30 }, (_, index) => `${60 + 35 * index},${70 + 11 * index + ((index * 7) % 9)}`);
  return inScratchFolder((folder) => {
    const words = [
      ...["--example", "small", "--json", "--set", "year=2026", "--set", "escalation=0.03", "--set", "C_install=2000"],
      ...["--fleet", written(folder, "fleet.csv", ["Name,Load (A),I_R,Installed (Ah),Commissioned", ...stations])],
      ...["--catalogue", written(folder, "catalogue.csv", ["Capacity (Ah),Price", ...cells])],
    ];
    return [["check"], ...budgets.map((budget) => ["plan", "--set", `budget=${budget}`])].map((command) =>
      commandRun([...command, ...words]),
    );
  });
}

/** `test` on a log with clock times and 47 cells, so that 200,000 rows are 10 million values. */
function logRun(rows, delimiter = ",") {
  const cells = Array.from({ length: 47 }, (_, index) => index);
  const line = (fields) => (delimiter === "," ? fields.join() : fields.join(delimiter).replaceAll(".", ","));
  const samples = Array.from({ length: rows }, (_, row) => {
    const volts = 2.02 - (0.23 * row) / rows;
    const clock = new Date((20 * 60 + (440 * row) / rows) * 60_000).toISOString().slice(11, 22);
    const ofCells = cells.map((cell) => (volts + (((cell + row) % 7) - 3) / 1000).toFixed(3));
    return line([clock, (36 + (row % 5) / 100).toFixed(2), (47 * volts).toFixed(2), ...ofCells]);
  });
  const header = line(["Time", "Current (A)", "Voltage (V)", ...cells.map((cell) => `Cell ${cell + 1}`)]);
  return inScratchFolder((folder) =>
    commandRun([
      ...["test", written(folder, "log.csv", [header, ...samples]), "--curve", "../examples/maker-table.csv"],
      ...["--model", "Demo 300", "--cells", "47", "--end-voltage", "1.8", "--celsius", "20", "--json"],
    ]),
  );
}

module.exports = { logRun, planRuns };
