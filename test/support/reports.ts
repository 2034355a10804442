import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { explain } from "../../src/optimizer/explanation";
import { outcomeOf } from "../../src/optimizer/outcome";
import { runToEnd } from "../../src/optimizer/steps";
import { batteryReport, optimisationReport } from "../../src/output/report/report";
import { checkBatteries, checkInputs } from "../../src/jobs/check";
import { sizeBattery } from "../../src/jobs/size";
import { solve } from "../../src/jobs/solve";
import { surveyStudy } from "../../src/study/sources";
import { readSizingStudy, readStudy } from "../../src/study/study";
import { ANNEX_A, CAPACITIES, SMALL, studyArguments } from "./paper";
import { OWN, sourcesFor } from "./study";

export const OPTIONS = {
  sheetName: "Report",
  titleBlock: { project: "", substation: "", madeBy: "", checkedBy: "" },
  date: new Date(2026, 0, 2),
  version: "0",
};

export const WITH_ANNEX = { ...OPTIONS, hasAnnex: true };

/** The small example with other parameters and blocks: its report, and the battery in it. */
export function reportOf({
  study = SMALL,
  parameters = {},
  blocks = {},
  isConventional = false,
  options = OPTIONS,
} = {}) {
  const sources = sourcesFor(study, parameters, blocks);
  if (isConventional) {
    const reading = readSizingStudy(sources);
    const sized = sizeBattery(reading);
    const [{ sized: battery, criterion, loadCase }] = sized.assessment.design;
    const plan = batteryReport(sized, options);
    return { reading, battery: { ...battery, criterion }, requiredMinutes: loadCase.minutes, plan };
  }
  const reading = readStudy(sources);
  const optimum = runToEnd(solve(reading));
  const outcome = outcomeOf(optimum);
  const plan = optimisationReport(reading, outcome, runToEnd(explain(optimum)), options);
  return { reading, outcome, battery: outcome.battery, requiredMinutes: outcome.battery.minutes, plan };
}

/** The rows of a table of batteries, checked in 2026 with the files of `examples/` and no catalogue. */
export function checkedRows(batteries, { study = OWN, parameters = {}, blocks = {} } = {}) {
  const [values, duty, , , curve] = studyArguments(study, { year: 2026, ...parameters }, blocks);
  const tables = Object.entries({ parameters: values, duty, curve, batteries });
  const survey = surveyStudy(Object.fromEntries(tables.map(([name, cells]) => [name, cells && { name, cells }])));
  return runToEnd(checkBatteries(checkInputs(survey)));
}

/** The report of the table's first battery. */
export function checkedReport(batteries, given) {
  const [{ examine, error }] = checkedRows(batteries, given);
  if (!examine) throw error;
  return batteryReport(examine(), OPTIONS);
}

/** What stands beside the first label that starts so. */
export function figuresOf(rows, label) {
  const row = rows.find(([text]) => String(text).startsWith(label));
  return row.slice(1, 8).filter((value) => value !== "");
}

/** The printed cells, page by page. */
export function pagesOf(plan) {
  const edges = [0, ...plan.print.breaksBefore, plan.print.rows];
  const rows = savedValuesOf(plan).map((row) => row.slice(0, plan.columnWidths.length));
  return edges.slice(1).map((end, page) => rows.slice(edges[page], end));
}

/** So many loads of 4 A in all, each with a tag and a cable. Every second one is too far away for its 189.5 V. */
export function cabledLoads(count) {
  return [
    ["Name", "Value", "Unit", "Start (min)", "Cable length (m)", "Cross section (mm²)", "Min voltage (V)", "Tag"],
    ...Array.from({ length: count }, (_, index) => [
      "Relay",
      4 / count,
      "A",
      0,
      index % 2 ? Math.min(40 * count, 2000) : 5,
      1.5,
      index % 2 ? 189.5 : 150,
      `K${index + 1}`,
    ]),
  ];
}

export function savedValuesOf(plan) {
  return plan.values.map((row) => row.map((cell) => (typeof cell === "object" ? cell.value : cell)));
}

export const isNear = (got, wanted) =>
  typeof got === "number" && Math.abs(got - wanted) <= 1e-9 * Math.max(1, Math.abs(wanted));

/** The formulas whose recalculated value is not the program's. */
export function differencesOf(plan, rows) {
  return plan.values.flatMap((line, row) =>
    line.flatMap((cell, column) => {
      const got = rows[row]?.[column] ?? "";
      const agrees =
        typeof cell !== "object" || (typeof cell.value === "number" ? isNear(got, cell.value) : got === cell.value);
      return agrees ? [] : [{ row: row + 1, label: line[0], ...cell, got }];
    }),
  );
}

/** A copy of the plan, with an entry typed over the cell in this column of the first row so labelled. */
export function typedInto(plan, label, column, entry) {
  const row = plan.values.findIndex(([text]) => text === label);
  if (row < 0) throw new Error(`No row is labelled ${label}.`);
  return { ...plan, values: plan.values.with(row, Object.assign([...plan.values[row]], { [column]: entry })) };
}

