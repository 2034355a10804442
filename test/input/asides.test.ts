// What stands beside a table's columns: titles, footnotes, groups, and words in names. Every expected value is by hand.
import { errorOf, useAddin } from "../support/addin";
import { SMALL } from "../support/paper";
import { closely, mapRows, range } from "../support/range";
import { answerFor, sourcesFor } from "../support/study";
import { readDutyBlock } from "../../src/study/duty";

const LAB = useAddin();
const LIST = "Load|Current (A)|Start|Duration";
const MATRIX = "Load|0-1 min|1-480 min";

describe.each([[""], [0]])("over 480 min at 100 V, with blanks as %p", (blank) => {
  const duty = (loads, map = "") => LAB.DUTYCYCLE(range(loads, blank), 480, 100, 125, mapRows(map));

  test.each([
    [`Project|4711; System voltage|220 V; Autonomy|480 min; 8 hour duty; ${LIST}; a|5|0|480`, "5|480|"],
    [`All times in hours; ${LIST}; a|5|0|8; b|10|1|2`, "5|60|; 15|120; 5|300"],
    [`${LIST}; a|5|0|8; b|10|1|2; All times in hours`, "5|60|; 15|120; 5|300"],
    [`${LIST}; a|5|0|480; b|10|60|120; All times in minutes`, "5|60|; 15|120; 5|300"],
    ["Load|Current (A)|Start (s)|Duration (s); a|2|0; b|150|0|2; c|150|20|5; All times in seconds", "302|1|; 2|479"],
    [`${LIST}|Remarks; a|5|0|8|hours; b|10|1|2|hours`, "5|60|; 15|120; 5|300"],
    ["Verbraucher|Strom (A)|Dauer (Tage); a|5|1; b|10|0.125", "15|180|; 5|300"],
    [`${LIST}; Momentary loads; a|100|9|1; |; b|5|0|`, "5|9|; 105|1; 5|470"],
    [`${LIST}; Random loads; a|100||1; |; b|5|0|480`, "5|480; 100|1|random"],
    [`${LIST}; b|5|0|480; Random loads; |; a|100||1; |; c|20||1`, "5|480; 100|1|random; 20|1|random"],
    ["Load|Qty|Current (A); Random loads; a|1|100; |; b|1|5", "5|480; 100|1|random"],
    [`${LIST}|Category; a|5|0|480|Protection; b|10|0|60|Lighting; c|20|479|1|Switchgear`, "15|60|; 5|419; 25|1"],
    [`${LIST}|Pos.; a|5|0|480|1.1; b|10|0|60|1.2`, "15|60|; 5|420"],
    ["Name|Value|Unit|Qty|Total (W); a|55|W|20|1100; b|2|A|2|440", "15|480|"],
    ["Load|Current (A); Random loads; a|100; Subtotal|100; b|5", "5|480; 100|1|random"],
    ["Name|Current (A)|Load factor|Inrush (A); a|10|0.5|40", "40|1|; 5|479"],
    ["Name|Current (A)|Load factor|Inrush factor; a|10|0.5|4", "40|1|; 5|479"],
    ["Tag|Name|Power (kW)|Start; K1|a|0.5|0", "5|480|"],
    ["Name|Current (A)|Qty; a|0.5|12 pcs", "6|480|"],
    [`${MATRIX}|Type; a|10|10|Continuous; b|80||Random`, "10|480; 80|1|random"],
    [`${MATRIX}; a|10|10; Trip (random)|80`, "10|480; 80|1|random"],
    [`${MATRIX}; a|10|10; Random loads; b|80`, "10|480; 80|1|random"],
    [`${MATRIX}|Random (30 min); a|10|10; b|||80`, "10|480; 80|30|random"],
    [`${MATRIX}; Inverter (kW)|4|4; Relays (A)|5|5`, "45|480|"],
    [`${MATRIX}|Remarks; a|2|2|kW; b|1||kW`, "30|1|; 20|479"],
    [`${MATRIX}; a|2|2; b|1; All values in kW`, "30|1|; 20|479"],
    ["Load|Power (kW)|0-1 min|1-480 min; a|2|2|2; b|3|3", "50|1|; 20|479"],
  ])("%s", (loads, expected) => expect(duty(loads)).toEqual(closely(range(expected))));

  test("a map row sets aside a line that speaks of seconds", () =>
    expect(duty(`Trip times are seconds; ${LIST}; a|5|0|480`, "Trip times are seconds=ignore")).toEqual([
      [5, 480, ""],
    ]));

  test.each([
    [`Load|Current (A); a|20; |; ${LIST}; b|10|0|180`, /row 2, column 1: "a 20" stands outside the table|second table/],
    ["Load|Current (A); a|20; Load|Power (W); b|1000", /row 3, column 1: this row heads a second table/],
    [`Load|Current (A); a|20; ${MATRIX}; b|5|5`, /outside the table|second table/],
    [`Continuous load|10|A; ${LIST}; b|10|0|60`, /row 1, column 1: "Continuous load 10 A" stands outside the table/],
    [`Random load: 80 A; ${LIST}; b|10|0|60`, /"Random load: 80 A" stands outside the table/],
    [`${LIST}; b|10|0|60; Note: add a load of 3 A for SCADA`, /stands outside the table/],
    ["Load|Current (A)|Start|Duration (h); a|5|0|8; b|50|7|1", /"Start" states no unit.*head it "Start \(h\)"/],
    // In seconds, b and c share the first minute and add up. In minutes they would never meet.
    [
      `${LIST}; a|2|0; b|150|0|2; c|150|20|5; All times in seconds`,
      /row 2, column 3: "All times in seconds".*"Start \(s\)"/,
    ],
    [`Durations in sec; ${LIST}; a|2|0; b|150|0|2`, /"Durations in sec=ignore"/],
    [`${LIST}|Remarks; b|150|0|2|seconds; c|150|20|5|seconds`, /"seconds" would be ignored/],
    [`${LIST}; a|5|0|480; Trip *|100||1; * random load`, /"Trip \*=random"/],
    [`${LIST}; a|5|0|480; Closing (last minute)|100||1`, /"Closing \(last minute\)=end"/],
    [`${LIST}|Remarks; a|5|0|480; b|100||1|may occur at any time`, /"may occur at any time=random"/],
    [
      `${LIST}|Luokka; a|5|0|480|jatkuva; b|10|0|60|ajastettu; c|20|0|1|satunnainen`,
      /"satunnainen" sets its row apart/,
    ],
    [`${LIST}|Duty factor; a|5|0|480|1; b|100|479|1|0.1`, /"Duty factor" would be ignored/],
    [`${MATRIX}|Tyyppi; a|10|10; b|80||satunnainen`, /"satunnainen=random"/],
    [`${MATRIX}; Relays (continuous)|10; b|5|5`, /row 2, column 3: this load is called "continuous", but is blank/],
    ["Load|No.|Current (A); a|1|5; b|2|3; c|3|4", /"No.=quantity"/],
    ["Load|Current (A); a|5; Number of bays|12", /"Number of bays" was taken as a load/],
    ["Load|0-1 min|1-60 min|>60 min; a|10|10|10", /">60 min" is no span of time/],
  ])("%s is not passed over", (loads, message) => expect(errorOf(() => duty(loads))).toMatch(message));

  test("a line outside the table is settled by the map", () => {
    expect(duty(`Charger load|50|A; ${LIST}; b|10|0|`, "Charger load=ignore")).toEqual([[10, 480, ""]]);
  });
});

