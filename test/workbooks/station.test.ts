import { explain } from "../../src/optimizer/explanation";
import { runToEnd } from "../../src/optimizer/steps";
import { batteryReport, optimisationReport } from "../../src/output/report/report";
import { describeInLibreOffice, recalculated } from "../support/libreoffice";
import { range } from "../support/range";
import { differencesOf, figuresOf, OPTIONS, savedValuesOf, typedInto } from "../support/reports";
import { changed, optimiseStation, PRICED, sizedStation, STATION, stationRows } from "../support/station";

const checked = (given, row = 0) => batteryReport(stationRows(given)[row].examine(), OPTIONS);
const sized = (given) => batteryReport(sizedStation(given), OPTIONS);

function optimised(given) {
  const { reading, outcome } = optimiseStation({
    ...PRICED,
    ...given,
    parameters: { ...PRICED.parameters, ...given.parameters },
  });
  return optimisationReport(reading, outcome, runToEnd(explain(outcome.optimum)), OPTIONS);
}

const SOUND = [1, 2, 3].reduce(
  (feeders, row) => changed(feeders, row, { "Selective to (A)": 3000 }),
  changed(STATION.feeders, 4, { "Section (mm²)": 25, "Ampacity (A)": 80, "Parallel cables": 1 }),
);
const RICH_LOADS = range(
  "Name|Value|Unit|Start (min)|Duration (min)|Board|Event|Step|Inrush|Cable length (m)|Cross section (mm²)|Min voltage (V);" +
    "Relays|500|W|0||A; Pump|3|A|20|30|Yard|||9|40|2.5|85; Relays B|4|A|0||Relay room|||||| 90; Anywhere|1|A|0;" +
    "Trip|20|A|0|1|Yard|Line fault|1||||80; Motor|9|A|0|1|Yard|Line fault|2; Bus trip|60|A|0|1|A|Bus fault||||| 90;" +
    "Fan|2|A|random|5|B|||5; Late|1|A|300||Relay room",
);
const OWN_CONDITIONS = changed(changed(STATION.cases, 1, { theta_min: 35, t_aut_max: 200 }), 3, {
  theta_min: 5,
  t_aut_max: 420,
});

function makePlans() {
  const plans = {
    station: checked(),
    other: checked({ batteries: changed(STATION.batteries, 1, { Strings: 2 }), parameters: { Q_air_limit: 60 } }, 1),
    sound: checked({ feeders: SOUND, parameters: { I_k_charger: undefined } }),
    toBuy: sized({ catalogue: PRICED.catalogue, parameters: { Q_air_limit: 60, U_diode: 4, R_circuit: 2 } }),
    us: sized({ duty: RICH_LOADS, parameters: { units: "US", I_R: 5, n_rep: 2, theta_min: "77 °F" } }),
    aged: checked({
      duty: RICH_LOADS,
      cases: OWN_CONDITIONS,
      batteries: changed(STATION.batteries, 1, { Commissioned: 2015 }),
      parameters: { year: 2026, SL: 20, K_half: 10, theta_max: 30, theta_size: 8 },
    }),
    // The longest outage needs the most capacity, and the shortest the largest charger.
    otherCharger: checked({ cases: changed(STATION.cases, 1, { t_aut_max: 700, theta_min: 0 }) }),
    optimum: optimised({
      duty: RICH_LOADS,
      cases: OWN_CONDITIONS,
      parameters: { goal: "weights", t_aut_min: 60, U_diode: 2 },
    }),
    noCases: checked({ cases: undefined, curve: STATION.curve.map((row) => row.toSpliced(2, 1)) }),
    periods: sized({
      duty: range("9|470; 40|10"),
      feeders: undefined,
      cases: range("Name|t_aut_max|theta_min; Cold|240|0; Long|500"),
    }),
  };
  const edits = {
    longer: typedInto(plans.sound, "Yard, from A", 3, 400),
    moreHeat: typedInto(plans.station, "Coldest room", 2, 30),
    olderCells: typedInto(plans.sound, "Internal resistance of a cell", 1, 1.2),
    enclosed: typedInto(plans.sound, "Enclosure factor", 1, 3),
    colder: typedInto(plans.otherCharger, "Aging factor", 2, 1),
  };
  // The first row of that name is the load's place in the cases.
  const row = plans.station.values.findLastIndex(([label]) => label === "Closing coil");
  edits.smallerCoil = {
    ...plans.station,
    values: plans.station.values.with(row, plans.station.values[row].with(1, 2.7)),
  };
  return { plans, edits };
}

