import { bySymbol, pick, useAddin } from "../support/addin";
import { ANNEX_A, CAPACITIES, LARGE, SMALL, studyArguments, YEAR } from "../support/paper";

const LAB = useAddin();
const TABLE_2_KT = [
  [1, 1.1],
  [480, 8],
];

// From the paper where it prints the figure, and otherwise from the independent recomputation in docs/method.md.
// prettier-ignore
const SUBSTATIONS = [
  { name: "small", study: SMALL, table2: 291.65, polynomial: 293.77, cell: 300, conventionalAir: 31.73,
    theta: 20.17, Q_c: 250, Q_need: 226.2, Q_air: 21.65, cost: 1850.9, F_o: 0.13392, hvac: [292.59, 21.88, 138.97], cold: 417.5 },
  { name: "large", study: LARGE, table2: 720.84, polynomial: 745.11, cell: 800, conventionalAir: 84.61,
    theta: 20.65, Q_c: 600, Q_need: 570.2, Q_air: 51.95, cost: 2395.5, F_o: 0.307731, hvac: [328.93, 10.01, 134.51], cold: 378.1 },
];

describe.each(SUBSTATIONS)("the $name substation", (expected) => {
  const { duty, parameters } = expected.study;
  const random = [[parameters.I_R, 1, 2]];

  test("conventional sizing, on Table 2's Kt and on the polynomial", () => {
    const needs = [TABLE_2_KT, 1.81].map((curve) => LAB.QNEED(duty, random, LAB.KTEMP(10), 1.15, 1.25, curve));
    expect(needs).toEqual([expect.closeTo(expected.table2, 2), expect.closeTo(expected.polynomial, 2)]);
    expect(needs.map((need) => LAB.CELLSIZE(need, [CAPACITIES]))).toEqual([expected.cell, expected.cell]);
    expect(LAB.QAIR(104, expected.cell, 250)).toBeCloseTo(expected.conventionalAir, 2);
  });

  test("the optimum", () => {
    const result = bySymbol(LAB.OPTIMIZE(...studyArguments(expected.study)));
    expect(result).toMatchObject({
      theta: expect.closeTo(expected.theta, 2),
      mode: 1,
      Q_c: expected.Q_c,
      n_c: 106,
      t_aut: 480,
      Q_need: expect.closeTo(expected.Q_need, 2),
      Q_air: expect.closeTo(expected.Q_air, 2),
      C_total: expect.closeTo(expected.cost, 1),
      C_hvac: expect.closeTo(expected.hvac[1], 2),
      F_o: expect.closeTo(expected.F_o, 6),
      t_aut_cold: expect.closeTo(expected.cold, 1),
      Q_need_conv: expect.closeTo(expected.polynomial, 2),
      Q_c_conv: expected.cell,
      n_c_conv: 104,
      Q_air_conv: expect.closeTo(expected.conventionalAir, 2),
    });
    expect(result.warnings).toMatch(/below the .* conventional[^]*counts on the HVAC[^]*no design margin[^]*generic/);
  });

  test("HVAC cost at the bounds, and autonomy in a cold room", () => {
    const costs = [10, 25].map((celsius) =>
      LAB.HVACCOST(celsius, YEAR, parameters.H_ext, parameters.H_adj, 21, 3.7, 0.124),
    );
    expect(costs).toEqual([expect.closeTo(expected.hvac[0], 2), expect.closeTo(expected.hvac[2], 2)]);
    expect(LAB.AUTONOMY(expected.Q_c, duty, random, 1.19, 1)).toBeCloseTo(expected.cold, 1);
  });
});

test("the paper's maintenance vectors and cell counts", () => {
  const modes = [1, 2, 3, 4, 5];
  expect(modes.map((mode) => LAB.MAINTCOST(mode, 100, 240, 350, 20))).toEqual([1140, 790, 495, 462, 445.5]);
  expect(modes.map((mode) => LAB.KMAINT(mode))).toEqual([1, 1.05, 1.075, 1.1, 1.15]);
  expect(modes.map((mode) => LAB.RELIABILITY(mode, 20))).toEqual([0.975, 0.95, 0.9, 0.75, 0.5]);
  expect(LAB.NCELLS(188, 250, 1.81, 2.35)).toEqual([[104], [105], [106]]);
});

test("the worksheet has the figures of Table 2", () => {
  const rows = LAB.WORKSHEET([[3.83, 480]], [[63.57, 1, 2]], 1.19, null, null, TABLE_2_KT);
  const size = (label) => rows.find(([text]) => text.startsWith(label))[6];
  expect(rows.find(([text]) => text === "Period 1").slice(1, 6)).toEqual([3.83, 3.83, 480, 480, 8]);
  const sizes = ["Section 1 total", "Random load", "Uncorrected", "Needed"].map(size);
  expect(sizes.map((ah) => ah.toFixed(2))).toEqual(["30.64", "139.85", "170.49", "291.65"]);
});

test("IEEE 485 Annex A: sections, and 1010.4 Ah", () => {
  const values = [ANNEX_A.duty, ANNEX_A.random, LAB.KTEMP(18.3), 1.15, 1.25, ANNEX_A.curve];
  const rows = LAB.WORKSHEET(...values);
  const total = (section) => rows.find(([text]) => text === `Section ${section} total`);
  expect([1, 3, 4, 6].map((section) => total(section)[6].toFixed(1))).toEqual(["246.4", "459.2", "573.8", "480.2"]);
  expect(total(4)[7]).toBe("Governs");
  expect(LAB.QNEED(...values)).toBeCloseTo(1010.4, 1);
});

test("the optimum is fragile: mode 2 wins with other cost bounds", () => {
  const withBounds = (C_min, C_max) => bySymbol(LAB.OPTIMIZE(...studyArguments(SMALL, { C_min, C_max })));
  expect(withBounds(938, 4000).warnings).toMatch(/Near-tie: 250 Ah, 106 cells, mode 2/);
  expect(withBounds(938, 3870).mode).toBe(2);
  for (const blank of [undefined, null, "", 0, "derived"]) {
    const { mode, f_2, C_total } = withBounds(blank, blank);
    // Eq. 20 and 21 by hand: 21.88 + 445.5 + 104 · 91 / 20, and 292.59 + 1140 + 106 · 431 / 20.
    expect([mode, f_2]).toEqual([2, expect.closeTo((C_total - 940.58) / (3716.89 - 940.58), 5)]);
  }
});

test("Eq. 25's printed scale of 50 m³/h gives 104 cells for the large substation", () => {
  expect(pick(bySymbol(LAB.OPTIMIZE(...studyArguments(LARGE, { Q_air_max: 50 }))), "Q_c", "n_c")).toEqual([600, 104]);
});

test("ventilation by Inotec's worked example, and the charger of IEEE 946 B.3", () => {
  expect(LAB.VENTILATION(108, 50, 1)).toBeCloseTo(0.27, 9);
  expect(LAB.OPENING(0.27)).toBeCloseTo(7.56, 9);
  expect(LAB.CHARGER(400, 12, 100, 0, 1.1, 1.18)).toBeCloseTo(161.3, 1);
  expect(LAB.CHARGER(400, 12, 100, 80, 1.1, 1.18)).toBeCloseTo(212.4, 1);
});
