import fc from "fast-check";
import { SMALL } from "./paper";

const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);

/** Up to six periods that differ from their neighbours, one of them long. */
export const duties = fc
  .tuple(
    fc.uniqueArray(fc.tuple(tenths(1, 150), fc.integer({ min: 1, max: 20 })), {
      minLength: 1,
      maxLength: 6,
      selector: ([amperes]) => amperes,
    }),
    fc.nat(),
    tenths(1, 25),
  )
  .map(([rows, position, amperes]) =>
    rows.map((row, index) => (index === position % rows.length ? [amperes + 0.05, 300] : row)),
  );

/** Never falling, but otherwise of any shape, so that the need rises and falls with the autonomy. */
export const curves = fc
  .tuple(
    tenths(0.6, 1.5),
    fc.array(fc.tuple(fc.integer({ min: 2, max: 150 }), tenths(0, 1.5)), { minLength: 1, maxLength: 7 }),
  )
  .map(([first, steps]) => {
    const points = [[1, first]];
    for (const [minutes, rise] of steps) {
      const [time, kt] = points[points.length - 1];
      points.push([time + minutes, Math.max(kt + rise, (time + minutes) / 60)]);
    }
    return points;
  });

const houseRules = fc.record(
  {
    K_dm_min: fc.constantFrom(1.05, 1.1, 1.15),
    theta_size: tenths(8, 22),
    n_c_fixed: fc.constant(114),
    end_voltage: fc.constant("system"),
    strings_max: fc.integer({ min: 1, max: 3 }),
    cells_per_unit: fc.constantFrom(3, 6),
    type: fc.constant("vrla"),
    theta_rated: fc.constant(20),
    U_drop: tenths(0, 3),
  },
  { requiredKeys: [] },
);

export const studies = fc
  .record({
    duty: duties,
    curve: fc.option(curves, { nil: undefined, freq: 2 }),
    rules: houseRules,
    numbers: fc.record({
      Uc_min: fc.constantFrom(1.72, 1.75, 1.78, 1.81),
      I_R: tenths(0, 100),
      t_aut_min: fc.constantFrom(120, 200, 480),
      t_aut_max: fc.constantFrom(480, 700),
      theta_min: tenths(2, 15),
      theta_max: tenths(15, 30),
      theta_adj: tenths(5, 24),
      H_ext: tenths(0, 80),
      H_adj: tenths(0, 150),
      SL: fc.integer({ min: 8, max: 25 }),
      alpha_1: tenths(0, 1),
      alpha_2: tenths(0.1, 1),
      alpha_3: tenths(0, 1),
      alpha_4: tenths(0, 1),
      seed: fc.nat(1000),
    }),
    catalogue: fc.subarray(SMALL.catalogue, { minLength: 3, maxLength: 7 }),
    outdoor: fc.array(fc.tuple(tenths(-15, 35)), { minLength: 12, maxLength: 12 }),
  })
  .map(({ rules, numbers, curve, ...blocks }) => ({
    ...blocks,
    curve,
    parameters: { ...SMALL.parameters, Udc_max: 270, ...numbers, ...rules, ...(curve ? { end_voltage: "fixed" } : {}) },
  }));
