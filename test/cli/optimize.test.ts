import { strFromU8, unzipSync } from "fflate";
import fs from "node:fs";
import { labSizer, optimizeJson, rowsOf, useScratch } from "../support/cli";
import { SMALL, studyArguments } from "../support/paper";
import { SAVINGS } from "../support/savings";
import { xlsx } from "../support/xlsx";

const file = useScratch();
const optimize = (...words) => labSizer("optimize", ...words);
const failure = (...words) => {
  const { status, stdout, stderr } = optimize(...words);
  return `${status} ${stdout}${stderr}`;
};

const [parameters] = studyArguments(SMALL);
const NAMES = {
  LAB_Parameters: "'Jo''s study'!$A$1:$B$30",
  LAB_Duty: "Data!$B$2:$C$3",
  LAB_Catalogue: "Cells!$A$1:$B$12",
  LAB_Outdoor: "Year!$A:$A",
};
const workbook = (duty = [{ f: "2.42+1.41", v: 3.83 }, { time: 1 / 3 }], names = NAMES, parts = {}) =>
  xlsx(
    { "Jo's study": parameters, Data: [["title"], [99, ...duty, 99]], Cells: SMALL.catalogue, Year: SMALL.outdoor },
    names,
    parts,
  );

test("the paper's examples, as JSON and as a summary", () => {
  expect(optimizeJson("--example", "large")).toMatchObject({ Q_c: 600, n_c: 106, F_o: expect.closeTo(0.307731, 6) });
  expect(optimize("--example", "small").stdout).toMatch(
    /^250 Ah, 106 cells\n[^]*Q_need +226\.20 +Ah[^]*Cell \(Ah\) +300 +250 +-50[^]*Warning: /,
  );
});

test("--set overrides a parameter, with a unit if need be", () => {
  const rules = ["K_dm_min=1.100", "THETA_SIZE=50 °F", "t_aut_min=8h", "alpha_3=5"].flatMap((pair) => ["--set", pair]);
  expect(optimizeJson("--example", "large", ...rules)).toMatchObject({ Q_c: 800, Q_need: expect.closeTo(712.7, 1) });
});

test("a workbook is read by its defined names, with saved values and times, and is not changed", () => {
  const bytes = workbook();
  const study = file("study.xlsx", bytes);
  expect(optimizeJson(study)).toEqual(optimizeJson("--example", "small"));
  expect(optimizeJson(study, "--duty", file("duty.csv", "20.4,480"), "--set", "I_R=117.36").Q_c).toBe(600);
  expect(failure(study, "--out", study, "--force")).toMatch(/^1 .*which is an input/);
  expect(fs.readFileSync(study).equals(bytes)).toBe(true);
});

test("a list that goes on below its defined name is warned of", () => {
  const study = file("study.xlsx", workbook(undefined, { ...NAMES, LAB_Catalogue: "Cells!$A$1:$B$11" }));
  expect(optimizeJson(study).warnings.join()).toMatch(/Row 12 of "Cells" lies just below the catalogue/);
});

test("the saved workbook of format 1 gives the paper's battery", () => {
  const { sheets, names } = JSON.parse(fs.readFileSync("test/fixtures/workbook-format-1.json", "utf8"));
  const grid = (cells) =>
    Array.from(Object.assign([], cells), (row) => Array.from(Object.assign([], row), (cell) => cell?.v ?? ""));
  const study = file(
    "one.xlsx",
    xlsx(Object.fromEntries(Object.values(sheets.sheets).map(({ name, cellData }) => [name, grid(cellData)])), names),
  );
  expect(optimizeJson(study)).toMatchObject({ Q_c: 250, n_c: 106, mode: 1 });
  expect(optimizeJson(study, "--fleet", study).map((row) => row.Q_c)).toEqual([250, 600]);
});

