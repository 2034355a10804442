import fs from "node:fs";
import { judgeStamps } from "../../src/stamp-relay";
import { FORMULA_EXAMPLES } from "../../src/taskpane/formula-examples";
import { asExcelPasses, errorOf, useAddin } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";
import { eventually } from "../support/preview";

const LAB = useAddin();
const SIZING = "duty, random, tempFactor, [margin], [aging]";
const DUTY = [[10, 60]];
const TABLE = [
  ["Vpc", "1 h", "10 h"],
  [1.8, 100, 20],
];

// Released signatures, each with a call. Only optional arguments may be appended.
const RELEASED = {
  KT: ["minutes, [curve]", [[[1, 480]]]],
  KTEMP: ["celsius, [ratedCelsius]", [10]],
  QNEED: [`${SIZING}, [curve], [map]`, [DUTY, 5, 1]],
  WORKSHEET: [`${SIZING}, [curve], [map]`, [DUTY, 5, 1]],
  AUTONOMY: [`capacity, ${SIZING}, [curve], [map], [udcMin], [udcMax], [outage]`, [100, DUTY, 5, 1]],
  CELLSIZE: ["needed, capacities", [120, [[100, 150]]]],
  NCELLS: ["udcMin, udcMax, ucMin, ucMax", [188, 250, 1.81, 2.35]],
  KMAINT: ["mode", [2]],
  RELIABILITY: ["mode, life", [2, 20]],
  MAINTCOST: ["mode, inspection, revision, test, life", [1, 1, 2, 3, 20]],
  HVACCOST: ["celsius, outdoor, hExt, hAdj, adjCelsius, cop, price", [20, SMALL.outdoor, 10, 80, 21, 3, 0.1]],
  QAIR: ["cells, capacity, udcMax", [106, 250, 250]],
  VENTILATION: ["cells, capacity, [igas]", [106, 250]],
  OPENING: ["airflow", [10]],
  OPTIMIZE: ["parameters, duty, catalogue, outdoor, [curve], [map], [cases], [feeders]", studyArguments(SMALL)],
  KTTABLE: ["datasheet, ratedAh, endVoltage, [model], [map]", [TABLE, 200, 1.8]],
  DUTYCYCLE: ["loads, autonomy, [udcMin], [udcMax], [map]", [[["a", 5, "A"]], 60]],
  SELECT: [`datasheet, endVoltage, ${SIZING}, [map]`, [TABLE, 1.8, DUTY, 0, 1]],
  ISC: ["cells, cellMilliohm, [circuitMilliohm], [strings]", [106, 1]],
  CHARGER: ["removedAh, hours, continuous, [other], [efficiency], [factor]", [100, 8, 5]],
  VOLTAGE: [`capacity, ${SIZING}, [datasheet], [model], [map]`, [100, DUTY, 5, 1]],
  VDROP: ["amperes, metres, mm2, [celsius]", [5, 100, 2.5]],
  ISCPEAK: ["cells, cellMilliohm, [circuitMilliohm], [strings]", [106, 1]],
  MODELS: [`datasheet, endVoltage, ${SIZING}, [map]`, [TABLE, 1.8, DUTY, 0, 1]],
  LIFE: ["years, celsius, [ratedCelsius], [halving]", [20, 30]],
  PLATES: [
    `rt, ${SIZING}, [map]`,
    [
      [
        [1, 100],
        [60, 40],
      ],
      DUTY,
      5,
      1,
    ],
  ],
  HYDROGEN: ["cells, amperes", [24, 25]],
  ASSESS: [
    "parameters, duty, batteries, [curve], [map], [cases], [feeders]",
    [...studyArguments(SMALL).slice(0, 2), [["Capacity (Ah)"], [300]]],
  ],
  SIZING: [
    "parameters, duty, catalogue, [curve], [map], [cases], [feeders], [table]",
    studyArguments(SMALL).slice(0, 3),
  ],
  ARCFLASH: ["volts, faultAmperes, seconds, [cm], [factor]", [600, 3000, 2]],
  CAPACITY: [
    "log, datasheet, model, cells, endVoltage, celsius, [method], [ratedCelsius], [map], [strings], [lastTest], [commissioned], [parameters]",
    [
      [
        ["Time (min)", "Current (A)", "Voltage (V)"],
        [0, 20, 48],
        [540, 20, 43.2],
      ],
      [
        ["End voltage", "1 h", "10 h"],
        [1.8, 100, 20],
      ],
      "",
      24,
      1.8,
      20,
    ],
  ],
  CHANGED: ["stamp", ["size/other inputs"]],
};

