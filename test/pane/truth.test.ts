import fc from "fast-check";
import { usePane } from "../support/pane";
import { eventually } from "../support/preview";
import { shareOf } from "../support/sweep";

// The pane, the result sheet and each report agree with the inputs, or say that they are out of date. The oracle is a
// plain record of what the engineer has entered, with a copy of it for each result.
const open = usePane();

const OUT_OF_DATE = /OUT OF DATE/;

/** By hand on the generic curve, for the small example with this continuous load. */
const neededAh = (amperes) => (amperes * 8.8927 + 137.67) * 1.19 * 1.15 * 1.25;

async function started() {
  const pane = await (await open()).bindOwnStudy();
  await pane.actions.start();
  return pane;
}

class Engineer {
  entered = { amperes: 3.83, goal: undefined, weight: undefined, isAdopted: false };
  /** What was entered when each was made. */
  run;
  sized;
  written;
  reports = [];

  constructor(pane) {
    this.pane = pane;
  }

  get now() {
    return { ...this.entered };
  }

  get isRunOld() {
    return this.run.amperes !== this.entered.amperes;
  }

  async edit(amperes) {
    this.pane.put("Sheet1", "N1", [[amperes]]);
    this.entered.amperes = amperes;
  }

  async optimise() {
    await this.pane.press("optimise");
    this.entered.isAdopted = false;
    this.written = this.run = this.now;
  }

  async size() {
    await this.pane.press("runJob", "size");
    this.sized = this.now;
  }

  async choose(goal) {
    if (!this.run) return;
    await this.pane.press("chooseGoal", goal);
    this.setChoices({ goal: goal === "cheapest" ? goal : undefined, weight: undefined });
  }

  async slide(weight) {
    if (!this.run || this.entered.goal) return;
    this.pane.actions.moveWeights([0.25, 0.25, weight, 0.25]);
    await eventually(() => expect(this.pane.state.run.reading.study.weights[2]).toBe(weight));
    this.setChoices({ weight });
  }

  /** The pane offers this only while a goal or a weight is set in it. */
  async drop() {
    if (this.entered.goal === undefined && this.entered.weight === undefined) return;
    this.pane.actions.dropChoices();
    Object.assign(this.entered, { goal: undefined, weight: undefined, isAdopted: false });
    this.run = undefined;
  }

  setChoices(choices) {
    Object.assign(this.entered, choices, { isAdopted: false });
    this.run = { ...this.entered, amperes: this.run.amperes };
  }

  async adopt() {
    if (!this.run || this.isRunOld) return;
    await eventually(() => expect(this.pane.state.run.explanation).toBeDefined());
    await this.pane.press("adopt", this.pane.state.run.explanation.alternatives[0]);
    this.entered.isAdopted = true;
    this.written = this.run = this.now;
  }

  async report(kind) {
    if (this.reports.length === 2) return;
    await this.pane.press("makeReport", kind);
    if (kind === "conventional") this.sized = this.now;
    else if (!this.run || this.isRunOld) this.run = { ...Object.assign(this.entered, { isAdopted: false }) };
    this.reports.push({ sheet: this.pane.sheetNames.at(-1), kind, made: this.now });
  }

  /** Each says that it is out of date exactly when it is. */
  expectTruth() {
    const { pane, entered } = this;
    const differs = (made) => JSON.stringify(made) !== JSON.stringify(entered);
    if (this.run) {
      expect(pane.actions.isStale(pane.state)).toBe(this.isRunOld);
      expect([pane.state.goal, pane.state.weights?.[2]]).toEqual([entered.goal, entered.weight]);
      const { goal, weights } = pane.state.run.reading.study;
      expect([goal, weights[2]]).toEqual(entered.goal ? ["cheapest", 0] : ["weights", entered.weight ?? 0.25]);
    }
    if (this.sized) {
      expect(pane.actions.isOutOfDate(pane.state, "size")).toBe(this.sized.amperes !== entered.amperes);
      expect(pane.state.size.rows[0].values.Q_need).toBeCloseTo(neededAh(this.sized.amperes), 1);
    }
    if (this.written) {
      expect(OUT_OF_DATE.test(pane.values("LAB result", "A4")[0][0])).toBe(differs(this.written));
      if (pane.state.run?.isInSheet)
        expect(pane.result("LAB result").F_o).toBeCloseTo(pane.state.run.answer.values.F_o, 9);
    }
    for (const { sheet, kind, made } of this.reports) {
      const isOld = kind === "conventional" ? made.amperes !== entered.amperes : differs(made);
      expect([sheet, OUT_OF_DATE.test(pane.values(sheet, "A1:H14").join())]).toEqual([sheet, isOld]);
    }
  }
}