test.each([
  [
    "a formula with no saved value",
    () => workbook([{ f: "2.42+1.41" }, 480]),
    /duty, Data!B2: this formula has no saved value/,
  ],
  [
    "a missing name",
    () => workbook(undefined, { LAB_Parameters: NAMES.LAB_Parameters }),
    /has no defined name LAB_Duty/,
  ],
  [
    "a deleted range",
    () => workbook(undefined, { ...NAMES, LAB_Duty: "Data!#REF!" }),
    /LAB_Duty is .*#REF!; it must be one range/,
  ],
  ["a file cut short", () => workbook().subarray(0, 3000), /is damaged/],
  ["a text file", () => "hello", /is damaged, or is not an .xlsx/],
  ["an encrypted file", () => Buffer.from("d0cf11e0a1b11ae1".padEnd(1024, "0"), "hex"), /is encrypted/],
  [
    "a file that unpacks past the limit",
    () => workbook(undefined, NAMES, { "xl/worksheets/sheet2.xml": " ".repeat(101 * 2 ** 20) }),
    /unpacks to more than the limit of 100 MB/,
  ],
  ["a file past the limit", () => Buffer.alloc(51 * 2 ** 20), /larger than the limit of 50 MB/],
])("%s gets a message and status 1, and leaves no file", (_, content, message) => {
  const result = failure(file("study.xlsx", content()), "--out", file("report.xlsx"));
  expect(result).toMatch(/^1 lab-sizer: [^\n]*\n$/);
  expect(result).toMatch(message);
  expect(fs.readdirSync(file())).toEqual(["study.xlsx"]);
});

test.each([
  [[], /^1 .*no parameters block/],
  [["missing.xlsx"], /^1 .*cannot read missing.xlsx: there is no such file/],
  [["--example", "small", "--set", "K_dm_mn=x"], /^1 .*did you mean K_dm_min/],
  [["--example", "small", "--set", "K_a"], /^1 .*must be SYMBOL=VALUE/],
  [["--example", "small", "--out", "no/such/folder.xlsx"], /^1 .*cannot write/],
  [["--example", "small", "--set", "I_R=900"], /^2 lab-sizer: Nothing fits/],
])("%j fails with its status", (words, message) => expect(failure(...words)).toMatch(message));

test("--out writes the report with its values, one page wide, and replaces nothing unasked", () => {
  const words = ["--example", "small", "--project", "=1+1", "--made-by", "<b>", "--out", file("report.xlsx")];
  expect(optimize(...words).status).toBe(0);
  const parts = unzipSync(fs.readFileSync(file("report.xlsx")));
  const [sheet, strings] = ["xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"].map((name) => strFromU8(parts[name]));
  expect(sheet).toMatch(/fitToPage="1"[^]*<v>226\.(19|20)\d*<\/v>[^]*fitToWidth="1" fitToHeight="0"/);
  expect(sheet).not.toMatch(/<f>[^<]*(1\+1|LAB\.)/);
  expect(strings).toMatch(/>=1\+1<[^]*>&lt;b&gt;<[^]*250 Ah, 106 cells[^]*IEEE 485 worksheet/);
  expect(failure(...words)).toMatch(/^1 .*already exists/);
  expect(optimize(...words, "--force").status).toBe(0);
  expect(fs.readdirSync(file())).toEqual(["report.xlsx"]);
});

test("the files in examples/ give the model that docs/jobs/optimise.md says, and the report lists their loads", () => {
  const files = { parameters: "parameters", duty: "loads", catalogue: "catalogue", curve: "maker-table" };
  const words = Object.entries(files).flatMap(([flag, name]) => [`--${flag}`, `examples/${name}.csv`]);
  expect(optimizeJson(...words, "--out", file("report.xlsx")).model).toBe("Demo 300");
  const strings = strFromU8(unzipSync(fs.readFileSync(file("report.xlsx")))["xl/sharedStrings.xml"]);
  expect(strings).toMatch(/maker.{1,6}s table, Demo 300 to 1.8 V[^]*Emergency lighting/);
});

