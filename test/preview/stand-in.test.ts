import { useAddin } from "../support/addin";

// The browser tests prove little unless the stand-in is as unforgiving as Excel.
const LAB = useAddin();
const inRange = (rows, columns, action) =>
  LAB.host.window.Excel.run(async (context) => {
    const range = context.workbook.worksheets.getItem("Sheet1").getRangeByIndexes(0, 0, rows, columns);
    action(range);
    await context.sync();
    return range;
  });

test("it parses entries as Excel does, and NaN leaves the old value", async () => {
  await inRange(1, 5, (range) => (range.formulas = [["+A", "1-2", "'1-2", "007", 5]]));
  const range = await inRange(1, 5, (cells) => {
    cells.formulas = [[null, null, null, null, NaN]];
    cells.load("formulas");
  });
  expect(JSON.stringify(range.formulas)).toBe('[["=+A",36527,"1-2",7,5]]');
});

test("the next request reads a formula's value, however soon it comes", async () => {
  await inRange(1, 3, (range) => (range.formulas = [[2, "=A1*3", "=B1+1"]]));
  const valuesNow = async () => JSON.stringify((await inRange(1, 3, (range) => range.load("values"))).values);
  expect(await valuesNow()).toBe("[[2,6,7]]");
  await inRange(1, 1, (range) => (range.formulas = [[5]]));
  expect(await valuesNow()).toBe("[[5,15,16]]");
});

test.each([
  ["an array of another shape", 2, (range) => (range.formulas = [[1]]), "InvalidArgument"],
  ["what it does not implement", 1, (range) => range.clear(), "ApiNotFound"],
  ["a call above the manifest's level", 1, (range) => range.getSpillingToRange(), "ApiNotFound"],
  [
    "a request over 5 MB",
    200,
    (range) => (range.formulas = Array(200).fill(["x".repeat(30_000)])),
    "RequestPayloadSizeLimitExceeded",
  ],
])("it refuses %s", (_, rows, action, code) => expect(inRange(rows, 1, action)).rejects.toMatchObject({ code }));
