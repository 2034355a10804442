// Which column is the outdoor temperature, in which unit, and whether it covers whole years.
import { surveyOutdoor } from "../../src/study/sources";
import { mapOf } from "../support/readers";

const dated = (days, cells) =>
  Array.from({ length: days }, (_, day) => [
    new Date(Date.UTC(2016, 0, 1 + day)).toISOString().slice(0, 10),
    ...cells(day),
  ]);

function survey(cells, ...map) {
  const { value, error, proposal } = surveyOutdoor({ name: "outdoor", cells }, mapOf(...map));
  return {
    mean: value?.year.mean,
    count: value?.year.count,
    said: [error?.message, ...(proposal?.doubts ?? []).map(({ text }) => text), ...(value?.warnings ?? [])].join(""),
  };
}

test.each(["T", "outdoor", "temp sensor ok", "°C"])(
  "the word %p in a row of data does not make it the header",
  (word) => {
    const rows = dated(366, (day) => [8, day === 40 ? word : 0.5]);
    expect(survey([["Date", "Air temperature (°C)", "Other"], ...rows])).toEqual({ mean: 8, count: 366, said: "" });
  },
);

test.each(["Rain (mm)", "Humidity", "Wind speed", "Niederschlag", "Pressure (kPa)", "Dew point (°C)", "Load (A)"])(
  "%p is never taken for the temperature",
  (heading) => {
    const { mean, said } = survey([["Date", heading], ...dated(366, () => [8])]);
    expect([mean, said]).toEqual([undefined, expect.stringContaining(`found among "Date" and "${heading}"`)]);
  },
);

test("a heading that is not known is a doubt, until the map says what it is", () => {
  const cells = [["Päivä", "Lämpö"], ...dated(366, () => [41])];
  expect(survey(cells.map((row, index) => (index > 0 ? [row[0], 8] : row))).said).toMatch(/"Lämpö" was taken as/);
  expect(survey(cells, ["Lämpö=fahrenheit"])).toMatchObject({ mean: expect.closeTo(5, 9), said: "" });
});

test.each([
  [10, 10, /comes in °C and in °F.*taken as °C/],
  [32, 0, /comes in °C and in °F.*taken as °F/],
  [59, 15, /^$/],
])(
  "NOAA's LCD, which has two units, reads a mean of %d as %d °C and asks if it could be either",
  (reading, mean, said) => {
    const cells = [["DATE", "HourlyDryBulbTemperature"], ...dated(366, () => [reading])];
    expect(survey(cells)).toMatchObject({ mean: expect.closeTo(mean, 9), said: expect.stringMatching(said) });
  },
);

test.each([
  [1461, true],
  [1461 * 24, true],
  [1096, true],
  [1300, false],
  [200 * 24, false],
])("%d readings without timestamps are whole years: %p", (count, isWhole) => {
  expect(survey(Array(count).fill([8])).said).toMatch(isWhole ? /^$/ : /part of a year/);
});

test("four years by their dates are whole years", () => {
  expect(survey([["Date", "Temperature"], ...dated(1461, () => [8])]).said).toBe("");
});
