import { defaultOf } from "../../src/input/values/parameter-list";
import { testReport } from "../../src/output/report/capacity-test";
import { checkReport } from "../../src/output/report/check";
import { fleetReport } from "../../src/output/report/fleet";
import { programmeReport } from "../../src/output/report/programme";
import { batteryReport } from "../../src/output/report/report";
import { reportSheetName } from "../../src/output/report/sheet-name";
import { footerCodes, STYLES } from "../../src/output/sheet-plan";
import { linesOf } from "../../src/output/text-width";
import { logOf, resultOfTest } from "../support/capacity-test";
import { rowsOf } from "../support/cli";
import { SMALL } from "../support/paper";
import { programmeFor } from "../support/plan";
import { range } from "../support/range";
import { KINDS } from "../support/report-kinds";
import {
  cabledLoads,
  checkedReport,
  checkedRows,
  figuresOf,
  OPTIONS,
  pagesOf,
  reportOf,
  savedValuesOf,
  seededStudy,
  WITH_ANNEX,
} from "../support/reports";
import { stationRows } from "../support/station";
import { fleetFor, NICD, OWN } from "../support/study";

// What a client's reviewer asks of a report. The expected values are by hand.

const printed = (plan) => pagesOf(plan).flat();
const textOf = (rows) => rows.map((row) => row.filter((cell) => cell !== "").join("|")).join("\n");
const sizing = (parameters = {}, blocks = {}, options = OPTIONS) =>
  reportOf({ study: OWN, isConventional: true, parameters, blocks, options }).plan;
const titled = (fields, others = {}) => ({ ...OPTIONS, ...others, titleBlock: { ...OPTIONS.titleBlock, ...fields } });
const revision = (name, change) => ({
  revision: name,
  date: "2025-05-06",
  change,
  madeBy: "M",
  checkedBy: "C",
  approvedBy: "A",
});
const sectionOf = (plan, title, next) =>
  new RegExp(`^(?:\\d+  )?${title}\\n([^]*?)\\n+(?:\\d+  )?${next}$`, "m").exec(textOf(printed(plan)))[1];
const pointsOf = (plan, from, to) =>
  Array.from({ length: to - from }, (_, index) => plan.rowHeights.get(from + index) ?? 15).reduce((a, b) => a + b);
const LONG = `${"Word after word. ".repeat(117)}The end.`;

describe.each(Object.keys(KINDS))("the report of a %s", (kind) => {
  test("has an approver, its own statements before the engineer's, and the revisions", () => {
    const fields = {
      revision: "B",
      change: "New",
      approvedBy: "Ann",
      scope: "=S1\r\n\n S2",
      assumptions: "A1",
      references: "R1",
    };
    const plan = KINDS[kind](
      titled(fields, { earlierRevisions: [revision("B", "Old"), revision("A", "Draft"), revision("A", "First")] }),
    );
    expect(figuresOf(pagesOf(plan)[0], "Approved by")).toEqual(["Ann"]);
    expect(sectionOf(plan, "Scope", "Assumptions")).toMatch(/^This [^]*does not cover[^]*\n=S1\nS2$/);
    expect(sectionOf(plan, "Assumptions", "References")).toMatch(/fully charged[^]*\nA1$/);
    expect(sectionOf(plan, "References", "Revisions")).toMatch(/IEEE 4[^]*\nR1$/);
    expect(textOf(printed(plan))).toContain(
      "Revision|Date|Change|Made by|Checked by|Approved by\nA|2025-05-06|First|M|C|A\nB|2026-01-02|New|Ann",
    );
  });

  test("shows long texts whole, in rows that are tall enough, and in no formula", () => {
    const fields = Object.fromEntries(
      ["project", "documentNumber", "change", "approvedBy", "scope"].map((key) => [key, LONG]),
    );
    const plan = KINDS[kind](
      titled(fields, { earlierRevisions: Array.from({ length: 30 }, (_, index) => revision(`R${index}`, LONG)) }),
    );
    const rows = printed(plan);
    expect(textOf(rows).match(/end\./g)).toHaveLength(35);
    expect(textOf(rows).match(/Word/g).length).toBeGreaterThanOrEqual(35 * 117);
    const cutOff = plan.looks.filter(({ row, column, columns, style }) => {
      const text = rows[row]?.[column];
      const width = plan.columnWidths.slice(column, column + columns).reduce((a, b) => a + b, 0);
      return style?.wrap && /Word/.test(text) && 15 * linesOf(text, width) > (plan.rowHeights.get(row) ?? 15);
    });
    expect(cutOff).toEqual([]);
    expect(plan.values.flat().filter((cell) => /Word/.test(cell?.formula))).toEqual([]);
  });

  test("holds the condition for being out of date once, beside the print area, and fades each green row by it", () => {
    const plan = KINDS[kind]({ ...OPTIONS, outOfDateIf: "LAB.X()" });
    const places = plan.values.flatMap((line, row) =>
      line.flatMap((cell, column) => (/LAB\.X/.test(cell?.formula) ? [[row, column]] : [])),
    );
    expect(places).toEqual([[0, plan.columnWidths.length]]);
    const green = plan.looks.filter(({ style }) => style?.fill === STYLES.result.fill);
    const fading = plan.alerts.filter(
      ({ formula }) => formula === `=$${String.fromCharCode(65 + plan.columnWidths.length)}$1`,
    );
    expect(green.length).toBeGreaterThan(0);
    expect(green.filter(({ row }) => !fading.some((each) => row >= each.row && row < each.row + each.rows))).toEqual(
      [],
    );
    expect(JSON.stringify(KINDS[kind](OPTIONS).values)).not.toContain("OUT OF DATE");
  });
});

