import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { workbookBytes } from "../../src/cli/xlsx/workbook";
import { checkReport } from "../../src/output/report/check";
import { useScratch } from "../support/cli";
import { findValidator } from "../support/find-programs";
import { describeInLibreOffice, recalculated } from "../support/libreoffice";
import { range } from "../support/range";
import { checkedReport, checkedRows, differencesOf, figuresOf, OPTIONS, reportOf, typedInto } from "../support/reports";
import { NICD, OWN } from "../support/study";

// The reports of batteries that were checked, and the banner of any. LibreOffice works the formulas out, in one call.

const battery = (row) => range(`Name|Model|Cells|Commissioned|Test year|Tested (%); B|${row}`);
const FACTORS = 1.19 * 1.15 * 1.25;
/** With a Kt of 9 h at any time, the need is 9 × the highest current × the factors. */
const flat = (duty) => ({ blocks: { duty: range(duty), curve: range("1|9; 600|9") } });
const sized = (ah) => range(`Name|Capacity (Ah)|Cells; B|${ah}|106`);
const CLOSING = "Name|Current (A)|Inrush (A)|Start|Duration; Relays|2||0|; Pump|10||0|60; Coil|5||end|1";

function makePlans() {
  const plans = {
    passes: checkedReport(battery("Demo 300|106"), { parameters: { Q_air_limit: 40 } }),
    fails: checkedReport(battery("Demo 200|106")),
    tooMuchAir: checkedReport(battery("Demo 300|106"), { parameters: { Q_air_limit: 30 } }),
    untested: checkedReport(battery("Demo 200|106|2020")),
    worn: checkedReport(battery("Demo 200|106|2010|2024|81")),
    hot: checkedReport(battery("Demo 300|106|2020|2024|95"), {
      parameters: { units: "US", theta_min: 20, theta_size: 10, theta_max: 35, K_half: 10 },
    }),
    unknownAge: checkedReport(battery("Demo 300|106|2020|2010|95")),
    aboveCurves: checkedReport(battery("Demo 300|102")),
    unknownModel: checkedReport(sized(280)),
    nicd: checkedReport(range("Name|Model|Commissioned; B|Demo N200|2020"), { study: NICD }),
    shorter: checkedReport(sized(300), flat(`${CLOSING}; Fan|1|3|random|480`)),
    closing: checkedReport(sized(300), flat(CLOSING)),
    continuous: checkedReport(
      range("Name|Capacity (Ah)|Cells|Continuous load (A); B|400|106|7"),
      flat("Name|Power (W)|Inrush factor|Start; Drive|940|3|0"),
    ),
    optimum: reportOf({
      study: OWN,
      parameters: { t_aut_min: 30, goal: "cheapest" },
      blocks: { ...flat(CLOSING).blocks, catalogue: [[300, 99]] },
    }).plan,
  };
  const edits = {
    largerMargin: typedInto(plans.passes, "Design margin", 2, 1.45),
    smallerMargin: typedInto(plans.fails, "Aging factor", 2, 1),
    charger: typedInto(plans.passes, "Recharge time", 2, 600),
    stricterAir: typedInto(plans.passes, "Most airflow on boost charge", 2, 30),
    looserAir: typedInto(plans.tooMuchAir, "Most airflow on boost charge", 2, 40),
    smallDrop: typedInto(plans.passes, "Cable drop", 2, 2),
    largeDrop: typedInto(plans.passes, "Cable drop", 2, 4),
    bannerTyped: typedInto(plans.fails, "Verdict", 1, "passes"),
    checkTyped: typedInto(plans.passes, "Autonomy when cold (min)", 1, "fine"),
    betterTest: typedInto(plans.worn, "Tested capacity", 1, 93),
    shortLife: typedInto(plans.untested, "Service life", 2, 5),
    agedMargin: typedInto(plans.untested, "Design margin", 2, 1.3),
    colderToday: typedInto(plans.hot, "Coldest room", 2, 60.08),
    unknownAgeEdited: typedInto(plans.unknownAge, "Aging factor", 2, 1.2),
    aboveCurvesEdited: typedInto(plans.aboveCurves, "Aging factor", 2, 1),
    unknownModelEdited: typedInto(plans.unknownModel, "Protection relays", 1, 46),
    largerCoil: typedInto(plans.closing, "Coil", 1, 6),
    lowerVolts: typedInto(plans.continuous, "Lowest system voltage", 2, 94),
    optimumEdited: typedInto(plans.optimum, "Aging factor", 2, 1.5),
  };
  return { plans, edits };
}

