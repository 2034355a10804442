import fc from "fast-check";
import { usePane } from "../support/pane";
import { shareOf } from "../support/sweep";

// Whatever the engineer typed is in its cell or can be restored, and a formula refers to the same cells.
// The oracle is a list of the typed entries. It moves them by arithmetic, and knows each by a number of its own.
const open = usePane();

const SHEETS = ["One", "Two"];
const FIRST_MARK = 900_001;
const [ROWS, COLUMNS] = [110, 45];

const letters = (column) => (column < 26 ? "" : "A") + String.fromCharCode(65 + (column % 26));
const addressOf = ({ row, column }, dollars = 0) =>
  `${dollars & 1 ? "$" : ""}${letters(column)}${dollars & 2 ? "$" : ""}${row + 1}`;

class Oracle {
  names = [...SHEETS];
  entries = [];
  marks = FIRST_MARK;

  add(at, kind, cell, range) {
    const entry = { mark: this.marks++, ...structuredClone({ at, kind, cell, range }) };
    entry.last = { ...range, row: range.row + 2, column: range.column + 1 };
    this.entries.push(entry);
    return entry;
  }

  insert(sheet, side, index) {
    for (const { at, cell, range, last } of this.entries)
      for (const point of [at, cell, range, last]) if (point.sheet === sheet && point[side] >= index) point[side]++;
  }

  textOf({ mark, at, kind, cell, range, last }) {
    if (kind !== "formula") return kind === "number" ? mark : `note ${mark}`;
    const prefix = ({ sheet }) => (sheet === at.sheet ? "" : `${this.names[sheet]}!`);
    const summed = `${prefix(range)}${addressOf(range, mark % 4)}:${addressOf(last, mark % 4)}`;
    return `=${mark}+ROW(${prefix(cell)}${addressOf(cell, (mark + 1) % 4)})+ROWS(${summed})`;
  }

  /** The entries that are on the sheets. Each must be in its own cell, with its own meaning. */
  shownIn(pane) {
    return this.names.flatMap((name, sheet) =>
      pane.range(name, `A1:${letters(COLUMNS)}${ROWS}`).Formulas.flatMap((line, row) =>
        line.flatMap((text, column) => {
          const mark = Number(/^(?:=|note )?(9000\d\d)(?:$|\+)/.exec(text)?.[1]);
          const entry = this.entries.find((each) => each.mark === mark);
          if (!entry) return [];
          expect([{ sheet, row, column }, text]).toEqual([entry.at, this.textOf(entry)]);
          return [entry];
        }),
      ),
    );
  }
}

const sheet = fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, { arbitrary: fc.constant(1), weight: 1 });
const upTo = (most) => fc.constantFrom(...Array.from({ length: most + 1 }, (_, index) => index));
const point = (rows, columns) =>
  fc.record({ sheet, row: upTo(rows), column: upTo(columns) }, { noNullPrototype: true });
const kind = fc.constantFrom("formula", "formula", "number", "text");
const target = fc.constantFrom("result", "result", "fleetResult");
const fault = fc.option(
  fc.record({ request: upTo(7), done: fc.constantFrom(0, 0.5, 1), lasts: fc.boolean(), retries: fc.boolean() }),
  { freq: 2 },
);
const step = (weight, does, fields = {}) => ({ weight, arbitrary: fc.record({ does: fc.constant(does), ...fields }) });
const typed = { at: point(9, 5), kind, cell: point(9, 5), range: point(9, 5) };
const anyStep = fc.oneof(
  step(5, "type", typed),
  step(5, "insert", { sheet, side: fc.constantFrom("row", "row", "column"), index: upTo(7) }),
  step(1, "rename", { sheet }),
  step(3, "bind", { target, at: point(3, 2), fault }),
  step(1, "clear", { target, fault }),
  step(6, "run", { target, amperes: fc.constantFrom(4, 9, 14), fault }),
  step(3, "restoreLast", { fault }),
  step(2, "restoreKept", { index: upTo(5), fault }),
  step(2, "reopen"),
);
const story = fc.tuple(
  fc.array(step(1, "type", typed).arbitrary, { minLength: 6, maxLength: 6 }),
  fc.array(anyStep, { minLength: 24, maxLength: 24 }),
);

