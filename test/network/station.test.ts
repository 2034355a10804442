import { STATION_PARAMETERS, STATION_TABLES } from "../../src/study/station";
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { range } from "../support/range";
import { changed, checkOf, checkStation, optimiseStation, PRICED, sizeStation, STATION } from "../support/station";

const LAB = useAddin();
const near = (value, places = 1) => expect.closeTo(value, places);

// From an independent script, as docs/system.md gives them.
const CASES = [
  { name: "A alone", Q_need: near(198.69, 2), U_min: near(104.5, 9) },
  { name: "B alone", Q_need: near(93.1, 2), U_min: near(104.5, 9) },
  { name: "Tie closed, line fault", Q_need: near(272.88, 2), U_min: near(100.01, 2) },
  { name: "Tie closed, bus fault", Q_need: near(274.76, 2), U_min: near(99.63, 2) },
];
const FEEDERS = [
  { name: "A", from: "Battery A", I_max: near(2976.7), I_min: near(1144.0) },
  { name: "Yard", from: "A", I_max: near(2582.3), I_min: near(97.3), verdict: "fails" },
  { name: "B", from: "A", I_max: near(2582.3), I_min: near(942.7) },
  { name: "Relay room", from: "B", I_max: near(1970.2), I_min: near(354.6), verdict: "passes" },
];

describe("the station", () => {
  const [a, b] = checkStation();

  test("each battery is judged on its own cases", () => {
    expect(a).toMatchObject({ verdict: "fails", case: CASES[3].name, Q_need: CASES[3].Q_need, U_min: CASES[3].U_min });
    expect(a.cases).toMatchObject([CASES[0], CASES[2], CASES[3]]);
    expect(b).toMatchObject({
      verdict: "not proved",
      case: "B alone",
      cases: [{ ...CASES[1], verdict: "not proved" }],
    });
  });

  test("its feeders, and the closing coil", () => {
    expect(b.feeders.map(({ name, from }) => `${name} from ${from}`)).toEqual([
      "B from Battery B",
      "Relay room from B",
    ]);
    expect(a.feeders).toMatchObject(FEEDERS);
    expect(FEEDERS.map(({ name }) => checkOf(a, "trips", name).limit)).toEqual([950, 240, 320, 150]);
    expect(checkOf(a, "load-voltage", "Closing coil")).toMatchObject({
      value: near(88.21, 2),
      limit: 93.5,
      verdict: "fail",
    });
    expect(a.why).toMatch(/Closing coil is 88.2 V.*"Tie closed, bus fault"/);
  });

  // By hand: 94.05 V / 240 A allow 391.9 mΩ, and the battery and feeder A take 82.2. At 70 °C, 240 m of 16 mm² have 330.
  test("the yard needs 25 mm², and with that the coil has its voltage too", () => {
    const withSection = (section) =>
      checkStation({ feeders: changed(STATION.feeders, 4, { "Section (mm²)": section }) })[0];
    expect(a.feeders.map((each) => each.section_needed)).toEqual([undefined, 25, undefined, undefined]);
    expect([16, 25].map((section) => withSection(section).feeders[1].verdict)).toEqual(["fails", "passes"]);
    expect(checkOf(a, "load-voltage", "Closing coil").note).toMatch(/With 16 mm² in the feeder to "Yard"/);
    expect([10, 16].map((section) => checkOf(withSection(section), "load-voltage", "Closing coil").verdict)).toEqual([
      "fail",
      "pass",
    ]);
  });

  test("with that cable and the makers' limits of selectivity, both pass", () => {
    let feeders = changed(STATION.feeders, 4, { "Section (mm²)": 25 });
    for (const row of [1, 2, 3]) feeders = changed(feeders, row, { "Selective to (A)": 3000 });
    expect(checkStation({ feeders }).map(({ verdict }) => verdict)).toEqual(["passes", "passes"]);
    expect(checkStation({ feeders })[0].why).toMatch(/^Every check passes.* But "Heaters" gets only 96.8 V/);
  });

  // By hand: A puts back 1.1 × (17.1 × 8 + (98.1 + 12.7) / 60) Ah in 8 h under 17.1 A, and B 1.1 × 6.4 × 8 under 6.4.
  test("each battery has the charger of its worst case, and that feeds 1.5 times its current into a fault", () => {
    expect([a.I_charger, b.I_charger]).toEqual([near(36.164, 3), near(13.44, 9)]);
    const derived = checkStation({ parameters: { I_k_charger: undefined } });
    expect(derived.map(({ feeders }) => feeders[0].I_max)).toEqual([near(2916.67 + 54.25), near(2916.67 + 20.16)]);
  });

  test("a tie works either way", () => {
    const cases = [...STATION.cases, ["B takes all", "Battery B", "A, B", "Bus fault"]];
    const [, both] = checkStation({ cases });
    expect(both).toMatchObject({ case: "B takes all", Q_need: CASES[3].Q_need });
    // By hand: 94.05 V / (74.8 + (6.192 + 14.672 + 739.2) × 1.1965 mΩ).
    expect(both.feeders.slice(1)).toContainEqual(expect.objectContaining({ name: "Yard", I_min: near(95.56, 2) }));
    expect(both.feeders.find(({ from }) => from === "A")).toMatchObject({ name: "B", I_min: near(942.7) });
    expect(both.feeders.find(({ name }) => name === "Relay room").I_max).toEqual(near(2582.3));
  });

  test("a load with no lowest voltage is named if it gets less than Udc_min", () =>
    expect(a.warnings.join()).toMatch(/below Udc_min, 99 V, at "Heaters".*The lowest is 88.2 V/));

  test("the example in the program is that of the files", () => {
    expect(Object.entries(STATION_PARAMETERS)).toEqual(STATION.parameters.slice(1));
    for (const [name, rows] of Object.entries(STATION_TABLES)) expect(rows.slice(1)).toEqual(STATION[name].slice(1));
  });
});

