import fc from "fast-check";
import { bySymbol, errorOf, pick, useAddin } from "../support/addin";
import { studies } from "../support/arbitraries";
import { modelOf } from "../support/brute-force";
import { LARGE, SMALL, studyArguments } from "../support/paper";
import { RECOVERING } from "../support/recovering";

const LAB = useAddin();
const optimize = (...given) => bySymbol(LAB.OPTIMIZE(...studyArguments(...given)));

describe("on seeded random studies, against the brute force", () => {
  const sample = fc.sample(studies, { seed: 2019, numRuns: 260 });

  test("the result covers its need, scores as it says, and is no worse; one generation is enough", () => {
    let solved = 0;
    let improvedByProof = 0;
    for (const study of sample) {
      const model = modelOf(study);
      const exhaustive = model.bestScore();
      if (exhaustive === Infinity) {
        expect(errorOf(() => optimize(study))).toMatch(/^#N\/A Nothing fits/);
        continue;
      }
      const result = optimize(study);
      const { Q_c, strings, n_c, mode, theta, t_aut } = result;
      const need = model.rawNeed(n_c, t_aut) * model.factor(mode, theta);
      const design = {
        capacity: Q_c,
        price: study.catalogue.find(([capacity]) => capacity === Q_c)[1],
        strings,
        n: n_c,
        mode,
      };
      expect(need).toBeLessThanOrEqual(Q_c * strings * (1 + 1e-12));
      expect(result.Q_need).toBeCloseTo(need, 6);
      expect(model.counts).toContain(n_c);
      expect(theta >= model.p.theta_min && theta <= model.p.theta_max).toBe(true);
      expect(t_aut >= model.p.t_aut_min && t_aut <= model.p.t_aut_max).toBe(true);
      expect(result.F_o).toBeCloseTo(model.score(design, model.hvac(theta), t_aut), 8);
      expect(result.F_o).toBeLessThanOrEqual(exhaustive + 1e-6);
      expect(result.gap).toBeLessThanOrEqual(1e-6);

      const hasty = optimize(study, { iter_max: 1 });
      expect(Math.abs(hasty.F_o - result.F_o)).toBeLessThanOrEqual(1e-6);
      solved++;
      if (hasty.F_DE > hasty.F_o + 1e-4) improvedByProof++;
    }
    expect(solved).toBeGreaterThanOrEqual(200);
    expect(improvedByProof).toBeGreaterThan(100);
  });

  test("the same seed gives the same result, and splitting a period changes nothing", () => {
    for (const study of sample.slice(0, 30)) {
      const roomy = { ...study, catalogue: [...study.catalogue, [3000, 900]] };
      const halves = study.duty.flatMap(([amperes, minutes]) => Array(2).fill([amperes, minutes / 2]));
      const result = optimize(roomy);
      expect(optimize(roomy)).toEqual(result);
      expect(optimize(roomy, {}, { duty: halves })).toEqual(result);
    }
  });
});

describe("house rules", () => {
  const only600 = { catalogue: [[600, 235]] };
  const fixed = { t_aut_min: 480 };

  test.each([
    [{ K_dm_min: 1.1 }, 627],
    [{ theta_size: 10 }, 648],
    [{ K_dm_min: 1.1, theta_size: 10 }, 713],
  ])("%o makes the large substation need %d Ah (docs/method.md)", (rules, neededAh) => {
    const result = optimize(LARGE, { ...rules, ...fixed, theta_max: 20.65, alpha_3: 5 });
    expect([Math.round(result.Q_need), result.Q_c, result.mode, result.f_1]).toEqual([neededAh, 800, 1, 0]);
  });

  test("nothing fits: the message has the least need and the largest cell", () => {
    // 435.58 Ah uncorrected · 1.19 · 1.10 · 1.25
    expect(errorOf(() => optimize(LARGE, { ...fixed, K_dm_min: 1.1, theta_size: 10 }, only600))).toMatch(
      /^#N\/A .*712\.7 Ah are needed.*largest cell has 600 Ah/,
    );
  });

  test("strings multiply capacity, price and airflow (by hand)", () => {
    const result = optimize(LARGE, { ...fixed, strings_max: 3, n_c_fixed: 106 }, { catalogue: [[300, 148]] });
    expect(pick(result, "Q_c", "strings", "C_cells", "Q_air")).toEqual([
      300,
      2,
      (2 * 106 * 148) / 20,
      expect.closeTo(51.95, 2),
    ]);
  });

  test("blocks: the count is a multiple, and the price is a block's (by hand)", () => {
    expect(pick(optimize(SMALL, { cells_per_unit: 3 }, only600), "n_c", "C_cells")).toEqual([105, (35 * 235) / 20]);
    expect(errorOf(() => optimize(SMALL, { cells_per_unit: 6 }))).toMatch(
      /^#N\/A .*104 cells.*106, in blocks of 6.*102 cells.*1\.844 V/,
    );
  });

  test("a fixed count may miss the window by 0.5 %, with a warning", () => {
    const system = { Udc_min: 101.5, Udc_max: 135, Uc_min: 1.75, Uc_max: 2.33 };
    const result = optimize(SMALL, { ...system, n_c_fixed: 58 });
    expect([result.n_c, result.warnings]).toEqual([
      58,
      expect.stringMatching(/misses the voltage window .* by 0\.1 %/),
    ]);
    expect(errorOf(() => optimize(SMALL, { ...system, n_c_fixed: 59 }))).toMatch(/n_c_fixed is 59; .*0\.5 %/);
  });

  test("the system's end voltage follows the count, and the cable drop raises it (by hand)", () => {
    const rules = { end_voltage: "system", Uc_min: 1.7, n_c_fixed: 106 };
    expect(optimize(SMALL, rules).Uc_end).toBeCloseTo(188 / 106, 12);
    expect(optimize(SMALL, { ...rules, U_drop: 2 }).Uc_end).toBeCloseTo(190 / 106, 12);
    expect(optimize(SMALL, { ...rules, Uc_min: 1.8 }).Uc_end).toBe(1.8);
  });

  test("valve-regulated cells on boost need 8 mA/Ah (by hand)", () => {
    expect(optimize(SMALL, { type: "VRLA", n_c_fixed: 106 }, only600).Q_air_boost).toBeCloseTo(
      (0.05 * 106 * 8 * 600) / 1000,
      9,
    );
  });

  test("an unconditioned room needs no outdoor year, and heat earns no credit", () => {
    const room = {
      theta_min: 35,
      theta_max: 35,
      H_ext: 0,
      H_adj: 0,
      theta_adj: undefined,
      COP: undefined,
      c_e: undefined,
    };
    for (const outdoor of [null, "", 0]) {
      const result = optimize(SMALL, { ...room, ...fixed }, { outdoor });
      // (3.83 · 8.8927 + 127.14 · 1.08284) · 1.25, with a temperature factor of 1.
      expect(pick(result, "theta", "C_hvac", "Q_need")).toEqual([35, 0, expect.closeTo(214.66, 2)]);
    }
    expect(errorOf(() => optimize(SMALL, {}, { outdoor: "" }))).toMatch(
      /H_ext is 10.3; .*needs a year of outdoor temperatures/,
    );
  });
});

describe("warnings", () => {
  test.each([
    [
      "a duty longer than t_aut_max",
      {},
      { duty: [[3.83, 600]] },
      /as entered lasts 600 min; this battery is sized for 480 min/,
    ],
    ["no random load", { I_R: 0 }, {}, /no random load/],
    [
      "random loads in two places",
      {},
      {
        duty: [
          [3.83, 480, ""],
          [10, 1, "random"],
        ],
      },
      /counted twice/,
    ],
    ["a curve below Uc_min", {}, { curve: 1.75 }, /ends at 1.75 V, below Uc_min/],
    ["warmth for free", { H_ext: 0, H_adj: 0 }, {}, /warmth comes free/],
    ["part of a year", {}, { outdoor: SMALL.outdoor.slice(0, 4000) }, /part of a year/],
    ["a blank theta_size that arrives as 0", { theta_size: 0 }, {}, /theta_size was read as 0 °C/],
    [
      "a shorter outage that needs more",
      { I_R: 0, t_aut_min: 161, t_aut_max: 161 },
      RECOVERING,
      /shorter than t_aut_min can need more/,
    ],
  ])("%s", (_, parameters, blocks, warning) => {
    expect(optimize(SMALL, parameters, blocks).warnings).toMatch(warning);
  });
});
