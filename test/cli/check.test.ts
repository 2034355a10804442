// The batteries of examples/batteries.csv are those of docs/check.md, whose figures are from an independent script.
import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import writeXlsxFile from "write-excel-file/node";
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { labSizer, rowsOf, useScratch } from "../support/cli";
import { range } from "../support/range";
import { OWN } from "../support/study";

const LAB = useAddin();
const file = useScratch();
const SIX = { Udc_min: 188, Udc_max: 250, Uc_min: 1.8, Uc_max: 2.35, t_aut_max: 480, theta_min: 10 };
const PARAMETERS = Object.entries({ ...SIX, SL: 20, year: 2026 });
const SET = PARAMETERS.flatMap(([symbol, value]) => ["--set", `${symbol}=${value}`]);
const STUDY = [...SET, "--duty", "examples/loads.csv", "--curve", "examples/maker-table.csv"];

function run(...words) {
  const { status, stdout, stderr } = labSizer(...words, "--json");
  return { status, json: stdout && JSON.parse(stdout), stderr };
}
const check = (csv, ...words) => run("check", ...STUDY, "--batteries", file("batteries.csv", csv), ...words);
const textOf = (name) => strFromU8(unzipSync(fs.readFileSync(file(name)))["xl/sharedStrings.xml"]);

test("check gives each battery its verdict, exits with 3, and agrees with LAB.ASSESS and the report", () => {
  const { status, json } = run(
    "check",
    ...STUDY,
    "--batteries",
    "examples/batteries.csv",
    "--out",
    file("report.xlsx"),
  );
  expect([status, ...json.map(({ verdict }) => verdict)]).toEqual([
    3,
    "passes",
    "fails",
    "short of margin",
    "fails",
    "replace",
  ]);
  const always = "name verdict why model Q_c n_c strings Uc_end Q_need t_aut U_min I_spare I_charger".split(" ");
  const aged = "capacity_today Q_need_today t_aut_today U_min_today I_spare_today replace_by".split(" ");
  expect([json[0], json[4]].map(Object.keys)).toEqual([
    [...always, "checks", "warnings"],
    [...always, ...aged, "checks", "warnings"],
  ]);

  const [symbols, ...rows] = LAB.ASSESS(PARAMETERS, OWN.duty, rowsOf("examples/batteries.csv"), OWN.curve);
  expect(rows.slice(0, 5)).toEqual(json.map((battery) => symbols.map((symbol) => battery[symbol] ?? "")));
  const checks = json.flatMap(({ name, checks }) => checks.map(({ when, value }) => [name, when, value]));
  expect(rows.slice(7, 7 + checks.length).map(([name, , when, , value]) => [name, when, value])).toEqual(checks);
  for (const { why } of json) expect(textOf("report.xlsx")).toContain(why);
  expect(textOf("report.xlsx")).not.toMatch(/to buy/i);
});

test("check exits with 0 if all pass, and with 1 for a bad row, whose neighbours are answered", () => {
  expect(check("Model,Cells\nDemo 300,106").status).toBe(0);
  const { status, json, stderr } = check("Model,Cells\nDemo 301,106\nDemo 300,106");
  expect([status, json[0].verdict, json[1].verdict]).toEqual([1, undefined, "passes"]);
  expect(stderr).toMatch(/batteries.csv row 2, column 1: the installed model "Demo 301"/);
});

test("in words, the verdict and its reason come first", () => {
  const { stdout } = labSizer(
    "check",
    ...STUDY,
    "--batteries",
    file("one.csv", "Name,Model,Cells,Commissioned\nA,Demo 200,106,2020"),
  );
  expect(stdout).toMatch(
    /^A, 200 Ah \(Demo 200\), 106 cells: SHORT OF MARGIN\nIt works today[^]*I_spare +-2.15 +A[^]*\nToday\n/,
  );
});

test("all that is missing is named at once", () => {
  const { status, stderr } = run("check", "--set", "Udc_min=188");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/--duty FILE and --batteries FILE.*Udc_max.*Uc_min.*Uc_max.*t_aut_max.*theta_min/),
  ]);
});