describe("in a study of 480 min", () => {
  function read(duty) {
    const sources = sourcesFor(SMALL, {}, { duty: range(duty) });
    const { periods, randomLoads } = readDutyBlock(sources.duty, sources.parameters);
    const rows = [...periods, ...randomLoads].map(({ amperes, minutes }) => [amperes, minutes]);
    return { rows, doubts: sources.doubts.map(({ subject, choices }) => `${subject}=${choices[0]}`) };
  }

  test.each([
    ["Load|Current (A); a|5; b|10", "15|480"],
    ["Load|Current (A)|Load factor; a|10|0.5", "5|480"],
    ["Minute|Current (A); 1|100; 2-60|20; 61-479|10; 480|60", "100|1; 20|59; 10|419; 60|1"],
    ["End (min)|Amps; 1|100; 60|20; 479|10; 480|60", "100|1; 20|59; 10|419; 60|1"],
    ["Current (A)|Duration; 100|6 s; 10|8 h; 60|12 s", "100|0.1; 10|480; 60|0.2"],
    ["Current (A)|Duration (h); 100|0.017; 10|7.967; 60|0.017", "100|1.02; 10|478.02; 60|1.02"],
    ["Current (A)|Duration (min)|A·min; 100|1|100; 10|479|4790", "100|1; 10|479"],
    ["Period|Amperes|Minutes; 1|20|60; 3 (R)|80|1; 2|10|420", "20|60; 10|420; 80|1"],
  ])("%s needs no question", (duty, rows) => expect(read(duty)).toEqual({ rows: closely(range(rows)), doubts: [] }));

  test.each([
    ["Load|Current (A)|Duration (min); a|5|120; b|10|120; c|8|120", "rows=loads"],
    ["Time (min)|Current (A); 1|100; 60|20; 479|10; 480|60", "Time (min)=elapsed"],
    ["Period|Amperes|Minutes; 1|20|60; 2|10|419; |80|1", "Period=ignore"],
    ["Period|Amperes|Minutes; 1|20|60; 2|10|419; 3*|80|1", "3*=random"],
  ])("%s first asks whether %s", (duty, row) => expect(read(duty).doubts[0]).toBe(row));

  test("a column of random loads is not offered as something else", () => {
    expect(() => read("Period|Amperes|Minutes|Random (A); 1|20|60|80; 2|10|420")).toThrow(
      /a row of its own.*the map row "Random \(A\)=ignore"\.$/,
    );
  });

  test("periods that look like hours are warned of", () => {
    expect(answerFor(SMALL, {}, { duty: range("20|1; 10|7") }).warnings).toMatch(
      /lasts only 8 min.*If its times are hours/,
    );
  });

  test("a count in a name is noted", () => {
    expect(answerFor(SMALL, {}, { duty: range(`${LIST}; a|5|0; Trip coils (x12)|10|479|1`) }).warnings).toMatch(
      /"Trip coils \(x12\)" looks like a count/,
    );
  });
});