test.each(["summary", "bids", "fleet", "plan"])("a %s prints at 8 points or more", (kind) => {
  const { columnWidths, looks, print } = KINDS[kind](WITH_ANNEX);
  // Letter has 691 points between its margins, and in LibreOffice a character of width takes 5.9.
  const scale = 691 / (5.9 * columnWidths.reduce((a, b) => a + b));
  const sizes = looks
    .filter(({ row, column }) => row < print.rows && column < columnWidths.length)
    .map(({ style }) => style?.size ?? 11);
  expect(scale * Math.min(...sizes)).toBeGreaterThanOrEqual(8);
});

describe("a report's own statements", () => {
  const standardsOf = (plan) =>
    sectionOf(plan, "References", "(?:Revisions|Inputs)").match(/^(IEEE|IEC|EN|NFPA) [\w-]+/gm);
  const station = batteryReport(stationRows()[0].examine(), OPTIONS);

  test("cite only the standards that it uses", () => {
    expect(standardsOf(sizing())).toEqual(["IEEE 485", "IEEE 946", "EN 50272-2"]);
    expect(standardsOf(reportOf({ study: NICD }).plan)).toEqual(["IEEE 1115", "IEEE 946", "EN 50272-2"]);
    expect(standardsOf(station)).toEqual(["IEEE 485", "IEEE 946", "IEC 61660-1", "EN 50272-2", "NFPA 70E"]);
    expect(standardsOf(fleetReport(fleetFor(range("Name|Load; A|3"), NICD), [], OPTIONS))).toEqual(["IEEE 1115"]);
  });

  test("say what is not covered, and assume only what applies", () => {
    expect(sectionOf(sizing(), "Scope", "Assumptions")).toMatch(/does not cover: the feeders/);
    expect(sectionOf(station, "Scope", "Assumptions")).toMatch(/covers .*the feeders.*\n.*does not cover: the thermal/);
    expect(sectionOf(sizing(), "Assumptions", "References")).toMatch(
      /Demo 300[^]*watts[^]*random[^]*No voltage is lost/,
    );
    const plain = sizing({ I_R: 0, U_drop: 1 }, { duty: [[4, 480]] });
    expect(sectionOf(plain, "Assumptions", "References")).not.toMatch(/watts|random|No voltage is lost/);
  });

  test("stand on each battery's sheet of a table, which leaves the revisions to the summary", () => {
    const limits = { mostSheets: 1, freeName: (name) => name };
    const plans = checkReport(checkedRows(rowsOf("examples/batteries.csv")), titled({ scope: "Mine" }), limits);
    expect(plans.map((plan) => textOf(printed(plan)).match(/Scope|Mine|Revisions/g))).toEqual([
      ["Scope", "Mine", "Revisions"],
      ["Scope"],
    ]);
  });
});