describeInLibreOffice("recalculated", () => {
  const sheets = {};
  let plans;
  beforeAll(async () => {
    const made = makePlans();
    const all = { ...(plans = made.plans), ...made.edits };
    // Looks and charts change no value, and take most of LibreOffice's time.
    const rows = await recalculated(Object.values(all).map((plan) => [{ ...plan, looks: [], alerts: [], charts: [] }]));
    Object.keys(all).forEach((name, index) => (sheets[name] = rows[index]));
  }, 600_000);
  const figure = (name, label) => figuresOf(sheets[name], label)[0];

  test("every formula gives what the program found", () => {
    for (const [name, plan] of Object.entries(plans))
      expect([name, differencesOf(plan, sheets[name]).slice(0, 3), figure(name, "State of this sheet")]).toEqual([
        name,
        [],
        expect.stringMatching(/^Agrees/),
      ]);
  });

  test("the needs and the shares are those of an independent script", () => {
    const figures = (name) =>
      ["Needed capacity by", "Needed capacity today", "Share that"].map((label) => figure(name, label));
    expect(figure("passes", "Needed capacity")).toBeCloseTo(245.3, 2);
    expect(figures("untested")).toEqual([230.64, 160.45, 94].map((value) => expect.closeTo(value, 2)));
    expect(figures("worn")).toEqual([230.64, 160.45, 78.3].map((value) => expect.closeTo(value, 1)));
  });

  // Each by hand, from the needs above. The battery gives off 0.05 × 106 × 20 × 0.3 = 31.8 m³/h.
  test.each([
    ["passes", "passes", "pass", "Agrees"],
    ["fails", "fails", "FAIL", "Agrees"],
    ["untested", "short of margin", "FAIL", "Agrees"],
    ["unknownAge", "not proved", "pass", "Agrees"],
    ["aboveCurves", "not proved", "not checked", "Agrees"],
    // 245.3 × 1.45 / 1.15 is 309 Ah.
    ["largerMargin", "fails", "FAIL", "EDITED"],
    // 230.64 / 1.25 is 185 Ah, but the voltage is not known.
    ["smallerMargin", "run again", "pass", "EDITED"],
    ["charger", "passes", "pass", "EDITED"],
    ["stricterAir", "fails", "pass", "EDITED"],
    ["looserAir", "run again", "pass", "EDITED"],
    // 190 V / 106 is below 1.80 V, and 192 V / 106 is above.
    ["smallDrop", "run again", "pass", "EDITED"],
    ["largeDrop", "run again", "run again", "NEW RUN NEEDED: End voltage"],
    ["checkTyped", "run again", "pass", "DIFFERS"],
    ["bannerTyped", "passes", "FAIL", "DIFFERS: the verdict"],
    // Only today's checks decide for a battery with an age.
    ["agedMargin", "run again", "FAIL", "EDITED"],
    // 6 of 5 years leave 76 %, or 152 Ah of the 160.45.
    ["shortLife", "fails", "FAIL", "EDITED"],
    ["aboveCurvesEdited", "run again", "run again", "EDITED"],
    // Another cell, or another outage, may now be the worst.
    ["unknownModelEdited", "run again", "run again", "EDITED"],
    ["largerCoil", "run again", "run again", "EDITED"],
    // Its worksheet has 9 × 12 A, and the worst outage 9 × 17 A.
    ["optimumEdited", "run again", "run again", "EDITED"],
  ])("%s: the verdict is %j, and the capacity's %j", (name, verdict, capacity, state) =>
    expect(["Verdict", "Capacity (Ah)", "State of this sheet"].map((label) => figure(name, label))).toEqual([
      verdict,
      capacity,
      expect.stringMatching(`^${state}`),
    ]),
  );

  test("today's capacity follows the test, and the reason is marked as old (by hand)", () => {
    // 7 points in 14 years is less than the usual point a year.
    expect(figuresOf(sheets.betterTest, "Capacity today").slice(0, 2)).toEqual(["pass", expect.closeTo(182, 9)]);
    expect(figure("betterTest", "Verdict")).toBe("run again");
    expect(figure("betterTest", "Reason, before the edit")).toMatch(/^Today, the capacity is 156.6 Ah/);
    expect(figure("unknownAgeEdited", "Capacity today")).toBe("run again");
  });

  test("today's need is for the room, not for theta_size (IEEE 485: 1.056 at 68 °F, 1.11 at 60 °F)", () => {
    expect(["hot", "colderToday"].map((name) => figure(name, "Temperature factor today"))).toEqual([
      expect.closeTo(1.056, 9),
      expect.closeTo(1.11, 9),
    ]);
    // 10 K of heat halve the life, so it loses 2 points a year.
    expect(figure("hot", "Share that is left")).toBeCloseTo(91, 9);
  });

  test("the worksheet is for the worst outage, and the charger for the required one (by hand)", () => {
    const figures = (name) =>
      ["Needed capacity", "Required autonomy", "Charger current"].map((label) => figure(name, label));
    const wanted = (coil) =>
      [9 * (12 + coil) * FACTORS, 480, (((2 * 480 + 10 * 60 + coil) / 60) * 1.1) / 8 + 12].map((value) =>
        expect.closeTo(value, 9),
      );
    expect([figures("closing"), figures("largerCoil")]).toEqual([wanted(5), wanted(6)]);
    expect(sheets.closing.join()).toMatch(/This is the worst outage/);
    // The fan runs for the whole outage, and its inrush adds 2 A for a minute.
    expect(figure("shorter", "Charge removed")).toBeCloseTo((2 * 480 + 10 * 60 + 5 + 480 + 2) / 60, 9);
  });

  test("a row's continuous load replaces a load, whose inrush stays and follows the voltage (by hand)", () =>
    expect(["continuous", "lowerVolts"].map((name) => figure(name, "Needed capacity"))).toEqual(
      [7 + 2 * 5, 7 + 2 * 10].map((amperes) => expect.closeTo(9 * amperes * FACTORS, 9)),
    ));
});

(findValidator() ? describe : describe.skip)("Microsoft's Open XML SDK", () => {
  const file = useScratch();

  test("finds no fault in the sheets of batteries with awkward names", async () => {
    const names = ["'O'Neil's' <A&B> \"x\" a/b[1]:*?\\", `\u0007${"x".repeat(30)}🔋`, "report"];
    const rows = checkedRows([
      ["Name", "Model", "Cells"],
      ...names.map((name) => [name, "Demo 200", 106]),
      ["Bad", "Nil", "x"],
    ]);
    const plans = checkReport(rows, OPTIONS, { mostSheets: 10, freeName: (name) => name });
    fs.writeFileSync(file("book.xlsx"), await workbookBytes(plans));
    const { stdout } = spawnSync(process.execPath, [findValidator(), file("book.xlsx")], { encoding: "utf8" });
    expect([plans.length, JSON.parse(stdout)]).toMatchObject([4, { ok: true, errors: [] }]);
  }, 120_000);
});
