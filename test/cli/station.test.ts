import { labSizer, useScratch } from "../support/cli";
import { checkStation, stationFlags } from "../support/station";

const file = useScratch();
const json = (...words) => JSON.parse(labSizer(...words, "--json").stdout);

test("the station is checked alike from its files, as an example, and as a workbook", () => {
  const wanted = JSON.parse(JSON.stringify(checkStation()));
  labSizer("new", file("station.xlsx"), "--example", "station");
  for (const words of [stationFlags(), ["--example", "station"], [file("station.xlsx")]])
    expect(json("check", ...words)).toEqual(wanted);
});

test("its summary has the cases and the feeders, and it exits with 3", () => {
  const { status, stdout } = labSizer("check", "--example", "station");
  expect(status).toBe(3);
  expect(stdout).toMatch(/Tie closed, bus fault +fails +274.76 +99.6 +Voltage at the loads, Devices trip/);
  expect(stdout).toMatch(/Yard, from A +fails +C 16 A, 120 m of 6 mm² +2582.3 +97.3/);
});

test("size and optimize name the governing case, and list all", () => {
  const prices = ["--catalogue", file("prices.csv", "Model,Price\nQX 300,150")];
  const settings = "theta_max=10 SL=20 C_ins=90 C_rev=200 C_ct=300 goal=cheapest"
    .split(" ")
    .flatMap((pair) => ["--set", pair]);
  for (const command of ["size", "optimize"]) {
    const answer = json(command, ...stationFlags("batteries"), ...prices, ...settings);
    expect([answer.verdict, answer.why]).toEqual(["fails", expect.stringContaining("Closing coil")]);
    expect([answer.case, answer.C_purchase_all, answer.cases.length, answer.feeders.length]).toEqual([
      "Tie closed, bus fault",
      16_500,
      4,
      5,
    ]);
  }
});

test("a fault in a file names the file and the cell, and exits with 1", () => {
  const cases = file("cases.csv", "Name;Battery;Boards;Events\nAll;Battery A;A, B;Line fault, Bus falt\n");
  const { status, stderr } = labSizer("check", ...stationFlags("cases"), "--cases", cases);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/cases.csv row 2, column 4: .*Did you mean "Bus fault"/)]);
});
