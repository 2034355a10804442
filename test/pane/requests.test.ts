import { usePane } from "../support/pane";

// On the web each request crosses the network. The counts include the reads that events cause afterwards.
const open = usePane();

async function withExample(excelApi) {
  const pane = await open(undefined, excelApi);
  await pane.actions.start();
  return [pane, await pane.requestsOf(() => pane.press("insertStudy", "small"))];
}

test.each(["1.9", "1.13"])("at ExcelApi %s, an example takes at most 15 requests, and Optimise 10", async (level) => {
  const [pane, toInsert] = await withExample(level);
  expect(pane.state.notice.text).toBe("The small example is ready. Press Optimise.");
  expect(toInsert).toBeLessThanOrEqual(15);
  expect(await pane.requestsOf(() => pane.press("optimise"))).toBeLessThanOrEqual(10);
  expect(pane.result("Small result").Q_c).toBe(250);
});

test("an edit outside every binding takes at most one, and an edit inside is still seen", async () => {
  const [pane] = await withExample("1.9");
  await pane.press("optimise");
  const isStale = () => pane.actions.isStale(pane.state);
  const counts = [];
  for (const [sheet, cell, entry] of [
    ["Sheet1", "A1", 5],
    ["Sheet1", "A2", "=A1*2"],
    ["Small study", "M2", "a note"],
    ["Small outdoor", "F3", "=1+1"],
  ])
    counts.push(await pane.requestsOf(() => pane.put(sheet, cell, [[entry]])));
  // At this level Excel does not tell where on a sheet it calculated.
  expect(counts).toEqual([0, 0, 0, 1]);
  expect(isStale()).toBe(false);

  const [[reading]] = pane.values("Small outdoor", "A900");
  await pane.requestsOf(() => pane.put("Small outdoor", "A900", [["=Sheet1!A1"]]));
  expect(isStale()).toBe(true);
  // Through a formula, from outside every binding.
  await pane.requestsOf(() => pane.put("Sheet1", "A1", [[reading]]));
  expect(isStale()).toBe(false);

  await pane.requestsOf(() => pane.book.sheet("Small result").insertRowsBefore(0, 2));
  expect(pane.state.bindings.result.range.area.row).toBe(5);
});
