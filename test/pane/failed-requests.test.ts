import { usePane } from "../support/pane";
import { isInShare } from "../support/sweep";

// Each request of a task fails in turn, in four ways. The same task without a failure shows what Try again must reach.
const open = usePane();
jest.setTimeout(400_000);

const FAULTS = [
  ["before Excel starts on it", { code: "GeneralException", done: 0 }],
  ["half done", { code: "GeneralException", done: 0.5 }],
  ["with only its answer lost", { code: "GeneralException", done: 1 }],
  ["with all later ones, as a cell is being edited", { code: "InvalidOperationInCellEditMode", done: 0, lasts: true }],
];

/** An engineer's own study, with the result bound over cells of theirs. */
async function ownWorkbook() {
  const pane = await (await open()).bindOwnStudy();
  pane.put("Sheet1", "B2", [
    ["'=1+1", "=2*3", "'007"],
    [12.5, true, "mine"],
  ]);
  pane.put("Sheet1", "C30", [[8]]);
  pane.range("Sheet1", "C30").NumberFormat = [["@"]];
  pane.put("Sheet1", "G2", [["beside"]]);
  await pane.bind("result", "Sheet1", "B2");
  return pane;
}

function stateOf(pane) {
  const sheets = pane.sheetNames.map((name) => {
    const charts = pane.book.extrasOf(name).charts.map((chart) => chart.Series.Items.map(({ Name }) => Name));
    const { Formulas, NumberFormat } = pane.cells(name, "A1:R60");
    // A new formula takes on the format of the cell that it refers to, but only once it has been calculated.
    const mayChange = (row, column) => name !== "Sheet1" && /^=/.test(Formulas[row][column]);
    const formats = NumberFormat.map((line, row) =>
      line.map((format, column) => (mayChange(row, column) ? "" : format)),
    );
    return [name, { Formulas, formats, charts }];
  });
  return { sheets: Object.fromEntries(sheets), names: pane.names };
}

/** `isTrue` gets the message and the states, and asserts. */
async function failEach(saved, action, fault, isTrue) {
  const { code, done, lasts } = fault;
  const way = FAULTS.findIndex(([, each]) => each === fault);
  const opened = async () => {
    const pane = await open(saved);
    await pane.actions.readInputs();
    return [pane, pane.bridge.requests];
  };
  const [clean, first] = await opened();
  const before = stateOf(clean);
  const success = await clean.press(...action);
  expect(clean.state.notice.intent).toBe("success");
  const [count, finished] = [clean.bridge.requests - first, stateOf(clean)];

  let failures = 0;
  // In a share of one in four, each request still fails in one of the ways. The pane gets over some failures by
  // itself, so the other requests follow until one has led to an error.
  const requests = Array.from({ length: count }, (_, index) => index + 1);
  const share = requests.filter((request) => isInShare(request + way));
  for (const failing of new Set([...share, ...requests])) {
    if (failures > 0 && !share.includes(failing)) break;
    const [pane, start] = await opened();
    pane.bridge.faultOf = (request) =>
      request === start + failing || (lasts && request > start + failing) ? { code, done } : undefined;
    let message = await pane.press(...action);
    pane.bridge.faultOf = () => undefined;
    if (pane.state.notice.intent === "error") {
      failures++;
      const now = stateOf(pane);
      expect(Object.keys(now.names)).toEqual(expect.arrayContaining(Object.keys(before.names)));
      expect(Object.values(now.names).join()).not.toMatch(/#REF/);
      isTrue(message, { before, now, finished });
      message = await pane.tryAgain();
    }
    expect([failing, message, stateOf(pane)]).toEqual([failing, success, finished]);
    if (action[0] === "optimise") {
      await pane.press("restoreLastWrite");
      expect([failing, stateOf(pane).sheets]).toEqual([failing, before.sheets]);
    }
  }
  expect(failures).toBeGreaterThan(0);
}

function ofNewSheets(message, { before, now, finished }) {
  expect(now.sheets.Sheet1).toEqual(before.sheets.Sheet1);
  if (/^LAB Sizer added/.test(message)) expect(now).toEqual(finished);
  else if (!/Do not rely on "/.test(message)) expect(now).toEqual(before);
}

function ofResult(message, { before, now }) {
  const beside = ({ sheets }) => sheets.Sheet1.Formulas.map((row) => [row[0], ...row.slice(5)]);
  expect(beside(now)).toEqual(beside(before));
  if (!/Do not rely on Sheet1!B2:E\d+ yet/.test(message)) expect(now).toEqual(before);
}

describe.each(FAULTS)("a request fails %s", (_, fault) => {
  test("inserting", async () => {
    await failEach((await ownWorkbook()).book.save(), ["insertStudy", "small"], fault, ofNewSheets);
  });

  test("optimising", async () => {
    await failEach((await ownWorkbook()).book.save(), ["optimise"], fault, ofResult);
  });

  test("restoring", async () => {
    const pane = await ownWorkbook();
    await pane.press("optimise");
    await failEach(pane.book.save(), ["restoreLastWrite"], fault, ofResult);
  });

  test("reporting", async () => {
    await failEach((await ownWorkbook()).book.save(), ["makeReport", "optimised"], fault, ofNewSheets);
  });
});