let blank;

/** The study and a fleet of one are on a sheet of their own. Both results are bound to the engineer's sheets. */
async function blankWorkbook() {
  const pane = await (await open()).bindOwnStudy();
  for (const name of SHEETS) pane.book.workbook.create(name, 200, 60);
  pane.put("Sheet1", "A1", [
    ["Name", "Installed (Ah)"],
    ["North", 250],
  ]);
  await pane.bind("fleet", "Sheet1", "A1:B2");
  await pane.bind("result", "One", "B2");
  await pane.bind("fleetResult", "Two", "A1");
  return pane.book.save();
}

async function opened(saved) {
  const pane = await open(saved);
  await pane.actions.readInputs();
  return pane;
}

async function withFault(pane, failure, act) {
  const failing = pane.bridge.requests + 1 + failure?.request;
  pane.bridge.faultOf = (request) =>
    request === failing || (failure?.lasts && request > failing)
      ? { code: "GeneralException", done: request === failing ? failure.done : 0 }
      : undefined;
  await act();
  pane.bridge.faultOf = () => undefined;
  if (failure?.retries && pane.state.notice?.retry) await pane.tryAgain();
  expect(pane.state.notice?.text ?? "").not.toMatch(/LAB Sizer failed/);
}

const keptIn = (pane) => pane.state.settings.kept ?? [];

/** Returns the pane, which is a new one after the workbook was closed. */
async function take(pane, oracle, { does, fault: failure, ...the }) {
  const name = oracle.names[the.at?.sheet ?? the.sheet];
  const press = (...action) => withFault(pane, failure, () => pane.press(...action));
  if (does === "reopen") return opened(pane.book.save());
  if (does === "type") {
    const replaced = oracle.shownIn(pane).find(({ at }) => JSON.stringify(at) === JSON.stringify(the.at));
    oracle.entries = oracle.entries.filter((entry) => entry !== replaced);
    pane.put(name, addressOf(the.at), [[oracle.textOf(oracle.add(the.at, the.kind, the.cell, the.range))]]);
  } else if (does === "insert") {
    // If rows move while Univer calculates, it writes its results into their old places.
    await pane.book.calculated();
    pane.book.sheet(name)[the.side === "row" ? "insertRowsBefore" : "insertColumnsBefore"](the.index, 1);
    oracle.insert(the.sheet, the.side, the.index);
  } else if (does === "rename") pane.book.sheet(name).setName((oracle.names[the.sheet] += "x"));
  else if (does === "bind") await withFault(pane, failure, () => pane.bind(the.target, name, addressOf(the.at)));
  else if (does === "clear") await press("changeBinding", the.target, "clear");
  else if (does === "restoreLast") await press("restoreLastWrite");
  else if (does === "restoreKept") {
    const kept = keptIn(pane)[the.index % keptIn(pane).length];
    if (kept) await press("restoreKept", kept);
  } else {
    pane.put("Sheet1", "N1", [[the.amperes]]);
    await press(the.target === "result" ? "optimise" : "optimiseFleet");
  }
  return pane;
}

test("no order of actions, edits and failures loses an entry, or changes its meaning", async () => {
  blank ??= await blankWorkbook();
  let restored = 0;
  const holds = async (steps) => {
    const oracle = new Oracle();
    let pane = await opened(blank);
    for (const each of steps.flat()) {
      pane = await take(pane, oracle, each);
      oracle.shownIn(pane);
    }
    // Only what the workbook itself holds counts.
    pane = await opened(pane.book.save());
    const seen = new Set(oracle.shownIn(pane));
    restored += oracle.entries.length - seen.size;
    for (const kept of [...keptIn(pane)].reverse()) {
      await pane.press("restoreKept", kept);
      expect(["success", "info"]).toContain(pane.state.notice.intent);
      for (const entry of oracle.shownIn(pane)) seen.add(entry);
    }
    expect(oracle.entries.filter((entry) => !seen.has(entry))).toEqual([]);
  };
  const numRuns = shareOf(28);
  await fc.assert(fc.asyncProperty(story, holds), { seed: 485, numRuns, endOnFailure: true });
  // The stories did overwrite.
  expect(restored).toBeGreaterThan(numRuns);
});
