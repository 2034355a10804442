// Public files that are not ours to ship. .ci/run runs this when LAB_SAMPLES names a folder that has them.
// Expected figures are those published with the files.
import fs from "node:fs";
import path from "node:path";
import { readTextFile } from "../src/input/files/text-file";
import { errorOf, useAddin } from "./support/addin";
import { optimizeJson, rowsOf } from "./support/cli";
import { describeInBrowser, usePreview } from "./support/preview";
import { outdoorIn } from "./support/readers";
import { isInShare } from "./support/sweep";

const LAB = useAddin();
const sample = (name) => path.join(process.env.LAB_SAMPLES, name);
const json = (name) => JSON.parse(fs.readFileSync(sample(`cases/${name}.json`), "utf8"));
const LJUBLJANA = "weather/ljubljana-2019-nsrdb.csv";

test.each([
  [LJUBLJANA, 35_040, 11.841, 11.3],
  ["weather/graz-tmyx.epw", 8760, 9.647, 9.5],
  ["weather/pvgis-45n-8e.csv", 8760, 13.564, 13.44],
])("%s", (name, count, mean, median) => {
  const { year, warnings } = outdoorIn(readTextFile("outdoor", name, fs.readFileSync(sample(name))));
  expect([year.count, year.mean, year.median, warnings]).toEqual([
    count,
    expect.closeTo(mean, 3),
    expect.closeTo(median, 1),
    [],
  ]);
});

test.each([LJUBLJANA, "weather/graz-tmyx.epw", "weather/pvgis-45n-8e.csv"])(
  "a formula takes no real zero of %s for a blank: in whole degrees, in a colder climate, or once a day",
  (name) => {
    const { celsius } = outdoorIn(readTextFile("outdoor", name, fs.readFileSync(sample(name))));
    const daily = celsius.filter((_, index) => index % (celsius.length / 365) === 0);
    const errors = [celsius, daily].flatMap((readings) =>
      [0, 5, 10].flatMap((colder) =>
        [1, 10].map((parts) => {
          const column = Array.from(readings, (value) => [Math.round((value - colder) * parts) / parts + 0]);
          return errorOf(() => LAB.HVACCOST(20, column, 10, 0, 20, 4, 0.2));
        }),
      ),
    );
    expect(errors.filter((text) => !text.startsWith("no error"))).toEqual([]);
  },
);

test("both substations with Ljubljana's year, by the command", () => {
  const results = ["small", "large"].map((name) => optimizeJson("--example", name, "--outdoor", sample(LJUBLJANA)));
  expect(results).toMatchObject([
    { theta: expect.closeTo(19.98, 2), mode: 1, Q_c: 250, n_c: 106, t_aut: 480 },
    { theta: expect.closeTo(20.57, 2), mode: 1, Q_c: 600, n_c: 106, t_aut: 480 },
  ]);
});

describeInBrowser("the pane", () => {
  const open = usePreview();
  test("with Ljubljana's year bound as a column, and imported", async () => {
    const excel = await open();
    await excel.press("Small example");
    await excel.put(
      "Sheet1",
      "A1",
      rowsOf(sample(LJUBLJANA))
        .slice(3)
        .map((row) => [row[5]]),
    );
    await excel.bind("Outdoor year", "Sheet1", "A1:A35040");
    await excel.press("Optimise");
    expect(await excel.result("Small result")).toMatchObject({
      theta: expect.closeTo(19.98, 2),
      mode: 1,
      Q_c: 250,
      n_c: 106,
      t_aut: 480,
    });

    await excel.tab("Inputs");
    await excel.importFile("Outdoor year", "ljubljana.csv", fs.readFileSync(sample(LJUBLJANA)));
    expect(await excel.press("Move them")).toMatch(/"Temperature".*35040 readings, mean 11.84 °C/);
  });
});

test("the datasheets", () => {
  const [ritar, eternity, panasonic] = ["ritar-opzv", "eternity-opzv-with-typos", "panasonic-12v-block"].map((name) =>
    rowsOf(sample(`datasheets/${name}.csv`)),
  );
  expect([200, 600].map((ratedAh) => LAB.KTTABLE(ritar, ratedAh, 1.8)[0])).toEqual([
    [10, expect.closeTo(0.948, 2)],
    [10, expect.closeTo(1.187, 3)],
  ]);
  expect(LAB.SELECT(ritar, 1.8, [[20.4, 480]], 234.72, 1.19).map((row) => row[4])).toEqual([
    "Fits",
    false,
    false,
    false,
    false,
    false,
    true,
  ]);
  expect(LAB.KTTABLE(panasonic, 28, 1.75)[0]).toEqual([5, 28 / 87.5]);
  expect(LAB.KTTABLE(panasonic, 28, 10.8).at(-1)).toEqual([1200, 20]);
  for (const [volts, amperes] of [
    [1.8, 232],
    [1.83, 209],
    [1.87, 173],
  ])
    expect(LAB.KTTABLE(eternity, 225, volts)[0]).toEqual([10, 225 / amperes]);
  expect(errorOf(() => LAB.KTTABLE(eternity, 225, 1.85))).toMatch(/row 7, column 7: 187 A at 30 min/);
  expect(errorOf(() => LAB.KTTABLE(eternity, 225, 1.9))).toMatch(/row 9, column 5: 14.4 A at 10 min/);
});

test("each of Ritar's amperes, for its own minutes, returns its end voltage", () => {
  const table = rowsOf(sample("datasheets/ritar-opzv.csv"));
  const minutes = [10, 15, 30, 60, 120, 180, 300, 480, 600, 1200];
  for (const [model, ratedAh, , volts, ...amperes] of table.slice(1).filter((_, at) => isInShare(at))) {
    const ends = amperes.map(
      (current, at) => LAB.VOLTAGE(ratedAh, [[current, minutes[at]]], 0, 1, 1, 1, table, model).at(-1)[3],
    );
    expect(ends).toEqual(Array(10).fill(expect.closeTo(volts, 9)));
  }
});

test("the worked cases, and every temperature factor", () => {
  const annex = json("ieee485-annex-a");
  const rows = (items, ...keys) => items.map((item) => keys.map((key) => item[key]));
  const need = LAB.QNEED(
    rows(annex.periods, "amps", "minutes"),
    annex.random.amps,
    annex.k_temp,
    annex.k_margin,
    annex.k_aging,
    rows(annex.kt, "minutes", "kt"),
  );
  expect(need).toBeCloseTo(annex.published.required, 1);
  const air = json("ventilation-inotec");
  expect(LAB.OPENING(LAB.VENTILATION(air.inputs.n, air.inputs.ah, air.inputs.igas))).toBeCloseTo(
    air.published.area_cm2,
    6,
  );
  const { inputs, published } = json("charger-ieee946-b3");
  expect(LAB.CHARGER(inputs.ah, inputs.hours, inputs.i_cont, inputs.i_noncont, inputs.e, inputs.k)).toBeCloseTo(
    published.i2,
    1,
  );
  for (const [, celsius, factor] of rowsOf(sample("temperature-factors.csv")).slice(1))
    expect(LAB.KTEMP(celsius)).toBe(factor);
});
