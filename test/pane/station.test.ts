import { batteryAnswer } from "../../src/output/battery-answer";
import { usePane } from "../support/pane";
import { checkStation } from "../support/station";

const started = usePane();
const answersOf = (pane) => pane.state.check.rows.map((row) => batteryAnswer(row, "SI"));
const isOld = (pane) => pane.actions.isOutOfDate(pane.state, "check");

async function withStation() {
  const pane = await started();
  await pane.actions.start();
  await pane.press("insertStation");
  await pane.press("runJob", "check");
  return pane;
}

test("the station example gives what its files give, and every card reads", async () => {
  const pane = await withStation();
  expect(answersOf(pane)).toEqual(checkStation());
  expect(Object.entries(pane.state.bindings).filter(([, { problem, summary }]) => problem || !summary)).toEqual([]);
  await pane.press("runJob", "size");
  expect(pane.state.size.rows[0].judged.totals.n_units_all).toBe(110);
  expect(await pane.press("makeReport", "check")).toMatch(/"Check report", "Battery A" and "Battery B"/);
});

test("an edit of a case or a feeder outdates the result, and a fault shows on its card with the cell", async () => {
  const pane = await withStation();
  pane.put("Station feeders", "D8", [[25]]);
  await pane.rest();
  expect(isOld(pane)).toBe(true);
  await pane.press("runJob", "check");
  expect([isOld(pane), answersOf(pane)[0].feeders[1].verdict]).toEqual([false, "passes"]);
  pane.put("Station cases", "D5", [["Line falt"]]);
  await pane.rest();
  expect([isOld(pane), pane.state.bindings.cases]).toMatchObject([
    true,
    { summary: undefined, problem: { cell: { sheet: "Station cases", row: 4, column: 3 } } },
  ]);
  expect(await pane.press("runJob", "check")).toMatch(/Station cases!D5: .*Did you mean "Line fault"/);
});

test("an example of the paper takes the station's cases and feeders away, and the station its catalogue", async () => {
  const pane = await withStation();
  await pane.press("insertStudy", "small");
  await pane.press("optimise");
  expect([pane.state.bindings.cases, pane.state.bindings.feeders, pane.result("Small result").Q_c]).toEqual([
    undefined,
    undefined,
    250,
  ]);
  await pane.press("insertStation");
  await pane.press("runJob", "size");
  expect(pane.state.size.rows[0].values.model).toBe("QX 300");
});

describe("the first table of cases", () => {
  const proposed = async (pane) => {
    await pane.press("changeBinding", "cases", "clear");
    await pane.press("insertFirstCases");
    await pane.press("runJob", "check");
    return pane
      .values("Cases", "A5:D20")
      .filter(([name]) => name)
      .map((row) => row.join(" | "));
  };

  test("with feeders, has each battery alone and with the tie closed", async () => {
    const pane = await withStation();
    expect(await proposed(pane)).toEqual([
      "Battery A alone: Line fault | Battery A | A | Line fault",
      "Battery A alone: Bus fault | Battery A | A | Bus fault",
      "Battery A, tie closed: Line fault | Battery A | A, B | Line fault",
      "Battery A, tie closed: Bus fault | Battery A | A, B | Bus fault",
      "Battery B alone | Battery B | B | ",
      "Battery B, tie closed: Line fault | Battery B | A, B | Line fault",
      "Battery B, tie closed: Bus fault | Battery B | A, B | Bus fault",
    ]);
    expect(answersOf(pane).map(({ Q_need }) => Q_need)).toEqual(Array(2).fill(expect.closeTo(274.76, 2)));
  });

  test("without them, has each board alone and all together", async () => {
    const pane = await withStation();
    await pane.press("changeBinding", "feeders", "clear");
    expect((await proposed(pane)).slice(-3)).toEqual([
      "B alone |  | B | ",
      "All boards: Line fault |  |  | Line fault",
      "All boards: Bus fault |  |  | Bus fault",
    ]);
    expect(answersOf(pane)[1]).toMatchObject({ case: "All boards: Bus fault", Q_need: expect.closeTo(274.76, 2) });
  });
});
