import { strFromU8, unzipSync } from "fflate";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { labSizer, OWN_FILES, useScratch } from "../support/cli";
import { findValidator } from "../support/find-programs";

const file = useScratch();
const AWKWARD = ["--project", '=1+1 <b> & "x" \u0007', "--revision", "$&", "--set", "currency=<€>"];

(findValidator() ? describe : describe.skip)("Microsoft's Open XML SDK finds no fault in", () => {
  test.each([
    ["a new study", ["new"]],
    ["a report", ["optimize", "--example", "small", ...AWKWARD, "--out"]],
    ["a report on a load list and a maker's table", ["optimize", ...OWN_FILES, "--out"]],
    ["a fleet's report", ["optimize", "--example", "small", "--fleet", "examples/fleet.csv", ...AWKWARD, "--out"]],
    ["a renewal plan", ["optimize", "--example", "small", "--fleet", "examples/renewal.csv", ...AWKWARD, "--out"]],
    [
      "a programme",
      ["plan", "--example", "small", "--fleet", "examples/stations.csv", "--set", "budget=1e6", ...AWKWARD, "--out"],
    ],
    [
      "a capacity test",
      [
        "test",
        "examples/test-log.csv",
        ...OWN_FILES,
        "--model",
        "Demo 300",
        "--cells",
        "106",
        "--celsius",
        "20",
        ...AWKWARD,
        "--out",
      ],
    ],
  ])("%s", (_, words) => {
    expect(labSizer(...words, file("book.xlsx")).status).toBe(0);
    const { stdout } = spawnSync(process.execPath, [findValidator(), file("book.xlsx")], { encoding: "utf8" });
    expect(JSON.parse(stdout)).toMatchObject({ ok: true, errors: [] });
  });
});

test("the command's report has native charts, and its title block", () => {
  labSizer(
    "optimize",
    "--example",
    "small",
    "--document-number",
    "E-1",
    "--revision",
    "007",
    "--annex",
    "--out",
    file("report.xlsx"),
  );
  const parts = unzipSync(fs.readFileSync(file("report.xlsx")));
  const charts = Object.keys(parts).filter((name) => name.startsWith("xl/charts/"));
  expect(charts.map((name) => /<a:t>(.*?)</.exec(strFromU8(parts[name]))[1])).toEqual(
    expect.arrayContaining(["Duty cycle", "Voltage over the outage †", "Outdoor year", "Cost against autonomy"]),
  );
  expect(strFromU8(parts["xl/sharedStrings.xml"])).toMatch(/>E-1<.*>007</);
});
