import fc from "fast-check";
import { shortened } from "../../src/functions/short-message";
import { errorOf, useAddin, wholeMessageOf } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";

const LAB = useAddin();

describe("a message fits the 255 characters that a Mac shows", () => {
  test("a long list of map rows is written short, and stays whole", async () => {
    const unheaded = () =>
      LAB.QNEED(
        [
          [1, 2, 3],
          [4, 5, 6],
        ],
        0,
        1,
      );
    expect((await wholeMessageOf(unheaded)).length).toBeGreaterThan(255);
    const shown = errorOf(unheaded).replace("#VALUE! ", "");
    expect(shown.length).toBeLessThanOrEqual(255);
    expect(shown).toMatch(/^duty row 1, column 1: it has 3 columns.*"column 1=amperes", "…=watts".* or "…=ignore"\.$/);
  });

  test("any other keeps its start, and says where the rest is", () => {
    const sentences = fc.array(fc.lorem({ mode: "sentences", maxCount: 1 }), { minLength: 1, maxLength: 12 });
    const messages = fc.oneof(
      sentences.map((each) => each.join(" ")),
      fc.string({ minLength: 200, maxLength: 400 }),
    );
    fc.assert(
      fc.property(messages, (message) => {
        const short = shortened(message);
        if (message.length <= 255) return expect(short).toBe(message);
        const [, start] = /^(.+?)…? The pane's Help tab explains more\.$/.exec(short);
        expect([short.length <= 255, message.startsWith(start)]).toEqual([true, true]);
      }),
      { seed: 255 },
    );
  });
});

describe("blank weather, which arrives as 0", () => {
  // A year from -5 °C in January to 25 °C in July, with 4 K between day and night.
  const celsiusAt = (hour) => 10 - 13 * Math.cos((2 * Math.PI * hour) / 8760) - 2 * Math.cos((2 * Math.PI * hour) / 24);
  const year = (change = (value) => value) =>
    Array.from({ length: 8760 }, (_, hour) => [change(celsiusAt(hour), hour)]);
  const between = (first, hours, entry) => (value, hour) => (hour >= first && hour < first + hours ? entry : value);
  const cost = (readings) => LAB.HVACCOST(20, readings, 10, 0, 20, 4, 0.2);
  /** By hand: the mean of |20 − θ| × 10 W/K / 4 × 8760 h × 0.2 / 1000. */
  function byHand(readings) {
    const numbers = readings.flat().filter((value) => typeof value === "number");
    return expect.closeTo((4.38 * numbers.reduce((sum, value) => sum + Math.abs(20 - value), 0)) / numbers.length, 6);
  }

  test.each([
    ["a day in July", between(4400, 24, 0), /row 4401.*: 24 readings are exactly 0/],
    ["a week in a frost", between(900, 168, 0), /row 901.*: 168 readings/],
    ["the first month", between(0, 744, 0), /row 1.*: 744 readings/],
    ["the last month", between(8016, 744, 0), /row 8017.*: 744 readings/],
    ["two hours in three", (value, hour) => (hour % 3 ? 0 : value), /readings are exactly 0/],
    ["all of it", () => 0, /outdoor is blank/],
  ])("is refused for %s", (_, change, message) => expect(errorOf(() => cost(year(change)))).toMatch(message));

  test("is refused under a heading in °F, and by LAB.OPTIMIZE", () => {
    const fahrenheit = year((value, hour) => between(4400, 24, 0)(32 + 1.8 * value, hour));
    expect(errorOf(() => cost([["Temperature (°F)"], ...fahrenheit]))).toMatch(/row 4402.*: 24 readings/);
    const outdoor = year(between(4400, 24, 0));
    expect(errorOf(() => LAB.OPTIMIZE(...studyArguments(SMALL, {}, { outdoor })))).toMatch(/exactly 0/);
  });

  test.each([
    ["whole degrees", (value) => Math.round(value) + 0],
    ["a thaw of two days", between(900, 48, 0)],
    ["a gap marked NA", between(4400, 24, "NA")],
  ])("is not suspected in %s", (_, change) => expect(cost(year(change))).toEqual(byHand(year(change))));
});