describe("without cases", () => {
  const plain = STATION.duty.map((row) => row.filter((_, column) => column !== 5 && column !== 6));
  const none = { cases: undefined, feeders: undefined };

  test("boards and events change nothing", () =>
    expect(checkStation(none)).toEqual(checkStation({ ...none, duty: plain })));

  test("nor does the answer have any key of theirs", () =>
    expect(Object.keys(sizeStation(none)).filter((key) => /case|feeder|n_b|_all/.test(key))).toEqual([]));

  test("with feeders, each battery carries all boards and all events", () => {
    const [a, b] = checkStation({ cases: undefined });
    expect([a.Q_need, b.Q_need]).toEqual(Array(2).fill(checkStation(none)[0].Q_need));
    expect([a.cases, a.case, a.feeders.length, b.feeders.length]).toEqual([undefined, undefined, 4, 4]);
    // By hand: 17.1 A and both trips.
    expect(checkOf(a, "load-voltage", "Relays A").note).toContain(`− ${(130.3 * 0.006192).toFixed(1)} V`);
  });

  test('a column "Event" that gives the timing or the names still does', () => {
    const need = (text) => sizeStation({ ...none, duty: range(text) }).Q_need;
    const wanted = need("Name|Value|Unit|Start (min)|Duration (min); Relays|9|A|0; Trip|50|A|random|1");
    expect(need("Name|Value|Unit|Start (min)|Duration (min)|Event; Relays|9|A|0; Trip|50|A||1|random")).toBe(wanted);
    const [{ checks }] = checkStation({
      ...none,
      duty: range("Event|Current (A)|Start|Min voltage (V); Relays|9|0|90"),
    });
    expect(checks.find(({ id }) => id === "load-voltage").subject).toBe("Relays");
  });
});

