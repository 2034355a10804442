import fc from "fast-check";
import { OutdoorYear } from "../../src/operation/outdoor-year";

test("an outdoor year's mean distance and median are those of a plain sum and a plain sort", () => {
  const celsius = fc.oneof(fc.integer({ min: -30, max: 40 }), fc.double({ min: -90, max: 60, noNaN: true }));
  const property = fc.property(
    fc.array(celsius, { minLength: 1, maxLength: 300, size: "max" }),
    celsius,
    (readings, probe) => {
      const year = new OutdoorYear(Float64Array.from(readings));
      const distances = readings.reduce((total, reading) => total + Math.abs(probe - reading), 0);
      expect(year.meanDistance(probe)).toBeCloseTo(distances / readings.length, 9);
      expect(year.median).toBeCloseTo([...readings].sort((a, b) => a - b)[readings.length >> 1], 12);
    },
  );
  fc.assert(property, { seed: 11, numRuns: 500 });
});