describe("page one", () => {
  const aged = (options) =>
    batteryReport(
      checkedRows(range("Name|Model|Cells|Commissioned; B|Demo 300|106|2015"), {
        blocks: { duty: cabledLoads(25) },
      })[0].examine(),
      options,
    );
  const longTexts = Object.fromEntries(
    ["project", "substation", "documentNumber", "revision", "madeBy", "checkedBy", "approvedBy"].map((key) => [
      key,
      LONG,
    ]),
  );

  test.each([
    ["3 loads", () => sizing({}, { duty: cabledLoads(3) }), true],
    ["25 loads", () => sizing({}, { duty: cabledLoads(25) }), true],
    ["200 loads", () => sizing({}, { duty: cabledLoads(200) }), true],
    ["cases and feeders", () => batteryReport(stationRows()[0].examine(), OPTIONS), true],
    ["an aged battery and 25 loads", () => aged(OPTIONS), true],
    ["all that and long texts", () => aged(titled(longTexts)), false],
  ])(
    "with %s has the verdict, the battery and the checks, and accounts for every warning and chart",
    (_, make, hasPlot) => {
      const plan = make();
      const [[end], [first, ...others]] = [plan.print.breaksBefore, pagesOf(plan)];
      const text = textOf(first);
      expect(first[7][0]).toBe("State of this sheet");
      expect(text).toMatch(
        /Verdict\|[^]*cells\nNeeded capacity[^]*\nCapacity \(Ah\)[^]*\nLowest voltage \(V\)[^]*4 {2}Warnings\n./,
      );
      // At this width, Letter holds 939 points.
      expect(pointsOf(plan, 0, end)).toBeLessThanOrEqual(939);
      const onFront = plan.charts.filter(({ frame }) => frame.row < end).map(({ chart }) => chart.title);
      expect(onFront.some((title) => title.startsWith("Voltage"))).toBe(hasPlot);
      expect(/follows? after the warnings/.test(text)).toBe(onFront.length < 2);

      const all = Number(/Read the (\d+) warnings/.exec(text)?.[1] ?? 1);
      const following = Number(/(\d+) (more )?warnings? follows? on the next page/.exec(text)?.[1] ?? 0);
      const here = text.split("4  Warnings\n")[1].split("\n").length - (following ? 1 : 0);
      const later = /^\n5 {2}Warnings, continued\n([^]*?)\n\n/.exec(textOf(others.flat()))?.[1].split("\n").length ?? 0;
      expect([here + following, later]).toEqual([all, following]);
    },
  );

  test("does not offer a battery that fails as one to order", () => {
    expect(textOf(pagesOf(reportOf().plan)[0])).toMatch(/Verdict\|fails[^]*The battery to buy: do not order/);
    expect(textOf(pagesOf(sizing())[0])).toMatch(/The battery to buy\n/);
  });
});

describe("the parameters", () => {
  const symbolsIn = (rows) =>
    rows.filter((row) => ["given", "default", "SAMPLE"].includes(row[4])).map(([, symbol]) => symbol);

  test("of a plain sizing are the eleven that it uses", () => {
    const parameters = { I_R: 0, SL: undefined, K_dm_min: undefined };
    expect(symbolsIn(printed(sizing(parameters))).join(" ")).toBe(
      "Udc_min Udc_max Uc_min Uc_max t_aut_max theta_min K_a K_dm theta_rated type t_charge",
    );
  });

  test.each([
    [{ I_R: 5 }, { I_R: 0 }, ["I_R", "t_R", "n_rep"]],
    [{}, { H_adj: 0 }, ["H_adj", "theta_adj"]],
    [{}, { H_adj: 0, H_ext: 0 }, ["H_ext", "H_adj", "theta_adj", "COP", "c_e"]],
    [{ U_drop: 0.5, i_disc: 0.04 }, { U_drop: 0, i_disc: 0 }, ["U_drop", "i_disc"]],
  ])("with %j, and not with %j, include %j", (on, off, symbols) => {
    const [more, fewer] = [on, off].map((parameters) => symbolsIn(printed(reportOf({ parameters }).plan)));
    expect(more.filter((symbol) => !fewer.includes(symbol))).toEqual(symbols);
  });

  test("below the print area all have their default", () => {
    for (const seed of [1, 2, 3, 4, 7, 8]) {
      const { plan } = reportOf(seededStudy(seed));
      const below = savedValuesOf(plan).slice(plan.print.rows);
      const rows = below.filter((row) => symbolsIn([row]).length > 0);
      expect(rows.map(([, symbol, value]) => [symbol, value])).toEqual(
        rows.map(([, symbol]) => [symbol, defaultOf(symbol)]),
      );
    }
  });
});