describe("a case is the study of its own loads", () => {
  const only = (...names) => STATION.duty.filter(([name], row) => row === 0 || names.includes(name));
  const figures = ({ Q_need, t_aut, U_min, I_spare, I_charger }) => ({ Q_need, t_aut, U_min, I_spare, I_charger });
  const ofB = (own) => checkStation({ cases: changed(STATION.cases, 2, own) })[1];
  const alone = (parameters, duty = only("Relays B", "Alarm")) =>
    checkStation({ cases: undefined, feeders: undefined, duty, parameters })[0];

  test.each([{}, { t_aut_max: 120 }, { t_aut_max: 900 }, { theta_min: 0 }, { t_aut_max: "10 h", theta_min: "77 °F" }])(
    "with %j of its own",
    (own) => expect(figures(ofB(own))).toEqual(figures(alone(own))),
  );

  test("a load that lasts the study's outage also lasts a case's longer one", () => {
    const [, b] = checkStation({
      duty: changed(STATION.duty, 3, { Duration: 480 }),
      cases: changed(STATION.cases, 2, { t_aut_max: 900 }),
    });
    expect(figures(b)).toEqual(figures(alone({ t_aut_max: 900 })));
  });

  test("a momentary load at the study's last minute does not", () => {
    const late = [...only("Relays B", "Alarm"), ["Coil", 40, "A", 479, 1, "B", "", ""]];
    const [, b] = checkStation({
      duty: [...STATION.duty, late.at(-1)],
      cases: changed(STATION.cases, 2, { t_aut_max: 600 }),
    });
    expect(figures(b)).toEqual(figures(alone({ t_aut_max: 600 }, late)));
  });

  test("each check takes its own worst case", () => {
    const [a] = checkStation({ cases: changed(STATION.cases, 1, { t_aut_max: 680 }) });
    expect(a.cases[0].Q_need).toBeLessThan(a.cases[2].Q_need);
    expect(["capacity", "autonomy"].map((id) => checkOf(a, id).case)).toEqual(Array(2).fill(CASES[3].name));
    const [cold] = checkStation({ cases: changed(STATION.cases, 1, { t_aut_max: 680, theta_min: 0 }) });
    expect([cold.case, checkOf(cold, "capacity").verdict, cold.I_charger]).toEqual([
      "A alone",
      "fail",
      near(36.164, 3),
    ]);
  });

  test("a case without a battery holds for each, and I_R is in every case", () => {
    const cases = range("Name|Boards|Events; One|A|Line fault, Bus fault; Two|B");
    const duty = STATION.duty.map((row) => row.map((cell) => ({ Yard: "A", "Relay room": "B" })[cell] ?? cell));
    const answers = checkStation({ cases, duty, feeders: undefined, parameters: { I_R: 20 } });
    expect(answers.map((each) => each.cases[1].Q_need)).toEqual(Array(2).fill(alone({ I_R: 20 }).Q_need));
  });

  test("an aged battery that has a failing feeder fails", () => {
    const duty = changed(STATION.duty, 7, { "Min voltage (V)": "" });
    const [a] = checkStation({
      duty,
      batteries: changed(STATION.batteries, 1, { Commissioned: 2025 }),
      parameters: { SL: 20, year: 2026 },
    });
    expect([a.verdict, a.why]).toEqual([
      "fails",
      expect.stringMatching(/feeder Yard.*With 25 mm².*Age is not the cause/),
    ]);
  });
});

// One battery needs 0.05 × 55 × 20 × 0.3 = 16.5 m³/h, by hand.
describe("all batteries", () => {
  const totals = {
    n_b: 2,
    n_units: 55,
    n_units_all: 110,
    C_purchase: 8250,
    C_purchase_all: 16_500,
    Q_air_need: near(16.5, 9),
    Q_air_need_all: near(33, 9),
    A_vent_all: near(924, 9),
  };

  test("a sizing and an optimum take the worst case of all, and count both batteries", () => {
    const governed = { case: CASES[3].name, Q_need: CASES[3].Q_need, U_min: CASES[3].U_min, ...totals };
    expect(sizeStation({ catalogue: PRICED.catalogue })).toMatchObject({ ...governed, cases: CASES });
    expect(optimiseStation(PRICED).values).toMatchObject(governed);
  });

  test("the limit of the airflow is for them together", () => {
    const parameters = { Q_air_limit: 30 };
    expect(checkOf(sizeStation({ parameters }), "airflow")).toMatchObject({ value: near(33, 9), verdict: "fail" });
    expect(() => optimiseStation({ ...PRICED, parameters: { ...PRICED.parameters, ...parameters } })).toThrow(
      /33 m³\/h.*for all 2 batteries/,
    );
  });

  test("installed batteries add up as they are", () => {
    const answers = checkStation({
      batteries: changed(STATION.batteries, 2, { Strings: 2 }),
      parameters: { Q_air_limit: 40 },
    });
    expect(answers.map((each) => [each.Q_air_need, each.Q_air_need_all, checkOf(each, "airflow").verdict])).toEqual([
      [near(16.5, 9), near(49.5, 9), "fail"],
      [near(33, 9), near(49.5, 9), "fail"],
    ]);
  });
});

describe("dropping diodes", () => {
  const batteries = changed(STATION.batteries, 1, { Cells: 58 });
  const onCharge = (U_diode) => checkOf(checkStation({ batteries, parameters: { U_diode } })[0], "highest-voltage");

  // By hand: 58 × 2.3 V = 133.4 V.
  test("allow more cells on charge", () => {
    expect([0, 6.3, 6.4].map((volts) => onCharge(volts).verdict)).toEqual(["fail", "fail", "pass"]);
    expect(onCharge(7)).toMatchObject({ value: near(126.4, 9), limit: 127 });
    const narrow = { Udc_max: 121, Udc_min: 104 };
    expect(() => sizeStation({ parameters: narrow })).toThrow(/No cell count is admissible/);
    expect(sizeStation({ parameters: { ...narrow, U_diode: 13 } }).n_c).toBe(58);
  });

  // By hand: Eq. 24 at 137 V / 55 gives 28.02 mA/Ah.
  test("and so the battery may gas more", () =>
    expect(sizeStation({ parameters: { U_diode: 10 } }).Q_air_need).toEqual(near(0.05 * 55 * 28.02 * 0.3, 2)));
});

