// Expected values are hand calculations. 106 cells of Demo 100, 200 and 300 cost 9593, 12,190 and 15,688.
import { planInputs, planPurchases } from "../../src/jobs/plan";
import { runToEnd } from "../../src/optimizer/steps";
import { wordFindings } from "../../src/output/findings";
import { isSound, programmeAnswer } from "../../src/output/programme";
import { programmeFor, STATIONS } from "../support/plan";
import { range } from "../support/range";
import { PRICED, stationSurvey } from "../support/station";
import { checkFor, fleetFor, OWN } from "../support/study";

const planFor = (...given) => programmeAnswer(programmeFor(...given), "SI");
const costsOf = ({ years }) => years.map(({ cost }) => Math.round(cost));
const near = (value) => expect.closeTo(value, 2);

describe("bids", () => {
  const bids = (rows, parameters = {}) =>
    checkFor(range(`Name|Model|Cells|Price|SL|theta_min; ${rows}`), OWN, {
      i_disc: 0.05,
      C_install: 2000,
      ...parameters,
    });
  const figures = (answers) => answers.map(({ C_year, rank, price_to_tie }) => [C_year, rank, price_to_tie]);

  test("(106 × 148 + 2000) × 0.080243 is less than (106 × 120 + 2000) × 0.112825, and a bid that fails has no rank", () =>
    expect(
      figures(
        bids("Low|Demo 300|106|120|12; Small|Demo 200|106|95|20; Long|Demo 300|106|148|20; None|Demo 300|106||20"),
      ),
    ).toEqual([
      [near(1660.79), 2, near(99.81)],
      [near(968.53), undefined, undefined],
      [near(1419.33), 1, 148],
      [undefined, undefined, undefined],
    ]));

  test("equal bids share a rank, and installation alone can rule a tie out", () =>
    expect(figures(bids("A|Demo 300|106|100|20; B|Demo 300|106|100|20; C|Demo 300|106|10|1", { i_disc: 0 }))).toEqual([
      [630, 1, 100],
      [630, 1, 100],
      [3060, 3, "none"],
    ]));

  test("heat shortens the life that a bid is costed for", () =>
    expect(bids("A|Demo 300|106|100|20", { i_disc: 0, K_half: 10, theta_max: 35 })[0].C_year).toBeCloseTo(1260, 6));

  test("bids on other terms, or without a life, get a warning", () => {
    expect(bids("A|Demo 300|106|100|20|25; B|Demo 300|106|100|20")[0].warnings.join()).toMatch(/differ in theta_min/);
    expect(bids("A|Demo 300|106|€100|20; B|Demo 300|106|£90|20")[0].warnings.join()).toMatch(/differ in currency/);
    expect(bids("A|Demo 300|106|100", { SL: undefined })[0].warnings.join()).toMatch(/Give SL/);
  });
});