describe("the annex", () => {
  const SEARCH = /Population|Crossover|seed|Weight|alpha_|C_min|C_max|Near-tie|Alternatives|Price list|Annex/;
  const catalogue = [
    ["Model", "Capacity (Ah)", "Price"],
    ["Demo 100", 100, 91.37],
    ["Demo 200", 200, 117.53],
    ["Demo 300", 300, 148.19],
    ["* Demo 100 costs 91.37 from May", "", ""],
  ];

  test.each([true, false])("alone has the price of another cell (conventional: %s)", (isConventional) => {
    const [without, withAnnex] = [OPTIONS, WITH_ANNEX].map(
      (options) => reportOf({ study: OWN, isConventional, blocks: { catalogue }, options }).plan,
    );
    expect(JSON.stringify(without)).not.toMatch(/91\.37|117\.53/);
    expect(textOf(printed(without))).toMatch(/On offer: 3 cells of 100 to 300 Ah/);
    expect(textOf(printed(withAnnex))).toContain("Demo 100|100|91.37\nDemo 200|200|117.53\nDemo 300|300|148.19");
    expect(textOf(pagesOf(withAnnex).at(-1))).toMatch(/^Purchase specification(?![^]*(148|[Pp]rice))/);
  });

  test("alone has the search and its weights, and no report names an equation of the paper", () => {
    const [without, withAnnex] = [OPTIONS, WITH_ANNEX].map((options) =>
      textOf(savedValuesOf(reportOf({ options }).plan)),
    );
    expect(without).not.toMatch(SEARCH);
    expect(withAnnex).toMatch(
      /Near-tie[^]*Annex[^]*Weight of cost\|alpha_2\|0.25[^]*Population[^]*Alternatives[^]*Price list/,
    );
    expect(withAnnex).not.toMatch(/Eq\. \d|the paper/i);
  });

  test("of a fleet and of a plan is left out too, unless it is asked for", () => {
    const fleet = (options) => textOf(printed(fleetReport(fleetFor(range("Name|Load; A|3.83"), SMALL), [], options)));
    expect(fleet(OPTIONS)).not.toMatch(SEARCH);
    expect(fleet(WITH_ANNEX)).toMatch(/Annex[^]*Population[^]*Price list/);
    expect(
      [OPTIONS, WITH_ANNEX].map((options) => /number of cell types costs/.test(textOf(printed(KINDS.plan(options))))),
    ).toEqual([false, true]);
  });
});

test("a fleet's report states the shared inputs, and each row's own", () => {
  const fleet = range(
    "Name|Continuous load (A)|Installed (Ah)|Cells|Commissioned|Test year|Tested (%)|I_R (A)|theta_min; A|4.5|300|106|2015|2022|91|30|5; B|6|200||||||12; C|x|||||||7",
  );
  const text = textOf(printed(fleetReport(fleetFor(fleet.slice(0, 3), OWN, { year: 2026, I_R: 0 }), [], OPTIONS)));
  expect(text).toMatch(
    /Lowest system voltage\|Udc_min\|188\|V[^]*\|t_R\|1\|min[^]*\nProtection relays\|47\|W\|20\|0\n[^]*Source of Kt\|The maker's table, 3 models/,
  );
  expect(text).toContain("A|4.5|300|106|2015|2022|91|  I_R = 30 A; theta_min = 5 °C\nB|6|200|  theta_min = 12 °C");
  // Each row has its own room, and a fleet's report sizes no charger.
  expect(text).not.toMatch(/Coldest room|t_charge/);
  expect(textOf(printed(fleetReport(fleetFor(fleet, OWN), [], OPTIONS)))).toContain("C|  This row cannot be read");
});

