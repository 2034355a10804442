// Input that a careless reader would turn into a plausible battery that is too small. Expected values are by hand.
import { bySymbol, errorOf, useAddin } from "../support/addin";
import { SMALL, studyArguments } from "../support/paper";
import { range } from "../support/range";

const LAB = useAddin();

describe("duties and random loads, with Kt of 1 at 1 min and 9 at 480 min", () => {
  const need = (duty, random = "0") => LAB.QNEED(range(duty), range(random), 1, 1, 1, range("1|1; 480|9"));

  test.each([
    ["10|8|h", "0", 90],
    ["a|10 A|4 h; b|10 A|240 min; Total|20 A|480 min", "0", 90],
    ["a|10|100; b|10|140; Subtotal|20|240; c|10|240; Subtotal|10|240; Grand total|30|480", "0", 90],
    ["0|10|480", "0|1|2", 90],
    ["10|480", "Trip|20|1", 110],
    ["Current (A)|Power (W)|Duration (min)|Time (h); 10|2200|480|8", "0", 90],
    ["Current|Unit|Duration|Unit; 10|A|8|h", "0", 90],
    ["Current (A)|Duration|Time unit; 10|8|h", "0", 90],
    [`Current (A)|Duration (hh:mm); 10|${1 / 3}`, "0", 90],
    ["Current (A)|Duration (min)|System; 10|480|A", "0", 90],
    ["Current (A)|Duration (min)|Type; 100|1|Trip (random); 10|480|non-random", "0", 190],
    ["Current (A)|Duration (min)|Random; 100|1|x; 10|480|no", "0", 190],
    ["10|480", "Current (A)|Duration (min)|Qty; 20|1|6", 210],
    ["10|480", "Name|Current (A); Trip|60; Close|50", 200],
  ])("%s, with random %s, needs %d Ah", (duty, random, ah) => expect(need(duty, random)).toBeCloseTo(ah, 9));

  test.each([
    ["Period|Current (A)|Random load (A)|Duration (min); 1|10|100|480", "0", /"Random load \(A\)" would be ignored/],
    ["Trip|20|1; Average|10|480", "0", /row 2, column 2: the row "Average" does not add up/],
    ["Trip|10|1; Total (continuous)|10|480", "0", /does not add up/],
    ["10|480; *50", "0", /the current is "\*50"/],
    ["10|480", "|1|2", /the current is blank/],
    ["10|480", "0|63|1", /the current is 0 or blank, yet the row has a duration/],
    ["Load|Duration (min)|; 2.2|60|kW", "0", /"kW" is not its unit/],
    [`10|${1 / 3}`, "0", /looks like an Excel time of 480 min/],
    ["10|480", "Current (A)|Duration (min)|Breakers; 20|1|6", /"Breakers" would be ignored/],
  ])("%s, with random %s, is refused", (duty, random, message) =>
    expect(errorOf(() => need(duty, random))).toMatch(message),
  );
});

describe("load lists, over 480 min at 100 V", () => {
  const duty = (loads) => LAB.DUTYCYCLE(range(loads), 480, 100, 125);

  test.each([
    ["Name|Value|Unit|Qty|Current (A); a|200|W|2|4", "4|480|"],
    ["Name|Current (A)|Nos; a|2|20", "40|480|"],
    ["No.|Name|Current (A); 1|a|2; 2|b|3", "5|480|"],
    ["Name|Current (A)|Start|Repeats; a|5; b|50|random|3", "5|480; 150|1|random"],
    ["Name|Current (A)|When|Duration; a|5|-|-; b|50|Last minute|momentary", "5|479|; 55|1"],
    ["Name|Current (A)|Start (h)|Duration; a|5|0|8; b|1|2|6", "5|120|; 6|360"],
    ["Seq|Name|Current (A)|Start|Duration; 1|a|50|0|1; 2|b|50|0|<1; 3|c|5|0", "105|1|; 5|479"],
    ["Name|Current (A)|Power (W)|Qty; a|2||1; b||300|1; c|1|200|1; Spare|0||1", "7|480|"],
    ["Name|Current (A)|Qty; Continuous loads; a|5|1; Random loads:; b|20|2", "5|480; 40|1|random"],
    ["Name|Current (A)|Type; a|5; Trip|50|Random load", "5|480; 50|1|random"],
    ["Name|Current (A)|Random; a|5|no; Trip|50|yes", "5|480; 50|1|random"],
    ["Name|Current (A)|Qty; a|5|1; b|3|1; Total flooding panel|1|2", "10|480|"],
  ])("%s gives %s", (loads, expected) => expect(duty(loads)).toEqual(range(expected)));

  test.each([
    ["Name|Current (A)|No.; a|2|20; b|1|4", /"No." would be ignored. Head it .*Quantity/],
    ["Name|Current (A); Random access memory|5", /"Random access memory" does not set the timing/],
  ])("%s is refused", (loads, message) => expect(errorOf(() => duty(loads))).toMatch(message));
});

test("a mistyped time in a maker's table is named, not skipped", () => {
  const table = range("Vpc|10 min|3O min|1 h|10 h; 1.8|200|125|100|20");
  expect(errorOf(() => LAB.KTTABLE(table, 200, 1.8))).toMatch(/row 1, column 3: the heading is "3O min"/);
});

describe("studies", () => {
  const [rows, ...others] = studyArguments(SMALL);
  const optimize = (...changes) => bySymbol(LAB.OPTIMIZE(...studyArguments(SMALL, ...changes)));
  const inHours = ([symbol, value]) => (symbol.startsWith("t_aut") ? [symbol, value / 60, "h"] : [symbol, value, ""]);

  test.each([
    ["under any heading", [["Symbol", "Value", "Measured in"], ...rows.map(inHours)]],
    ["in the description", rows.map(inHours).map(([symbol, value, unit]) => [`Text (${unit})`, symbol, value])],
  ])("a parameter's unit is honoured %s", (_, parameters) => {
    expect(bySymbol(LAB.OPTIMIZE(parameters, ...others)).t_aut).toBe(480);
  });

  test("hours taken for minutes are warned of, and a cable drop in per cent is refused", () => {
    expect(optimize({ t_aut_min: 1, t_aut_max: 8 }).warnings).toMatch(/only 8 minutes/);
    expect(errorOf(() => LAB.OPTIMIZE([...rows, ["U_drop", 3, "%"]], ...others))).toMatch(
      /U_drop is 3; "%" is not its unit/,
    );
  });

  test("of several capacities, C10 counts", () => {
    expect(LAB.CELLSIZE(250, range("Model|C100 (Ah)|C10; A|280|200; B|420|300"))).toBe(300);
  });

  const LIGHTING = range("Name|Value|Unit|Start|Duration; Relays|5|A|0; Lighting|30|A|0|300");

  test("a shorter autonomy spares a load list's timed loads", () => {
    const result = optimize({ I_R: 0, t_aut_min: 310 }, { duty: LIGHTING });
    expect(result.Q_need).toBeGreaterThanOrEqual(35 * LAB.KT(300)[0][0] * 1.25);
  });

  test("a plain duty's heavy period is not cut short", () => {
    const result = optimize(
      { I_R: 0, t_aut_min: 240 },
      { duty: LAB.DUTYCYCLE(LIGHTING, 480), catalogue: [[250, 130]] },
    );
    expect(result.Q_need).toBeGreaterThanOrEqual(35 * LAB.KT(result.t_aut)[0][0] * 1.25);
    expect(result.warnings).toMatch(/as entered lasts 480 min; this battery is sized for 2\d\d/);
  });
});