describe("a maker's table of one row", () => {
  const ROW = "Model|Ah|10 min|1 h|10 h; X|200|250|100|20";
  const ktTable = (table, volts = 1.8) => LAB.KTTABLE(range(table), 200, volts);

  test.each([`${ROW}; End voltage: 1.75 V`, `${ROW}; All values to 1.75 V per cell`])(
    "takes its voltage from a footnote: %s",
    (table) => {
      expect(errorOf(() => ktTable(table))).toMatch(/covers only 1.75 V/);
      expect(ktTable(table, 1.75)).toEqual(closely(range("10|0.8; 60|2; 600|10")));
    },
  );

  test.each([
    `до 1,75 В/эл; ${ROW}`,
    `1V75; ${ROW}`,
    `1750 mV; ${ROW}`,
    "Model|Ah|10 min|1 h|10 h|Remark; X|200|250|100|20|to 1.75 V",
  ])("is not taken for the voltage asked for if it shows another: %s", (table) =>
    expect(errorOf(() => ktTable(table))).toMatch(/no end voltage that can be read|covers only 1.75 V/),
  );

  test("a footnote may give each rate its own voltage", () => {
    const table = "Model|C10|C5|C3|C1; X|200|175|150|120; C10 to 1.80 V, C5 to 1.77 V, C3 to 1.75 V, C1 to 1.67 V";
    expect(ktTable(table, 1.75)).toEqual(
      closely([
        [180, 4],
        [300, 200 / 35],
        [600, 10],
      ]),
    );
  });

  test("its dimensions and other data are no input", () => {
    const table =
      "Amperes to 1.80 V; Type|L|W|H|Ik (A)|Acid (l)|Torque (Nm)|10 min|1 h|10 h; X|103|206|420|2200|4|20|250|100|20";
    expect(ktTable(table)).toEqual(closely(range("10|0.8; 60|2; 600|10")));
  });
});