describe("a fleet", () => {
  test("gives each substation its own optimum, and checks the installed battery", () => {
    const rows = optimizeJson("--example", "small", "--fleet", "examples/fleet.csv");
    expect(rows).toMatchObject([
      {
        ...optimizeJson("--example", "small"),
        name: "Small",
        too_small: false,
        Q_need_installed: expect.closeTo(293.77, 2),
      },
      {
        ...optimizeJson("--example", "large"),
        name: "Large",
        too_small: true,
        Q_need_installed: expect.closeTo(745.11, 2),
      },
    ]);
    // By hand: 600 / (1.19 · 1.15 · 1.25) − 234.72 · 1.08284 leaves 96.58 Ah, so Kt is 4.734, which it is at 210.3 min.
    expect(rows[1].t_aut_installed).toBeCloseTo(210.3, 0);
  });

  test("totals the saving and the cells to buy", () => {
    // By hand: (104 · 148 − 106 · 130) / 20 + (104 · 325 − 106 · 235) / 20 = 525.1.
    const { stdout } = optimize("--example", "small", "--fleet", "examples/fleet.csv", "--out", file("fleet.xlsx"));
    expect(stdout).toMatch(
      /Cost a year +4246\n.*conventional +525\n.*too small +1\nTo buy: 250 Ah +106\nTo buy: 600 Ah +106/,
    );
    expect(strFromU8(unzipSync(fs.readFileSync(file("fleet.xlsx")))["xl/sharedStrings.xml"])).toContain("fails");
  });

  test("lets a bad row fail alone", () => {
    const fleet = file(
      "fleet.csv",
      "Name,Load,t_aut_max (h),K_a,Region\nA,3.83,8,,N\nB,,8,,N\nC,3.83,8,0.2,S\nD,2000,8,,S\nE,3.83,2,,S",
    );
    const { status, stdout } = optimize("--example", "small", "--fleet", fleet, "--json");
    const rows = JSON.parse(stdout);
    expect(rows.map(({ t_aut, error }) => error ?? t_aut)).toEqual([
      480,
      expect.stringMatching(/row 3, column 2: the continuous load is blank/),
      expect.stringMatching(/row 4, column 4: K_a is 0.2/),
      expect.stringMatching(/Nothing fits/),
      120,
    ]);
    expect([status, rows[0].warnings.at(-1)]).toEqual([1, expect.stringMatching(/"Region" is no parameter/)]);
  });

  test("keeps the base duty's switched loads on top of each continuous load", () => {
    const fleet = optimizeJson(
      "--example",
      "small",
      "--duty",
      file("base.csv", "5,479\n45,1"),
      "--fleet",
      file("fleet.csv", "Name,Load\nA,8"),
    );
    expect(fleet[0].Q_need).toBe(optimizeJson("--example", "small", "--duty", file("own.csv", "8,479\n48,1")).Q_need);
  });

  test("refuses a misspelt column", () => {
    expect(failure("--example", "small", "--fleet", file("fleet.csv", "Name,Load,theta_mn\nA,3.83,0"))).toMatch(
      /^1 .*did you mean theta_min/,
    );
  });
});

test("a duty, a catalogue, a fleet table and a weather file give one result however they are saved", () => {
  const blocks = {
    duty: [
      ["Current (A)", "Duration (h)"],
      [3.83, 7.5],
      [40.5, 0.5],
    ],
    catalogue: [["Capacity (Ah)", "Price (€)"], ...SMALL.catalogue.map(([capacity, price]) => [capacity, price + 0.5])],
    fleet: [...rowsOf("examples/fleet.csv"), ["Süd", 5.5, "", "", "", ""]],
    outdoor: [
      ["Hour", "Temperature (°C)"],
      ...SMALL.outdoor.map(([celsius], hour) => [hour, Number(celsius.toFixed(2))]),
    ],
  };
  const [first, ...others] = Object.values(SAVINGS).map((save) =>
    optimizeJson(
      "--example",
      "small",
      ...Object.entries(blocks).flatMap(([flag, rows]) => [`--${flag}`, file(`${flag}.csv`, save(rows))]),
    ),
  );
  expect(first[2]).toMatchObject({ name: "Süd", Q_c: expect.any(Number) });
  for (const other of others) expect(other).toEqual(first);
});

test("a fleet's renewal plan, in words and as JSON", () => {
  const words = ["optimize", "--example", "small", "--set", "year=2026", "--fleet", "examples/renewal.csv"];
  // North fell 15 points in 10 years, and so reaches 80 % in 2023. It needs 204.36 Ah in the coldest room.
  expect(JSON.parse(labSizer(...words, "--json").stdout)[0]).toMatchObject({
    replace_by: 2023,
    reason: "80 % of capacity",
    margin_today: expect.closeTo((0.76 * 300) / 204.36, 3),
    too_small_today: false,
  });
  expect(labSizer(...words).stdout).toMatch(
    /most urgent first\n.*\nQuarry .*TOO SMALL TODAY.*\nHarbour .*\nNorth +2023 .*overdue/,
  );
});

test.each(["calculated", "part-names-in-capitals", "cells-without-addresses"])(
  "the duty in %s.xlsx needs what its rows need as text",
  (name) => {
    const need = (duty) =>
      optimizeJson("--parameters", "examples/parameters.csv", "--catalogue", "examples/catalogue.csv", "--duty", duty)
        .Q_need;
    const asText = file("rows.csv", "Name,Current (A),Duration (min)\nBase,5,479\nTrip,40,1");
    expect(need(`test/fixtures/workbooks/${name}.xlsx`)).toBe(need(asText));
  },
);
