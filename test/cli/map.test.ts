import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import fs from "node:fs";
import { withAddition } from "../support/additions";
import { labSizer, optimizeJson, OWN_FILES, rowsOf, useScratch } from "../support/cli";
import { range } from "../support/range";
import { shareOf } from "../support/sweep";
import { xlsx } from "../support/xlsx";

const file = useScratch();
const csv = (rows) => file("own.csv", rows.map((row) => row.join()).join("\n"));
const optimize = (...words) => labSizer("optimize", ...OWN_FILES, ...words);

const LOADS = range("Name|Current (A)|Start|Kerroin; Relays|5|0|1.2; Lights|4|0|1.5");
// By hand: 12 A or 9 A for 8 h on Kt = 8.3333, with 1.19 · 1.10 · 1.25.
const [WITH_FACTORS, WITHOUT] = [163.63, 122.72].map((neededAh) => expect.closeTo(neededAh, 1));

test("a doubt is the first warning, and names the --map that settles it", () => {
  const unsettled = optimizeJson(...OWN_FILES, "--duty", csv(LOADS));
  expect(unsettled.Q_need).toEqual(WITHOUT);
  expect(unsettled.warnings[0]).toMatch(/^Unconfirmed: .*column 4: .*"Kerroin=factor"/);
  const { Q_need, warnings } = optimizeJson(...OWN_FILES, "--duty", csv(LOADS), "--map", "kerroin = Factor");
  expect([Q_need, warnings.join()]).toEqual([WITH_FACTORS, expect.not.stringContaining("Unconfirmed")]);
});

test("--map overrules the workbook's row for the same text", () => {
  const names = { LAB_Map: "Map!$A$1:$B$9" };
  const study = file("study.xlsx", xlsx({ Map: [["duty: Kerroin", "ignore"]] }, names));
  expect(optimizeJson(study, ...OWN_FILES, "--duty", csv(LOADS)).Q_need).toEqual(WITHOUT);
  expect(optimizeJson(study, ...OWN_FILES, "--duty", csv(LOADS), "--map", "Kerroin=factor").Q_need).toEqual(
    WITH_FACTORS,
  );
});

test.each([
  ["Kerroin", /--map is "Kerroin"; it must be TEXT=MEANING/],
  ["Kerroin=facter", /"facter", which is not known; did you mean factor\?/],
  ["Keroin=factor", /Warning: --map names "Keroin", which is in none of the tables/],
])("--map %s is a slip, and is named", (pair, message) => {
  const { stdout, stderr } = optimize("--duty", csv(LOADS), "--map", pair);
  expect(stdout + stderr).toMatch(message);
});

test("the command says which sheet and columns it read, and keeps that out of its JSON", () => {
  const duty = file("loads.xlsx", xlsx({ DC: range("Ref|Name|Power (kW)|Start; K1|Relays|0.94|0") }));
  const said = /Read the duty from DC!A1:D2, as loads side by side: .*"Power \(kW\)" is kilowatts.* Not read: "Ref"/;
  expect(optimize("--duty", duty).stdout).toMatch(said);
  expect(optimize("--duty", duty, "--json").stderr).toMatch(said);
});

test.each([
  ["--duty", "loads"],
  ["--catalogue", "catalogue"],
  ["--fleet", "fleet"],
])("whatever is added to the table of %s changes the result, is refused, or is the first warning", (flag, name) => {
  const run = (rows) => {
    const { status, stdout, stderr } = optimize(
      "--set",
      "H_ext=0",
      "--set",
      "strings_max=3",
      flag,
      csv(rows),
      "--json",
    );
    const [{ warnings = [], ...figures } = {}] = status === 0 ? [JSON.parse(stdout)].flat() : [];
    return { status, stderr, figures: JSON.stringify(figures), first: warnings[0] };
  };
  const table = rowsOf(`examples/${name}.csv`).map((row) => (name === "fleet" ? row.slice(0, 4) : row));
  const before = run(table);
  expect(before.status).toBe(0);
  const property = fc.property(withAddition(table), ({ table: changed }) => {
    const { status, stderr, figures, first } = run(changed);
    if (status !== 0) expect(stderr).toMatch(/^lab-sizer: (?!.*failed)/);
    else if (figures === before.figures) expect(first).toMatch(/^Unconfirmed/);
  });
  fc.assert(property, { seed: 9, numRuns: shareOf(20) });
});

test("the command and the report list a column and a title that were not read", () => {
  const duty = file("listed.csv", "Drawing 4711\nName,Current (A),Start,Fuse (A)\nRelays,5,0,16");
  const { stdout } = labSizer("optimize", "--example", "small", "--duty", duty, "--out", file("listed.xlsx"));
  const texts = strFromU8(unzipSync(fs.readFileSync(file("listed.xlsx")))["xl/sharedStrings.xml"]);
  for (const text of [stdout.replace(/\s+/g, " "), texts.replaceAll("&quot;", '"')])
    expect(text).toContain('Not read: "Fuse (A)", "Drawing 4711".');
});