const step = fc.constantFrom(
  ...[3.83, 3.83, 5, 8].map((amperes) => ["edit", amperes]),
  ["optimise"],
  ["optimise"],
  ["size"],
  ["choose", "cheapest"],
  ["choose", "weights"],
  ["slide", 0],
  ["slide", 0.5],
  ["adopt"],
  ["drop"],
  ["report", "conventional"],
  ["report", "optimised"],
);
const ORDERS = fc.sample(fc.array(step, { minLength: 14, maxLength: 14 }), { seed: 24, numRuns: 12 });

/** Only the sheet and the report that rest on the dropped goal become out of date. */
const DROPPED_GOAL = [["report", "optimised"], ["choose", "cheapest"], ["optimise"], ["report", "optimised"], ["drop"]];

test.each(
  [DROPPED_GOAL, ...ORDERS.slice(0, shareOf(ORDERS.length))].map((steps) => [
    steps.map((each) => each.join(" ")).join(", "),
    steps,
  ]),
)("%s", async (_, steps) => {
  const engineer = new Engineer(await started());
  for (const [action, value] of steps) {
    await engineer[action](value);
    await eventually(() => engineer.expectTruth());
  }
  // Our own stamp in the first heading is never taken for a cell of the engineer's.
  expect(engineer.pane.asked).toEqual([]);
});

test("after the workbook is opened again, a result still knows its inputs", async () => {
  const before = await started();
  await before.press("optimise");
  const pane = await open(before.book.save());
  await pane.actions.start();
  pane.book.univer.getFormula().executeCalculation();
  await pane.rest();
  expect(pane.values("LAB result", "A4")).toEqual([["Result"]]);
  pane.put("Sheet1", "N1", [[9]]);
  await eventually(() => expect(pane.values("LAB result", "A4")[0][0]).toMatch(OUT_OF_DATE));
});

test("a fleet's result is out of date with another goal, and its verdicts colour their rows", async () => {
  const pane = await started();
  pane.put("Sheet1", "A1", [
    ["Name", "Installed (Ah)"],
    ["Mill", 100],
  ]);
  await pane.bind("fleet", "Sheet1", "A1:B2");
  await pane.press("optimise");
  await pane.press("optimiseFleet");
  await eventually(() => expect(pane.values("Fleet result", "A4")).toEqual([["Substation"]]));
  await pane.press("chooseGoal", "cheapest");
  expect(pane.actions.isOutOfDate(pane.state, "fleet")).toBe(true);
  await eventually(() => expect(pane.values("Fleet result", "A4")[0][0]).toMatch(OUT_OF_DATE));

  // The stand-in draws no conditional format, so its rule is worked out in a cell.
  const [, bad, doubtful] = pane.book
    .extrasOf("Fleet result")
    .conditionalFormats.map(({ Custom }) => Custom.Rule.Formula);
  pane.put("Fleet result", "A30", [[bad, doubtful]]);
  await eventually(() => expect(pane.values("Fleet result", "A30:B30")).toEqual([[true, false]]));
});

test("an error leaves the footer once it is mended", async () => {
  const pane = await started();
  pane.put("Sheet1", "N1", [["lots"]]);
  expect(await pane.press("optimise")).toMatch(/"lots"/);
  await pane.rest();
  expect(pane.state.notice.intent).toBe("error");
  pane.put("Sheet1", "N1", [[4]]);
  await eventually(() => expect(pane.state.notice).toBeUndefined());
});

test("an error that the formula has caught is not blamed", async () => {
  const pane = await started();
  pane.put("Sheet1", "A1", [["=IFERROR(LAB.KTEMP(283),1)/0"], ['=IFERROR(LAB.KTEMP(283),1)+"a"']]);
  await eventually(() => expect(pane.values("Sheet1", "A1:A2")).toEqual([["#DIV/0!"], ["#VALUE!"]]));
  pane.select("Sheet1", "A1");
  expect(await pane.press("explainError")).toMatch(/^#DIV\/0!.*No LAB formula gave this error/);
  pane.select("Sheet1", "A2");
  expect(await pane.press("explainError")).toMatch(/^#VALUE!.*may come from another part of it.*kelvin/);
});

test("a real cost of 100 is no sample, though two of the example's costs are", async () => {
  const pane = await started();
  const set = async (symbol, value) => {
    pane.put("Sheet1", `L${pane.values("Sheet1", "K1:K40").flat().indexOf(symbol) + 1}`, [[value]]);
    await pane.actions.readInputs();
    return pane.state.bindings.parameters.samples;
  };
  expect(await set("C_ct", 400)).toMatch(/C_ins, C_rev/);
  expect(await set("C_rev", 250)).toBe("Still a sample: I_R, H_adj and c_e.");
});