describe("the formulas", () => {
  const { parameters, duty, batteries, curve, cases, feeders } = STATION;
  const zeros = (table) => table.map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
  const under = (rows, heading) => {
    const below = rows.slice(rows.findIndex((row) => row.slice(0, 2).includes(heading)) + 1);
    return below.slice(
      0,
      below.findIndex(([first]) => first === "" || first.startsWith("Warning")),
    );
  };

  test.each([
    ["as empty text", (table) => table],
    ["as 0", zeros],
  ])("LAB.ASSESS agrees, with blanks %s", (_, passed) => {
    const rows = LAB.ASSESS(parameters, passed(duty), batteries, curve, null, passed(cases), passed(feeders));
    expect(Object.fromEntries(rows[0].map((symbol, column) => [symbol, rows[1][column]]))).toMatchObject({
      verdict: "fails",
      case: CASES[3].name,
      Q_need: CASES[3].Q_need,
    });
    expect(under(rows, "CASE").map(([, name, , Q_need, U_min]) => ({ name, Q_need, U_min }))).toEqual(
      [0, 2, 3, 1].map((at) => CASES[at]),
    );
    expect(under(rows, "FEEDER")[1].slice(0, 7)).toEqual([
      "Battery A",
      "Yard",
      "A",
      "fails",
      near(2582.3),
      near(97.3),
      25,
    ]);
  });

  test("LAB.SIZING and LAB.OPTIMIZE agree", () => {
    const wanted = { case: CASES[3].name, Q_need: CASES[3].Q_need, n_b: 2 };
    const all = [...parameters, ...Object.entries(PRICED.parameters)];
    expect(bySymbol(LAB.SIZING(parameters, duty, "", curve, null, cases, feeders))).toMatchObject(wanted);
    expect(bySymbol(LAB.OPTIMIZE(all, duty, PRICED.catalogue, "", curve, null, cases, feeders))).toMatchObject(wanted);
  });

  test("an empty argument is no table", () =>
    expect(LAB.ASSESS(parameters, duty, batteries, curve, null, "", 0)).toEqual(
      LAB.ASSESS(parameters, duty, batteries, curve),
    ));

  describe("a 0 under theta_min", () => {
    const needOfB = (own, passed, more = []) => {
      const rows = LAB.ASSESS(
        [...parameters.filter(([symbol]) => !more.some(([each]) => each === symbol)), ...more],
        duty,
        batteries,
        curve,
        null,
        passed(own.reduce((table, [row, cells]) => changed(table, row, cells), cases)),
        feeders,
      );
      return [rows[2][rows[0].indexOf("Q_need")], rows.flat().filter((cell) => /arrived as 0/.test(cell)).length > 0];
    };
    const atZero = checkStation({ parameters: { theta_min: 0 } })[1].Q_need;

    test("is 0 °C where blanks arrive as empty text", () =>
      expect(needOfB([[2, { theta_min: 0 }]], (table) => table)).toEqual([atZero, false]));
    test("is a blank if the whole column is, and that is said", () =>
      expect(needOfB([[2, { theta_min: "" }]], zeros)).toEqual([CASES[1].Q_need, true]));
    test("is otherwise the colder of 0 °C and the study's room", () => {
      expect(needOfB([[1, { theta_min: 5 }]], zeros)).toEqual([atZero, true]);
      expect(needOfB([[1, { theta_min: 5 }]], zeros, [["theta_min", -3]])[0]).toBeGreaterThan(atZero);
    });
  });

  // NFPA 70E's table has 0.9, 1.2 and 1.8 m. The energy by hand: 0.01 × 600 × 1500 × 2 / 45.7².
  test("LAB.ARCFLASH", () => {
    expect([1500, 3000, 7000].map((amperes) => LAB.ARCFLASH(600, amperes, 2)[0][1])).toEqual(
      [0.87, 1.22, 1.87].map((each) => near(each, 2)),
    );
    expect(LAB.ARCFLASH(600, "3 kA", "2 s")).toEqual([[near(8.6187, 4), near(1.2247, 4)]]);
    expect(LAB.ARCFLASH(600, 3000, "100 ms", "36 in", 3)).toEqual([[near(2700 / 91.44 ** 2, 9), near(0.4743, 4)]]);
    for (const [values, message] of [
      [[1001, 3000, 2], /volts is 1001.*not valid/],
      [[600, 0, 2], /faultAmperes is 0/],
      [[600, 3000, 2, 0.457], /cm is 0.457.*centimetres/],
      [[600, 3000, 2, null, 0.5], /factor is 0.5/],
    ])
      expect(errorOf(() => LAB.ARCFLASH(...values))).toMatch(message);
  });
});