const MAKER_TABLE = [
  ["Model", "C10 (Ah)", "End voltage", "1 min", "30 min", "1 h", "3 h", "8 h", "10 h"],
  ...CAPACITIES.flatMap((ah) => [
    [`M${ah}`, ah, 1.75, ...[1.1 - ah / 5000, 0.68, 0.53, 0.26, 0.125, 0.105].map((perAh) => perAh * ah)],
    [`M${ah}`, ah, 1.85, ...[0.8 - ah / 5000, 0.55, 0.44, 0.23, 0.11, 0.095].map((perAh) => perAh * ah)],
  ]),
];

/**
 * The seed picks the kind of duty and of curve in turn, and all else by chance. `edit` is one current: its label in
 * the report, its new value, and the duty that has it.
 */
export function seededStudy(seed) {
  const generator = mersenne(seed);
  const between = (low, high) => Number((low + (high - low) * uniformFloat64(generator)).toFixed(2));
  const pick = (...choices) => choices[Math.floor(uniformFloat64(generator) * choices.length)];
  const isList = seed % 3 === 0;
  const longest = pick(200, 480, 700);
  const duty = isList ? loadList(between, longest) : periods(between, pick(1, 3, 6, 14));
  const curve = [undefined, MAKER_TABLE, [[0.25, 0.6], ...ANNEX_A.curve], undefined, undefined][seed % 5];
  const parameters = {
    Udc_min: 172,
    Uc_min: curve ? 1.8 : pick(1.7, 1.72, 1.75, 1.78, 1.81),
    U_drop: pick(0, 2.5),
    I_R: pick(0, between(20, 90)),
    t_R: pick(0.5, 1, 3),
    t_aut_min: pick(150, longest),
    t_aut_max: longest,
    theta_min: between(2, 18),
    theta_size: pick(undefined, between(5, 22)),
    theta_rated: pick(20, 25),
    K_a: between(1.1, 1.3),
    K_dm_min: pick(1, 1.12, 1.2),
    SL: pick(12, 20),
    type: pick("vented", "vrla"),
    strings_max: 2,
    cells_per_unit: curve ? 1 : pick(1, 3),
    end_voltage: pick("fixed", "system"),
    U_check: pick("warn", "require"),
    alpha_1: pick(0.001, 0.25),
    alpha_3: pick(0, 0.25),
    I_standing: pick(undefined, undefined, between(3, 9)),
    I_other: pick(0, 30),
    K_charger: pick(1, 1.1),
    R_circuit: between(0, 9),
    currency: pick(undefined, "EUR"),
    ...(seed % 7 < 3 && { theta_min: 27, theta_max: 38, K_half: pick(8, 10) }),
    i_disc: pick(0, 0.06),
    R_min: pick(0, 0.15),
    Q_air_limit: pick(undefined, 400),
    goal: seed % 10 === 1 ? "cheapest" : "weights",
  };
  const catalogue = [
    ["Capacity (Ah)", "Price", "Model", "Internal resistance (mΩ)"],
    ...SMALL.catalogue.map(([ah, price]) => [ah, price, `M${ah}`, seed % 2 ? 150 / ah : ""]),
  ];
  // Not the first period, and large enough to make another section govern.
  const row = Math.min(2, duty.length - 1);
  const value = duty[row][1] * 3 + 41.3;
  const edit = {
    labels: isList ? [duty[row][0]] : [`Entered period ${row}`, `Period ${row}`],
    value,
    duty: duty.with(row, duty[row].with(1, value)),
  };
  return { parameters, blocks: { duty, curve, catalogue }, isConventional: seed % 4 === 0, edit };
}

function periods(between, count) {
  const lengths = Array.from({ length: count }, (_, index) => [between(0.2, 0.9), between(2, 20)][index % 2]);
  const all = count === 1 ? [480] : [...lengths.slice(2), 0.5].toSpliced(1, 0, 300);
  return [
    ["Period", "Current (A)", "Duration (min)"],
    ...all.map((minutes, index) => [index + 1, between(2, minutes > 20 ? 15 : 70), minutes]),
  ];
}

function loadList(between, longest) {
  return [
    [
      "Name",
      "Value",
      "Unit",
      "Quantity",
      "Factor",
      "Inrush",
      "Start (min)",
      "Duration (min)",
      "Step",
      "Cable length (m)",
      "Cable section (mm²)",
      "Lowest voltage (V)",
    ],
    ["Relays", between(20, 60), "W", 12, 0.8, "", 0, "", "", 40, 2.5, 154],
    ["Pump", between(4, 12), "A", 1, "", between(20, 40), between(3, 60), between(20, 60), "", 30, 6, 176],
    ["Lighting", between(0.2, 0.6), "kW", 2, "", "", 0, 30, "", "", "", ""],
    ["Coils", between(1, 2), "A", 21, "", "", 0, 1, 1, 150, 2.5, 154],
    ["Motors", between(3, 5), "A", 7, "", 9, 0, 0.3, 2, 80, 10, 176],
    ["Closing", between(100, 200), "ohm", 7, "", "", "end", 1, "", 90, 4, 176],
    ["Fan", between(2, 6), "A", 1, "", 14, "random", 5, "", "", "", ""],
    ["Isolator", between(2, 6), "A", 3, "", "", "random", 1, 1, "", "", ""],
    ["Earthing switch", between(2, 6), "A", 2, "", "", "random", 1, 2, "", "", ""],
    ["Heater", between(1, 3), "A", 1, "", "", longest - 5, "", "", "", "", ""],
  ];
}