test("functions.json has the released signatures, each with help, and neither data-type flag", () => {
  const signature = ({ parameters }) =>
    parameters.map(({ name, optional }) => (optional ? `[${name}]` : name)).join(", ");
  const { metadata } = LAB.host;
  expect(metadata.map((formula) => [formula.name, signature(formula)])).toEqual(
    Object.entries(RELEASED).map(([name, [text]]) => [name, text]),
  );
  expect(
    metadata
      .flatMap((formula) => [formula, ...formula.parameters])
      .filter(({ description }) => !(description?.length > 10)),
  ).toEqual([]);
  expect(fs.readFileSync("dist/functions.json", "utf8")).not.toMatch(/"allow/);
});

test("office.js's own queue delivers every formula's result, and an error's message", async () => {
  const { bridge } = LAB.host;
  const metadata = LAB.host.metadata.filter(({ options }) => !options?.stream);
  const queued = await Promise.all(
    metadata.map(({ id, parameters }) => bridge.call(id, asExcelPasses(parameters, RELEASED[id][1]))),
  );
  expect(queued).toEqual(metadata.map(({ id }) => LAB[id](...RELEASED[id][1])));
  const [invalid, unavailable] = await Promise.all([bridge.call("KMAINT", [9]), bridge.call("CELLSIZE", [9, [[1]]])]);
  expect([invalid.message, unavailable.message]).toEqual([
    errorOf(() => LAB.KMAINT(9)).slice(8),
    expect.stringMatching(/^Nothing fits/),
  ]);
  expect(invalid.code).not.toBe(unavailable.code);
});

describe("docs/formulas.md", () => {
  // Rows of | `=formula` | first cells of the result | where that comes from |
  const examples = [...fs.readFileSync("docs/formulas.md", "utf8").matchAll(/^\| `(=.*)` \| (.*?) \|/gm)].map(
    ([, formula, result]) => [formula, result],
  );

  test("has every example of the pane's help, which has one for each formula", () => {
    expect(Object.keys(FORMULA_EXAMPLES)).toEqual(Object.keys(RELEASED));
    expect(examples.map(([formula]) => formula)).toEqual(expect.arrayContaining(Object.values(FORMULA_EXAMPLES)));
  });

  test.each(examples)("%s gives %s", async (formula, result) => {
    const { Excel } = LAB.host.window;
    // In place of the pane, which knows only its own stamps.
    judgeStamps((stamp) => stamp === "size/other inputs");
    const name = `Example ${examples.findIndex(([each]) => each === formula)}`;
    await Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      if (formula.includes("LAB_")) {
        studyArguments(SMALL)
          .slice(0, 4)
          .forEach((rows, index) => {
            const range = sheet.getRangeByIndexes(0, 10 + 3 * index, rows.length, rows[0].length);
            range.formulas = rows;
            context.workbook.names.add(["LAB_Parameters", "LAB_Duty", "LAB_Catalogue", "LAB_Outdoor"][index], range);
          });
      }
      sheet.getRangeByIndexes(0, 0, 1, 1).formulas = [[formula]];
    });
    // "a, b; c, d" is two rows, and "…" stands for any number of cells or rows.
    const pattern = result.replace(/[.()]/g, "\\$&").replace(/[,;]? ?…[,;]? ?/g, ".*");
    const places = Math.max(0, ...(result.match(/\.\d+/g) ?? []).map((digits) => digits.length - 1));
    await eventually(() =>
      Excel.run(async (context) => {
        const range = context.workbook.worksheets.getItem(name).getRangeByIndexes(0, 0, 50, 9).load("values");
        await context.sync();
        const shown = (value) =>
          typeof value === "number" ? Number(value.toFixed(places)) : value === true ? "TRUE" : value;
        const rows = range.values.map((row) =>
          row
            .filter((value) => value !== "")
            .map(shown)
            .join(", "),
        );
        expect(rows.filter(Boolean).join("; ")).toMatch(new RegExp(`^${pattern}$`));
      }),
    );
  });
});
