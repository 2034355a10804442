import { usePane } from "../support/pane";

const open = usePane();

async function optimised() {
  const pane = await (await open()).bindOwnStudy();
  await pane.press("optimise");
  return pane;
}

test("the goal that is chosen in the pane changes no cell, and holds for later runs, reports and fleets", async () => {
  const pane = await optimised();
  const parameters = pane.cells("Sheet1", "K1:L40");
  await pane.press("chooseGoal", "cheapest");
  const { values, warnings } = pane.state.run.answer;
  // Mode 4 saves 678 a year on mode 1. Mode 5 saves 16.50 more, but needs the room 3 K warmer, at 25.70 a kelvin.
  expect([values.mode, values.t_aut, pane.result("LAB result").mode]).toEqual([4, 480, 1]);
  expect(warnings).toContain(`The goal was set in the pane to "cheapest"; the study's cells differ.`);
  expect(pane.cells("Sheet1", "K1:L40")).toEqual(parameters);

  await pane.press("optimise");
  expect(pane.result("LAB result").mode).toBe(4);
  await pane.press("makeReport", "optimised");
  expect(pane.values("Optimisation report", "A1:H10").join()).toMatch(/the least cost a year/);
  pane.put("Sheet1", "A1", [
    ["Name", "R_min"],
    ["Strict", 0.95],
  ]);
  await pane.bind("fleet", "Sheet1", "A1:B2");
  await pane.press("optimiseFleet");
  const [header, row] = pane.values("Fleet result", "A4:O5");
  expect([row[header.indexOf("mode")], row.join()]).toEqual([2, expect.stringMatching(/goal was set in the pane/)]);

  await pane.press("chooseGoal", "weights");
  expect([pane.state.goal, pane.state.run.answer.values.mode]).toEqual([undefined, 1]);
});

test("if nothing lasts the longest autonomy, the weighted result stays", async () => {
  const pane = await (await open()).bindOwnStudy();
  const row = pane.values("Sheet1", "K1:K40").findIndex(([symbol]) => symbol === "t_aut_max");
  pane.put("Sheet1", `L${row + 1}`, [[100_000]]);
  await pane.press("optimise");
  expect(await pane.press("chooseGoal", "cheapest")).toMatch(/^Nothing fits: at best \(100000 min/);
  expect([pane.state.goal, pane.state.run.reading.study.goal]).toEqual([undefined, "weights"]);
});

test("the goal moves no row of the result, and an input that does is told of", async () => {
  const pane = await optimised();
  const rowOf = (symbol) => pane.values("LAB result", "B1:B70").flat().indexOf(symbol);
  const before = rowOf("Q_air_H2");
  await pane.press("chooseGoal", "cheapest");
  expect(await pane.press("optimise")).not.toContain("other rows");
  expect([rowOf("Q_air_H2"), pane.result("LAB result").C_point]).toEqual([before, "none"]);

  const row = pane.values("Sheet1", "K1:K40").findIndex(([symbol]) => symbol === "t_aut_min");
  pane.put("Sheet1", `L${row + 1}`, [[480]]);
  expect(await pane.press("optimise")).toContain("From C_hour on, the figures stand in other rows");
  expect([rowOf("Q_air_H2"), pane.state.notice.intent]).toEqual([before - 1, "warning"]);
});