describe("a row's own table", () => {
  // 10 A × (200 / 24) h × 1.19 × 1.15 × 1.25.
  const LIGHT = ["Current (A),Duration (min)\n10,480", expect.closeTo(142.55, 2)];

  test("is a file in the table's folder or below it, and nowhere else", () => {
    fs.mkdirSync(file("tables/loads"), { recursive: true });
    file("tables/loads/light.csv", LIGHT[0]);
    fs.symlinkSync(file("outside.csv", LIGHT[0]), file("tables/link.csv"));
    const names = [
      "loads/light.csv",
      "loads\\light.csv",
      "../outside.csv",
      file("outside.csv"),
      "link.csv",
      "lost.csv",
      "loads",
    ];
    const table = file(
      "tables/batteries.csv",
      ["Model,Cells,Duty", ...names.map((name) => `Demo 200,106,${name}`)].join("\n"),
    );
    const outside = expect.stringMatching(/column 3: .*own folder or below it/);
    expect(run("check", ...STUDY, "--batteries", table).json.map(({ Q_need, error }) => error ?? Q_need)).toEqual([
      ...[LIGHT[1], LIGHT[1], outside, outside, outside],
      expect.stringMatching(/no such file/),
      expect.stringMatching(/not a file/),
    ]);
  });

  test("is a sheet of the workbook, or a workbook that no report may replace; a fleet reads it too", async () => {
    const sheets = {
      Batteries: range("Name|Model|Cells|Duty; A|Demo 200|106|light"),
      Light: range("Current (A)|Duration (min); 10|480"),
    };
    const write = (name, ...keys) =>
      writeXlsxFile(
        keys.map((sheet) => ({ sheet, data: sheets[sheet].map((row) => row.map((value) => ({ value }))) })),
      ).toFile(file(name));
    await write("book.xlsx", "Batteries", "Light");
    await write("light.xlsx", "Light");
    expect(run("check", ...STUDY, "--batteries", file("book.xlsx")).json[0].Q_need).toEqual(LIGHT[1]);
    const fleet = run(
      "optimize",
      ...STUDY,
      "--parameters",
      "examples/parameters.csv",
      "--catalogue",
      "examples/catalogue.csv",
      "--fleet",
      file("book.xlsx"),
    );
    expect(fleet.json[0]).toMatchObject({
      verdict: "passes",
      Q_need_installed: LIGHT[1],
      model_new: "Demo 200",
      C_new: 105 * 115,
    });
    expect(check("Model,Duty\nDemo 200,light.xlsx", "--out", file("light.xlsx"), "--force").stderr).toMatch(
      /which is an input/,
    );
  });

  test("cannot be opened by a formula, which says so in that row alone", () => {
    const rows = LAB.ASSESS(
      PARAMETERS,
      OWN.duty,
      range("Model|Cells|Duty; Demo 300|106|Light; Demo 300|106|0"),
      OWN.curve,
    );
    expect([rows[1][1], rows[1].at(-1), rows[2][1]]).toEqual([
      "ERROR",
      expect.stringMatching(/A formula cannot open it/),
      "passes",
    ]);
  });
});

test("size needs no price, agrees with LAB.SIZING, and writes a report without money", () => {
  const { status, json } = run("size", ...STUDY, "--out", file("report.xlsx"));
  const { name, checks, warnings, ...figures } = json;
  expect([status, name, checks.length, warnings, json.model, json.Q_need]).toEqual([
    0,
    "",
    4,
    [],
    "Demo 300",
    expect.closeTo(245.3, 2),
  ]);
  expect(bySymbol(LAB.SIZING(PARAMETERS, OWN.duty, "", OWN.curve))).toMatchObject(figures);
  expect(textOf("report.xlsx")).not.toMatch(/price|cost/i);
});

test("if nothing fits, size exits with 2 and still writes the report; any other fail gives 3", () => {
  const { status, json, stderr } = run("size", ...STUDY, "--set", "I_R=900", "--out", file("report.xlsx"));
  expect([status, json.verdict, stderr]).toEqual([
    2,
    "fails",
    expect.stringMatching(/Nothing fits. The largest battery is 300 Ah/),
  ]);
  expect(textOf("report.xlsx")).toContain(json.why);
  expect(errorOf(() => LAB.SIZING([...PARAMETERS, ["I_R", 900]], OWN.duty, "", OWN.curve))).toMatch(/Nothing fits/);
  expect(run("size", ...STUDY, "--set", "Q_air_limit=5").status).toBe(3);
});