describe("the programme", () => {
  test("each battery is bought in its year, with installation and escalation", () => {
    const plan = planFor({ C_install: 1000, escalation: "10 %", horizon: 3 });
    expect(costsOf(plan)).toEqual([10_593, 0, Math.round(1.21 * (13_190 + 16_688))]);
    expect(plan.years.map(({ year, names }) => [year, ...names])).toEqual([[2026, "A"], [2027], [2028, "B", "C"]]);
    expect(plan.batteries.map(({ Q_c_new, C_new, buy_in }) => [Q_c_new, C_new, buy_in])).toEqual([
      [100, 9593, 2026],
      [200, 12_190, 2028],
      [300, 15_688, 2028],
      [200, 12_190, undefined],
    ]);
    expect(plan.types.at(-1).cost).toBeCloseTo(10_593 + 1.21 * (13_190 + 16_688), 6);
    expect(planFor({ horizon: 2 }).batteries.map(({ buy_in }) => buy_in)).toEqual([
      2026,
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("the successor is for the loads of its year: 12 A × 1.1² need 207 Ah", () => {
    const station = range("Name|Continuous load (A)|Model|Cells|Commissioned; B|12|Demo 300|106|2008");
    expect([0, 0.1].map((growth) => planFor({ growth }, station).batteries[0].Q_c_new)).toEqual([200, 300]);
  });

  test("each number of types has its cost, and types_max picks one", () => {
    const plan = planFor({ types_max: 2 });
    expect(plan.types).toEqual([
      { count: 1, models: ["Demo 300"], cost: 3 * 15_688 },
      { count: 2, models: ["Demo 200", "Demo 300"], cost: 2 * 12_190 + 15_688 },
      { count: 3, models: ["Demo 100", "Demo 200", "Demo 300"], cost: 9593 + 12_190 + 15_688 },
    ]);
    expect([plan.batteries[0].model_new, costsOf(plan)[0]]).toEqual(["Demo 200", 12_190]);
    expect(planFor({ types_max: "All" }).batteries[0].model_new).toBe("Demo 100");
  });

  test("a budget moves the cheaper battery forward, or says which year passes it", () => {
    const kept = planFor({ budget: 15_688, horizon: 3 });
    expect([costsOf(kept), kept.why]).toEqual([
      [9593, 12_190, 15_688],
      expect.stringMatching(/is kept, with 1 bought early/),
    ]);
    expect(planFor({ budget: 15_000 }).why).toMatch(
      /cannot be kept: 2028 is 688 over. A budget of 15688 a year can be kept/,
    );
    // 15,688 × 1.1² are 18,982, so C comes a year early at 17,257.
    expect(costsOf(planFor({ budget: 18_000, escalation: 0.1, horizon: 3 }))).toEqual([9593, 17_257, 14_750]);
  });

  test("a column for a term of the whole programme is named as unused", () => {
    const plan = planFor(
      {},
      STATIONS.map((row, index) => [...row, index ? 5000 : "budget"]),
    );
    expect(plan.batteries[0].warnings.join()).toMatch(/"budget".*not used/);
  });

  test("what the programme leaves out is said", () => {
    const plan = planFor({}, [
      ...STATIONS,
      ...range("Big|40|Demo 300|106|2008; Undated|40|Demo 300|106|; Bad|x|Demo 300|106|2008"),
    ]);
    expect(plan.batteries[4].error).toMatch(/No battery of the catalogue passes/);
    expect([plan.why, ...plan.warnings].join(" ")).toMatch(
      /costs are incomplete.*for an error: Big and Bad.*no year commissioned is given: Undated.*Fails today.*: Undated.*Overdue.*: A and Big/,
    );
    expect(planFor({ SL: 8 }).batteries[0].warnings.join()).toMatch(/life also ends within the horizon/);
    // At 40 °C, 20 years shrink to 7.
    expect(planFor({ K_half: 10, theta_max: 40 }).why).toMatch(/lack a second renewal/);
    expect(planFor({ SL: 8 }).why).toMatch(/lack a second renewal of 3 of them/);
  });

  test.each([
    [{}, STATIONS.map((row) => row.slice(0, 4)), {}, /no battery has a year under "Commissioned"/],
    [{}, STATIONS, { catalogue: range("Model|Capacity (Ah); Demo 300|300") }, /price/i],
    [{ horizon: 2.5 }, STATIONS, {}, /horizon is 2.5/],
  ])("refusal %#", (parameters, batteries, blocks, message) =>
    expect(() => programmeFor(parameters, batteries, blocks)).toThrow(message),
  );
});

test("a plan is not sound while it leaves a failing battery in service", () => {
  // 40 A for 8 h are 320 Ah, which Demo 300 does not hold. With no year commissioned, it is never due.
  const withFailure = [...STATIONS, ...range("Undated|40|Demo 300|106|")];
  expect([STATIONS, withFailure].map((batteries) => isSound(programmeFor({}, batteries)))).toEqual([true, false]);
});

describe("a successor that carries the duty, but leaves a load too low a voltage", () => {
  // 7.2 A × 1.19 × 1.15 × 1.25 need 98.53 Ah of Demo 100 to 1.75 V (Kt 8), and 102.64 Ah to 1.80 V (Kt 8.333). So its
  // 100 Ah end at 1.7679 V, and 108 cells at 190.9 V. The installed Demo 300 stays above 108 × 1.80 = 194.4 V.
  const parameters = { year: 2026, Uc_min: 1.75, Udc_max: 254, n_c_fixed: 108 };
  const batteries = range("Name|Model|Cells|Commissioned; North|Demo 300|108|2010");
  const needing = (volts) => ({ duty: range(`Name|Current (A)|Start|Min voltage (V); Relays|7.2|0|${volts}`) });
  const WARNING = /Its successor carries the duty, but fails another check.*Relays: 190\.9 V, and 193 V are needed/;

  test("is named at the top of a plan", () => {
    const programme = programmeFor(parameters, batteries, needing(193));
    const { batteries: answers, warnings } = programmeAnswer(programme, "SI");
    expect(answers).toMatchObject([{ verdict: "passes", model_new: "Demo 100" }]);
    expect(answers[0].warnings.join()).toMatch(WARNING);
    expect([isSound(programme), warnings]).toEqual([
      false,
      [expect.stringMatching(/^With the successor.*fails.*North/)],
    ]);
  });

  test("gets a warning in a fleet", () =>
    expect(wordFindings(fleetFor(batteries, OWN, parameters, needing(193))[0].findings).join()).toMatch(WARNING));

  test("gets none if the load needs only 190 V", () => {
    const programme = programmeFor(parameters, batteries, needing(190));
    expect(isSound(programme)).toBe(true);
    expect(JSON.stringify(programmeAnswer(programme, "SI"))).not.toMatch(/successor/);
  });

  test("gets none if the load has a cable, but no limit to check", () => {
    const duty = range("Name|Current (A)|Start|Length (m)|Section (mm²); Relays|7.2|0|50|4");
    const programme = programmeFor(parameters, batteries, { duty });
    expect(programmeAnswer(programme, "SI").batteries).toMatchObject([{ verdict: "passes", model_new: "Demo 100" }]);
    expect(JSON.stringify(programmeAnswer(programme, "SI"))).not.toMatch(/successor/);
  });

  test("shows a shortfall of 0.03 V with enough decimals", () =>
    expect(planFor(parameters, batteries, needing(190.96)).batteries[0].warnings.join()).toMatch(
      /190\.93\d V, and 190\.96 V/,
    ));
});

test("a successor gets a warning if a feeder's device may not trip with it", () => {
  // 2 × 120 m of 6 mm² are over 0.7 Ω. So 110 V drive under 160 A, and the C 16 breaker surely trips only at 240 A.
  const batteries = range("Name|Model|Cells|Commissioned; Battery A|QX 300|55|2010; Battery B|QX 300|55|2010");
  const survey = stationSurvey({ ...PRICED, parameters: { ...PRICED.parameters, year: 2026 }, batteries });
  const [first] = programmeAnswer(runToEnd(planPurchases(planInputs(survey))), "SI").batteries;
  expect(first.warnings.join()).toMatch(/Its successor carries the duty, but fails another check.*Yard.*may not trip/);
});