describeInLibreOffice("the report of a station", () => {
  const sheets = {};
  let plans;
  beforeAll(async () => {
    const made = makePlans();
    const all = { ...(plans = made.plans), ...made.edits };
    const rows = await recalculated(Object.values(all).map((plan) => [{ ...plan, looks: [], alerts: [], charts: [] }]));
    Object.keys(all).forEach((name, index) => (sheets[name] = rows[index]));
  }, 600_000);
  const figures = (name, label) => figuresOf(sheets[name], label);
  const near = (value, places = 1) => expect.closeTo(value, places);

  test("every formula gives what the program found", () => {
    for (const [name, plan] of Object.entries(plans))
      expect([name, differencesOf(plan, sheets[name]).slice(0, 3), figures(name, "State of this sheet")[0]]).toEqual([
        name,
        [],
        expect.stringMatching(/^Agrees/),
      ]);
  });

  test("its figures are those of an independent script", () => {
    expect(figures("station", "Governing case")).toEqual(["Tie closed, bus fault"]);
    expect(figures("station", "Needed capacity")[0]).toEqual(near(274.76, 2));
    expect(figures("station", "A to Yard").slice(2)).toEqual([near(2582.3), 10_000, near(97.3), 240, "FAIL"]);
    expect(figures("station", "Closing coil (").slice(2)).toEqual([near(88.21, 2), 93.5, "FAIL"]);
    expect(figures("station", "Voltage at the loads")).toEqual(["not checked", "FAIL", "FAIL"]);
  });

  // By hand: 94.05 V / (74.8 + (6.192 + 581.6) × 1.1965 mΩ), and 94.05 V / (112.2 + 7.409 mΩ).
  test("a fault current follows an edit, and no pass outlasts one", () => {
    expect(figures("sound", "Verdict")).toEqual(["passes"]);
    expect(figures("longer", "A to Yard").slice(4)).toEqual([near(120.87, 2), 240, "FAIL"]);
    expect(figures("olderCells", "Battery A to A").slice(4)).toEqual([near(786.3), 950, "FAIL"]);
    for (const name of ["longer", "olderCells"])
      expect([...figures(name, "Verdict"), ...figures(name, "Devices trip")]).toEqual(Array(4).fill("run again"));
    expect(figures("colder", "Capacity (Ah)")[0]).toBe("run again");
  });

  // By hand: 19.8 A × 6.192 mΩ + 5.2 A × 739.2 mΩ, and 11.42 V × 1.0393.
  test("a drop follows a load and the room", () => {
    expect(figures("smallerCoil", "Closing coil (")[0]).toEqual(near(3.9664, 4));
    expect(figures("moreHeat", "Closing coil (")[0]).toEqual(near(11.869, 3));
  });

  // By hand: 0.01 × 126.5 V × 2976.7 A / 2 × 2 s / 45.7².
  test("the arc flash at the terminals", () => {
    expect(["Incident energy", "Arc flash boundary"].map((label) => figures("station", label)[0])).toEqual([
      near(1.803, 3),
      near(0.56, 2),
    ]);
    expect(figures("enclosed", "Incident energy")[0]).toEqual(near(3 * figures("sound", "Incident energy")[0], 9));
    expect(figures("enclosed", "Verdict")).toEqual(["passes"]);
  });

  test("the specification buys both batteries and ventilates for both", () =>
    expect(
      ["Quantity of cells", "Price of the cells of all", "Chargers", "Airflow, at least"].map(
        (label) => figures("toBuy", label)[0],
      ),
    ).toEqual([
      110,
      16_500,
      2,
      // By hand: Eq. 24 at 131 V / 55 stays below the 20 mA/Ah of a boost charge.
      near(33, 9),
    ]));
});

test("the report calls the unseen rules so, and says what it leaves out", () =>
  expect(savedValuesOf(checked()).flat().join(" ")).toMatch(/unseen.*I_min.*1\.5 times.*Thermal withstand.*motors/));

test("several cases are not several curves", () =>
  expect(savedValuesOf(checked()).flat().join(" ")).not.toMatch(/model is not known/));

test("in US units, it has no metre, square millimetre or °C", () => {
  const plan = sized({ duty: RICH_LOADS, cases: OWN_CONDITIONS, parameters: { units: "US" } });
  const printed = savedValuesOf(plan).slice(0, plan.print.rows);
  // The engineer's own headings are quoted as they are.
  const texts = printed.flatMap((row) => row.slice(0, 8)).filter((cell) => !/ is cable length|was read as/.test(cell));
  expect(texts.filter((cell) => /mm²|\d m(?![\wΩ])|\(m\)|°C|Ω\/km|m³/.test(cell))).toEqual([]);
  expect(figuresOf(printed, "Yard, from A")[2]).toBeCloseTo(393.7, 1);
});
