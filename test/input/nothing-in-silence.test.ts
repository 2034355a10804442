// Whatever is added to a valid table changes the result, is refused, or is the first warning.
import fc from "fast-check";
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { withAddition } from "../support/additions";
import { SMALL, studyArguments } from "../support/paper";
import { range } from "../support/range";
import { shareOf } from "../support/sweep";

const LAB = useAddin();

const PERIODS = range("Period|Current (A)|Duration (min); 1|61|1; 2|7|478; 3|43|1");
const LOADS = range("Name|Power (W)|Qty|Start|Duration (min); Relays|47|20|0|; Lights|376|1|0|60; Coils|900|3|end|1");
const SHORT_LOADS = range("Name|Current (A)|Start; Relays|7|0; Lights|3|30; Coils|43|random");
const MATRIX = range("Load|0-1 min|1-480 min; Relays|7|7; Lights|3|3; Coils|43|");
const RANDOM = range("Name|Current (A)|Duration (min); Trip|61|1; Close|43|1; Pump|9|5");
const KT = range("Time (min)|Kt (h); 1|1.1; 60|2.1; 480|8.9");
const MAKER = range(
  "Model|C10 (Ah)|End voltage|1 min|1 h|10 h; T|600|1.75|610|310|62; T|600|1.81|510|290|59; T|600|1.85|410|250|55",
);
const CATALOGUE = range("Model|Capacity (Ah)|Price; A|300|151; B|600|239; C|800|331");
const PARAMETERS = [["Symbol", "Value"], ...studyArguments(SMALL)[0]];

const study = (name) => (table) =>
  LAB.OPTIMIZE(...studyArguments(SMALL, { t_aut_min: 480, iter_max: 2 }, { outdoor: [[9], [13]], [name]: table }));

test.each([
  ["QNEED's duty", PERIODS, (table) => LAB.QNEED(table, 0, 1)],
  ["QNEED's random loads", RANDOM, (table) => LAB.QNEED(PERIODS, table, 1)],
  ["QNEED's curve", KT, (table) => LAB.QNEED(PERIODS, 0, 1, 1, 1, table)],
  ["WORKSHEET's duty", PERIODS, (table) => LAB.WORKSHEET(table, 0, 1)],
  ["AUTONOMY's duty", PERIODS, (table) => LAB.AUTONOMY(300, table, 0, 1)],
  ["DUTYCYCLE's loads", LOADS, (table) => LAB.DUTYCYCLE(table, 480, 188, 250)],
  ["DUTYCYCLE's loads without durations", SHORT_LOADS, (table) => LAB.DUTYCYCLE(table, 480, 188, 250)],
  ["DUTYCYCLE's matrix", MATRIX, (table) => LAB.DUTYCYCLE(table, 480, 188, 250)],
  ["KTTABLE's table", MAKER, (table) => LAB.KTTABLE(table, 600, 1.81)],
  ["SELECT's table", MAKER, (table) => LAB.SELECT(table, 1.81, PERIODS, 0, 1)],
  ["OPTIMIZE's periods", PERIODS, study("duty")],
  ["OPTIMIZE's loads", LOADS, study("duty")],
  ["OPTIMIZE's catalogue", CATALOGUE, study("catalogue")],
  ["OPTIMIZE's curve", KT, study("curve")],
  ["OPTIMIZE's parameters", PARAMETERS, study("parameters")],
])("%s", (_, table, calculate) => {
  const withoutWarnings = (result) =>
    JSON.stringify(Array.isArray(result) ? result.filter(([text]) => !/^Warning/.test(text)) : result);
  const before = withoutWarnings(calculate(table));
  const property = fc.property(withAddition(table, { markers: table !== PARAMETERS }), (changed) => {
    const refusal = errorOf(() => calculate(changed));
    if (refusal.startsWith("#")) return expect(refusal).not.toMatch(/LAB Sizer failed/);
    const result = calculate(changed);
    if (withoutWarnings(result) !== before) return undefined;
    return expect(Array.isArray(result) ? bySymbol(result.map(([text]) => [String(text)])).warnings : "").toMatch(
      /^Warning: Unconfirmed/,
    );
  });
  fc.assert(property, { seed: 9, numRuns: Number(process.env.RUNS ?? shareOf(120)) });
});