test("a load has its tag wherever a report names it", () => {
  const duty = range("Tag|Name|Current (A)|Start|Lowest voltage (V); K1|Relay|4|0|150; 52|Coil|9|random|230; Q7||1|0|");
  const text = textOf(printed(checkedReport(range("Name|Model|Cells; B|Demo 300|106"), { blocks: { duty } })));
  expect(text).toMatch(
    /Reason\|.*Coil \[52\][^]*Voltage at Relay \[K1\][^]*\nRelay \[K1\]\|4[^]*\nQ7\|1[^]*\nCoil \[52\]\|9/,
  );
  expect(text).not.toMatch(/(Relay|Coil)(?! \[)|UNCONFIRMED/);
});

test.each([
  ["Sizing", {}, "Sizing report"],
  ["Sizing", { project: "P", substation: "North", revision: "B" }, "Sizing, North, rev B"],
  ["Fleet", { project: "'West/East'" }, "Fleet, West East"],
  ["Check", { revision: "2'" }, "Check, rev 2"],
  ["Check", { substation: "Northern Harbour Road", revision: "B" }, "Check, Northern Har, rev B"],
  ["Optimisation", { substation: "North", revision: "2026-03" }, "Optimisation, rev 2026-03"],
  ["Optimisation", { substation: "North", revision: "B for approval" }, "Optimi, rev B for approval"],
  ["Test", { substation: "???" }, "Test report"],
])("the sheet of a %s with %j is called %s", (kind, fields, name) =>
  expect(reportSheetName(kind, titled(fields).titleBlock)).toBe(name),
);

describe("the purchase specification", () => {
  const specificationOf = (plan) => textOf(pagesOf(plan).at(-1));
  // In an outage of 30 min, the closing coils come on top of the pump: 2 + 45 + 60 A.
  const duty = range("Name|Current (A)|Start (min)|Duration (min); Relays|2|0|; Pump|45|0|30; Coils|60|end|1");
  const REQUIRED = "Period 1|47|30\nPeriod 2|2|269\nPeriod 3|62|1";
  const WORST = "Shorter outage: 30 min|Load (A)|Lasts (min)\nPeriod 1|47|29\nPeriod 2|107|1";

  test.each([true, false])("has the table of a shorter outage that is worse (conventional: %s)", (isConventional) => {
    const parameters = { I_R: 0, t_aut_min: isConventional ? 300 : 20, t_aut_max: 300, goal: "weights", alpha_2: 0 };
    const text = specificationOf(reportOf({ study: OWN, isConventional, parameters, blocks: { duty } }).plan);
    expect(text).toContain(WORST);
    if (isConventional) expect(text).toContain(`In order of time|Load (A)|Lasts (min)\n${REQUIRED}`);
  });

  test("has that table also for an optimum whose Kt table gives no voltage", () => {
    const curve = range("Time (min)|Kt (h); 1|1; 30|1.6; 60|2; 180|4; 480|8.3; 600|10");
    const parameters = { I_R: 0, t_aut_min: 20, t_aut_max: 300, goal: "weights", alpha_2: 0 };
    expect(specificationOf(reportOf({ study: OWN, parameters, blocks: { duty, curve } }).plan)).toContain(WORST);
  });

  test("has the table of a shorter outage that is worse only for the voltage", () => {
    const duty = range("Name|Current (A)|Start (min)|Duration (min); Relays|10|0|; Pump|30|0|30; Coils|60|end|1");
    const parameters = { I_R: 0, t_aut_min: 300, t_aut_max: 300 };
    const text = specificationOf(reportOf({ study: OWN, isConventional: true, parameters, blocks: { duty } }).plan);
    expect(text).toContain("any shorter outage. The voltage is lowest in one of 30 min.");
    expect(text).toContain("Shorter outage: 30 min|Load (A)|Lasts (min)\nPeriod 1|40|29\nPeriod 2|100|1");
  });

  test("says if its fault current is not that at the terminals", () => {
    const catalogue = range("Model|Capacity (Ah)|Price|Resistance (mΩ); Demo 300|300|148|0.8");
    const [far, near] = [10, 0].map((R_circuit) => specificationOf(sizing({ R_circuit }, { catalogue })));
    expect(far).toMatch(/Fault current, peak.*after 10 mΩ of links and cables[^]*terminals draws more/);
    expect(near).toMatch(/Fault current, peak.*From the battery alone, by/);
    expect(near).not.toMatch(/terminals/);
  });
});

test("a plan's report states what its years and sizes rest on", () => {
  const text = textOf(printed(programmeReport(programmeFor({ growth: 0.02, K_dm: 1.2 }), OPTIONS)));
  expect(text).toMatch(
    /\|theta_min\|10\|[^]*\|SL\|20\|[^]*\|K_dm\|1.2\|[^]*\|growth\|0.02\|[^]*\nB\|Demo 300\|9\|106\|2008\n/,
  );
  expect(text).not.toMatch(/C_ins\b|t_aut_min|90\.5\|115/);
});

describe("a temperature for sizing that is colder than the room", () => {
  const reportsAt = (theta_size) =>
    checkReport(checkedRows(rowsOf("examples/batteries.csv"), { parameters: { theta_size } }), OPTIONS, {
      mostSheets: 1,
      freeName: (name) => name,
    });

  test("stands on page one, and in the summary's assumptions", () => {
    const [summary, battery] = reportsAt(0);
    expect(textOf(pagesOf(battery)[0])).toMatch(/temperature factor [\d.]+ for 0 °C/);
    expect(sectionOf(summary, "Assumptions", "References")).toMatch(/theta_size.*autonomy is still for the room/);
  });

  test("is not mentioned in a summary if it is the room's own", () =>
    expect(sectionOf(reportsAt(10)[0], "Assumptions", "References")).not.toMatch(/theta_size/));
});

test("page one names the case of the shortest autonomy, if another case needs most", () => {
  // The trip needs 128 A × 1.0953 h × 1.40 × 1.15 × 1.25 = 282 Ah, but only the long outage runs out of capacity.
  const [row] = stationRows({
    duty: range(
      "Name|Current (A)|Start|Duration|Board|Event; Relays A|8|0||A|; Relays B|7|0||B|; Trip|120|0|1|A|Fault; Coil|10|end|1|A|",
    ),
    cases: [
      ["Name", "Boards", "Events", "t_aut_max", "theta_min"],
      ["Long", "A, B", "", 600, ""],
      ["Winter", "A", "Fault", 60, 0],
    ],
    feeders: undefined,
    batteries: range("Name|Model|Cells; B|QX 300|55"),
  });
  expect(textOf(pagesOf(batteryReport(row.examine(), OPTIONS))[0])).toMatch(
    /Governing case\|Winter\nRequired autonomy\|60\|.*\nAutonomy in the coldest room.*In the case "Long", which requires 600 min/,
  );
});

test("below the curves, page one still shows the loads that are worst off", () => {
  const loads = [150, 151, 152, 185, 153].map((volts) => `L${volts}|20|0|${volts}`).join("; ");
  const duty = range(`Name|Current (A)|Start|Min voltage (V); ${loads}`);
  const front = textOf(pagesOf(checkedReport(range("Name|Model|Cells; B|Demo 100|106"), { blocks: { duty } }))[0]);
  expect(front).toMatch(/\nVoltage at L185 \(V\), below/);
  expect(front).not.toMatch(/\nVoltage at L150 \(V\)/);
});

test("a test's report says when it takes a standard for vented cells to others", () => {
  const assumptionsFor = (type) =>
    sectionOf(testReport(resultOfTest(logOf(), {}, { parameters: { type } }), OPTIONS), "Assumptions", "References");
  expect(["vrla", "vented"].map((type) => /written for vented/.test(assumptionsFor(type)))).toEqual([true, false]);
});

test("a footer that is cut short ends with dots", () =>
  expect(footerCodes(sizing({}, {}, titled({ substation: LONG }))).left).toMatch(/^Word after.{89}…$/));
